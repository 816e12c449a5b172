// Photos that an imported row names, and that have not come.
import { idsOf } from '@/lib/collections';
import { stemOf } from '@/lib/formats/photo/pairs';
import { db, type Transaction } from '@/lib/platform/database/client';
import { unsorted } from '../stacks/awaiting';

/** As its rows write them. One that a person has added by hand is missing no longer. */
export async function missingPhotosOf(encounterId: string, tx: Transaction = db()): Promise<string[]> {
  const named = await tx.importedPhoto.findMany({
    where: { encounterId, photoId: null },
    orderBy: { id: 'asc' },
  });
  if (named.length === 0) return [];
  const photos = await tx.photo.findMany({
    where: { fins: { some: { encounterId } } },
    select: { name: true },
  });
  const byStem = new Map(named.map(({ name }) => [stemOf(name), name]));
  for (const { name } of photos) byStem.delete(stemOf(name));
  return [...byStem.values()];
}

/** The fins in no encounter, on whichever survey, whose photo is called like one that this encounter misses. */
export async function finsOfNamesakes(
  studyId: string,
  encounterId: string,
  tx: Transaction = db(),
): Promise<string[]> {
  const stems = new Set((await missingPhotosOf(encounterId, tx)).map(stemOf));
  if (stems.size === 0) return [];
  const fins = await tx.fin.findMany({
    where: unsorted(studyId),
    select: { id: true, photo: { select: { name: true } } },
  });
  return idsOf(fins.filter(({ photo }) => stems.has(stemOf(photo.name))));
}
