/** Lists of analyses, of any mix of kinds. */
import { groupBy } from '@/lib/collections';
import { isInputError } from '@/lib/errors';
import { db } from '@/lib/platform/database/client';
import { Prisma, type Study } from '@/lib/platform/database/generated/client';
import { definitionOf } from './kinds';
import { NO_LISTING, type Listing } from './kinds/definition';
import type { Kind } from './stored';
import { analysisOf, type Analysis, type Heading, type StoredAnalysis } from './views';

export type ListedAnalysis = Heading & Listing;

export const ANALYSES_PER_PAGE = 20;

/** These arrays can run to megabytes, and no list needs them. */
const BULK = {
  request: [
    '{space,catalogue,sightings}',
    '{space,widerMasks}',
    '{space,scene,tracks}',
    '{space,scene,land}',
  ],
  input: ['{sightings}', '{dataset,data,histories}', '{dataset,individuals}', '{dataset,secondary,seenOn}'],
  result: ['{comparison,attempts}'],
};

const withoutBulk = (column: keyof typeof BULK): Prisma.Sql =>
  BULK[column].reduce(
    (json, path) => Prisma.sql`jsonb_set(${json}, ${path}::text[], '[]', false)`,
    Prisma.raw(column),
  );

function findLight(where: Prisma.Sql): Promise<StoredAnalysis[]> {
  return db().$queryRaw`
    SELECT id, "studyId", "basisId", kind, title, seed, progress, failure, "createdAt", "finishedAt",
      (SELECT json_build_object('name', name) FROM "User" WHERE id = "createdById") AS "createdBy",
      ${withoutBulk('request')} AS request, ${withoutBulk('input')} AS input, ${withoutBulk('result')} AS result
    FROM "Analysis" WHERE ${where}`;
}

/** Newest first. Without a `page`, all of them. */
export async function listAnalyses(
  studyId: string,
  kinds: readonly Kind[],
  { page, finished }: { page?: number; finished?: true } = {},
): Promise<ListedAnalysis[]> {
  const rows = await findLight(Prisma.sql`
    "studyId" = ${studyId} AND kind = ANY(${kinds}) AND (${!finished} OR "finishedAt" IS NOT NULL)
    ORDER BY id DESC LIMIT ${page ? ANALYSES_PER_PAGE : null} OFFSET ${((page ?? 1) - 1) * ANALYSES_PER_PAGE}`);
  const listed = rows.map((row) => {
    const { id, title, createdAt, progress, failure, finishedAt } = row;
    const [kind, author] = [row.kind as Kind, row.createdBy?.name ?? null];
    const heading = { id, kind, title, createdAt, author, progress, failure, finishedAt };
    try {
      return { ...heading, ...NO_LISTING, ...definitionOf(kind).describe?.(analysisOf(row)) };
    } catch (error) {
      // One that cannot be read must not hide the others.
      if (!isInputError(error)) throw error;
      return { ...heading, ...NO_LISTING, failure: error.message, finishedAt: null };
    }
  });
  return listed.filter(({ finishedAt }) => !finished || finishedAt);
}

export function countAnalyses(studyId: string, kinds: readonly Kind[]): Promise<number> {
  return db().analysis.count({ where: { studyId, kind: { in: [...kinds] } } });
}

/** The ids of the finished ones whose rules would give other data today. For spatial fits this is slow. */
export async function outOfDateAmong(study: Study, listed: readonly Heading[]): Promise<string[]> {
  const ids = listed.flatMap(({ id, finishedAt }) => (finishedAt ? id : []));
  const analyses: Analysis[] = (await findLight(Prisma.sql`id = ANY(${ids})`)).map(analysisOf);
  const changed = [...groupBy(analyses, ({ kind }) => kind)].map(
    ([kind, ofKind]) => definitionOf(kind).outOfDate?.(study, ofKind) ?? [],
  );
  return (await Promise.all(changed)).flat();
}
