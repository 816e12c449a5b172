import { PerformanceSheet } from '@/lib/analysis/sections/performance';
import { WithProvenance } from '@/components/exhibits/provenance';
import { provenanceOf } from '@/components/exhibits/provenance-of';
import { studyPath } from '@/components/paths';
import { PlanAnswer } from '@/components/planner/plan-answer';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/page';
import { Frame, type KindProps } from './frame';
import { Unfinished } from './unfinished';

export function Plan({ member, analysis }: KindProps<'plan'>) {
  const { studyId, seed, request, result } = analysis;
  const actions = <ButtonLink href={studyPath(studyId, 'planner')}>Another plan</ButtonLink>;
  return (
    <Frame {...{ member, analysis, actions }} about={[`A plan, with seed ${seed}`]}>
      <Unfinished analysis={analysis} doing="Simulating the plans" />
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
    </Frame>
  );
}
