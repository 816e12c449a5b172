import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { dataPath } from './data-folder';
import { requireRoom } from './disk-space';
import { writeDurably } from './durable-file';
import { errorCode, failingAt } from './file-error';

export const RENDITIONS = ['original', 'preview', 'thumbnail'] as const;
export type Rendition = (typeof RENDITIONS)[number];

export function sha256Of(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('hex');
}

/** Its place in the data folder, and in a backup. */
export function photoName(sha256: string, rendition: Rendition): string {
  return `photos/${rendition}/${sha256.slice(0, 2)}/${sha256}${rendition === 'original' ? '' : '.jpg'}`;
}

export function photoPath(sha256: string, rendition: Rendition): string {
  return dataPath(photoName(sha256, rendition));
}

export type Condition = 'sound' | 'missing' | 'altered' | 'unreadable';

/** An original's name is its checksum. */
export async function conditionOfOriginal(sha256: string): Promise<Condition> {
  const hash = createHash('sha256');
  try {
    for await (const chunk of createReadStream(photoPath(sha256, 'original'))) hash.update(chunk as Buffer);
  } catch (error) {
    return errorCode(error) === 'ENOENT' ? 'missing' : 'unreadable';
  }
  return hash.digest('hex') === sha256 ? 'sound' : 'altered';
}

export async function storePhoto(sha256: string, files: Record<Rendition, Uint8Array>): Promise<void> {
  await requireRoom(files.original.length);
  const writes = RENDITIONS.map((rendition) => writeDurably(photoPath(sha256, rendition), files[rendition]));
  await Promise.all(writes).catch(failingAt(dataPath('photos')));
}
