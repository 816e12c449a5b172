import { notFound } from 'next/navigation';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { partnersOf } from '@/components/trials/grouping';
import { TrialDesk } from '@/components/trials/trial-desk';
import { TrialReport } from '@/components/trials/trial-report';
import { Card, Page } from '@/components/ui/page';
import { trialResults } from '@/lib/catalogue/blind-trials/results';
import { sittingOf } from '@/lib/catalogue/blind-trials/trials';
import { groupBy } from '@/lib/collections';
import { saveAnswers } from '../actions';

export const metadata = { title: 'Blind trial' };

export default async function TrialPage(props: StudyPageProps) {
  const { member, studyId, id } = await openPage(props, 'review');
  const { setup, sheet, finished } = (await sittingOf(member, id)) ?? notFound();
  const photosUrl = `/api/studies/${studyId}/trials/${id}/photos`;
  if (!finished) {
    return (
      <Page
        wide
        title="Blind trial"
        lead="Say which photos show the same animal, and rate each. Work alone, and do not look in the catalogue."
      >
        <TrialDesk
          key={member.userId}
          sheet={sheet}
          photosUrl={photosUrl}
          save={saveAnswers.bind(null, studyId, id)}
        />
      </Page>
    );
  }
  const [result] = await trialResults(studyId, id);
  const animals = [...groupBy(setup.photos.keys(), (photo) => setup.photos[photo].individualId).values()];
  return (
    <Page
      title="Blind trial: results"
      lead={`${setup.photos.length} photos of ${animals.length} animals. Keep this page from those who have yet to sit it.`}
    >
      <TrialReport result={result} />
      <Card title="The truth" lead="Each box is one animal. Under a photo stands what you matched it with.">
        <ol aria-label="Animals" className="flex flex-wrap gap-2">
          {animals.map((photos) => (
            <li key={photos[0]} className="border-line flex flex-wrap gap-1 rounded-md border p-1">
              {photos.map((photo) => (
                <figure key={photo} className="w-28 text-xs">
                  <img
                    src={`${photosUrl}/${photo}`}
                    alt={`Photo ${photo + 1}`}
                    className="bg-stage aspect-4/3 w-full rounded object-contain"
                  />
                  <figcaption>
                    <b>{photo + 1}</b>{' '}
                    {partnersOf(sheet.rows, photo)
                      .map((other) => `= ${other + 1}`)
                      .join(' ')}
                  </figcaption>
                </figure>
              ))}
            </li>
          ))}
        </ol>
      </Card>
    </Page>
  );
}
