import { openPage, wholeNumber, type StudyPageProps } from '@/app/_server/page';
import { summaryOf } from '@/components/encounters/description';
import { FinCard, FinGrid } from '@/components/fins/fin-grid';
import { studyPath, withQuery } from '@/components/paths';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/empty';
import { FilterForm } from '@/components/ui/filter-form';
import { Page } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { listIndividuals } from '@/lib/catalogue/individuals';
import { count } from '@/lib/wording';

export const metadata = { title: 'Catalogue' };

const PAGE_SIZE = 72;

export default async function CataloguePage(props: StudyPageProps) {
  const { member, studyId, query } = await openPage(props);
  const [search, page] = [query.search ?? '', wholeNumber(query.page, 1)];
  const { individuals, total } = await listIndividuals(member.study, {
    search,
    skip: (page - 1) * PAGE_SIZE,
    take: PAGE_SIZE,
  });
  const find = (
    <FilterForm>
      <input
        type="search"
        name="search"
        defaultValue={search}
        aria-label="Find an ID"
        placeholder="Find an ID"
        className="control"
      />
    </FilterForm>
  );
  return (
    <Page wide title="Catalogue" lead={count(total, 'individual')} actions={find}>
      {total === 0 && search && (
        <Empty title="No ID fits the search">Try a part of the ID, such as its number.</Empty>
      )}
      {total === 0 && !search && (
        <Empty
          title="The catalogue is empty"
          action={<ButtonLink href={studyPath(studyId, 'encounters')}>Match encounters</ButtonLink>}
        >
          An individual enters when one person proposes an encounter as new and a second confirms it.
        </Empty>
      )}
      <FinGrid>
        {individuals.map((individual) => (
          <FinCard
            key={individual.id}
            fin={individual.portrait}
            href={studyPath(studyId, 'catalogue', individual.id)}
            title={individual.code}
            note={summaryOf(individual)}
          />
        ))}
      </FinGrid>
      <Pager
        page={page}
        pageSize={PAGE_SIZE}
        total={total}
        hrefOf={(other) => withQuery('', { search, page: other })}
      />
    </Page>
  );
}
