import { InputError } from '@/lib/errors';
import { orderShownBy, type DateOrder } from '../cells/date';
import type { SightingTable } from './source';

/** A few dates against this many times more are slips, to be reported by row; any closer, and habits are mixed. */
const CLEAR_MAJORITY = 3;

interface Witness {
  row: number;
  text: string;
}

const cite = ({ row, text }: Witness): string => `"${text}" in row ${row}`;

/** The order of day and month, as the header states it or the dates prove it. It is never guessed. */
export function findDateOrder(
  table: SightingTable,
  name: string,
  warn: (warning: string) => void,
): DateOrder {
  const column = table.columns.get('date')?.[0];
  if (column === undefined) return 'dmy';
  const stated = orderInHeader(table.header[column]);
  if (stated) return stated;

  const shown: Record<'dmy' | 'mdy' | 'either', Witness[]> = { dmy: [], mdy: [], either: [] };
  for (const { row, cells } of table.rows) {
    const order = orderShownBy(cells[column]);
    if (order) shown[order].push({ row, text: cells[column] });
  }
  const { dmy, mdy, either } = shown;
  const ask = (doubt: string): InputError =>
    new InputError(
      `${name}: ${doubt}. Give --date-order dmy if the day comes first, or --date-order mdy if the month does.`,
    );

  if (dmy.length === 0 && mdy.length === 0 && either.length > 0) {
    throw ask(`the date ${cite(either[0])} is ambiguous, and no other date shows the order of day and month`);
  }
  if (dmy.length > 0 && mdy.length > 0) {
    const conflict = `${cite(dmy[0])} has the day first, but ${cite(mdy[0])} has the month first`;
    if (Math.max(dmy.length, mdy.length) < CLEAR_MAJORITY * Math.min(dmy.length, mdy.length))
      throw ask(conflict);
    if (either.length > 0)
      warn(`${conflict}. Dates such as ${cite(either[0])} follow the majority: check them.`);
  }
  return mdy.length > dmy.length ? 'mdy' : 'dmy';
}

/** As in "Date (dd/mm/yyyy)". */
function orderInHeader(header: string): DateOrder | null {
  const letters = header.toLowerCase().replace(/[^a-z]/g, '');
  if (/d+m+yy|dmy/.test(letters)) return 'dmy';
  if (/m+d+yy|mdy/.test(letters)) return 'mdy';
  return /(?<!y)yym+d/.test(letters) ? 'ymd' : null;
}
