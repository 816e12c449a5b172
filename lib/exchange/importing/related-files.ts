// The files of an import that are tables of one database, and are read together.
import type { RecordOptions } from '@/lib/formats/importable';
import { MAX_SHEET_BYTES } from '@/lib/formats/sightings/source';
import { runInThread } from '@/lib/platform/threads/pool';
import { laneFor } from './lane';
import type { ImportSource } from './sources';

/** By name: each file's relatives, itself among them. */
export async function relatedAmong(
  records: ImportSource[],
  options: RecordOptions,
): Promise<Map<string, ImportSource[]>> {
  const files = records.filter(({ bytes }) => bytes <= MAX_SHEET_BYTES);
  if (files.length < 2) return new Map();
  const found = await runInThread('findRelated', { files, options }, laneFor(files));
  return new Map(
    [...found].map(([name, names]) => [name, files.filter((file) => names.includes(file.name))]),
  );
}
