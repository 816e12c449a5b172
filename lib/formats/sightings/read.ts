import { isPlaceholder } from '../cells/cell';
import type { DateOrder } from '../cells/date';
import { DateOrderEvidence, orderInHeader } from '../table/date-order';
import { unguardFormula } from '../table/formula-guard';
import { onSheet, OVERLONG_ROW } from '../table/grid';
import { Remarks } from '../table/remarks';
import { Outcome } from './absurd';
import { decoderOf, surveyCodes } from './codes/read';
import { doubtsAboutColumns } from './column-doubts';
import { doubtsAboutDates } from './date-doubts';
import { hinterOf } from './fin-columns';
import { paddingWarnings, settleSimilarIds, withoutNotAnimals } from './identities';
import type { ColumnDoubt } from './questions';
import { readRow } from './row';
import { RowReader } from './row-reader';
import { GROUP_ROLES } from './sheet-columns';
import { MemberReader } from './shapes/members';
import { viewShape } from './shapes/view';
import { openSource, type SightingTable, type SheetFile } from './source';
import { swallowedRows } from './stray-quotes';
import type { SheetOptions, SheetProblem, SheetRow, SightingSheet } from './types';
import { ownRowReader } from './wildbook-remarks';

export type { SheetOptions, SheetRow, SightingSheet } from './types';

type Findings = Pick<SightingSheet, 'problems' | 'unusedColumns' | 'warnings'>;
type Take = (sighting: SheetRow) => void;

/**
 * Reads a CSV, TSV or xlsx sheet with a row for each sighting. A faulty row is reported and the rest are read;
 * a doubt about the whole file, such as which column holds the date, is an InputError.
 */
export async function readSightings(
  bytes: Uint8Array,
  name: string,
  options: SheetOptions = {},
): Promise<SightingSheet> {
  const source = await openSource(bytes, name, options);
  const sightings: SheetRow[] = [];
  const { question, ...findings } = eachSighting(source, name, options, (sighting) =>
    sightings.push(sighting),
  );
  const [main] = source.tables;
  const doubts = doubtsAboutColumns(main).map(
    ({ field, doubt }) => `${doubt}. If that is wrong, give --column ${field}=NAME.`,
  );
  return {
    ...findings,
    ...settleSimilarIds(sightings, options.similarIds),
    columns: Object.fromEntries(
      [...main.columns].map(([field, found]) => [field, found.map((at) => main.header[at])]),
    ),
    shape: viewShape(source),
    warnings: [
      ...(question ? [`An import will ask about ${question.message}`] : []),
      ...doubts,
      ...findings.warnings,
    ],
  };
}

/** Hands each sound row to `take` and keeps none. An import has to settle the `question` first. */
export function eachSighting(
  { tables, warnings }: SheetFile,
  name: string,
  options: SheetOptions,
  take: Take,
): Findings & Pick<SightingSheet, 'rows' | 'codes'> & { question: ColumnDoubt | null } {
  const outcome = new Outcome();
  const note: Take = (written) => {
    const sighting = withoutNotAnimals(written, options.notAnimals ?? []);
    outcome.add(sighting);
    take(sighting);
  };
  const read = tables.length === 1 ? readTable : readOneOfSeveral;
  const readings = tables.map((table) => read(table, name, options, note));
  const coded = surveyCodes(tables, options);
  const { question, warnings: absurd } = outcome.review(tables[0], name, options.notAnimals ?? []);
  return {
    question,
    codes: coded.codes,
    rows: tables.reduce((sum, { rows }) => sum + rows.length, 0),
    problems: readings.flatMap((reading) => reading.problems),
    unusedColumns: [...new Set(readings.flatMap((reading) => reading.unusedColumns))],
    warnings: [
      ...absurd,
      ...warnings,
      ...readings.flatMap((reading) => reading.warnings),
      ...coded.warnings,
      ...paddingWarnings(new Set(outcome.animals.keys())),
    ],
  };
}

