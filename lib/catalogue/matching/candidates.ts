import { naturalOrder } from '@/lib/collections';
import { db } from '@/lib/platform/database/client';
import { runInThread } from '@/lib/platform/threads/pool';
import { findEncounters, type EncounterView } from '../encounter-views';
import { animalOf, encountersOf, type Animal } from '../identity/animal';
import { catalogueStamp, loadGallery, type GalleryEntry } from './gallery';

interface Match {
  rank: number;
  score: number;
  /** The pair of photos that agree best. */
  queryFinId: string;
  finId: string;
}

export interface Candidate {
  animal: Animal;
  label: string;
  /** Null when either side has no traced fin, so that only the eye can compare them. */
  match: Match | null;
  encounters: EncounterView[];
}

export interface Ranking {
  candidates: Candidate[];
  /** How many animals there are to choose from, shown or not. */
  total: number;
  stamp: string;
}

type Ranked = GalleryEntry & { match: Match | null };

async function rank(query: GalleryEntry['fins'], gallery: GalleryEntry[]): Promise<Ranked[]> {
  const signatures = (fins: GalleryEntry['fins']): Uint8Array[] => fins.map(({ signature }) => signature);
  const input = { query: signatures(query), gallery: gallery.map(({ fins }) => signatures(fins)) };
  const scores = query.length > 0 ? await runInThread('rankGallery', input, 'interactive') : [];
  const ranked = scores.map(({ entry, score, queryFin, galleryFin }, place) => ({
    ...gallery[entry],
    match: {
      rank: place + 1,
      score,
      queryFinId: query[queryFin].id,
      finId: gallery[entry].fins[galleryFin].id,
    },
  }));
  const scored = new Set(scores.map(({ entry }) => entry));
  const rest = gallery
    .filter((_, entry) => !scored.has(entry))
    .sort((a, b) => naturalOrder(a.label, b.label));
  return [...ranked, ...rest.map((entry) => ({ ...entry, match: null }))];
}

export interface Selection {
  limit: number;
  /** Part of an ID. */
  search?: string;
  only?: Animal;
}

/** Ranks every other animal of the study against all photos of an encounter. It suggests, and decides nothing. */
export async function rankCandidates(
  studyId: string,
  encounterId: string,
  selection: Selection,
): Promise<Ranking> {
  // Taken first: a change during the ranking then makes the stamp stale, not the ranking.
  const stamp = await catalogueStamp(db(), studyId);
  const gallery = await loadGallery(studyId);
  const own = gallery.find(({ animal }) => animal.id === encounterId);
  const ownPhotos = new Set(own?.photoIds);
  const others = gallery.filter((entry) => entry !== own && !entry.photoIds.some((id) => ownPhotos.has(id)));

  const { limit, search = '', only } = selection;
  const chosen = (await rank(own?.fins ?? [], others)).filter(
    ({ animal, label }) =>
      (!only || animal.id === only.id) && label.toLowerCase().includes(search.trim().toLowerCase()),
  );
  const shown = chosen.slice(0, limit);
  const encounters = await findEncounters(studyId, { OR: shown.map(({ animal }) => encountersOf(animal)) });
  const belongsTo = (animal: Animal, { id, individual, leader }: EncounterView): boolean =>
    animalOf({ id, individualId: individual?.id ?? null, leaderId: leader?.id ?? null }).id === animal.id;
  const candidates = shown.map(({ animal, label, match }) => ({
    animal,
    label,
    match,
    encounters: encounters.filter((encounter) => belongsTo(animal, encounter)),
  }));
  return { candidates, total: chosen.length, stamp };
}
