import { z } from 'zod';
import type { AnimalFilter, Traits } from '@/lib/marks/filter';
import { db } from '@/lib/platform/database/client';
import { listOf, localDate, maybe, numberBetween, parseInput, text } from '../input';
import { kept } from '../kept';

export type EncounterTraits = Traits & { features: string[]; tags: string | null };

/** What is on record about each encounter of a study. Returns how to look some of them up. */
export async function loadTraits(
  studyId: string,
): Promise<(encounters: { id: string }[]) => EncounterTraits[]> {
  const rows = await db().encounter.findMany({
    where: kept(studyId),
    select: {
      ...{ id: true, date: true, site: true, sex: true, lengthMetres: true, tags: true },
      ...{ attributes: true, markGroup: true, features: true },
      cartoons: { select: { side: true, attributes: true } },
    },
  });
  const byId = new Map(rows.map((row) => [row.id, row]));
  return (encounters) => encounters.flatMap(({ id }) => byId.get(id) ?? []);
}

const filterSchema = z.object({
  marks: listOf(text('A mark'), ',').default([]),
  group: maybe(text('The main mark')),
  sex: maybe(z.enum(['M', 'F'], 'The sex must be male or female.')),
  shortest: maybe(numberBetween('The least length', 0, 35)),
  longest: maybe(numberBetween('The greatest length', 0, 35)),
  site: maybe(text('The site')),
  from: maybe(localDate),
  to: maybe(localDate),
});

/** From a page's address, where the main mark is `group`. */
export function parseFilter(query: unknown): AnimalFilter {
  const { group: mainMark, ...filter } = parseInput(filterSchema, query);
  return { ...filter, mainMark };
}

export interface FilterChoices {
  sites: string[];
  mainMarks: string[];
}

export async function filterChoices(studyId: string): Promise<FilterChoices> {
  const rows = await db().encounter.groupBy({ by: ['site', 'markGroup'], where: kept(studyId) });
  const distinct = (field: 'site' | 'markGroup'): string[] =>
    [...new Set(rows.flatMap((row) => row[field] ?? []))].sort();
  return { sites: distinct('site'), mainMarks: distinct('markGroup') };
}
