import { readFile } from 'node:fs/promises';
import { dataPath } from '@/lib/platform/data-folder';
import { db } from '@/lib/platform/database/client';
import type { Photo } from '@/lib/platform/database/generated/client';
import { writeDurably } from '@/lib/platform/durable-file';
import { photoPath } from '@/lib/platform/photo-store';
import { runInThread } from '@/lib/platform/threads/pool';
import type { Box } from '@/lib/vision/geometry/curve';
import { boxKey, frameAround } from '../fins/frame';
import { loadTrace } from '../fins/stored-trace';
import type { FinTrace } from '@/lib/vision/types';

const SIDES = { small: 400, large: 1600 };
export type CloseUpSize = keyof typeof SIDES;

export interface FramedFin {
  photo: Photo;
  trace: FinTrace;
  frame: Box;
}

export async function findFramedFin(id: string): Promise<FramedFin | null> {
  const fin = await db().fin.findUnique({ where: { id }, include: { photo: true } });
  const trace = loadTrace(fin?.trace);
  return fin && trace ? { photo: fin.photo, trace, frame: frameAround(trace, fin.photo) } : null;
}

/** Cut from the original: in a whole frame's preview, a distant fin's notches are smaller than a pixel. */
export async function closeUpOf({ photo, frame }: FramedFin, size: CloseUpSize): Promise<Uint8Array> {
  const { sha256, name } = photo;
  const file = dataPath('photos', 'close-up', sha256.slice(0, 2), `${sha256}-${boxKey(frame)}-${size}.jpg`);
  const kept = await readFile(file).catch(() => null);
  if (kept) return kept;
  const order = { path: photoPath(sha256, 'original'), name, frame, photo, side: SIDES[size] };
  const jpeg = await runInThread('cutOut', order, 'interactive');
  await writeDurably(file, jpeg);
  return jpeg;
}
