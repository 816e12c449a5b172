// What the readers of workbooks share: the text of a cell, and sheets made of the cells that hold any.
import { InputError } from '@/lib/errors';
import { count } from '@/lib/wording';
import { splitInstant } from '../../calendar';
import { requireDense, type TableRow } from '../grid';

export interface Workbook {
  /** Those that hold anything. */
  sheets: { title: string; rows: TableRow[] }[];
  /** Only the top cell of such a block holds its value. */
  hasMergedRows: boolean;
}

/** One line of an .ods file can repeat a cell 17 billion times. */
const MAX_FILLED_CELLS = 20_000_000;
const SHARED_TEXTS = 50_000;
const DAY_MILLISECONDS = 86_400_000;
/** Where Windows' calendar and the old Mac's count their days from. */
export const DAY_ZERO = { 1900: '1899-12-30', 1904: '1904-01-01' };

export const passwordRefusal = (name: string): InputError =>
  new InputError(`${name} is protected by a password. Save a copy without one, as .xlsx or CSV.`);

export const plainText = (text: string): string => text.normalize('NFC').replace(/\r\n?/g, '\n');

export function instantText(milliseconds: number): string {
  if (Number.isNaN(new Date(milliseconds).getTime())) return '#NUM!';
  const { date, time } = splitInstant(milliseconds);
  // A time of day is stored on day zero of the workbook's calendar.
  if (date === DAY_ZERO[1900] || date === DAY_ZERO[1904]) return time;
  return time === '00:00:00' ? date : `${date} ${time}`;
}

export const serialText = (days: number, dayZero: string): string =>
  instantText(Date.parse(dayZero) + days * DAY_MILLISECONDS);

/** An ID that the sheet shows as 007 is not 7. */
export function numberText(value: number, format = ''): string {
  const text = String(value);
  return /^0{2,255}$/.test(format) && /^\d+$/.test(text) ? text.padStart(format.length, '0') : text;
}

/** Empty rows and columns cost nothing, wherever they are. */
export class WorkbookBuilder {
  hasMergedRows = false;
  /** By row: the columns and the texts of its cells, in turn. */
  private readonly sheets: { title: string; rows: Map<number, (number | string)[]> }[] = [];
  private readonly texts = new Map<string, string>();
  private filled = 0;

  constructor(private readonly name: string) {}

  startSheet(title: string): void {
    this.sheets.push({ title: plainText(title), rows: new Map() });
  }

  /** Rows count from 1. */
  put(row: number, column: number, written: string): void {
    const text = this.shared(written);
    if (text === '') return;
    if (++this.filled > MAX_FILLED_CELLS) {
      throw new InputError(
        `${this.name} has over ${count(MAX_FILLED_CELLS, 'filled cell')}. Save its sheet as CSV.`,
      );
    }
    const { rows } = this.sheets[this.sheets.length - 1];
    const cells = rows.get(row);
    if (cells) cells.push(column, text);
    else rows.set(row, [column, text]);
  }

  finish(): Workbook {
    const sheets = this.sheets.map(({ title, rows }) => ({ title, rows: this.spread(rows) }));
    return { sheets, hasMergedRows: this.hasMergedRows };
  }

  /** Most cells repeat an earlier one. A new one is copied, since a slice would keep its whole block of the file. */
  private shared(written: string): string {
    const known = this.texts.get(written);
    if (known !== undefined) return known;
    const copy = Buffer.from(written).toString();
    const text = plainText(copy).trim();
    if (this.texts.size < SHARED_TEXTS) this.texts.set(copy, text);
    return text;
  }

  private spread(packed: Map<number, (number | string)[]>): TableRow[] {
    const used = new Set<number>();
    let filled = 0;
    for (const cells of packed.values()) {
      for (const entry of cells) if (typeof entry === 'number') used.add(entry);
      filled += cells.length / 2;
    }
    requireDense(this.name, { rows: packed.size, columns: used.size, filled });
    const indices = new Map([...used].sort((a, b) => a - b).map((column, index) => [column, index]));
    const rows: TableRow[] = [];
    for (const [row, entries] of packed) {
      const cells = new Array<string>(used.size).fill('');
      for (let at = 0; at < entries.length; at += 2)
        cells[indices.get(Number(entries[at])) ?? 0] = String(entries[at + 1]);
      rows.push({ row, cells });
      packed.delete(row);
    }
    return rows.sort((a, b) => a.row - b.row);
  }
}
