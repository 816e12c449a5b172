import { groupBy } from '@/lib/collections';

export interface Moving {
  photoIds: string[];
  encounterIds: string[];
}

/** A photo that is in an encounter. */
export interface PhotoLink {
  photoId: string;
  encounterId: string;
}

/** An encounter and its photos move together. A photo of two animals thereby ties both their encounters. */
export function withLinked(chosen: Moving, links: readonly PhotoLink[]): Moving {
  const ofPhoto = groupBy(links, ({ photoId }) => photoId);
  const ofEncounter = groupBy(links, ({ encounterId }) => encounterId);
  const photos = new Set(chosen.photoIds);
  const encounters = new Set([
    ...chosen.encounterIds,
    ...chosen.photoIds.flatMap((id) => ofPhoto.get(id) ?? []).map(({ encounterId }) => encounterId),
  ]);
  // A set's loop also visits what is added meanwhile.
  for (const id of encounters) {
    for (const { photoId } of ofEncounter.get(id) ?? []) {
      photos.add(photoId);
      for (const { encounterId } of ofPhoto.get(photoId) ?? []) encounters.add(encounterId);
    }
  }
  return { photoIds: [...photos], encounterIds: [...encounters] };
}
