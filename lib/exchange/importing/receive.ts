// Reads an import's photos. A bad one is named with its cause, and stops no other.
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { groupBy, mapLimited } from '@/lib/collections';
import { isInputError } from '@/lib/errors';
import { hasRawExtension } from '@/lib/formats/photo/format';
import { shotOf } from '@/lib/formats/photo/pairs';
import type { PreparedPhoto } from '@/lib/formats/photo/prepare';
import { clockReading } from '@/lib/histories/camera-clock';
import { db } from '@/lib/platform/database/client';
import { writeDurably } from '@/lib/platform/durable-file';
import { storePhoto } from '@/lib/platform/photo-store';
import { openStored } from '@/lib/platform/stored-file';
import { runInThread, THREADS } from '@/lib/platform/threads/pool';
import type { ReceivedPhoto } from '@/lib/catalogue/photos/photos';
import type { ImportSource } from './sources';

export interface ReceiveOptions {
  studyId: string | undefined;
  /** Without it, photos are read but not stored. */
  keep: boolean;
  /** A folder in which to remember what was read, so that a corrected preview and the import need not read it again. */
  scratch?: string;
  onProgress: (step: string, share: number) => Promise<void>;
}

interface Reception extends ReceiveOptions {
  /** Finds the study's photo of which a file is a copy with other metadata. */
  samePicture: (name: string, photo: PreparedPhoto) => Promise<ReceivedPhoto | undefined>;
  /** Such a file is read but not stored. */
  isUnwanted: (file: ImportSource) => boolean;
}

/** A photo, or why the file is none. */
export type Receipts = Map<ImportSource, ReceivedPhoto | string>;

const FACTS = {
  format: true,
  width: true,
  height: true,
  takenAt: true,
  recordedAt: true,
  latitude: true,
  longitude: true,
  camera: true,
  artist: true,
} as const;

/** One file that is being read. Its bytes and renditions are at hand only while they may be needed. */
interface Reading {
  photo: ReceivedPhoto;
  store: () => Promise<void>;
}

async function prepared(bytes: Uint8Array, name: string, memo: string | undefined): Promise<PreparedPhoto> {
  const remembered = memo && (await readFile(memo).catch(() => null));
  if (remembered) return deserialize(remembered) as PreparedPhoto;
  const fresh = await runInThread('preparePhotoBytes', { bytes, name });
  if (memo) await writeDurably(memo, serialize(fresh));
  return fresh;
}

async function read(file: ImportSource, { studyId, scratch, samePicture }: Reception): Promise<Reading> {
  const original = await openStored(file).bytes();
  // Unlike createHash, this hashes off the main thread.
  const sha256 = Buffer.from(await crypto.subtle.digest('SHA-256', new Uint8Array(original))).toString('hex');
  const own = { sha256, name: path.posix.basename(file.name), bytes: original.length };
  const known =
    studyId &&
    (await db().photo.findUnique({ where: { studyId_sha256: { studyId, sha256 } }, select: FACTS }));
  if (known) {
    const { takenAt, recordedAt, format, ...facts } = known;
    // As it was first read, whatever has been corrected since.
    const times = recordedAt && !takenAt ? { takenAt, recordedAt } : { takenAt: recordedAt };
    const photo = { ...facts, ...own, ...times, format: format as ReceivedPhoto['format'] };
    return { photo, store: () => Promise.resolve() };
  }
  const { facts, ...renditions } = await prepared(
    original,
    file.name,
    scratch && path.join(scratch, `${sha256}.read-2`),
  );
  const held = await samePicture(own.name, { facts, ...renditions });
  if (held) return { photo: held, store: () => Promise.resolve() };
  return { photo: { ...facts, ...own }, store: () => storePhoto(sha256, { original, ...renditions }) };
}

async function orCause<Result>(work: Promise<Result>): Promise<Result | string> {
  return work.catch((error: unknown) => (isInputError(error) ? error.message : Promise.reject(error)));
}

/** RAW and JPEG of one shot are one photo, the JPEG: both files then give the same receipt. */
export async function receiveAll(files: ImportSource[], options: Reception): Promise<Receipts> {
  const receipts: Receipts = new Map();
  const developed = files.filter(({ name }) => !hasRawExtension(name));
  const namesakes = groupBy(developed, ({ name }) => shotOf(path.posix.basename(name)));

  function twinOf(raw: ImportSource, reading: Reading | string): ReceivedPhoto | undefined {
    const takenAt = typeof reading === 'string' ? null : clockReading(reading.photo);
    for (const other of namesakes.get(shotOf(path.posix.basename(raw.name))) ?? []) {
      const twin = receipts.get(other);
      if (typeof twin !== 'object') continue;
      // Some people file the two kinds in separate folders. Then only the time tells a twin from a reused number.
      const twinAt = clockReading(twin);
      if (takenAt && twinAt ? takenAt === twinAt : shotOf(other.name) === shotOf(raw.name)) return twin;
    }
  }

  for (const round of [developed, files.filter(({ name }) => hasRawExtension(name))]) {
    await mapLimited(round, THREADS + 1, async (file) => {
      const reading = await orCause(read(file, options));
      const twin = round === developed ? undefined : twinOf(file, reading);
      if (!twin && options.keep && !options.isUnwanted(file) && typeof reading !== 'string')
        await reading.store();
      receipts.set(file, twin ?? (typeof reading === 'string' ? reading : reading.photo));
      await options.onProgress('Reading photos', receipts.size / files.length);
    });
  }
  return receipts;
}
