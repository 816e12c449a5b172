import { openPage, wholeNumber, type StudyPageProps } from '@/app/_server/page';
import { FinCard, FinGrid } from '@/components/fins/fin-grid';
import { studyPath } from '@/components/paths';
import { Empty } from '@/components/ui/empty';
import { Page } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { listSharedAnimals } from '@/lib/analysis/sharing/animals';
import { count, spellDate } from '@/lib/wording';

export const metadata = { title: 'Animals' };

const PAGE_SIZE = 72;

export default async function AnimalsPage(props: StudyPageProps) {
  const { member, studyId, query } = await openPage(props, 'browse');
  const page = wholeNumber(query.page, 1);
  const { animals, total } = await listSharedAnimals(member.study, {
    skip: (page - 1) * PAGE_SIZE,
    take: PAGE_SIZE,
  });
  return (
    <Page wide title="Animals" lead={`${count(total, 'individual')} known by their fins`}>
      {total === 0 && <Empty title="No animal yet">They appear here as the team confirms them.</Empty>}
      <FinGrid>
        {animals.map(({ id, code, nickname, portrait, sightings }) => (
          <FinCard
            key={id}
            fin={portrait}
            href={studyPath(studyId, 'animals', id)}
            title={[code, nickname].filter(Boolean).join(' ')}
            note={[
              count(sightings.length, 'sighting'),
              ...sightings.slice(0, 1).map(({ date }) => `last ${spellDate(date)}`),
            ].join(' · ')}
          />
        ))}
      </FinGrid>
      <Pager query={query} page={page} pageSize={PAGE_SIZE} total={total} />
    </Page>
  );
}
