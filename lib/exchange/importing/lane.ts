import { MAX_SHEET_BYTES } from '@/lib/formats/sightings/source';
import { sum } from '@/lib/numerics/sum';
import type { Lane } from '@/lib/platform/threads/pool';
import type { ImportSource } from './sources';

const SMALL_SHEET_BYTES = 16 * 2 ** 20;

/**
 * For files that are read together. The small heap suits all but long sheets and workbooks, which are held whole.
 * What is too long for a sheet is a log, and is streamed.
 */
export function laneFor(files: ImportSource[]): Lane {
  const held = sum(files, ({ bytes }) => (bytes <= MAX_SHEET_BYTES ? bytes : 0));
  const hasWorkbook = files.some(({ name }) => /\.(xls[xm]?|f?ods)$/i.test(name));
  return hasWorkbook || held > SMALL_SHEET_BYTES ? 'interactive' : 'streaming';
}
