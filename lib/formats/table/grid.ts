import { InputError } from '@/lib/errors';
import { count } from '@/lib/wording';

export interface TableRow {
  /** As a spreadsheet numbers it: from 1, counting titles and empty rows. */
  row: number;
  cells: string[];
}

export interface RowProblem {
  row: number;
  message: string;
}

export interface Table {
  /** A column that has values but no name is headed by an empty string. */
  header: string[];
  rows: TableRow[];
}

/** How far down a header is looked for, in rows that hold something. */
export const HEADER_SEARCH_ROWS = 30;

export const OVERLONG_ROW =
  'The row has more cells than the header, so they may have shifted. Quote any cell that holds a comma.';

export function isOverlong({ cells }: TableRow, header: readonly string[]): boolean {
  return cells.slice(header.length).some(Boolean);
}

/** As where files were joined, or each printed page had its own. */
export function repeatsHeader({ cells }: TableRow, header: readonly string[]): boolean {
  return cells.every((cell, column) => cell === (header[column] ?? ''));
}

/** The rows that hold anything, trimmed and numbered. */
export function filledRows(grid: readonly (readonly string[])[], firstRow = 1): TableRow[] {
  return grid
    .map((cells, index) => ({ row: firstRow + index, cells: cells.map((cell) => cell.trim()) }))
    .filter(({ cells }) => cells.some(Boolean));
}

/** Any table may have this many cells. A larger one must have one in so many filled. */
const SPARSE = { cells: 10_000_000, oneIn: 50 };

/** A table is held as a rectangle, which cells strewn over thousands of columns would make vast. */
export function requireDense(
  name: string,
  { rows, columns, filled }: Record<'rows' | 'columns' | 'filled', number>,
): void {
  if (rows * columns <= Math.max(SPARSE.cells, SPARSE.oneIn * filled)) return;
  throw new InputError(
    `${name} has ${count(rows, 'row')} and ${count(columns, 'column')}, nearly all empty. Delete the columns that are not part of the table.`,
  );
}

/** The table headed by `rows[headerIndex]`, without what stands above it and without empty columns. */
export function tableFrom(rows: readonly TableRow[], headerIndex: number, name: string): Table {
  const kept = rows.slice(headerIndex);
  const used = new Set<number>();
  let filled = 0;
  for (const { cells } of kept) cells.forEach((cell, column) => cell && used.add(column) && filled++);
  requireDense(name, { rows: kept.length, columns: used.size, filled });
  const columns = [...used].sort((a, b) => a - b);
  // A long sheet must not be held twice.
  const fits = ({ cells }: TableRow): boolean =>
    cells.length === columns.length && columns.at(-1) === cells.length - 1;
  const [header, ...body] = kept.map((one) =>
    fits(one) ? one : { row: one.row, cells: columns.map((column) => one.cells[column] ?? '') },
  );
  return { header: header.cells, rows: body };
}

/** Finds the header by shape alone: titles and notes above it fill fewer cells than the table does. */
export function findHeader(rows: readonly TableRow[]): number {
  const top = rows.slice(0, HEADER_SEARCH_ROWS);
  const widths = top.map(({ cells }) => cells.filter(Boolean).length);
  const usualWidth = widths.toSorted((a, b) => a - b)[Math.floor(widths.length / 2)];

  const isTitle = ({ row, cells }: TableRow, index: number): boolean => {
    if (index === top.length - 1) return false;
    const next = top[index + 1];
    const setApart = next.row > row + 1 && next.cells.every((cell) => !/^[-+.]?\d/.test(cell));
    const remark = /^#\s|:$/.test(cells[0]);
    if (usualWidth === 1) return remark || (setApart && cells[0].includes(' '));
    const narrow = widths[index] < usualWidth;
    const besideRowNames = cells.length === usualWidth && cells.slice(1).every(Boolean);
    const sparse = widths[index] <= usualWidth / 2 && !besideRowNames;
    return sparse || (narrow && (remark || setApart));
  };
  return Math.max(
    0,
    top.findIndex((row, index) => !isTitle(row, index)),
  );
}

export const onSheet = (title: string, message: string): string => `Sheet "${title}". ${message}`;

/** A spreadsheet's letters for a column: A for 0, AA for 26. */
export const columnName = (index: number): string =>
  index < 0 ? '' : columnName(Math.floor(index / 26) - 1) + String.fromCharCode(65 + (index % 26));
