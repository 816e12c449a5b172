import { openPage, wholeNumber, type StudyPageProps } from '@/app/_server/page';
import { summaryOf } from '@/components/encounters/facts';
import { FinCard, FinGrid } from '@/components/fins/fin-grid';
import { studyPath, withQuery } from '@/components/paths';
import { ButtonLink } from '@/components/ui/button';
import { Empty } from '@/components/ui/empty';
import { FilterForm } from '@/components/ui/filter-form';
import { Page } from '@/components/ui/page';
import { Pager } from '@/components/ui/pager';
import { listIndividuals } from '@/lib/catalogue/individuals/individuals';
import { count } from '@/lib/wording';
import clsx from 'clsx';
import { CartoonPicture, firstCartoon } from '@/components/cartoons/cartoon-picture';
import { FilterFields } from '@/components/marks/filter-fields';
import { ErrorNotice } from '@/components/ui/notice';
import { isNarrowing } from '@/lib/marks/filter';
import { narrowingOf } from '../narrowing';

export const metadata = { title: 'Catalogue' };

const PAGE_SIZE = 48;

export default async function CataloguePage(props: StudyPageProps) {
  const { member, studyId, query } = await openPage(props);
  const [search, page] = [query.search ?? '', wholeNumber(query.page, 1)];
  const { narrowing, error } = await narrowingOf(member, query);
  const { filter } = narrowing;
  const { individuals, total, unknown } = await listIndividuals(member.study, {
    search,
    filter,
    skip: (page - 1) * PAGE_SIZE,
    take: PAGE_SIZE,
  });
  const isSearching = search !== '' || isNarrowing(filter);
  const searchAll = (
    <ButtonLink hotkey="G" href={withQuery(studyPath(studyId, 'catalogue'), { show: query.show })}>
      Show all
    </ButtonLink>
  );
  return (
    <Page
      wide
      title="Catalogue"
      lead={`${count(total, 'individual')}${unknown > 0 ? `, the last ${unknown} of them kept only because something asked for is not recorded` : ''}`}
      actions={isSearching && searchAll}
    >
      <FilterForm className="grid grid-cols-1 gap-2">
        <div className="flex gap-2">
          <input
            type="search"
            name="search"
            defaultValue={search}
            aria-label="Find an ID, nickname or tag"
            placeholder="Find an ID, nickname or tag"
            className="control max-w-xs"
          />
          <select name="show" aria-label="Show" defaultValue={query.show} className="control w-auto!">
            <option value="photos">Photos</option>
            <option value="cartoons">Cartoons</option>
          </select>
        </div>
        <FilterFields {...narrowing} />
      </FilterForm>
      <ErrorNotice error={error} />
      {total === 0 && isSearching && (
        <Empty title="No individual fits">
          Try a part of the ID, such as its number, or loosen the filter.
        </Empty>
      )}
      {total === 0 && !isSearching && (
        <Empty
          title="The catalogue is empty"
          action={<ButtonLink href={studyPath(studyId, 'encounters')}>Match encounters</ButtonLink>}
        >
          An individual enters when one person proposes an encounter as new and a second confirms it.
        </Empty>
      )}
      <FinGrid>
        {individuals.map((individual) => {
          const cartoon = query.show === 'cartoons' && firstCartoon(individual.encounters);
          return (
            <FinCard
              key={individual.id}
              fin={individual.portrait}
              picture={
                cartoon && (
                  <CartoonPicture
                    cartoon={cartoon}
                    className={clsx('mb-1 w-full', cartoon.side === 'right' && '-scale-x-100')}
                  />
                )
              }
              href={studyPath(studyId, 'catalogue', individual.id)}
              title={[individual.code, individual.nickname].filter(Boolean).join(' ')}
              note={[
                individual.unknown && 'Not recorded',
                cartoon && cartoon.side === 'right' && 'Mirrored',
                summaryOf(individual),
              ]
                .filter(Boolean)
                .join(' · ')}
            />
          );
        })}
      </FinGrid>
      <Pager query={query} page={page} pageSize={PAGE_SIZE} total={total} />
    </Page>
  );
}
