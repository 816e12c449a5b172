import sharp, { type Sharp, type SharpOptions } from 'sharp';
import { InputError, isInputError } from '@/lib/errors';
import type { RgbImage } from '@/lib/vision/types';
import { detectPhotoFormat, MAX_PHOTO_BYTES, MAX_PHOTO_PIXELS, type PhotoFormat } from './format';
import { END_OF_IMAGE, findRawPreview, rawOrientation } from './raw';

export interface DecodedPhoto {
  format: PhotoFormat;
  /** Upright, before any shrinking. */
  width: number;
  height: number;
  image: RgbImage;
}

interface UprightPicture {
  pipeline: Sharp;
  width: number;
  height: number;
}

// Many cameras write JPEGs that draw harmless warnings. The pixel limit is checked here, to word the refusal.
const INPUT: SharpOptions = { failOn: 'error', limitInputPixels: false };

const { log } = console;

/** What undoes each EXIF orientation: mirror left to right, then turn clockwise. */
const TURNS = [
  { degrees: 0, mirrored: false },
  { degrees: 0, mirrored: true },
  { degrees: 180, mirrored: false },
  { degrees: 180, mirrored: true },
  { degrees: 270, mirrored: true },
  { degrees: 90, mirrored: false },
  { degrees: 90, mirrored: true },
  { degrees: 270, mirrored: false },
];

/** Upright 8-bit sRGB pixels, on white where the photo is transparent. `maxSide` shrinks but never enlarges. */
export async function decodePhoto(bytes: Uint8Array, name: string, maxSide?: number): Promise<RgbImage> {
  return (await decodeWithSize(bytes, name, maxSide)).image;
}

export async function decodeWithSize(
  bytes: Uint8Array,
  name: string,
  maxSide?: number,
): Promise<DecodedPhoto> {
  const format = requireFormat(bytes, name);
  try {
    const picture = await toPixels(await open(bytes, name, format), maxSide).catch(async (error: unknown) => {
      if (format !== 'jpeg' || isInputError(error)) throw error;
      // Some cameras leave off the end marker. With it added, any warning means that pixels are missing too.
      const closed = Buffer.concat([bytes, END_OF_IMAGE]);
      return toPixels(await openWithSharp(closed, name, { ...INPUT, failOn: 'warning' }), maxSide);
    });
    return { format, ...picture };
  } catch (error) {
    if (isInputError(error)) throw error;
    throw new InputError(
      `${name} is a damaged or incomplete ${format.toUpperCase()} file. Copy it again from the original.`,
      { cause: error },
    );
  }
}

async function toPixels(
  { pipeline, width, height }: UprightPicture,
  maxSide?: number,
): Promise<Omit<DecodedPhoto, 'format'>> {
  if (maxSide) pipeline.resize(maxSide, maxSide, { fit: 'inside', withoutEnlargement: true });
  const { data, info } = await pipeline
    .flatten({ background: 'white' })
    .toColourspace('srgb')
    .raw({ depth: 'uchar' })
    .toBuffer({ resolveWithObject: true });
  return { width, height, image: { width: info.width, height: info.height, data } };
}

export function noPreviewMessage(name: string): string {
  return `${name} is a camera RAW file without a usable embedded preview. Export it as a JPEG.`;
}

function requireFormat(bytes: Uint8Array, name: string): PhotoFormat {
  if (bytes.length === 0) throw new InputError(`${name} is empty. Copy it again from the original.`);
  if (bytes.length > MAX_PHOTO_BYTES) {
    throw new InputError(`${name} is over the limit of ${MAX_PHOTO_BYTES / 2 ** 20} MB. Save it as a JPEG.`);
  }
  const format = detectPhotoFormat(bytes);
  if (format) return format;
  throw new InputError(
    `${name} is not a JPEG, PNG, TIFF, WebP, HEIC or camera RAW photo. If it opens elsewhere, save it as a JPEG.`,
  );
}

function requireSize(name: string, { width, height }: { width: number; height: number }): void {
  if (width * height <= MAX_PHOTO_PIXELS) return;
  throw new InputError(
    `${name} has ${width} × ${height} pixels, over the limit of ${MAX_PHOTO_PIXELS / 1e6} megapixels. Crop it to the fin.`,
  );
}

function open(bytes: Uint8Array, name: string, format: PhotoFormat): Promise<UprightPicture> {
  if (format === 'heic') return openHeic(bytes, name);
  return format === 'raw' ? openRaw(bytes, name) : openWithSharp(bytes, name);
}

async function openWithSharp(bytes: Uint8Array, name: string, input = INPUT): Promise<UprightPicture> {
  const pipeline = sharp(bytes, input);
  const { autoOrient: size } = await pipeline.metadata();
  requireSize(name, size);
  return { pipeline: pipeline.autoOrient(), ...size };
}

/** sharp reads a HEIC's header but has no codec for its pixels. libheif turns them upright itself. */
async function openHeic(bytes: Uint8Array, name: string): Promise<UprightPicture> {
  requireSize(name, await sharp(bytes, { ...INPUT, unlimited: true }).metadata());
  const { default: decodeHeic } = await import('heic-decode');
  // libheif also prints what it refuses, and standard output may be promised to `--json`.
  console.log = () => undefined;
  const { width, height, data } = await decodeHeic({ buffer: bytes }).finally(() => (console.log = log));
  return { pipeline: sharp(data, { ...INPUT, raw: { width, height, channels: 4 } }), width, height };
}

/** A preview is stored as the sensor saw it, and often only the RAW file around it says which way is up. */
async function openRaw(bytes: Uint8Array, name: string): Promise<UprightPicture> {
  const preview = findRawPreview(bytes);
  if (!preview) throw new InputError(noPreviewMessage(name));
  const orientation = rawOrientation(bytes) ?? 1;
  if (orientation < 2 || orientation > 8) return openWithSharp(preview.jpeg, name);

  requireSize(name, preview);
  const { degrees, mirrored } = TURNS[orientation - 1];
  const [width, height] = degrees % 180 ? [preview.height, preview.width] : [preview.width, preview.height];
  return { pipeline: sharp(preview.jpeg, INPUT).flop(mirrored).rotate(degrees), width, height };
}
