import { groupBy } from '@/lib/collections';
import { db, type Transaction } from '@/lib/platform/database/client';
import { runInThread, type Lane } from '@/lib/platform/threads/pool';
import { SIGNATURE_VERSION } from '@/lib/vision/signature-version';
import type { Signature } from '@/lib/vision/types';
import { animalOf, type Animal } from '../identity/animal';
import { kept } from '../kept';

export interface GalleryFin {
  id: string;
  encounterId: string;
  signature: Signature;
}

export interface GalleryEntry {
  animal: Animal;
  label: string;
  encounters: { id: string; photoIds: string[] }[];
  /** Only those that can be compared. */
  fins: GalleryFin[];
}

/** Every animal that an encounter could be: the individuals, and the encounters that have no identity yet. */
export async function loadGallery(studyId: string): Promise<GalleryEntry[]> {
  const encounters = await db().encounter.findMany({
    where: {
      ...kept(studyId),
      OR: [{ individualId: { not: null } }, { grade: null }, { grade: { not: 'C' } }],
    },
    select: {
      id: true,
      number: true,
      individualId: true,
      leaderId: true,
      individual: { select: { code: true } },
      leader: { select: { number: true } },
      fins: {
        select: {
          id: true,
          region: true,
          signature: true,
          photo: { select: { id: true, tracedVersion: true } },
        },
      },
    },
    orderBy: { number: 'asc' },
  });
  return [...groupBy(encounters, (encounter) => animalOf(encounter).id).values()].map((own) => {
    const [{ individual, leader, number }] = own;
    return {
      animal: animalOf(own[0]),
      label: individual?.code ?? `Encounter ${leader?.number ?? number}`,
      encounters: own.map(({ id, fins }) => ({ id, photoIds: fins.map(({ photo }) => photo.id) })),
      fins: own.flatMap(({ id: encounterId, fins }) =>
        fins.flatMap(({ id, region, signature, photo }) =>
          signature && region === 'dorsal' && photo.tracedVersion === SIGNATURE_VERSION
            ? { id, encounterId, signature }
            : [],
        ),
      ),
    };
  });
}

/**
 * Takes an encounter out of the gallery, as the query, and returns what it could be. An unidentified one
 * takes its followers along. An animal that shares a photo with it is another animal.
 */
export function leaveOut(
  gallery: GalleryEntry[],
  encounterId: string,
): { query: GalleryFin[]; others: GalleryEntry[] } {
  const own = gallery.find(({ encounters }) => encounters.some(({ id }) => id === encounterId));
  if (!own) return { query: [], others: gallery };
  const isLeftOut = (id: string): boolean => id === encounterId || own.animal.kind === 'encounter';
  const photoIds = new Set(own.encounters.flatMap(({ id, photoIds }) => (isLeftOut(id) ? photoIds : [])));
  const rest = {
    ...own,
    encounters: own.encounters.filter(({ id }) => !isLeftOut(id)),
    fins: own.fins.filter((fin) => !isLeftOut(fin.encounterId)),
  };
  const couldBe = ({ encounters }: GalleryEntry): boolean =>
    encounters.length > 0 &&
    !encounters.some((encounter) => encounter.photoIds.some((id) => photoIds.has(id)));
  return {
    query: own.fins.filter((fin) => isLeftOut(fin.encounterId)),
    others: gallery.map((entry) => (entry === own ? rest : entry)).filter(couldBe),
  };
}

export interface Scored {
  entry: GalleryEntry;
  score: number;
  /** The pair of photos that agree best. */
  queryFin: GalleryFin;
  fin: GalleryFin;
}

/** Best first, without the entries that have no traced fin. */
export async function scoreGallery(
  query: GalleryFin[],
  gallery: GalleryEntry[],
  lane: Lane,
): Promise<Scored[]> {
  const entries = gallery.filter(({ fins }) => fins.length > 0);
  if (query.length === 0 || entries.length === 0) return [];
  const signatures = (fins: GalleryFin[]): Signature[] => fins.map(({ signature }) => signature);
  const input = { query: signatures(query), gallery: entries.map(({ fins }) => signatures(fins)) };
  return (await runInThread('rankGallery', input, lane)).map(({ entry, score, queryFin, galleryFin }) => ({
    entry: entries[entry],
    score,
    queryFin: query[queryFin],
    fin: entries[entry].fins[galleryFin],
  }));
}

/** Changes whenever the catalogue gains an individual, or a fin to compare with. */
export async function catalogueStamp(tx: Transaction, studyId: string): Promise<string> {
  const individuals = await tx.individual.count({ where: { studyId } });
  const fins = await tx.fin.count({ where: { encounter: { studyId }, signature: { not: null } } });
  return `${individuals}-${fins}`;
}

export function countUntraced(tx: Transaction, studyId: string): Promise<number> {
  return tx.photo.count({
    where: { studyId, tracing: 'waiting', fins: { some: { encounterId: { not: null } } } },
  });
}