function readTable(table: SightingTable, name: string, options: SheetOptions, take: Take): Findings {
  const warnings = [...swallowedRows(table), ...table.warnings, ...doubtsAboutDates(table)];
  const order = options.dateOrder ?? findDateOrder(table, name, (warning) => warnings.push(warning));
  const used = [...table.columns.values()].flat();
  const unused = [...table.header.entries()].filter(
    ([column]) => !used.includes(column) && table.roles.get(column) !== 'drop',
  );
  for (const [column, header] of unused) {
    const role = table.roles.get(column) ?? 'note';
    if (role === 'note') continue;
    const reason = GROUP_ROLES.some((one) => one === role)
      ? 'To read it, choose also the column that has the group’s number.'
      : 'The date and the time each come from one column, or from all of their parts.';
    warnings.push(`The column "${header}" is kept as a note. ${reason}`);
  }
  const ofGroup = GROUP_ROLES.flatMap((role) => table.columns.get(role) ?? []);
  // These say more than the field that they fill.
  const noted = [...table.header.entries()].filter(([column]) =>
    (['qualityCode', 'finPlace'] as const).some((role) => table.columns.get(role)?.includes(column)),
  );
  const kept = [...unused, ...noted].sort(([a], [b]) => a - b);
  const completers = [decoderOf(table, options), hinterOf(table)];
  const unusedWithoutGroup = [...kept, ...ofGroup.map((column) => [column, table.header[column]] as const)];
  const remarks = new Remarks();
  const members = new MemberReader(table.rowsAre);
  const problems: SheetProblem[] = [];
  const readOwn = ownRowReader(table.header, options.scales);

  for (const { row, cells: written } of table.rows) {
    const fault = table.overlongRows.has(row) ? OVERLONG_ROW : table.faults?.get(row);
    if (fault) {
      problems.push({ row, message: fault });
      continue;
    }
    const { cells, stated } = readOwn(written);
    const reader = new RowReader(table, { row, cells }, remarks, options.scales);
    const ids = table.idsIn(cells);
    const isGroup = table.rowsAre === 'groups' || ids.length > 1;
    const fields = readRow(reader, order, isGroup);
    const spare = (fields?.group ? kept : unusedWithoutGroup)
      .map(([column, header]) => [header, unguardFormula(cells[column])])
      .filter(([, cell]) => !isPlaceholder(cell));
    const whole = fields && {
      row,
      ...fields,
      ...stated,
      extra: Object.fromEntries([...spare, ...reader.unclear]),
    };
    if (whole) {
      for (const complete of completers) complete(whole, cells);
      (isGroup ? members.read(whole, ids, reader) : [whole]).forEach((one) => take(one));
    }
    problems.push(...reader.faults.map((message) => ({ row, message })));
  }
  const unusedColumns = unused.map(([, header]) => header);
  return { problems, unusedColumns, warnings: [...warnings, ...remarks.list()] };
}

function findDateOrder(table: SightingTable, name: string, warn: (warning: string) => void): DateOrder {
  const column = table.columns.get('date')?.[0];
  if (column === undefined) return 'dmy';
  return (
    orderInHeader(table.header[column]) ??
    new DateOrderEvidence().add((table.whole ?? table).rows, column).settle(name, warn)
  );
}

function readOneOfSeveral(table: SightingTable, name: string, options: SheetOptions, take: Take): Findings {
  const sheet = table.title;
  const { problems, unusedColumns, warnings } = readTable(
    table,
    `${name}, sheet "${sheet}"`,
    options,
    (sighting) => take({ ...sighting, sheet }),
  );
  const placed = (message: string): string => onSheet(sheet, message);
  return {
    problems: problems.map(({ row, message }) => ({ row, sheet, message: placed(message) })),
    unusedColumns,
    warnings: warnings.map(placed),
  };
}
