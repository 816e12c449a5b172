import { notFound } from 'next/navigation';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { AuditLog } from '@/components/encounters/audit-log';
import { studyPath } from '@/components/paths';
import { ActionButton } from '@/components/ui/action-button';
import { ButtonLink } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { Form } from '@/components/ui/form';
import { Card, Page } from '@/components/ui/page';
import { StoredFields } from '@/components/ui/stored-fields';
import { Table } from '@/components/ui/table';
import { findReceiver } from '@/lib/catalogue/telemetry/receivers';
import { addClock, place, removeClock } from '../../actions';
import { Marking } from '../marking';
import { FIELD_GRID, Inputs, type InputRow } from '@/components/ui/inputs';

export const metadata = { title: 'Receiver' };

const POSITION: InputRow[] = [
  ['latitude', 'Latitude', 'In degrees; south is negative.'],
  ['longitude', 'Longitude', 'West is negative.'],
];

const spell = (second: number): string =>
  new Date(1000 * second).toISOString().slice(0, 19).replace('T', ' ');

export default async function ReceiverPage(props: StudyPageProps) {
  const { member, studyId, id } = await openPage(props);
  const { name, position, inArray, clock } = (await findReceiver(studyId, id)) ?? notFound();
  return (
    <Page
      title={`Receiver ${name}`}
      actions={<ButtonLink href={studyPath(studyId, 'telemetry', 'receivers')}>All receivers</ButtonLink>}
    >
      <Card title="Where it is">
        <Marking {...{ studyId, name, inArray }} ids={[id]} />
        <Form action={place.bind(null, studyId, id)} submit="Save the position">
          <StoredFields stored={position}>
            <div className={FIELD_GRID}>
              <Inputs rows={POSITION} values={{ latitude: position?.[1], longitude: position?.[0] }} />
            </div>
          </StoredFields>
        </Form>
      </Card>
      <Card
        title="Its clock"
        lead="A receiver’s clock drifts between being set and being read out. Say how far ahead it was at each end, and the times between are corrected in proportion. Leave this empty if your files are corrected already."
      >
        {clock.length > 0 && (
          <Table
            columns={['Set (UTC)', 'Seconds ahead', 'Read out (UTC)', 'Seconds ahead by then', 'Action']}
          >
            {clock.map(({ start, end }) => (
              <tr key={start.at}>
                {[spell(start.at), start.ahead, spell(end.at), end.ahead].map((cell, column) => (
                  <td key={column}>{cell}</td>
                ))}
                <td>
                  <ActionButton tone="danger" action={removeClock.bind(null, studyId, id, start.at)}>
                    Remove
                  </ActionButton>
                </td>
              </tr>
            ))}
          </Table>
        )}
        <Form action={addClock.bind(null, studyId, id)} submit="Correct the clock" clears>
          <div className={FIELD_GRID}>
            <Field label="Set at (UTC)" hint="The true time." name="startAt" type="datetime-local" required />
            <Field
              label="Seconds ahead when set"
              hint="0, unless it was set wrongly: an hour is 3600."
              name="startAhead"
              type="number"
              defaultValue={0}
              required
            />
            <Field
              label="Read out at (UTC)"
              hint="The true time."
              name="endAt"
              type="datetime-local"
              required
            />
            <Field
              label="Seconds ahead when read"
              hint="Negative if it was behind."
              name="endAhead"
              type="number"
              required
            />
          </div>
        </Form>
      </Card>
      <AuditLog member={member} of={[id]} />
    </Page>
  );
}
