/** The spatial fits as their list shows them. Data and maps run to megabytes, so the database picks out the rest. */
import { cached } from '@/lib/catalogue/cache';
import type { SpatialResult } from '@/lib/estimation/spatial/fit';
import { describeRules } from '@/lib/histories/rules-text';
import { db } from '@/lib/platform/database/client';
import type { Study } from '@/lib/platform/database/generated/client';
import { changesFinder, type FrozenSpace } from '../spatial/freeze';
import { answerOf, warningsOn } from '../spatial/reading';
import type { SpatialFits } from '../spatial/fits';
import { listComputations, type Heading } from './views';

export interface ListedFit extends Heading {
  data: string;
  sentence: string | null;
  cautions: number;
}

interface Row {
  id: string;
  space: Pick<FrozenSpace, 'rules' | 'occasions' | 'warnings'>;
  fits: Omit<SpatialFits, 'attempts'> | null;
  leader: SpatialResult | null;
}

/** Newest first. */
export async function listSpatialFits(studyId: string): Promise<ListedFit[]> {
  const headings = await listComputations(studyId, 'spatial');
  const rows = await db().$queryRaw<Row[]>`
    SELECT id, (request -> 'space') - '{data,scene,widerMasks,unplaced,catalogue}'::text[] AS space,
      result - 'attempts' AS fits,
      result -> 'attempts' -> (result #>> '{ranking,0,attempt}')::int -> 'result' AS leader
    FROM "Computation" WHERE "studyId" = ${studyId} AND kind = 'spatial'`;
  return headings.flatMap((heading) =>
    rows
      .filter(({ id }) => id === heading.id)
      .map(({ space, fits, leader }) => ({
        ...heading,
        data: describeRules(space.rules),
        sentence: leader && answerOf(leader, space),
        cautions: leader && fits ? warningsOn(leader, fits, space).length : 0,
      })),
  );
}

/** The ids of the finished fits whose rules would now give other data. Each set of rules lays a grid, which is slow. */
export function outOfDateFits(study: Study, fits: readonly Heading[]): Promise<string[]> {
  const finished = fits.flatMap(({ id, finishedAt }) => (finishedAt ? id : []));
  return cached(study, ['spatial fits out of date', finished], async () => {
    const changesTo = changesFinder(study);
    const ids: string[] = [];
    for (const id of finished) {
      const frozen = await db().$queryRaw<Pick<FrozenSpace, 'rules' | 'data'>[]>`
        SELECT request #> '{space,rules}' AS rules, request #> '{space,data}' AS data FROM "Computation" WHERE id = ${id}`;
      if (frozen.length > 0 && (await changesTo(frozen[0])).length > 0) ids.push(id);
    }
    return ids;
  });
}
