import { forbidden, notFound } from 'next/navigation';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { Page } from '@/components/ui/page';
import { Uploader } from '@/components/upload/uploader';
import { mayAddTo, ownPhotos, surveysOpenTo } from '@/lib/catalogue/access/contributions';
import { count, spellDate } from '@/lib/wording';
import { bringPhotos } from '../actions';

export const metadata = { title: 'Your trip' };

export default async function UploadPage(props: StudyPageProps) {
  const { member, studyId, id } = await openPage(props, 'upload');
  if (!(await mayAddTo(member, id))) forbidden();
  const survey = (await surveysOpenTo(member, { id })).at(0) ?? notFound();
  const photos = (await ownPhotos(member, id)).map(({ individuals, ...photo }) => ({
    ...photo,
    note: individuals.join(', ') || 'Not identified',
  }));
  return (
    <Page
      title={`Trip of ${spellDate(survey.date)}`}
      lead={`${count(photos.length, 'photo')} of yours. Once the team has confirmed an animal, its ID shows under the photo.`}
    >
      <Uploader
        studyId={studyId}
        surveyId={id}
        photos={photos}
        bring={bringPhotos.bind(null, studyId, id)}
        isTeam={false}
      />
    </Page>
  );
}
