/** Lists of analyses, of any mix of kinds. */
import { groupBy } from '@/lib/collections';
import { db } from '@/lib/platform/database/client';
import type { Study } from '@/lib/platform/database/generated/client';
import { definitionOf } from './kinds';
import { NO_LISTING, type Listing } from './kinds/definition';
import type { Kind } from './stored';
import type { Heading } from './views';

export type ListedAnalysis = Heading & Listing;

export const ANALYSES_PER_PAGE = 20;

/** Newest first. Without a `page`, all of them. */
export async function listAnalyses(
  studyId: string,
  kinds: readonly Kind[],
  { page, finished }: { page?: number; finished?: true } = {},
): Promise<ListedAnalysis[]> {
  const rows = await db().analysis.findMany({
    where: { studyId, kind: { in: [...kinds] }, finishedAt: finished && { not: null } },
    select: {
      id: true,
      kind: true,
      title: true,
      createdAt: true,
      progress: true,
      failure: true,
      finishedAt: true,
      createdBy: { select: { name: true } },
    },
    orderBy: { id: 'desc' },
    ...(page && { take: ANALYSES_PER_PAGE, skip: (page - 1) * ANALYSES_PER_PAGE }),
  });
  const headings = rows.map(({ createdBy, kind, ...row }) => ({
    ...row,
    kind: kind as Kind,
    author: createdBy?.name ?? null,
  }));
  const listings = await byKind(headings, (kind, ids) => definitionOf(kind).list?.(ids));
  return headings.map((heading) => ({
    ...heading,
    ...(listings.find(({ id }) => id === heading.id) ?? NO_LISTING),
  }));
}

export function countAnalyses(studyId: string, kinds: readonly Kind[]): Promise<number> {
  return db().analysis.count({ where: { studyId, kind: { in: [...kinds] } } });
}

/** The ids of the finished ones whose rules would give other data today. For spatial fits this is slow. */
export function outOfDateAmong(study: Study, analyses: readonly Heading[]): Promise<string[]> {
  const finished = analyses.filter(({ finishedAt }) => finishedAt);
  return byKind(finished, (kind, ids) => definitionOf(kind).outOfDate?.(study, ids));
}

async function byKind<Item>(
  analyses: readonly Heading[],
  ask: (kind: Kind, ids: string[]) => Promise<Item[]> | undefined,
): Promise<Item[]> {
  const items: Item[] = [];
  for (const [kind, ofKind] of groupBy(analyses, ({ kind }) => kind)) {
    const ids = ofKind.map(({ id }) => id);
    items.push(...((await ask(kind, ids)) ?? []));
  }
  return items;
}
