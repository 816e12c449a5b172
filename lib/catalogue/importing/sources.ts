import { open, readdir, readFile, stat } from 'node:fs/promises';
import path from 'node:path';
import { naturalOrder } from '@/lib/collections';
import { InputError } from '@/lib/errors';
import {
  detectPhotoFormat,
  hasPhotoExtension,
  isSystemLitter,
  MAX_PHOTO_BYTES,
} from '@/lib/formats/photo/format';
import { fileError } from '@/lib/platform/file-error';

export interface Sources {
  photos: string[];
  sheets: string[];
  /** Files in the folders that are no photos. */
  passedOver: string[];
}

async function isPhoto(file: string): Promise<boolean> {
  // A damaged photo is kept in the list, so that it gets named with its cause.
  if (hasPhotoExtension(file)) return true;
  const handle = await open(file);
  const { buffer } = await handle.read(Buffer.alloc(64)).finally(() => handle.close());
  return detectPhotoFormat(buffer) !== null;
}

async function filesUnder(folder: string): Promise<string[]> {
  const files = [];
  for (const name of (await readdir(folder, { recursive: true })).sort(naturalOrder)) {
    const file = path.join(folder, name);
    if (!isSystemLitter(name) && (await stat(file).catch(() => null))?.isFile()) files.push(file);
  }
  return files;
}

/** A sheet counts only when it is named: a folder of photos often holds other tables too. */
export async function sortSources(paths: string[]): Promise<Sources> {
  const sources: Sources = { photos: [], sheets: [], passedOver: [] };
  for (const named of paths) {
    try {
      const isFolder = (await stat(named)).isDirectory();
      for (const file of isFolder ? await filesUnder(named) : [named]) {
        sources[(await isPhoto(file)) ? 'photos' : isFolder ? 'passedOver' : 'sheets'].push(file);
      }
    } catch (error) {
      throw fileError(named, error);
    }
  }
  return sources;
}

export async function readSource(file: string): Promise<Buffer> {
  try {
    if ((await stat(file)).size <= MAX_PHOTO_BYTES) return await readFile(file);
  } catch (error) {
    throw fileError(file, error);
  }
  throw new InputError(`${file}: larger than ${MAX_PHOTO_BYTES / 2 ** 20} MB. Save a smaller copy.`);
}

const folded = (name: string): string => name.normalize('NFC').toLowerCase();

/** Finds the file that a sheet means, though Windows ignored its letter case or macOS split its accents. */
export function photoFinder(): (folder: string, written: string) => Promise<string> {
  const listings = new Map<string, string[]>();
  return async (folder, written) => {
    const file = path.resolve(folder, written.replaceAll('\\', '/'));
    const [parent, name] = [path.dirname(file), path.basename(file)];
    const names = listings.get(parent) ?? (await readdir(parent).catch((): string[] => []));
    listings.set(parent, names);
    const alike = names.includes(name) ? [] : names.filter((other) => folded(other) === folded(name));
    return alike.length === 1 ? path.join(parent, alike[0]) : file;
  };
}
