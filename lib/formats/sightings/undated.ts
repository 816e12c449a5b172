// Sheets without a column of whole dates.
import { isPlaceholder } from '../cells/cell';
import { isWholeDate } from '../cells/known-date';
import type { Table } from '../table/grid';
import type { SightingField } from './sheet-columns';

const SAMPLE_ROWS = 200;

/**
 * Whether its years, or else its photos' cameras, can date a sheet. Not while a free column holds dates under a
 * header that was not recognised: their days would be lost unseen.
 */
export function canDoWithoutDates(
  { header, rows }: Table,
  columns: Map<SightingField, number[]>,
  settled: number[],
): boolean {
  if (!columns.has('year') && !columns.has('file')) return false;
  const taken = [...settled, ...[...columns.values()].flat()];
  const sample = rows.slice(0, SAMPLE_ROWS);
  return ![...header.keys()].some((column) => {
    if (taken.includes(column)) return false;
    const values = sample.map(({ cells }) => cells[column]).filter((cell) => !isPlaceholder(cell));
    return values.filter(isWholeDate).length > values.length / 2;
  });
}
