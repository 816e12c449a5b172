import { notFound } from 'next/navigation';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { MoveDesk } from '@/components/moving/move-desk';
import { studyPath } from '@/components/paths';
import { ButtonLink } from '@/components/ui/button';
import { Page } from '@/components/ui/page';
import { contentsOf, surveyChoices } from '@/lib/catalogue/surveys/moving/views';
import { spellDate } from '@/lib/wording';
import { binChosen, moveChosen } from './actions';

export const metadata = { title: 'Move photos' };

export default async function MovePage(props: StudyPageProps) {
  const { studyId, id } = await openPage(props, 'edit');
  const surveys = await surveyChoices(studyId);
  const survey = surveys.find((one) => one.id === id) ?? notFound();
  return (
    <Page
      title={`Move from the survey of ${spellDate(survey.date)}`}
      lead="Tick a whole set or single photos; Shift ticks a run of them. An encounter and its photos move together, with their scores and identity."
      actions={
        <>
          <ButtonLink href={studyPath(studyId, 'surveys')}>New survey</ButtonLink>
          <ButtonLink href={studyPath(studyId, 'surveys', id)}>Back to the survey</ButtonLink>
        </>
      }
    >
      <MoveDesk
        studyId={studyId}
        contents={await contentsOf(studyId, id)}
        surveys={surveys.filter((one) => one !== survey)}
        move={moveChosen.bind(null, studyId)}
        bin={binChosen.bind(null, studyId)}
      />
    </Page>
  );
}
