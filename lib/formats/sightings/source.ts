// From the bytes of a file to the tables in it that hold sightings.
import { InputError } from '@/lib/errors';
import { isWorkbook, type InputFile } from '../input-file';
import { codePageWarning } from '../text';
import { openRelated } from './related/open';
import { delimitedRows, withColumns, withHeader, type SheetFile } from './tables';
import type { SheetOptions } from './types';
import { openWorkbook } from './workbook';

export { MAX_SHEET_ROWS, type SheetFile, type SightingTable } from './tables';

export const MAX_SHEET_BYTES = 100 * 1024 * 1024;

/** `related` are the files, this one among them, that were found to be tables of one database. */
export async function openSource(
  bytes: Uint8Array,
  name: string,
  options: SheetOptions,
  related?: InputFile[],
): Promise<SheetFile> {
  if (bytes.length > MAX_SHEET_BYTES) {
    throw new InputError(
      `${name} is over the limit of ${MAX_SHEET_BYTES / 2 ** 20} MB. Split it into parts.`,
    );
  }
  if (related) return openRelated(name, related, options);
  if (isWorkbook(bytes)) return openWorkbook(bytes, name, options);
  const table = withColumns(withHeader(await delimitedRows(bytes, name), '', name, options), name, options);
  const warning = codePageWarning(bytes);
  return { tables: [table], warnings: warning ? [warning] : [] };
}
