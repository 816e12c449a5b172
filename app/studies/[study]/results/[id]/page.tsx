import { notFound } from 'next/navigation';
import { openPage, wholeNumber, type StudyPageProps } from '@/app/_server/page';
import { ResultCards } from '@/components/analyses/result-cards';
import { WithProvenance } from '@/components/exhibits/provenance';
import { provenanceOf } from '@/components/exhibits/provenance-of';
import { Notice } from '@/components/ui/notice';
import { Page } from '@/components/ui/page';
import { findResult } from '@/lib/analysis/sharing/results';
import { spellDay } from '@/lib/wording';

export const metadata = { title: 'Result' };

export default async function ResultPage(props: StudyPageProps) {
  const { member, studyId, id, query } = await openPage(props, 'browse');
  const { title, createdAt, plan, result, isOutOfDate } =
    (await findResult(studyId, id, 'public')) ?? notFound();
  return (
    <Page
      title={title}
      lead={`Run on ${spellDay(createdAt, member.study.timezone)}. The evidence on each assumption names sites, so only its verdict is shown.`}
    >
      {isOutOfDate && <Notice tone="caution">The catalogue has changed since this was run.</Notice>}
      <WithProvenance {...provenanceOf(member, result.warnings)}>
        <ResultCards {...{ studyId, plan, result }} model={wholeNumber(query.model, 0)} />
      </WithProvenance>
    </Page>
  );
}
