import { mkdir, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { zipSync } from 'fflate';
import { importPaths } from '@/lib/exchange/importing/paths';
import { quarters } from '@/lib/formats/testing/photos';
import { db } from '@/lib/platform/database/client';

let width = 60;

/** A small JPEG unlike any other. `takenAt` reads like "2020:09:01 08:00:00". */
export function snapshot(takenAt, height = 40) {
  return quarters(++width, height)
    .withExif(takenAt ? { IFD2: { DateTimeOriginal: takenAt } } : {})
    .jpeg()
    .toBuffer();
}

const bytesOf = (content) =>
  Array.isArray(content) ? Buffer.from(content.join('\n')) : Buffer.from(content);

/** `files` holds bytes, text or lines by name. */
export const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, bytesOf(content)])));

export async function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    await mkdir(path.dirname(path.join(folder, name)), { recursive: true });
    await writeFile(path.join(folder, name), bytesOf(content));
  }
  return folder;
}

export const importInto = (name, paths, { preset = 'other', ...options } = {}) =>
  importPaths([paths].flat(), { name, preset, timezone: 'UTC' }, options);

/** In the order of their numbers, each with its animal’s `code` and the names of its `photos`. */
export async function encountersIn(name) {
  const encounters = await db().encounter.findMany({
    where: { study: { name } },
    include: { individual: true, fins: { include: { photo: true } } },
    orderBy: { number: 'asc' },
  });
  return encounters.map(({ individual, fins, ...encounter }) => ({
    ...encounter,
    code: individual?.code ?? null,
    photos: fins.map(({ photo }) => photo.name).sort(),
  }));
}
