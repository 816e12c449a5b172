import { stat } from 'node:fs/promises';
import { sidecarNamesOf } from '@/lib/formats/labels/sidecar-names';
import type { StoredFile } from './stored-file';

/** The sidecars that lie beside a photo on the disk, the one that counts most first. */
export async function sidecarsBeside(photo: Omit<StoredFile, 'bytes'>): Promise<StoredFile[]> {
  if (photo.zipped) return [];
  const [names, found] = [sidecarNamesOf(photo.name), [] as StoredFile[]];
  for (const [at, lowerCase] of [...new Set(sidecarNamesOf(photo.path))].entries()) {
    for (const path of [lowerCase, lowerCase.replace(/xmp$/, 'XMP')]) {
      const stats = await stat(path).catch(() => null);
      if (!stats?.isFile()) continue;
      found.push({ name: names[at], path, bytes: stats.size });
      break;
    }
  }
  return found;
}
