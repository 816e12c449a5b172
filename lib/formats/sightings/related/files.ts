// Which of an import's files are tables of one database.
import { groupBy } from '@/lib/collections';
import { isInputError } from '@/lib/errors';
import type { InputFile } from '../../input-file';
import { identifyFile } from '../../kind';
import { HEADER_SEARCH_ROWS } from '../../table/grid';
import { tableOf } from '../../table/read';
import { firstRows } from '../../table/stream';
import type { SheetOptions } from '../types';
import { tablesOf } from './families';
import { isDatePart, levelAt } from './keys';
import { familiesAmong } from './open';

/** Null for a file that is no table of these. Dated groups with positions may pass for a track. */
async function headerOf(file: InputFile): Promise<string[] | null> {
  try {
    const kind = await identifyFile(file);
    if (['photo', 'histories', 'detections'].includes(kind) || /\.gpx$/i.test(file.name)) return null;
    const table = { ...tableOf(await firstRows(file, HEADER_SEARCH_ROWS), file.name), title: file.name };
    const needsNoOther = table.header.some(isDatePart) && !table.header.some((_, at) => levelAt(table, at));
    return kind === 'track' && needsNoOther ? null : table.header;
  } catch (error) {
    if (isInputError(error)) return null;
    throw error;
  }
}

/** By name, the files that each is read with. Only those of one folder are joined, since each year's may count its trips from 1. */
export async function findRelatedFiles(
  files: InputFile[],
  options: SheetOptions,
): Promise<Map<string, string[]>> {
  const related = new Map<string, string[]>();
  for (const beside of groupBy(files, ({ name }) => name.replace(/[^/]*$/, '')).values()) {
    const headers = new Map<InputFile, string>();
    for (const file of beside.length > 1 ? beside : []) {
      const header = await headerOf(file);
      if (header) headers.set(file, header.join());
    }
    // A sheet for each year is not read whole for nothing.
    if (new Set(headers.values()).size < 2) continue;
    for (const family of (await familiesAmong([...headers.keys()], options)).families) {
      const names = tablesOf(family).map(({ title }) => title);
      for (const name of names) if (!related.has(name)) related.set(name, names);
    }
  }
  return related;
}
