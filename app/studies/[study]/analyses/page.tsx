import Link from 'next/link';
import { openPage, wholeNumber, type StudyPageProps } from '@/app/_server/page';
import { bylineOf } from '@/components/analyses/byline';
import { StateBadge } from '@/components/analyses/state-badge';
import { studyPath, withQuery } from '@/components/paths';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/empty';
import { KeepFresh } from '@/components/ui/keep-fresh';
import { Page } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { ANALYSES_PER_PAGE, countAnalyses, listAnalyses, outOfDateAmong } from '@/lib/analysis/list';
import { describeRules } from '@/lib/histories/rules-text';
import { count } from '@/lib/wording';

export const metadata = { title: 'Analyses' };

export default async function AnalysesPage(props: StudyPageProps) {
  const { member, studyId, query } = await openPage(props);
  const page = wholeNumber(query.page, 1);
  const analyses = await listAnalyses(studyId, ['capture-recapture'], { page });
  const total = await countAnalyses(studyId, ['capture-recapture']);
  const outOfDate = await outOfDateAmong(member.study, analyses);
  const start = (
    <ButtonLink tone="primary" href={studyPath(studyId, 'analyses', 'new')}>
      New analysis
    </ButtonLink>
  );
  return (
    <Page
      title="Analyses"
      lead="Each keeps the data that it was run on, so its numbers can be quoted and reproduced."
      actions={total > 0 && start}
    >
      {total === 0 && (
        <Empty title="No analysis yet" action={start}>
          Ask how many animals there are, how well they survive, their sex ratio or their trend. Finmark
          suggests models, fits and averages them, and checks their assumptions.
        </Empty>
      )}
      <ul className="grid grid-cols-1 gap-2">
        {analyses.map((analysis) => (
          <li key={analysis.id}>
            <Link
              href={studyPath(studyId, 'analyses', analysis.id)}
              prefetch={false}
              className="border-line bg-card hover:border-accent grid gap-1 rounded-lg border px-4 py-3 wrap-anywhere"
            >
              <span className="flex flex-wrap items-center gap-2 text-base font-semibold">
                {analysis.title}{' '}
                <StateBadge analysis={analysis} isOutOfDate={outOfDate.includes(analysis.id)} />
                {analysis.cautions > 0 && <Badge>{count(analysis.cautions, 'warning')}</Badge>}
              </span>
              {analysis.sentence && <span className="tabular-nums">{analysis.sentence}</span>}
              <span className="text-soft text-xs">
                {bylineOf(analysis, analysis.fileName, member.study.timezone)}
              </span>
              {analysis.rules && <span className="text-soft text-xs">{describeRules(analysis.rules)}</span>}
            </Link>
          </li>
        ))}
      </ul>
      <Pager
        page={page}
        pageSize={ANALYSES_PER_PAGE}
        total={total}
        hrefOf={(other) => withQuery('', { page: other })}
      />
      {analyses.some(({ progress }) => progress !== null) && <KeepFresh />}
    </Page>
  );
}
