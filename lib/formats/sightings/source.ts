// From the bytes of a file to the tables in it that hold sightings.
import { InputError, isInputError } from '@/lib/errors';
import { count } from '@/lib/wording';
import { startsDetections } from '../detections/columns';
import { fileInMemory, isWorkbook, type InputFile } from '../input-file';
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
import { sheetsNamed, streamRows } from '../table/stream';
import { isExportHeader } from './export-header';
import { recognise } from './headers';
import { withoutMargins } from './margins';
import { findFamilies, tablesOf, type Family } from './related/families';
import { join } from './related/join';
import { sameHeader } from './roles';
import type { ShapeView } from './shapes/choices';
import { mapShapedColumns, type ShapedMapping } from './shapes/group-rows';
import { chooseSheets, type Refusal } from './shapes/sheets';
import type { SheetOptions } from './types';

export const MAX_SHEET_BYTES = 100 * 1024 * 1024;
export const MAX_SHEET_ROWS = 1_000_000;

const SHARED_CELLS = 50_000;

interface HeadedTable extends Table {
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
}

export interface SheetFile extends Pick<ShapeView, 'sheets' | 'joins'> {
  tables: SightingTable[];
  warnings: string[];
}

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

async function openWorkbook(bytes: Uint8Array, name: string, options: SheetOptions): Promise<SheetFile> {
  const { readWorkbook } = await import('../table/workbook');
  const { sheets: all, hasMergedRows } = await readWorkbook(bytes, name);
  if (all.length === 0) throw new InputError(`${name} is empty.`);
  const nameOf = (title: string): string => (all.length > 1 ? `${name}, sheet "${title}"` : name);
  const refusals: Refusal[] = [];
  function attempt<Result>(rows: TableRow[], work: () => Result): Result[] {
    try {
      return [work()];
    } catch (error) {
      if (!isInputError(error)) throw error;
      refusals.push({ error, rows });
      return [];
    }
  }

  const headed = sheetsNamed(all, name, options.sheets).flatMap(({ title, rows }) =>
    attempt(rows, () => withHeader(rows, title, nameOf(title), options)),
  );
  const families = findFamilies(headed, options);
  const related: Table[] = families.flatMap(tablesOf);
  const joined = joinAll(families, headed, name, options);
  const single = headed
    .filter((table) => !related.includes(table))
    .flatMap((table) => attempt(table.rows, () => withColumns(table, nameOf(table.title), options)));
  // Groups without IDs may be the main sheet, whose IDs went unrecognised.
  for (const table of options.sheets?.length
    ? []
    : single.filter(({ columns }) => !columns.has('individual')))
    attempt(table.rows, () =>
      mapShapedColumns(table, nameOf(table.title), { ...options, rowsAre: 'animals' }),
    );
  const titles = all.map(({ title }) => title);
  const { tables, views, warnings } = chooseSheets(
    titles,
    [...joined.tables, ...single],
    refusals,
    Boolean(options.sheets?.length),
  );
  if (hasMergedRows)
    warnings.push(
      'Some cells are merged across rows, and count for their top row only. Unmerge and fill them.',
    );
  const joins = tables.some(({ whole }) => whole) ? joined.joins : [];
  return { tables, warnings, joins, ...(all.length > 1 && { sheets: views }) };
}

/** The columns are guessed once for a family, so that all its parts are read alike. */
function joinAll(
  families: Family[],
  headed: HeadedTable[],
  name: string,
  options: SheetOptions,
): Required<Pick<SheetFile, 'tables' | 'joins'>> {
  const results = families.map((family) => join(family));
  const tables = results.flatMap(({ header, roles, parts }) => {
    const whole = {
      header,
      rows: parts.flatMap(({ rows, faults }) => rows.filter(({ row }) => !faults.has(row))),
    };
    const mapping = mapShapedColumns(whole, name, {
      ...options,
      roles: [...roles, ...(options.roles ?? [])],
    });
    return parts.flatMap(({ areEmptyGroups, ...part }) =>
      headed
        .filter(({ title }) => title === part.title)
        .map((own): SightingTable => ({
          ...{ ...own, ...mapping, ...part, header, whole },
          ...(areEmptyGroups && { rowsAre: 'groups', idsIn: () => [] }),
          warnings: [...own.warnings, ...part.warnings],
        })),
    );
  });
  // The trips of two families are listed once.
  const isFirst = (table: SightingTable): boolean =>
    tables.find(({ title }) => title === table.title) === table;
  return { tables: tables.filter(isFirst), joins: [...new Set(results.flatMap(({ joins }) => joins))] };
}

/** Null for a workbook of several sheets, which is joined only within itself. */
async function tableIn(file: InputFile, options: SheetOptions): Promise<HeadedTable | null> {
  const bytes = await file.bytes();
  if (!isWorkbook(bytes))
    return withHeader(await delimitedRows(bytes, file.name), file.name, file.name, options);
  const { readWorkbook } = await import('../table/workbook');
  const { sheets } = await readWorkbook(bytes, file.name);
  return sheets.length === 1 ? withHeader(sheets[0].rows, file.name, file.name, options) : null;
}

/** A file that cannot be read belongs to none, and says why when it is read alone. */
export async function familiesAmong(
  files: InputFile[],
  options: SheetOptions,
): Promise<{ families: Family[]; headed: HeadedTable[] }> {
  const headed: HeadedTable[] = [];
  for (const file of files) {
    const table = await tableIn(file, options).catch((error: unknown) => {
      if (isInputError(error)) return null;
      throw error;
    });
    if (table) headed.push(table);
  }
  return { families: findFamilies(headed, options), headed };
}

/** The rows that are this file's own, with what the related files say of them. */
async function openRelated(name: string, related: InputFile[], options: SheetOptions): Promise<SheetFile> {
  const { families, headed } = await familiesAmong(related, options);
  const own = families.filter((family) => tablesOf(family).some(({ title }) => title === name));
  const { tables, joins } = joinAll(own, headed, name, options);
  return { tables: tables.filter(({ title }) => title === name), joins, warnings: [] };
}

function withColumns(table: HeadedTable, name: string, options: SheetOptions): SightingTable {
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

function withHeader(rows: TableRow[], title: string, name: string, options: SheetOptions): HeadedTable {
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
  const below = rows.slice(headerIndex + 1).filter((row) => !repeatsHeader(row, rows[headerIndex].cells));
  const { headerRow, body, warnings } = withoutMargins(rows[headerIndex], below);
  const { header, rows: tableRows } = tableFrom([headerRow, ...body], 0, name);
  const table = { header: distinct(header), rows: tableRows };
  const overlong = body.filter((row) => isOverlong(row, headerRow.cells));
  return {
    ...table,
    title,
    warnings,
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
