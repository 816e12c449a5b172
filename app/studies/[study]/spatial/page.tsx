import { Suspense } from 'react';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { ComputationList } from '@/components/analyses/analysis-list';
import { studyPath } from '@/components/paths';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/empty';
import { Page } from '@/components/ui/page';
import { listAnalyses, outOfDateAmong } from '@/lib/analysis/list';
import { describeRules } from '@/lib/histories/rules-text';
import { count } from '@/lib/wording';

export const metadata = { title: 'Spatial models' };

export default async function SpatialPage(props: StudyPageProps) {
  const { member, studyId } = await openPage(props);
  const fits = await listAnalyses(studyId, ['spatial']);
  // Not awaited, so that the list shows while the grids are laid.
  const outOfDate = outOfDateAmong(member.study, fits);
  const start = (
    <ButtonLink tone="primary" href={studyPath(studyId, 'spatial', 'new')}>
      New spatial model
    </ButtonLink>
  );
  return (
    <Page
      title="Spatial models"
      lead="Animals come and go, and boats do not search evenly. These models allow for both, from your tracks, sightings and tags."
      actions={fits.length > 0 && start}
    >
      {fits.length === 0 && (
        <Empty title="No spatial model yet" action={start}>
          You need GPS tracks of your surveys, and some animals that were met in two places within one
          occasion. Acoustic tags help, but are not needed.
        </Empty>
      )}
      <ComputationList
        computations={fits}
        path={studyPath(studyId, 'spatial')}
        timeZone={member.study.timezone}
        badgesOf={({ id, cautions }) => (
          <>
            {cautions > 0 && <Badge>{count(cautions, 'warning')}</Badge>}
            <Suspense>
              <OutOfDate id={id} among={outOfDate} />
            </Suspense>
          </>
        )}
        linesOf={({ sentence, rules }) => (
          <>
            {sentence && <span className="tabular-nums">{sentence}</span>}
            <span className="text-soft text-xs">{rules && describeRules(rules)}</span>
          </>
        )}
      />
    </Page>
  );
}

async function OutOfDate({ id, among }: { id: string; among: Promise<string[]> }) {
  return (await among).includes(id) && <Badge tone="caution">Out of date</Badge>;
}
