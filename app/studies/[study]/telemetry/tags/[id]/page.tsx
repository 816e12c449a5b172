import { notFound } from 'next/navigation';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { AuditLog } from '@/components/encounters/audit-log';
import { WithProvenance } from '@/components/exhibits/with-provenance';
import { studyPath } from '@/components/paths';
import { DeploymentFields } from '@/components/telemetry/deployment-fields';
import { TimelinePlot } from '@/components/telemetry/timeline-plot';
import { FALSE_RULE, spellDay } from '@/components/telemetry/wording';
import { ActionButton } from '@/components/ui/action-button';
import { ButtonLink } from '@/components/ui/button';
import { Figures } from '@/components/ui/figures';
import { Link } from '@/components/ui/link';
import { LiveForm } from '@/components/ui/live-form';
import { Card, Page } from '@/components/ui/page';
import { deploymentsOf } from '@/lib/catalogue/telemetry/deployments';
import { timelinesOf } from '@/lib/catalogue/telemetry/timelines';
import { correct, removeTag } from '../../actions';

export const metadata = { title: 'Tag' };

export default async function TagPage(props: StudyPageProps) {
  const { member, studyId, id } = await openPage(props);
  const timeline = (await timelinesOf(studyId, await deploymentsOf(studyId, { id }))).at(0) ?? notFound();
  const { tag, individual, encounter, taggedOn, endedOn, valid, lone, lastHeard } = timeline;
  const values = { individual: individual?.code, tag, taggedOn, endedOn };
  const anchor = encounter && (
    <>
      The tag goes with{' '}
      <Link href={studyPath(studyId, 'encounters', encounter.id)} className="link">
        encounter {encounter.number}
      </Link>{' '}
      through any merge or split.
    </>
  );
  return (
    <Page
      title={`Tag ${tag}`}
      lead={FALSE_RULE}
      actions={
        <>
          <ButtonLink href={studyPath(studyId, 'telemetry', 'tags')}>All tags</ButtonLink>
          <ActionButton tone="danger" action={removeTag.bind(null, studyId, id)}>
            Remove from this animal
          </ActionButton>
        </>
      }
    >
      <Figures
        figures={[
          { label: 'Valid detections', value: valid.toLocaleString('en'), note: 'While on this animal' },
          { label: 'False detections', value: lone.toLocaleString('en') },
          { label: 'Last heard', value: lastHeard === null ? 'never' : spellDay(lastHeard) },
        ]}
      />
      <Card>
        <WithProvenance member={member}>
          <TimelinePlot timelines={[timeline]} />
        </WithProvenance>
      </Card>
      <Card
        title="Deployment"
        lead={individual ? anchor : 'Its encounter is deleted or has no identity. Say whose tag it is.'}
      >
        <LiveForm name={id} save={correct.bind(null, studyId, id)}>
          <DeploymentFields values={values} />
        </LiveForm>
      </Card>
      <AuditLog member={member} of={[id]} />
    </Page>
  );
}
