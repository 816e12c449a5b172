// From the bytes of a file to the tables in it that hold sightings.
import { InputError, isInputError } from '@/lib/errors';
import { count } from '@/lib/wording';
import { startsDetections } from '../detections/columns';
import { fileInMemory, isWorkbook } from '../input-file';
import { codePageWarning } from '../text';
import {
  findHeader,
  HEADER_SEARCH_ROWS,
  isOverlong,
  repeatsHeader,
  tableFrom,
  type Table,
  type TableRow,
} from '../table/grid';
import { streamRows } from '../table/stream';
import { ColumnDoubt, mapColumns, quoted, type Mapping } from './columns';
import { isExportHeader } from './export-header';
import { recognise } from './headers';
import { withoutMargins } from './margins';
import { sameHeader } from './roles';
import type { SheetOptions } from './types';

export const MAX_SHEET_BYTES = 100 * 1024 * 1024;
export const MAX_SHEET_ROWS = 1_000_000;

const SHARED_CELLS = 50_000;

export interface SightingTable extends Table, Mapping {
  /** The sheet's name in a workbook. */
  title: string;
  /** Rows that run on past the header: a stray delimiter has pushed their cells into the wrong columns. */
  overlongRows: Set<number>;
  /** Finmark's own export leaves a missing value empty, so there a note of "NA" is what someone wrote. */
  isExport: boolean;
  warnings: string[];
}

export interface SheetFile {
  tables: SightingTable[];
  warnings: string[];
}

export async function openSource(bytes: Uint8Array, name: string, options: SheetOptions): Promise<SheetFile> {
  if (bytes.length > MAX_SHEET_BYTES) {
    throw new InputError(
      `${name} is over the limit of ${MAX_SHEET_BYTES / 2 ** 20} MB. Split it into parts.`,
    );
  }
  if (isWorkbook(bytes)) return openWorkbook(bytes, name, options);
  const table = toTable(await delimitedRows(bytes, name), '', name, options);
  const warning = codePageWarning(bytes);
  return { tables: [table], warnings: warning ? [warning] : [] };
}

/** Stops just past the limit. Most cells repeat an earlier one, and then share its memory. */
async function delimitedRows(bytes: Uint8Array, name: string): Promise<TableRow[]> {
  const seen = new Map<string, string>();
  function shared(cell: string): string {
    if (seen.size < SHARED_CELLS && !seen.has(cell)) seen.set(cell, cell);
    return seen.get(cell) ?? cell;
  }
  const rows: TableRow[] = [];
  for await (const batch of streamRows(fileInMemory(bytes, name))) {
    for (const { row, cells } of batch) rows.push({ row, cells: cells.map(shared) });
    if (rows.length > MAX_SHEET_ROWS) break;
  }
  return rows;
}

/** Reads the longest sheet of sightings and those laid out like it, as when each year has its own. */
async function openWorkbook(bytes: Uint8Array, name: string, options: SheetOptions): Promise<SheetFile> {
  const { readWorkbook } = await import('../table/workbook');
  const { sheets: filled, hasMergedRows } = await readWorkbook(bytes, name);

  const refusals: { error: InputError; rows: number }[] = [];
  const readable = filled.flatMap(({ title, rows }) => {
    try {
      return toTable(rows, title, filled.length > 1 ? `${name}, sheet "${title}"` : name, options);
    } catch (error) {
      if (!isInputError(error)) throw error;
      refusals.push({ error, rows: rows.length });
      return [];
    }
  });
  const main = readable.toSorted((a, b) => b.rows.length - a.rows.length).at(0);
  if (!main) {
    const longest = refusals.toSorted((a, b) => b.rows - a.rows).map(({ error }) => error);
    throw (
      longest.find((error) => error instanceof ColumnDoubt) ??
      longest.at(0) ??
      new InputError(`${name} is empty.`)
    );
  }

  const tables = readable.filter((table) => sameHeader(layoutOf(table), layoutOf(main)));
  const read = tables.map(({ title }) => title);
  const skipped = filled.map(({ title }) => title).filter((title) => !read.includes(title));
  const warnings = [
    read.length > 1 && `The sheets ${quoted(read)} were read together.`,
    skipped.length > 0 &&
      `Sheets not read: ${quoted(skipped)}. If one holds sightings, head its ID and date as in "${main.title}".`,
    hasMergedRows &&
      'Some cells are merged across rows, and count for their top row only. Unmerge and fill them.',
  ];
  return { tables, warnings: warnings.filter((warning) => warning !== false) };
}

function layoutOf({ header, columns }: SightingTable): string {
  const essentials = (['individual', 'date', 'year'] as const).flatMap((field) => columns.get(field) ?? []);
  return essentials.map((column) => header[column]).join();
}

function toTable(rows: TableRow[], title: string, name: string, options: SheetOptions): SightingTable {
  const { columns = {}, roles = [] } = options;
  if (rows.length === 0)
    throw new InputError(`${name} is empty. It needs a header and a row for each sighting.`);
  if (rows.length > MAX_SHEET_ROWS) {
    throw new InputError(
      `${name} is over the limit of ${count(MAX_SHEET_ROWS, 'row')}. Split it into parts.`,
    );
  }
  if (!columns.individual && startsDetections(rows)) {
    throw new InputError(
      `${name} holds acoustic detections, not sightings. Import it without naming columns.`,
    );
  }
  const headerIndex = findSightingHeader(rows, [
    ...Object.values(columns).filter(Boolean),
    ...roles.map(([name]) => name),
  ]);
  const below = rows.slice(headerIndex + 1).filter((row) => !repeatsHeader(row, rows[headerIndex].cells));
  const { headerRow, body, warnings } = withoutMargins(rows[headerIndex], below);
  const { header, rows: tableRows } = tableFrom([headerRow, ...body], 0, name);
  const table = { header: distinct(header), rows: tableRows };
  const overlong = body.filter((row) => isOverlong(row, headerRow.cells));
  return {
    ...table,
    title,
    warnings,
    ...mapColumns(table, name, options),
    overlongRows: new Set(overlong.map(({ row }) => row)),
    isExport: isExportHeader(header),
  };
}

/** The row near the top that names the most fields; failing that, the one that is shaped like a header. */
function findSightingHeader(rows: TableRow[], chosen: string[]): number {
  const fieldOf = (cell: string): string | undefined =>
    chosen.find((header) => sameHeader(header, cell)) ?? recognise(cell)?.field;
  const scores = rows
    .slice(0, HEADER_SEARCH_ROWS)
    .map(({ cells }) => new Set(cells.map(fieldOf).filter(Boolean)).size);
  const best = Math.max(...scores);
  return best >= 2 ? scores.indexOf(best) : findHeader(rows);
}

/** Gives every column a name of its own, by which it can be chosen and its cells kept. */
export function distinct(header: string[]): string[] {
  const names = header.map((name) => name.replace(/\s+/g, ' '));
  return names.map((name, column) => {
    if (!name) return `Column ${column + 1}`;
    return names.indexOf(name) === column ? name : `${name} (column ${column + 1})`;
  });
}
