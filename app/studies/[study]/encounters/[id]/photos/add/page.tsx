import { notFound } from 'next/navigation';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { bringPhotos } from '@/app/studies/[study]/uploads/actions';
import { FinThumbnail } from '@/components/fins/fin-thumbnail';
import { FinPicker } from '@/components/moving/fin-picker';
import { pickableFin } from '@/components/moving/wording';
import { studyPath } from '@/components/paths';
import { ButtonLink } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { Page } from '@/components/ui/page';
import { Uploader } from '@/components/upload/uploader';
import { findEncounter } from '@/lib/catalogue/encounters/views';
import { finsOfferedTo } from '@/lib/catalogue/surveys/moving/put-in';
import { photosOfSurvey } from '@/lib/catalogue/photos/photos';
import { spellDateTime } from '@/lib/wording';
import { addToEncounter } from './actions';

export const metadata = { title: 'Add photos' };

const SHOWN_OWN = 6;

export default async function AddPhotosPage(props: StudyPageProps) {
  const { studyId, id } = await openPage(props, 'edit');
  const encounter = (await findEncounter(studyId, id)) ?? notFound();
  const { number, fins, surveyId, individual } = encounter;
  const { namesakes, onSurvey, withoutSurvey } = await finsOfferedTo(studyId, encounter);
  const sets = [
    { key: 'named', title: 'Called like a photo that it misses', items: namesakes.map(pickableFin) },
    { key: 'survey', title: 'On its survey, in no encounter', items: onSurvey.map(pickableFin) },
    { key: 'none', title: 'On no survey, in no encounter', items: withoutSurvey.map(pickableFin) },
  ].filter(({ items }) => items.length > 0);
  return (
    <Page
      title={`Add photos to encounter ${number}`}
      lead={`Seen on ${spellDateTime(encounter)}. Add only photos of this animal at that time and place.`}
      actions={
        <ButtonLink href={studyPath(studyId, 'encounters', id, 'photos')}>Back to its photos</ButtonLink>
      }
    >
      {individual && (
        <Notice tone="caution">
          This is {individual.code}. A photo that you add counts as that animal’s, without a second review.
        </Notice>
      )}
      <div className="flex flex-wrap gap-2 empty:hidden">
        {fins.slice(0, SHOWN_OWN).map((fin) => (
          <FinThumbnail key={fin.id} fin={fin} className="w-44" />
        ))}
      </div>
      {sets.length > 0 ? (
        <FinPicker
          sets={sets}
          submit={`Add to encounter ${number}`}
          action={addToEncounter.bind(null, studyId, id)}
        />
      ) : (
        <p className="text-soft">
          No photo waits for an encounter here. One that is in another has to be taken out there first.
        </p>
      )}
      {surveyId ? (
        <Uploader
          studyId={studyId}
          surveyId={surveyId}
          photos={(await photosOfSurvey(studyId, surveyId)).map((photo) => ({
            id: photo.id,
            name: photo.name,
            note: '',
          }))}
          bring={bringPhotos.bind(null, studyId, surveyId)}
          isTeam={false}
          showsPhotos={false}
        />
      ) : (
        <Notice
          action={
            <ButtonLink href={studyPath(studyId, 'encounters', id, 'survey')}>Put it on a survey</ButtonLink>
          }
        >
          New photos arrive on a survey, and this encounter is on none.
        </Notice>
      )}
    </Page>
  );
}
