import { openPage, wholeNumber, type StudyPageProps } from '@/app/_server/page';
import { studyPath } from '@/components/paths';
import { spellDays } from '@/components/telemetry/wording';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/empty';
import { Field } from '@/components/ui/field';
import { FilterForm } from '@/components/ui/filter-form';
import { Link } from '@/components/ui/link';
import { Card } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { Table } from '@/components/ui/table';
import { tallyBy } from '@/lib/catalogue/telemetry/daily-detections';
import { receiversOf } from '@/lib/catalogue/telemetry/receivers';
import { count } from '@/lib/wording';
import { Frame } from '../frame';
import { Marking } from './marking';

export const metadata = { title: 'Receivers' };

const PER_PAGE = 50;

export default async function ReceiversPage(props: StudyPageProps) {
  const { member, studyId, query } = await openPage(props);
  const all = await receiversOf(studyId);
  if (all.length === 0) {
    return (
      <Frame member={member} title="Receivers">
        <Empty
          title="No receivers yet"
          action={<ButtonLink href={studyPath(studyId, 'telemetry')}>Add detection files</ButtonLink>}
        >
          Receivers come with the files of what they heard.
        </Empty>
      </Frame>
    );
  }
  const tallies = new Map((await tallyBy(studyId, 'receiver')).map((tally) => [tally.of, tally]));
  const [search, page] = [query.search?.trim() ?? '', wholeNumber(query.page, 1)];
  const receivers = all.filter(({ name }) => name.toLowerCase().includes(search.toLowerCase()));
  const unmarked = receivers.filter(({ inArray }) => inArray === null).map(({ id }) => id);
  const path = studyPath(studyId, 'telemetry', 'receivers');
  return (
    <Frame member={member} title="Receivers">
      <Card
        title="Which receivers are in your array?"
        lead="The array is the receivers within the area that you survey. Open one to give its position or to correct its clock."
      >
        <div className="flex flex-wrap items-end justify-between gap-3">
          <FilterForm>
            <Field
              label="Station or serial number contains"
              name="search"
              type="search"
              defaultValue={search}
            />
          </FilterForm>
          {unmarked.length > 0 && (
            <div className="flex flex-wrap items-center gap-3">
              Mark the {count(unmarked.length, 'unmarked receiver')} in this list:
              <Marking studyId={studyId} ids={unmarked} name="All unmarked receivers" inArray={null} />
            </div>
          )}
        </div>
        <Table columns={['Receiver', 'Position', 'Tags', 'Valid', 'False', 'Heard', 'Where']}>
          {receivers
            .slice((page - 1) * PER_PAGE, page * PER_PAGE)
            .map(({ id, name, position, inArray, clock }) => {
              const tally = tallies.get(id);
              return (
                <tr key={id}>
                  <td>
                    <Link href={`${path}/${id}`} className="link">
                      {name}
                    </Link>{' '}
                    {clock.length > 0 && <Badge>Clock corrected</Badge>}
                  </td>
                  <td>
                    {position
                      ?.toReversed()
                      .map((degrees) => degrees.toFixed(4))
                      .join(', ') ?? 'unknown'}
                  </td>
                  {[tally?.others, tally?.valid, tally?.lone].map((some, column) => (
                    <td key={column}>{(some ?? 0).toLocaleString('en')}</td>
                  ))}
                  <td>{tally && spellDays(tally)}</td>
                  <td>
                    <Marking {...{ studyId, name, inArray }} ids={[id]} />
                  </td>
                </tr>
              );
            })}
        </Table>
        <Pager query={query} {...{ page, pageSize: PER_PAGE, total: receivers.length }} />
      </Card>
    </Frame>
  );
}
