// Labels that come for a photo which is in encounters already.
import { groupBy } from '@/lib/collections';
import { db } from '@/lib/platform/database/client';
import { anyOf } from '@/lib/wording';

export interface Holder {
  number: number;
  date: string;
  individualId: string | null;
  code: string | null;
}

export interface Holdings {
  /** Each of the study's IDs, with the animal that it stands for today. */
  animals: Map<string, string>;
  /** By the photo's checksum. */
  holders: Map<string, Holder[]>;
}

export async function holdingsOf(studyId: string | undefined, sums: string[]): Promise<Holdings> {
  if (!studyId) return { animals: new Map(), holders: new Map() };
  const select = { id: true, code: true, mergedIntoId: true };
  const individuals = await db().individual.findMany({ where: { studyId }, select });
  const heirs = new Map(individuals.map(({ id, mergedIntoId }) => [id, mergedIntoId]));
  const current = (id: string): string => {
    const heir = heirs.get(id);
    return heir ? current(heir) : id;
  };
  // A frame that waits for its fins to be told apart is in its encounters by claim alone.
  const holders = await db().$queryRaw<(Holder & { sha256: string })[]>`
    SELECT p.sha256, e.number, e.date, e."individualId", i.code
    FROM "Photo" p
    JOIN (SELECT "photoId", "encounterId" FROM "Fin" UNION SELECT "photoId", "encounterId" FROM "FinClaim" WHERE state = 'open') held
      ON held."photoId" = p.id
    JOIN "Encounter" e ON e.id = held."encounterId" AND e."binnedAt" IS NULL
    LEFT JOIN "Individual" i ON i.id = e."individualId"
    WHERE p."studyId" = ${studyId} AND p.sha256 = ANY(${sums})
    ORDER BY e.number`;
  return {
    animals: new Map(individuals.map(({ id, code }) => [code, current(id)])),
    holders: groupBy(holders, ({ sha256 }) => sha256),
  };
}

/** An ID in place of another is a correction, which only a person may make. One beside it is a second animal. */
export function contradiction(ids: string[], holders: Holder[], { animals }: Holdings): string | null {
  const named = ids.map((id) => animals.get(id) ?? id);
  const dropped = holders.find(({ individualId }) => individualId && !named.includes(individualId));
  const added = ids.filter((_, at) => !holders.some(({ individualId }) => individualId === named[at]));
  if (!dropped || added.length === 0) return null;
  return `It shows ${dropped.code} in encounter ${dropped.number}, but its labels say ${anyOf(added)}. Correct the encounter in the app, or the labels. If it shows both animals, give it both IDs.`;
}

/** The encounter of this animal, or the only one if neither is in doubt. */
export function holderFor(
  id: string,
  ids: string[],
  holders: Holder[],
  { animals }: Holdings,
): Holder | undefined {
  const own = holders.find(({ individualId }) => individualId === animals.get(id));
  return own ?? (ids.length === 1 && holders.length === 1 ? holders[0] : undefined);
}
