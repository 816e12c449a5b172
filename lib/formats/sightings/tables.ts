// From a sheet's rows to a table with a header and known columns.
import { InputError } from '@/lib/errors';
import { count } from '@/lib/wording';
import { startsDetections } from '../detections/columns';
import { fileInMemory } from '../input-file';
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
import { isExportHeader } from './export-header';
import { recognise } from './headers';
import { withoutMargins } from './margins';
import { sameHeader } from './roles';
import type { ShapeView } from './shapes/choices';
import { mapShapedColumns, type ShapedMapping } from './shapes/group-rows';
import type { SheetOptions } from './types';

export const MAX_SHEET_ROWS = 1_000_000;

const SHARED_CELLS = 50_000;

export interface HeadedTable extends Table {
  /** The sheet's name in a workbook. */
  title: string;
  /** Rows that run on past the header: a stray delimiter has pushed their cells into the wrong columns. */
  overlongRows: Set<number>;
  /** Finmark's own export leaves a missing value empty, so there a note of "NA" is what someone wrote. */
  isExport: boolean;
  warnings: string[];
}

export interface SightingTable extends HeadedTable, ShapedMapping {
  /** Where related tables were joined: the sound rows of them all, and by row what kept the others out. */
  whole?: Table;
  faults?: Map<number, string>;
  /** Its columns are read through the rows of another table, and are shown there. */
  isParent?: boolean;
}

export interface SheetFile extends Pick<ShapeView, 'sheets' | 'joins'> {
  tables: SightingTable[];
  warnings: string[];
}

/** Stops just past the limit. Most cells repeat an earlier one, and then share its memory. */
export async function delimitedRows(bytes: Uint8Array, name: string): Promise<TableRow[]> {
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

export function withColumns(table: HeadedTable, name: string, options: SheetOptions): SightingTable {
  const mapping = mapShapedColumns(table, name, options);
  // IDs that run on past their heading have shifted nothing.
  const last = table.header.length - 1;
  const runsOn = mapping.roles.get(last) === 'members' && table.header[last] === `Column ${last + 1}`;
  const isGuess = mapping.rowsAre === 'groups' && !mapping.columns.has('individual') && !options.rowsAre;
  const guess =
    'No column of IDs was recognised, so each row is a group without IDs. If one has them, choose it (--column individual=NAME).';
  return {
    ...table,
    ...mapping,
    warnings: [...table.warnings, ...(isGuess ? [guess] : [])],
    ...(runsOn && { overlongRows: new Set() }),
  };
}

export function withHeader(
  rows: TableRow[],
  title: string,
  name: string,
  options: SheetOptions,
): HeadedTable {
  const { columns = {}, roles = [] } = options;
  if (rows.length === 0)
    throw new InputError(`${name} is empty. It needs a header and a row for each sighting.`);
  if (rows.length > MAX_SHEET_ROWS) {
    throw new InputError(
      `${name} is over the limit of ${count(MAX_SHEET_ROWS, 'row')}. Split it into parts.`,
    );
  }
  if (!columns.individual && options.kind !== 'sightings' && startsDetections(rows)) {
    throw new InputError(
      `${name} holds acoustic detections, not sightings. Import it without naming columns.`,
    );
  }
  const headerIndex = findSightingHeader(rows, [
    ...Object.values(columns).filter(Boolean),
    ...roles.map(([name]) => name),
  ]);
  const table = tableUnder(rows, headerIndex, name);
  return { ...table, title, isExport: isExportHeader(table.header) };
}

/** The table that this row heads, without repeated headers, units and totals. */
export function tableUnder(
  rows: TableRow[],
  headerIndex: number,
  name: string,
): Omit<HeadedTable, 'title' | 'isExport'> {
  const below = rows.slice(headerIndex + 1).filter((row) => !repeatsHeader(row, rows[headerIndex].cells));
  const { headerRow, body, warnings } = withoutMargins(rows[headerIndex], below);
  const { header, rows: tableRows } = tableFrom([headerRow, ...body], 0, name);
  const overlong = body.filter((row) => isOverlong(row, headerRow.cells));
  return {
    header: distinct(header),
    rows: tableRows,
    warnings,
    overlongRows: new Set(overlong.map(({ row }) => row)),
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
function distinct(header: string[]): string[] {
  const names = header.map((name) => name.replace(/\s+/g, ' '));
  return names.map((name, column) => {
    if (!name) return `Column ${column + 1}`;
    return names.indexOf(name) === column ? name : `${name} (column ${column + 1})`;
  });
}
