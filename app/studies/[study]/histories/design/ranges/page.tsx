import { openPage, type StudyPageProps } from '@/app/_server/page';
import { RangesEditor } from '@/components/design/ranges-editor';
import { Card, Page } from '@/components/ui/page';
import { surveyDaysOf } from '@/lib/analysis/survey-days';
import { designOf } from '@/lib/catalogue/study/design';
import type { Schedule } from '@/lib/histories/schedule';
import { hasDay } from '@/lib/partial-dates';
import { keepRanges } from '../actions';

export const metadata = { title: 'Date ranges' };

/** Edits the ranges that `?occasion` names, or a `?copy` of them. The other rules go on to the histories. */
export default async function RangesPage(props: StudyPageProps) {
  const { member, studyId, query } = await openPage(props, 'edit');
  const { copy, ...selection } = query;
  const { schedules } = designOf(member.study);
  const named = schedules.find(({ name }) => selection.occasion === `dates:${name}`);
  const stored = copy ? null : (named ?? null);
  const name = schedules.length > 0 ? '' : 'Our design';
  const start: Schedule = stored ?? { per: 'year', covariates: [], rows: [], ...named, name };
  const id = `${studyId} ranges ${copy ?? ''} ${named?.name ?? ''}`;
  return (
    <Page
      title="Date ranges"
      lead="Paste the ranges, or start from a proposal and adjust it. Rows that name the same occasion are its secondaries, for a robust design."
    >
      <Card>
        <RangesEditor
          key={id}
          {...{ id, stored, start }}
          days={(await surveyDaysOf(studyId)).filter(({ date }) => hasDay(date))}
          save={keepRanges.bind(null, studyId, selection)}
        />
      </Card>
    </Page>
  );
}
