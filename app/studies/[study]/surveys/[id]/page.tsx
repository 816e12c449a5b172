import { notFound } from 'next/navigation';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { ActionButton } from '@/components/ui/action-button';
import { Form } from '@/components/ui/form';
import { Card, Page } from '@/components/ui/page';
import { SurveyFields } from '@/components/surveys/survey-fields';
import { Uploader } from '@/components/upload/uploader';
import { photosOfSurvey } from '@/lib/catalogue/photos';
import { findSurvey } from '@/lib/catalogue/surveys';
import { count, spellDate, spellDateTime } from '@/lib/wording';
import { removeSurvey, saveSurvey } from '../actions';

export const metadata = { title: 'Survey' };

export default async function SurveyPage(props: StudyPageProps) {
  const { studyId, id } = await openPage(props);
  const survey = (await findSurvey(studyId, id)) ?? notFound();
  const photos = (await photosOfSurvey(studyId, id)).map(({ id, name, takenAt }) => ({
    id,
    name,
    note: takenAt
      ? spellDateTime({ date: takenAt.slice(0, 10), time: takenAt.slice(11) })
      : 'No time recorded',
  }));
  const remove = photos.length === 0 && (
    <ActionButton tone="danger" action={removeSurvey.bind(null, studyId, id)} question="Delete this survey?">
      Delete survey
    </ActionButton>
  );
  return (
    <Page
      title={`Survey of ${spellDate(survey.date)}`}
      lead={[...survey.sites, count(photos.length, 'photo')].filter(Boolean).join(' · ')}
    >
      <Uploader studyId={studyId} surveyId={id} photos={photos} />
      <Card title="Details" actions={remove}>
        <Form action={saveSurvey.bind(null, studyId, id)} submit="Save details">
          <SurveyFields survey={survey} />
        </Form>
      </Card>
    </Page>
  );
}
