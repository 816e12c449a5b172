import { boxKey } from '@/lib/catalogue/fins/frame';
import type { FinView } from '@/lib/catalogue/fins/fins';
import type { Animal } from '@/lib/catalogue/identity/animal';
import type { CloseUpSize } from '@/lib/catalogue/photos/close-ups';
import type { Rendition } from '@/lib/platform/photo-store';
import type { Box } from '@/lib/vision/geometry/curve';

export function studyPath(studyId: string, ...parts: string[]): string {
  return ['/studies', studyId, ...parts].join('/');
}

export function animalPath(studyId: string, { kind, id }: Animal): string {
  return studyPath(studyId, kind === 'individual' ? 'catalogue' : 'encounters', id);
}

/** `key` is an entered group's id, or that of any of a group's photos. */
export const groupPath = (studyId: string, key: string): string =>
  studyPath(studyId, 'surveys', 'groups', key);

/** `key` names the group: see `keyOf`. */
export const deskPath = (studyId: string, key: string): string => studyPath(studyId, 'sort', key);

/** Without a photo, the first frame that waits. */
export const framePath = (studyId: string, photoId?: string | null): string =>
  withQuery(studyPath(studyId, 'frames'), { photo: photoId ?? undefined });

export function photoUrl(photoId: string, rendition: Rendition): string {
  return `/api/photos/${photoId}/${rendition}`;
}

/** Leaves out what is undefined. */
export function withQuery(path: string, query: Record<string, string | number | undefined>): string {
  const given = Object.entries(query).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, String(value)]],
  );
  return given.length > 0 ? `${path}?${new URLSearchParams(given)}` : path;
}

/** The frame is in the address so that a corrected trace does not get the old picture from the cache. */
export function closeUpUrl(finId: string, frame: Box, size: CloseUpSize): string {
  return `/api/fins/${finId}/close-up?size=${size}&frame=${boxKey(frame)}`;
}

/** The picture by which a fin is judged: its large close-up or, without a trace, the whole photo. */
export function sharpestUrl({ id, frame, photo }: Pick<FinView, 'id' | 'frame' | 'photo'>): string {
  return frame ? closeUpUrl(id, frame, 'large') : photoUrl(photo.id, 'preview');
}
