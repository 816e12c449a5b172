import { readFile } from 'node:fs/promises';
import { decodePhoto } from '@/lib/formats/photo/decode';
import { type Ranked, rank } from '@/lib/vision/matching/rank';
import { signatureOf } from '@/lib/vision/matching/signature';
import { traceFins } from '@/lib/vision/tracing/trace';
import type { FinTrace, FoundFin, RgbImage, Signature } from '@/lib/vision/types';
import { fileError } from '../file-error';
import { tracingNetworks } from './networks';

interface PhotoFile {
  path: string;
  /** What messages call it. */
  name: string;
}

async function readPhoto({ path, name }: PhotoFile): Promise<RgbImage> {
  const bytes = await readFile(path).catch((error: unknown) => Promise.reject(fileError(name, error)));
  return decodePhoto(bytes, name);
}

/** Every fin in a photo, the main one first. */
export async function traceFile(file: PhotoFile): Promise<FoundFin[]> {
  const [image, networks] = await Promise.all([readPhoto(file), tracingNetworks()]);
  return traceFins(networks, image).map((trace) => ({ trace, signature: signatureOf(trace) }));
}

export async function describeTrace({ trace }: { image: RgbImage; trace: FinTrace }): Promise<Signature> {
  return signatureOf(trace);
}

/** Every entry of the gallery, best first. */
export function rankGallery({ query, gallery }: { query: Signature[]; gallery: Signature[][] }): Ranked[] {
  return rank(query, gallery);
}
