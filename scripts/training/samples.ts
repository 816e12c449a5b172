import sharp from 'sharp';
import type { Random } from '@/lib/numerics/random';
import { type FinIdentity, randomFin } from '@/lib/simulation/fins/identity';
import type { RgbImage } from '@/lib/vision/types';

/** What train.py reads: the picture's RGB bytes, then its labels, both row by row. */
export type Sample = [picture: Uint8Array | Uint8ClampedArray, labels: Uint8ClampedArray];

export function anyFin(random: Random): FinIdentity {
  return randomFin(random, { falcate: random.chance(0.45), notches: random.chance(0.1) ? 0 : undefined });
}

export async function throughJpeg(image: RgbImage, quality: number): Promise<RgbImage> {
  const raw = { width: image.width, height: image.height, channels: 3 } as const;
  const jpeg = await sharp(image.data, { raw }).jpeg({ quality, optimiseCoding: false }).toBuffer();
  return { ...image, data: await sharp(jpeg).raw().toBuffer() };
}
