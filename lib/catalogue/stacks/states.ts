// Where each fin of a group is, read from its row and from what the sorter or a person has stored for it.
import { idsOf } from '@/lib/collections';
import type { Transaction } from '@/lib/platform/database/client';
import type { Fin, FinPlace, Photo } from '@/lib/platform/database/generated/client';
import { SIGNATURE_VERSION } from '@/lib/vision/signature-version';
import { HAS_OPEN_CLAIM } from '../frames/claims';
import type { PhotoGroup } from '../groups/photo-groups';
import { isStack, type Place } from './desk';

type Row = Pick<Fin, 'id' | 'encounterId' | 'setAside' | 'picked'> &
  Pick<FinPlace, 'stackId' | 'settled' | 'runId' | 'fit'> & {
    photo: Pick<Photo, 'id' | 'name' | 'tracing'>;
    /** Of its signature as it is now. Empty if it cannot be compared. */
    digest: string;
    /** The sorter has seen it as it is now. */
    isSorted: boolean;
  };

export type FinState = Row & { place: Place };

function placeOf({ encounterId, setAside, settled, isSorted, stackId, digest, photo }: Row): Place {
  if (encounterId) return encounterId;
  if (setAside) return 'aside';
  if (settled || isSorted) return stackId ?? 'leftovers';
  return digest || photo.tracing === 'waiting' ? 'waiting' : 'leftovers';
}

/** In shooting order. */
export async function statesIn(tx: Transaction, photoIds: string[]): Promise<FinState[]> {
  const rows = await tx.$queryRaw<Row[]>`
    SELECT f.id, f."encounterId", f."setAside", f.picked, s."stackId", s."runId", s.fit, now.digest,
      json_build_object('id', p.id, 'name', p.name, 'tracing', p.tracing) AS photo,
      coalesce(s.settled, false) AS settled,
      coalesce(s."runId" IS NOT NULL AND s.digest = now.digest, false) AS "isSorted"
    FROM "Fin" f
    JOIN "Photo" p ON p.id = f."photoId"
    LEFT JOIN "FinPlace" s ON s."finId" = f.id
    CROSS JOIN LATERAL (
      SELECT coalesce(CASE WHEN f.region = 'dorsal' AND p."tracedVersion" = ${SIGNATURE_VERSION} THEN md5(f.signature) END, '') AS digest
    ) now
    WHERE p.id = ANY(${photoIds}) AND (f."encounterId" IS NOT NULL OR f."setAside" OR NOT ${HAS_OPEN_CLAIM})
    ORDER BY p."takenAt", p.name, p.id, f.number`;
  const taken = new Set<string>();
  return rows.map((row) => {
    const place = placeOf(row);
    // A fin that comes back from the bin or an encounter may find another of its frame in its stack.
    const isCrowdedOut = isStack(place) && !row.encounterId && taken.has(place + row.photo.id);
    taken.add(place + row.photo.id);
    return { ...row, place: isCrowdedOut ? 'leftovers' : place };
  });
}

export const statesOf = (tx: Transaction, { photos, binnedPhotoIds }: PhotoGroup): Promise<FinState[]> =>
  statesIn(tx, [...idsOf(photos), ...binnedPhotoIds]);

export const isUnsorted = ({ encounterId, setAside }: FinState): boolean => !encounterId && !setAside;

/** Oldest first. */
export const runsOf = (fins: readonly FinState[]): string[] =>
  [...new Set(fins.flatMap(({ runId }) => runId ?? []))].sort();

export const untracedIn = ({ photos }: PhotoGroup): number =>
  photos.filter(({ tracing, unsorted }) => tracing === 'waiting' && unsorted > 0).length;

/**
 * Whether the sorter has work in a group. It is read from the fins themselves, so that no way of adding, correcting,
 * restoring or regrouping them has to say so.
 */
export function isDue(fins: readonly FinState[]): boolean {
  const runs = runsOf(fins.filter(({ setAside }) => !setAside));
  return fins.some((fin) => isUnsorted(fin) && (!fin.isSorted || runs.length > 1));
}
