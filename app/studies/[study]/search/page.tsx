import { redirect } from 'next/navigation';
import { openPage, type StudyPageProps } from '@/app/_server/page';
import { EncounterTable } from '@/components/encounters/encounter-table';
import { summaryOf } from '@/components/encounters/facts';
import { FinCard, FinGrid } from '@/components/fins/fin-grid';
import { studyPath, withQuery } from '@/components/paths';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/empty';
import { Card, Page } from '@/components/ui/page';
import { findTypedIndividual, listIndividuals } from '@/lib/catalogue/individuals/individuals';
import { encountersNumbered, photosNamed } from '@/lib/catalogue/study/search';
import { parseFilter } from '@/lib/catalogue/encounters/traits';
import { isInputError } from '@/lib/errors';
import { count } from '@/lib/wording';
import { PhotoTable } from './photo-table';

export const metadata = { title: 'Search' };

const [INDIVIDUALS_SHOWN, PHOTOS_SHOWN] = [12, 50];

/** Goes straight to an animal by its whole ID, and to an animal or encounter if nothing else fits. */
export default async function SearchPage(props: StudyPageProps) {
  const { member, studyId, query } = await openPage(props);
  const search = (query.search ?? '').trim();
  const catalogue = withQuery(studyPath(studyId, 'catalogue'), { search });
  if (search === '') redirect(catalogue);
  const [named, animals, encounters, files] = await Promise.all([
    // An ID that fits two animals lists them both.
    findTypedIndividual(member.study, search).catch((error) =>
      isInputError(error) ? null : Promise.reject(error),
    ),
    listIndividuals(member.study, { search, filter: parseFilter({}), skip: 0, take: INDIVIDUALS_SHOWN }),
    encountersNumbered(studyId, search),
    photosNamed(studyId, search, PHOTOS_SHOWN),
  ]);
  const total = animals.total + encounters.length + files.total;
  if (named && encounters.length === 0) redirect(studyPath(studyId, 'catalogue', named.id));
  if (total === 1 && animals.total === 1)
    redirect(studyPath(studyId, 'catalogue', animals.individuals[0].id));
  if (total === 1 && encounters.length === 1) redirect(studyPath(studyId, 'encounters', encounters[0].id));
  if (total > 0 && total === animals.total) redirect(catalogue);
  return (
    <Page title={`Search for “${search}”`}>
      {total === 0 && (
        <Empty title="Nothing fits">
          Try a part of an ID, a nickname, a tag, an animal’s note or a photo’s file name, or an encounter’s
          number.
        </Empty>
      )}
      {encounters.length > 0 && <EncounterTable studyId={studyId} encounters={encounters} />}
      {animals.total > 0 && (
        <Card
          title={count(animals.total, 'individual')}
          actions={
            animals.total > INDIVIDUALS_SHOWN && <ButtonLink href={catalogue}>Show them all</ButtonLink>
          }
        >
          <FinGrid>
            {animals.individuals.map((individual) => (
              <FinCard
                key={individual.id}
                fin={individual.portrait}
                href={studyPath(studyId, 'catalogue', individual.id)}
                title={[individual.code, individual.nickname].filter(Boolean).join(' ')}
                note={summaryOf(individual)}
              />
            ))}
          </FinGrid>
        </Card>
      )}
      {files.total > 0 && (
        <Card
          title={count(files.total, 'photo')}
          lead={files.total > PHOTOS_SHOWN && `These are the first ${PHOTOS_SHOWN}. Type more of the name.`}
        >
          <PhotoTable studyId={studyId} photos={files.photos} />
        </Card>
      )}
    </Page>
  );
}
