// Sheets without a column of whole dates.
import { isPlaceholder } from '../cells/cell';
import { isWholeDate } from '../cells/known-date';
import { plainHeader } from '../table/find-column';
import type { Table } from '../table/grid';
import type { SightingField } from './sheet-columns';

const SAMPLE_ROWS = 200;
const DAY = /^(d|dy|dom|dag|giorno)$|day(?!s|light|time)/;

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
    const mayBeDays = columns.has('month') && DAY.test(plainHeader(header[column]));
    const isDay = (cell: string): boolean => /^[0-3]?\d$/.test(cell);
    return (
      values.filter((cell) => isWholeDate(cell) || (mayBeDays && isDay(cell))).length > values.length / 2
    );
  });
}
