import { createHash } from 'node:crypto';
import { dataPath } from './data-folder';
import { writeDurably } from './durable-file';
import { fileError } from './file-error';

export const RENDITIONS = ['original', 'preview', 'thumbnail'] as const;
export type Rendition = (typeof RENDITIONS)[number];

export function sha256Of(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('hex');
}

export function photoPath(sha256: string, rendition: Rendition): string {
  const file = rendition === 'original' ? sha256 : `${sha256}.jpg`;
  return dataPath('photos', rendition, sha256.slice(0, 2), file);
}

export async function storePhoto(sha256: string, files: Record<Rendition, Uint8Array>): Promise<void> {
  try {
    await Promise.all(
      RENDITIONS.map((rendition) => writeDurably(photoPath(sha256, rendition), files[rendition])),
    );
  } catch (error) {
    throw fileError(dataPath('photos'), error);
  }
}
