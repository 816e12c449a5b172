import { writeCsv } from '@/lib/formats/table/write';
import type { Provenance } from './provenance';

export interface Rounded {
  value: number;
  decimals: number;
}

/** A plain number is a count. */
export type Cell = string | number | null | Rounded | { text: string; href: string };

/** Rounded on the page only. */
export const rounded = (value: number | null, decimals: number): Cell =>
  value === null ? null : { value, decimals };

export function plain(cell: Cell): string | number | null {
  if (cell === null || typeof cell !== 'object') return cell;
  return 'value' in cell ? cell.value : cell.text;
}

export function numberText({ value, decimals }: Rounded): string {
  return value.toLocaleString('en', { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

/** At full precision. The labels are columns, since a line of comment would trip up whatever reads the file. */
export function csvOf(
  columns: readonly string[],
  rows: readonly Cell[][],
  { simulated, cautions }: Provenance,
): string {
  const labels = Object.entries({ simulated: simulated ? 'yes' : '', caution: cautions.join(' ') }).filter(
    ([, text]) => text !== '',
  );

  return writeCsv(
    [...columns, ...labels.map(([name]) => name)],
    rows.map((cells) => [...cells.map(plain), ...labels.map(([, text]) => text)]),
  );
}
