import type { Readable } from 'node:stream';
import { json } from 'node:stream/consumers';
import { openPromise, type Entry, type ZipFile } from 'yauzl';
import { z } from 'zod';
import { InputError, isInputError } from '@/lib/errors';
import { planMigrations } from '../database/migrate';
import { failingAt } from '../file-error';
import { FORMAT_VERSION, MANIFEST, manifestSchema, PLAIN_FOLDERS, type Manifest } from './manifest';
import { checkSeal } from './seal';

/** A backup whose every byte has been checked. */
export interface Archive {
  file: string;
  manifest: Manifest;
  /** Of the files that belong in the data folder. */
  names: string[];
  read: (name: string) => Promise<Readable>;
  close: () => void;
}

const SEAL_FAULTS = {
  absent: 'is not a Finmark backup, or is damaged: its end is missing. Copy it again, or use another backup.',
  broken: 'is damaged: its checksum does not match. Copy it again, or use another backup.',
};

async function readContents(file: string, zip: ZipFile): Promise<Archive> {
  const entries = new Map<string, Entry>();
  // yauzl itself refuses a name that would lead out of the folder.
  for await (const entry of zip.eachEntry()) entries.set(entry.fileName, entry);
  function read(name: string): Promise<Readable> {
    const entry = entries.get(name);
    if (!entry) throw new InputError(`${file} is not a Finmark backup: it has no ${name}.`);
    return zip.openReadStreamPromise(entry);
  }
  const stored = await json(await read(MANIFEST));
  if (z.object({ format: z.int() }).parse(stored).format > FORMAT_VERSION)
    throw new InputError(`${file} was written by a newer Finmark. Update Finmark to restore it.`);
  const manifest = manifestSchema.parse(stored);
  await planMigrations(manifest.migrations, file);
  const names = [...entries.keys()].filter((name) =>
    ['photos', ...PLAIN_FOLDERS].includes(name.split('/')[0]),
  );
  return { file, manifest, names, read, close: () => zip.close() };
}

/** Refuses what is damaged or newer than this Finmark, and needs no data folder to do so. */
export async function openArchive(file: string): Promise<Archive> {
  const seal = await checkSeal(file).catch(failingAt(file));
  if (seal !== 'whole') throw new InputError(`${file} ${SEAL_FAULTS[seal]}`);
  let zip: ZipFile | undefined;
  try {
    zip = await openPromise(file, { autoClose: false });
    return await readContents(file, zip);
  } catch (error) {
    zip?.close();
    if (isInputError(error)) throw error;
    const fault = error instanceof z.ZodError ? 'its manifest is malformed' : 'its contents cannot be read';
    throw new InputError(`${file} is not a Finmark backup: ${fault}. Use another backup.`, { cause: error });
  }
}
