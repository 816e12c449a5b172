import { notFound } from 'next/navigation';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { GradeBar } from '@/components/encounters/grade-bar';
import { ObservationFields } from '@/components/encounters/observation-fields';
import { ProposalLog } from '@/components/encounters/proposal-log';
import { StageBadge } from '@/components/encounters/stage-badge';
import { studyPath, withQuery } from '@/components/paths';
import { ActionButton } from '@/components/ui/action-button';
import { ButtonLink } from '@/components/ui/button';
import { Form } from '@/components/ui/form';
import { Card, Page } from '@/components/ui/page';
import { findEncounter, nextToMatch } from '@/lib/catalogue/encounter-views';
import { findProposals } from '@/lib/catalogue/identity/proposal-views';
import { bestQuality, MAX_QUALITY } from '@/lib/catalogue/rubric';
import { saveGrade, saveObservations, ungroup } from '../actions';
import { Identity } from './identity';

export const metadata = { title: 'Encounter' };

export default async function EncounterPage(props: StudyPageProps) {
  const { member, studyId, id, query } = await openPage(props);
  const encounter = (await findEncounter(studyId, id)) ?? notFound();
  const { number, grade, stage, fins } = encounter;
  const [proposals, next] = await Promise.all([
    findProposals(studyId, { encounterId: id }),
    nextToMatch(studyId, number),
  ]);
  const quality = bestQuality(fins);
  const actions = (
    <>
      {fins.length > 0 && (
        <ButtonLink href={withQuery(studyPath(studyId, 'quality'), { encounter: id })}>
          {quality === null ? 'Score its photos' : `Quality ${quality} of ${MAX_QUALITY}`}
        </ButtonLink>
      )}
      {next && next !== id && (
        <ButtonLink hotkey="S" href={studyPath(studyId, 'encounters', next)}>
          Next to match
        </ButtonLink>
      )}
    </>
  );
  const undoGrouping = (stage === 'to-match' || stage === 'unmarked') && (
    <ActionButton
      tone="danger"
      action={ungroup.bind(null, studyId, id)}
      question={`Delete encounter ${number} with its observations? Its photos stay, to be grouped again.`}
    >
      Ungroup
    </ActionButton>
  );
  return (
    <Page
      key={id}
      wide
      title={
        <>
          Encounter {number} <StageBadge encounter={encounter} />
        </>
      }
      actions={actions}
    >
      <GradeBar grade={grade} save={saveGrade.bind(null, studyId, id)} />
      <Identity member={member} encounter={encounter} latest={proposals.at(-1)} query={query} />
      <Card title="Observations" actions={undoGrouping}>
        <Form action={saveObservations.bind(null, studyId, id)} submit="Save observations">
          <ObservationFields observations={encounter} />
        </Form>
      </Card>
      <ProposalLog proposals={proposals} />
    </Page>
  );
}
