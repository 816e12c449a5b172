import { groupBy } from '@/lib/collections';
import { db, type Transaction } from '@/lib/platform/database/client';
import { SIGNATURE_VERSION } from '@/lib/vision/signature-version';
import type { Signature } from '@/lib/vision/types';
import { animalOf, type Animal } from '../identity/animal';

export interface GalleryEntry {
  animal: Animal;
  label: string;
  photoIds: string[];
  /** Only those that can be compared. */
  fins: { id: string; signature: Signature }[];
}

/** Every animal that an encounter could be: the individuals, and the encounters that have no identity yet. */
export async function loadGallery(studyId: string): Promise<GalleryEntry[]> {
  const encounters = await db().encounter.findMany({
    where: { studyId, OR: [{ individualId: { not: null } }, { grade: null }, { grade: { not: 'C' } }] },
    select: {
      id: true,
      number: true,
      individualId: true,
      leaderId: true,
      individual: { select: { code: true } },
      leader: { select: { number: true } },
      fins: { select: { id: true, signature: true, photo: { select: { id: true, tracedVersion: true } } } },
    },
    orderBy: { number: 'asc' },
  });
  return [...groupBy(encounters, (encounter) => animalOf(encounter).id).values()].map((own) => {
    const [{ individual, leader, number }] = own;
    const fins = own.flatMap((encounter) => encounter.fins);
    return {
      animal: animalOf(own[0]),
      label: individual?.code ?? `Encounter ${leader?.number ?? number}`,
      photoIds: fins.map(({ photo }) => photo.id),
      fins: fins.flatMap(({ id, signature, photo }) =>
        signature && photo.tracedVersion === SIGNATURE_VERSION ? { id, signature } : [],
      ),
    };
  });
}

/** Changes whenever the catalogue gains an individual, or a fin to compare with. */
export async function catalogueStamp(tx: Transaction, studyId: string): Promise<string> {
  const individuals = await tx.individual.count({ where: { studyId } });
  const fins = await tx.fin.count({ where: { encounter: { studyId }, signature: { not: null } } });
  return `${individuals}-${fins}`;
}
