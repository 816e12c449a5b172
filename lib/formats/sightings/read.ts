import { isPlaceholder } from '../cells/cell';
import type { DateOrder } from '../cells/date';
import { DateOrderEvidence, orderInHeader } from '../table/date-order';
import { unguardFormula } from '../table/formula-guard';
import { OVERLONG_ROW, type RowProblem } from '../table/grid';
import { Remarks } from '../table/remarks';
import { doubtsAboutColumns } from './column-doubts';
import { paddingWarnings, settleSimilarIds } from './identities';
import { readRow } from './row';
import { RowReader } from './row-reader';
import { openSource, type SightingTable } from './source';
import type { SheetOptions, Sighting, SightingSheet } from './types';

export type { SheetOptions, Sighting, SightingField, SightingSheet } from './types';

type TableReading = Pick<SightingSheet, 'sightings' | 'problems' | 'unusedColumns' | 'warnings'>;

/**
 * Reads a CSV, TSV or xlsx sheet with a row for each sighting. A faulty row is reported and the rest are read;
 * a doubt about the whole file, such as which column holds the date, is an InputError.
 */
export async function readSightings(
  bytes: Uint8Array,
  name: string,
  options: SheetOptions = {},
): Promise<SightingSheet> {
  const { tables, warnings } = await openSource(bytes, name, options);
  const readings = tables.map((table) =>
    tables.length === 1
      ? readTable(table, name, options)
      : onSheet(table.title, readTable(table, `${name}, sheet "${table.title}"`, options)),
  );
  const sightings = readings.flatMap((reading) => reading.sightings);
  const [{ header, columns }] = tables;
  return {
    rows: tables.reduce((sum, { rows }) => sum + rows.length, 0),
    ...settleSimilarIds(sightings, options.similarIds),
    problems: readings.flatMap((reading) => reading.problems),
    columns: Object.fromEntries([...columns].map(([field, found]) => [field, found.map((at) => header[at])])),
    unusedColumns: [...new Set(readings.flatMap((reading) => reading.unusedColumns))],
    warnings: [
      ...warnings,
      ...readings.flatMap((reading) => reading.warnings),
      ...paddingWarnings(sightings),
    ],
  };
}

function readTable(table: SightingTable, name: string, options: SheetOptions): TableReading {
  const warnings = [...table.warnings, ...doubtsAboutColumns(table, options.columns)];
  const order = options.dateOrder ?? findDateOrder(table, name, (warning) => warnings.push(warning));
  const used = [...table.columns.values()].flat();
  const unused = [...table.header.entries()].filter(([column]) => !used.includes(column));
  const remarks = new Remarks();
  const sightings: Sighting[] = [];
  const problems: RowProblem[] = [];

  for (const { row, cells } of table.rows) {
    if (table.overlongRows.has(row)) {
      problems.push({ row, message: OVERLONG_ROW });
      continue;
    }
    const reader = new RowReader(table, { row, cells }, remarks);
    const fields = readRow(reader, order);
    const spare = unused
      .map(([column, header]) => [header, unguardFormula(cells[column])])
      .filter(([, cell]) => !isPlaceholder(cell));
    if (fields) sightings.push({ row, ...fields, extra: Object.fromEntries([...spare, ...reader.unclear]) });
    else problems.push(...reader.faults.map((message) => ({ row, message })));
  }
  const unusedColumns = unused.map(([, header]) => header);
  return { sightings, problems, unusedColumns, warnings: [...warnings, ...remarks.list()] };
}

function findDateOrder(table: SightingTable, name: string, warn: (warning: string) => void): DateOrder {
  const column = table.columns.get('date')?.[0];
  if (column === undefined) return 'dmy';
  return (
    orderInHeader(table.header[column]) ?? new DateOrderEvidence().add(table.rows, column).settle(name, warn)
  );
}

function onSheet(
  sheet: string,
  { sightings, problems, unusedColumns, warnings }: TableReading,
): TableReading {
  const placed = (message: string): string => `Sheet "${sheet}". ${message}`;
  return {
    sightings: sightings.map((sighting) => ({ ...sighting, sheet })),
    problems: problems.map(({ row, message }) => ({ row, message: placed(message) })),
    unusedColumns,
    warnings: warnings.map(placed),
  };
}
