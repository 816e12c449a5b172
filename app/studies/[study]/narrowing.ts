import { attempt } from '@/app/_server/action';
import type { Query } from '@/app/_server/page';
import type { Narrowing } from '@/components/marks/filter-fields';
import type { Member } from '@/lib/catalogue/access/members';
import { cached } from '@/lib/catalogue/cache';
import { refuseUnknownSites } from '@/lib/catalogue/study/sites';
import { filterChoices, parseFilter } from '@/lib/catalogue/encounters/traits';
import { vocabularyOf } from '@/lib/marks/vocabulary';

/** The filter in a page's address. A faulty one gives its message, and leaves nobody out. */
export async function narrowingOf(
  { study }: Member,
  query: Query,
): Promise<{ narrowing: Narrowing; error: string | null }> {
  const offered = await cached(study, ['filter choices'], () => filterChoices(study.id));
  const parsed = await attempt(async () => {
    const filter = parseFilter(query);
    refuseUnknownSites(filter.site ? [filter.site] : [], offered.sites);
    return filter;
  });
  const choices = { ...offered, terms: vocabularyOf(study).terms };
  if ('error' in parsed) return { narrowing: { ...choices, filter: parseFilter({}) }, error: parsed.error };
  return { narrowing: { ...choices, filter: parsed.value }, error: null };
}
