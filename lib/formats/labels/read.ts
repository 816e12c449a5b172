// Reads what a photo manager has written into a photo, or into the sidecar beside it.
import ExifReader from 'exifreader';
import sharp from 'sharp';
import { InputError } from '@/lib/errors';
import { isoDate } from '../calendar';
import type { InputFile } from '../input-file';
import { readRecorded, recordedInXmp, type Recorded } from '../photo/facts';
import { detectPhotoFormat } from '../photo/format';
import { rawOrientation } from '../photo/raw';
import { asBuffer, rawMetadataBlocks } from '../photo/raw-metadata';
import { decodeText } from '../text';
import { keywordsIn } from './keywords';
import { cropIn, isCutToItsCrop, regionsIn } from './regions';
import { NO_LABELS, REJECTED, type Labels } from './types';
import { numberAt, parseXmp, textAt, textsAt, tidyLabel, type XmpValue } from './xmp';

export interface Embedded {
  labels: Labels;
  orientation: number;
  takenAt: string | null;
  /** A date of creation without a time, as people give to scans. */
  day: string | null;
  /** Boxes that were drawn on its original do not fit it. */
  isCropped: boolean;
  isDamaged: boolean;
}

export interface Sidecar extends Pick<Recorded, 'takenAt' | 'latitude' | 'longitude'>, Pick<Embedded, 'day'> {
  labels: Labels;
  /** Every time of the shot that it holds. A correction usually leaves one of them as the camera wrote it. */
  times: string[];
  /** From Finmark: the size of the photo that it was written for, and the day of that photo's encounter. */
  exported: { bytes: number; date: string | null } | null;
}

/** A JPEG's metadata come before its pixels. */
const JPEG_HEAD_BYTES = 2 ** 20;
const MAX_SIDECAR_BYTES = 32 * 2 ** 20;

function ratingIn(xmp: XmpValue): number | null {
  // Lightroom's and digiKam's flags stand beside the stars.
  if (numberAt(xmp, 'xmpDM:pick') === -1 || numberAt(xmp, 'digiKam:PickLabel') === 1) return REJECTED;
  const stated = ['xmp:Rating', 'acdsee:rating']
    .map((field) => Math.round(numberAt(xmp, field)))
    .filter((rating) => rating >= REJECTED && rating <= 5);
  return stated.find((rating) => rating !== 0) ?? stated.at(0) ?? null;
}

function labelsIn(xmp: XmpValue, olderKeywords: string[] = []): Labels {
  return {
    keywords: keywordsIn(xmp, olderKeywords),
    people: textsAt(xmp, 'Iptc4xmpExt:PersonInImage'),
    regions: regionsIn(xmp),
    title: textAt(xmp, 'dc:title') || textAt(xmp, 'acdsee:caption') || null,
    rating: ratingIn(xmp),
    crop: cropIn(xmp),
  };
}

function dayAt(xmp: XmpValue | undefined, field: string): string | null {
  const parts = /^(\d{4})[-:](\d\d)[-:](\d\d)$/.exec(textAt(xmp, field));
  return parts && isoDate(Number(parts[1]), Number(parts[2]), Number(parts[3]));
}

async function metadataBytes(file: InputFile): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of file.chunks()) {
    chunks.push(chunk);
    length += chunk.length;
    if (detectPhotoFormat(chunks[0]) !== 'jpeg') return asBuffer(await file.bytes());
    if (length >= JPEG_HEAD_BYTES) break;
  }
  return Buffer.concat(chunks);
}

/** RAW files have many containers. A program that cannot edit a packet in place appends its own. */
function lastPacketIn(file: Buffer): string | null {
  const start = file.lastIndexOf('<rdf:RDF');
  return start < 0 ? null : file.toString('utf8', start, file.indexOf('</rdf:RDF>', start) + 10);
}

