import { SectionCard } from '@/components/exhibits/section-card';
import { studyPath } from '@/components/paths';
import { ButtonLink } from '@/components/ui/button';
import { performanceBlocks } from '@/lib/analysis/sections/performance';
import { planSection } from '@/lib/analysis/sections/plan';
import { Frame, type KindProps } from './frame';
import { Unfinished } from './unfinished';

export function Plan({ member, analysis }: KindProps<'plan'>) {
  const { studyId, seed, request, result } = analysis;
  const actions = <ButtonLink href={studyPath(studyId, 'planner')}>Another plan</ButtonLink>;
  return (
    <Frame {...{ member, analysis, actions }} about={[`A plan, with seed ${seed}`]}>
      <Unfinished analysis={analysis} doing="Simulating the plans" />
      <SectionCard section={result && planSection(request.study, result.scenarios, request.replicates)} />
      <SectionCard
        section={result && { blocks: performanceBlocks('Plan', result.scenarios, request.replicates) }}
      />
    </Frame>
  );
}
