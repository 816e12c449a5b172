import { notFound } from 'next/navigation';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { bylineOf } from '@/components/analyses/analysis-list';
import { PerformanceSheet } from '@/components/analyses/performance-sheet';
import { WithProvenance } from '@/components/exhibits/provenance';
import { provenanceOf } from '@/components/exhibits/provenance-of';
import { studyPath } from '@/components/paths';
import { PlanAnswer } from '@/components/planner/plan-answer';
import { ActionButton } from '@/components/ui/action-button';
import { ButtonLink } from '@/components/ui/button';
import { Card, Page } from '@/components/ui/page';
import { findAnalysis } from '@/lib/analysis/views';
import { remove } from '../../spatial/actions';
import { Unfinished } from './unfinished';

export const metadata = { title: 'Plan' };

export default async function PlanPage(props: StudyPageProps) {
  const { member, studyId, id } = await openPage(props);
  const plan = (await findAnalysis(studyId, id, 'plan')) ?? notFound();
  const { title, request, result } = plan;
  const actions = (
    <>
      <ButtonLink href={studyPath(studyId, 'planner')}>Another plan</ButtonLink>
      <ActionButton
        tone="danger"
        question="Delete this plan for good?"
        action={remove.bind(null, studyId, 'planner', id)}
      >
        Delete
      </ActionButton>
    </>
  );
  return (
    <Page
      title={title}
      lead={`${bylineOf(plan, member.study.timezone)} · seed ${plan.seed}`}
      actions={actions}
    >
      {!result && <Unfinished studyId={studyId} job={plan} doing="Simulating the plans" />}
      {result && (
        <WithProvenance {...provenanceOf(member, [])}>
          <PlanAnswer study={request.study} scenarios={result.scenarios} replicates={request.replicates} />
          <Card>
            <PerformanceSheet
              title="Precision, bias and coverage"
              of="Plan"
              verdicts={result.scenarios}
              replicates={request.replicates}
            />
          </Card>
        </WithProvenance>
      )}
    </Page>
  );
}