/** ExifReader gives no packet that it cannot parse, nor one from a PNG's zTXt chunk. */
async function packetBySharp(bytes: Buffer): Promise<string | undefined> {
  if (bytes.length === 0) return undefined;
  const facts = await sharp(bytes, { limitInputPixels: false })
    .metadata()
    .catch(() => null);
  return facts?.xmp && decodeText(facts.xmp);
}

type Tag = { description?: unknown } | undefined;
const textsOf = (tags: Tag | Tag[]): string[] =>
  [tags].flat().flatMap((tag) => tidyLabel(String(tag?.description ?? '')) || []);

export async function readEmbedded(file: InputFile): Promise<Embedded> {
  const bytes = await metadataBytes(file);
  const format = detectPhotoFormat(bytes);
  // Damaged metadata is no reason to lose the photo.
  const load = async (): Promise<ExifReader.ExpandedTags> =>
    ExifReader.load(format === 'raw' ? (rawMetadataBlocks(bytes).at(0) ?? bytes) : bytes, {
      expanded: true,
      async: true,
    });
  const tags = await load().catch(() => null);
  const exif: Partial<Record<string, Tag & { value?: unknown }>> = { ...(tags?.exif as object) };
  const packet: unknown =
    tags?.xmp?._raw ?? (format === 'raw' ? lastPacketIn(bytes) : await packetBySharp(bytes));
  const xmp = typeof packet === 'string' ? parseXmp(packet) : undefined;

  const [iptcKeywords, windowsKeywords] = [textsOf(tags?.iptc?.Keywords), textsOf(exif.XPKeywords)];
  const older = iptcKeywords.length > 0 ? iptcKeywords : windowsKeywords;
  const labels = xmp ? labelsIn(xmp, older) : { ...NO_LABELS, keywords: keywordsIn(undefined, older) };
  const olderTitle = textsOf([tags?.iptc?.['Object Name'], exif.XPTitle]).at(0) ?? null;
  const stated = [format === 'raw' && rawOrientation(bytes), exif.Orientation?.value].map(Number);
  return {
    labels: { ...labels, title: labels.title ?? olderTitle },
    orientation: stated.find((value) => Number.isInteger(value) && value >= 2 && value <= 8) ?? 1,
    takenAt: format && readRecorded(bytes, format).takenAt,
    day: dayAt(xmp ?? undefined, 'photoshop:DateCreated'),
    isCropped: isCutToItsCrop(xmp ?? undefined),
    isDamaged: xmp === null,
  };
}

const TIMES = [
  'exif:DateTimeOriginal',
  'photoshop:DateCreated',
  'exif:DateTimeDigitized',
  'xmp:CreateDate',
  'finmark:RecordedAt',
];

export async function readSidecar(file: InputFile): Promise<Sidecar> {
  const bytes = await file.bytes();
  const xmp = bytes.length > MAX_SIDECAR_BYTES ? null : parseXmp(decodeText(bytes));
  if (!xmp) throw new InputError(`${file.name} is damaged or is not XMP. Save the photo’s metadata again.`);
  const size = numberAt(xmp, 'finmark:FileSize');
  // An encounter may be known only to its month or year.
  const [period] = /^(19|20)\d\d(-(0[1-9]|1[0-2]))?$/.exec(textAt(xmp, 'finmark:EncounterDate')) ?? [null];
  return {
    labels: labelsIn(xmp),
    ...recordedInXmp({
      DateTimeOriginal: textAt(xmp, 'exif:DateTimeOriginal'),
      DateCreated: textAt(xmp, 'photoshop:DateCreated'),
      GPSLatitude: textAt(xmp, 'exif:GPSLatitude'),
      GPSLongitude: textAt(xmp, 'exif:GPSLongitude'),
    }),
    day: dayAt(xmp, 'photoshop:DateCreated'),
    times: TIMES.flatMap((field) => recordedInXmp({ DateTimeOriginal: textAt(xmp, field) }).takenAt ?? []),
    exported: size > 0 ? { bytes: size, date: dayAt(xmp, 'finmark:EncounterDate') ?? period } : null,
  };
}
