import ExifReader from 'exifreader';
import { isUnsetClock } from '@/lib/histories/camera-clock';
import { isoDate, isoTime } from '../calendar';
import type { PhotoFormat } from './format';
import { findRawPreview } from './raw';
import { crwTime, rawMetadataBlocks } from './raw-metadata';

/** What the camera recorded. Whatever is absent or damaged is null. */
export interface Recorded {
  /** The camera's wall clock, `YYYY-MM-DDTHH:mm:ss`, with no zone applied. */
  takenAt: string | null;
  /** Only where the clock was never set: what it showed. One true time can then correct a whole upload. */
  recordedAt?: string;
  latitude: number | null;
  longitude: number | null;
  camera: string | null;
  /** Who took it. */
  artist: string | null;
}

export interface PhotoFacts extends Recorded {
  format: PhotoFormat;
  /** Of the upright photo; for camera RAW, of its embedded preview. */
  width: number;
  height: number;
}

type Tags = Partial<Record<string, { value: unknown }>>;

interface Metadata {
  exif: Tags;
  xmp: Tags;
}

/** From the midnight that opens a day in UTC, to that day's end in the furthest zone. */
const GPS_DAY_SLACK = 38 * 3_600_000;

export function readRecorded(bytes: Uint8Array, format: PhotoFormat): Recorded {
  const blocks = format === 'raw' ? [...rawMetadataBlocks(bytes), findRawPreview(bytes)?.jpeg] : [bytes];
  const sources = blocks.flatMap((block) => (block ? loadMetadata(block) : []));
  const first = <T>(read: (metadata: Metadata) => T | null): T | null =>
    sources.map(read).find((value) => value !== null) ?? null;
  const readings = [...sources.flatMap(clockReadings), crwTime(bytes)].filter((one) => one !== null);
  // A photo of New Year's night is real if the GPS has the same day.
  const gpsDay = first(({ exif }) => textOf(exif.GPSDateStamp).replaceAll(':', '-') || null);
  const isReal = (reading: string): boolean =>
    !isUnsetClock(reading) ||
    (reading > '2001' && Math.abs(Date.parse(`${reading}Z`) - Date.parse(gpsDay ?? '')) <= GPS_DAY_SLACK);
  const takenAt = readings.find(isReal) ?? null;
  return {
    takenAt,
    ...(!takenAt && readings.length > 0 && { recordedAt: readings[0] }),
    ...(first(position) ?? { latitude: null, longitude: null }),
    camera: first(camera),
    artist: first(artist),
  };
}

/** Of a sidecar, from the texts of its tags. */
export function recordedInXmp(texts: Record<string, string>): Omit<Recorded, 'camera' | 'artist'> {
  const xmp = Object.fromEntries(Object.entries(texts).map(([name, value]) => [name, { value }]));
  const metadata = { exif: {}, xmp };
  const takenAt = clockReadings(metadata).find((reading) => reading && !isUnsetClock(reading)) ?? null;
  return { takenAt, ...(position(metadata) ?? { latitude: null, longitude: null }) };
}

function loadMetadata(bytes: Uint8Array): Metadata[] {
  try {
    const { exif, xmp } = ExifReader.load(bytes, { expanded: true });
    return [{ exif: { ...exif } as Tags, xmp: { ...xmp } as Tags }];
  } catch {
    // Damaged metadata is no reason to lose the photo.
    return [];
  }
}

function textOf(tag: Tags[string]): string {
  const value: unknown = Array.isArray(tag?.value) ? tag.value[0] : tag?.value;
  return typeof value === 'string' ? value.replace(/\p{Cc}/gu, '').trim() : '';
}

/** EXIF's plain `DateTime` is left out: editors set it to the day of the edit. */
function clockReadings({ exif, xmp }: Metadata): (string | null)[] {
  const tags = [exif.DateTimeOriginal, xmp.DateTimeOriginal, xmp.DateCreated, exif.DateTimeDigitized];
  // XMP's creation date is the shot's only if a camera is named; otherwise it dates a crop or a scan.
  if (exif.Model ?? xmp.Model) tags.push(xmp.CreateDate);
  return tags.map((tag) => wallClock(textOf(tag)));
}

function wallClock(text: string): string | null {
  const match = /^(\d{4})[-:/.](\d\d)[-:/.](\d\d)[ T](\d\d):(\d\d)(?::(\d\d))?/.exec(text);
  if (!match) return null;
  const [year, month, day, hour, minute, second] = match.slice(1).map((part = '0') => Number(part));
  const [date, time] = [isoDate(year, month, day), isoTime(hour, minute, second)];
  return date && time && `${date}T${time}`;
}

function position({ exif, xmp }: Metadata): { latitude: number; longitude: number } | null {
  const receiverHadNoFix = textOf(exif.GPSStatus) === 'V';
  const candidates = [
    receiverHadNoFix ? [] : [exifDegrees(exif, 'GPSLatitude'), exifDegrees(exif, 'GPSLongitude')],
    [xmpDegrees(xmp, 'GPSLatitude'), xmpDegrees(xmp, 'GPSLongitude')],
  ];
  // Cameras without a fix also write 0°, 0°.
  const found = candidates.find(
    ([latitude, longitude]) =>
      Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 && (latitude || longitude),
  );
  return found ? { latitude: found[0], longitude: found[1] } : null;
}

/** Three fractions, of which an unused one may be 0/0, and a tag for the hemisphere. */
function exifDegrees(exif: Tags, name: string): number {
  const fractions = exif[name]?.value;
  if (!Array.isArray(fractions) || !fractions.every(Array.isArray)) return NaN;
  const parts = fractions.map(([numerator, denominator]) => (numerator === 0 ? 0 : numerator / denominator));
  return signedDegrees(parts, textOf(exif[`${name}Ref`]));
}

/** `48,53.3236N` or `48,53,19N`; drones write a signed decimal. */
function xmpDegrees(xmp: Tags, name: string): number {
  const text = textOf(xmp[name]);
  if (/^[-+]?\d+\.\d+$/.test(text)) return Number(text);
  return signedDegrees(text.slice(0, -1).split(',').map(Number), text.slice(-1));
}

function signedDegrees([degrees, minutes = 0, seconds = 0]: number[], hemisphere: string): number {
  if (!/^[NSEW]/i.test(hemisphere)) return NaN;
  const size = Number((degrees + minutes / 60 + seconds / 3600).toFixed(7));
  return /^[SW]/i.test(hemisphere) ? 0 - size : size;
}

/** Some makers repeat their name in the model: "NIKON CORPORATION" makes the "NIKON D70". */
function camera({ exif, xmp }: Metadata): string | null {
  const [make, model] = [textOf(exif.Make ?? xmp.Make), textOf(exif.Model ?? xmp.Model)];
  const [brand] = make.toLowerCase().split(' ');
  return (model.toLowerCase().startsWith(brand) ? model : `${make} ${model}`.trim()) || null;
}

/** Cameras that nobody has told write "unknown", or the like. */
function artist({ exif }: Metadata): string | null {
  const name = textOf(exif.Artist).slice(0, 200);
  return /^(unknown|none|artist|photographer|\P{L}*)$/iu.test(name) ? null : name;
}
