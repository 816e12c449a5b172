// A quotation mark that opens one cell and another that ends a later one make one cell of all the rows between.
import { count } from '@/lib/wording';
import { isWholeDate } from '../cells/known-date';
import type { SightingTable } from './source';

const CELLS_NAMED = 10;
const SHOWN_LENGTH = 60;

const shown = (line: string): string =>
  `"${line.length > SHOWN_LENGTH ? `${line.slice(0, SHOWN_LENGTH)}…` : line}"`;

export function swallowedRows({ header, rows, columns }: SightingTable): string[] {
  const dated = (columns.get('date') ?? columns.get('year'))?.[0];
  const isDate = (cell: string): boolean => isWholeDate(cell) || /^(19|20)\d\d$|^\d{5}$/.test(cell);
  /** The last line breaks off at the swallowing cell, perhaps before its date. */
  const looksLikeRow = (line: string, width: number): boolean =>
    [',', ';', '\t', '|'].some((delimiter) => {
      const cells = line.split(delimiter).map((cell) => cell.trim());
      if (cells.length < Math.max(2, width)) return false;
      if (dated !== undefined && dated < width) return cells.slice(dated).some(isDate);
      return !line.includes(`${delimiter} `);
    });

  const warnings: string[] = [];
  for (const { row, cells } of rows) {
    for (const [column, cell] of cells.entries()) {
      if (!cell.includes('\n')) continue;
      const lines = cell.split('\n').slice(1);
      const lost = lines.filter((line, at) =>
        looksLikeRow(line, at < lines.length - 1 ? header.length : column + 1),
      );
      if (lost.length === 0) continue;
      const [first, last] = [shown(lost[0]), shown(lost[lost.length - 1])];
      const which =
        lost.length > 1 ? `that look like rows, from ${first} to ${last}` : `that looks like a row, ${first}`;
      warnings.push(
        `Row ${row}, column "${header[column]}": a quoted cell has swallowed ${count(lost.length, 'line')} ${which}. No sighting is read from such a line. Remove the stray quotation mark (") that opens the cell.`,
      );
    }
  }
  const more = warnings.length - CELLS_NAMED;
  return more > 0
    ? [...warnings.slice(0, CELLS_NAMED), `Likewise in ${count(more, 'more cell')}.`]
    : warnings;
}
