import sharp from 'sharp';
import type { RgbImage } from '@/lib/vision/types';
import { decodeWithSize } from './decode';
import { readRecorded, type PhotoFacts } from './facts';

export interface PreparedPhoto {
  facts: PhotoFacts;
  /** Upright JPEGs made from bare pixels, so neither gives away where a protected animal was seen. */
  preview: Uint8Array;
  thumbnail: Uint8Array;
}

const PREVIEW = { side: 2400, quality: 90 };
const THUMBNAIL = { side: 480, quality: 80 };

/** Everything the catalogue keeps beside an original, from one decode. */
export async function preparePhoto(bytes: Uint8Array, name: string): Promise<PreparedPhoto> {
  const { image, ...picture } = await decodeWithSize(bytes, name, PREVIEW.side);
  const [preview, thumbnail] = await Promise.all([encode(image, PREVIEW), encode(image, THUMBNAIL)]);
  return { facts: { ...picture, ...readRecorded(bytes, picture.format) }, preview, thumbnail };
}

function encode({ data, width, height }: RgbImage, { side, quality }: typeof PREVIEW): Promise<Uint8Array> {
  return sharp(data, { raw: { width, height, channels: 3 } })
    .resize(side, side, { fit: 'inside', withoutEnlargement: true })
    .jpeg({ quality })
    .toBuffer();
}
