import { readFile, stat } from 'node:fs/promises';
import { InputError } from '@/lib/errors';
import type { Photo } from '@/lib/platform/database/generated/client';
import { writeDurably } from '@/lib/platform/durable-file';
import { errorCode } from '@/lib/platform/file-error';
import { photoPath, sha256Of, type Rendition } from '@/lib/platform/photo-store';
import { runInThread } from '@/lib/platform/threads/pool';

type PhotoFile = Pick<Photo, 'sha256' | 'name'>;

const DERIVED = ['preview', 'thumbnail'] as const;

async function readOriginal({ sha256, name }: PhotoFile): Promise<Buffer<ArrayBuffer>> {
  const bytes = await readFile(photoPath(sha256, 'original')).catch((error: unknown) =>
    errorCode(error) === 'ENOENT' ? null : Promise.reject(error),
  );
  if (bytes && sha256Of(bytes) === sha256) return bytes;
  throw new InputError(
    `The original of ${name} is ${bytes ? 'altered' : 'missing'}. Add that file again, or restore it from a backup.`,
  );
}

const isThere = (file: string): Promise<boolean> =>
  stat(file).then(
    ({ size }) => size > 0,
    () => false,
  );

/** Makes a lost preview or thumbnail again from the original. Returns how many it made. */
export async function rebuildRenditions(photo: PhotoFile): Promise<number> {
  const lost: (typeof DERIVED)[number][] = [];
  for (const rendition of DERIVED)
    if (!(await isThere(photoPath(photo.sha256, rendition)))) lost.push(rendition);
  if (lost.length === 0) return 0;
  const made = await runInThread('preparePhotoBytes', { bytes: await readOriginal(photo), name: photo.name });
  for (const rendition of lost) await writeDurably(photoPath(photo.sha256, rendition), made[rendition]);
  return lost.length;
}

export async function readRendition(photo: PhotoFile, rendition: Rendition): Promise<Buffer<ArrayBuffer>> {
  if (rendition === 'original') return readOriginal(photo);
  const file = photoPath(photo.sha256, rendition);
  if (!(await isThere(file))) await rebuildRenditions(photo);
  return readFile(file);
}
