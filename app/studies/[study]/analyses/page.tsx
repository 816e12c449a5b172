import { attempt } from '@/app/_server/action';
import { openPage, wholeNumber, type StudyPageProps } from '@/app/_server/page';
import { AnalysisList, AnswerEntry } from '@/components/analyses/analysis-list';
import { Questions } from '@/components/analyses/questions';
import { studyPath } from '@/components/paths';
import { Page } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { abundanceFrom } from '@/lib/analysis/abundance';
import { ANALYSES_PER_PAGE, countAnalyses, listAnalyses, outOfDateAmong } from '@/lib/analysis/list';
import { quickAnswer } from '@/lib/analysis/sections/quick';
import type { Member } from '@/lib/catalogue/access/members';
import { selectHistories } from '../histories/selected';

export const metadata = { title: 'Analyses' };

/** Bootstraps and simulations show with the fit that they check. */
const LISTED = ['capture-recapture', 'spatial', 'plan'] as const;

export default async function AnalysesPage(props: StudyPageProps) {
  const { member, studyId, query } = await openPage(props);
  const { study } = member;
  const page = wholeNumber(query.page, 1);
  const analyses = await listAnalyses(studyId, LISTED, { page });
  return (
    <Page
      title="Analyses"
      lead="What do you want to know? Finmark suggests models, fits them and checks what they assume. Each answer keeps its data, so that it can be quoted and reproduced."
    >
      <Questions studyId={studyId} />
      <h2 className="text-base font-semibold">Answers</h2>
      {page === 1 && <QuickEstimate member={member} />}
      <AnalysisList study={study} analyses={analyses} outOfDate={outOfDateAmong(study, analyses)} />
      <Pager
        query={query}
        page={page}
        pageSize={ANALYSES_PER_PAGE}
        total={await countAnalyses(studyId, LISTED)}
      />
    </Page>
  );
}

async function QuickEstimate({ member }: { member: Member }) {
  const { rules, histories } = await selectHistories(member, {});
  const abundance = rules && histories && (await attempt(() => abundanceFrom(histories, rules, {})));
  const answer = histories && abundance && 'value' in abundance && quickAnswer(histories, abundance.value);
  return (
    <AnswerEntry
      href={studyPath(member.studyId, 'analyses', 'quick')}
      title="Quick estimate"
      sentence={answer ? answer.sentence : 'None yet. Open it to see what is missing.'}
      hasCautions={Boolean(answer)}
      details={['A first look at the catalogue as it stands, if no animal came or went. It is not kept.']}
    />
  );
}
