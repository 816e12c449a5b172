import { InputError } from '@/lib/errors';
import { Doubt } from '../doubt';
import type { Table } from '../table/grid';
import { guessCodeColumns } from './codes/columns';
import { isExportHeader } from './export-header';
import { guessGroupColumns } from './group-columns';
import { coordinateColumns, headerKey, recognise } from './headers';
import { rolesIn, sameHeader, viewColumns } from './roles';
import { SIGHTING_FIELDS, type SightingField } from './sheet-columns';
import type { ColumnRole, ColumnView, SheetOptions } from './types';
import { canDoWithoutDates } from './undated';

/** Where each field is. Only photos and coordinates can spread over several columns. */
export type Columns = Map<SightingField, number[]>;

type Chosen = NonNullable<SheetOptions['columns']>;

const DATE_PARTS = ['year', 'month', 'day'] as const;

export const quoted = (names: readonly string[]): string => names.map((name) => `"${name}"`).join(', ');

export interface Mapping {
  columns: Columns;
  /** The fields that were not left to a guess. */
  chosen: Chosen;
  roles: Map<number, ColumnRole>;
}

/** Comes with the columns as far as they were understood, for the user to complete. */
export class ColumnDoubt extends Doubt {
  columns: ColumnView[] = [];
}

/** The user's choices, then guesses from the headers for the other fields. */
export function mapColumns(table: Table, name: string, options: SheetOptions): Mapping {
  const roles = rolesIn(table.header, options);
  const chosen = { ...options.columns };
  const columns: Columns = new Map();
  for (const field of SIGHTING_FIELDS) {
    const header = chosen[field];
    const byRole = [...roles.keys()].filter((column) => roles.get(column) === field);
    const found = header ? [findChosen(table, name, header)] : byRole;
    if (found.length === 0) continue;
    columns.set(field, found);
    chosen[field] = table.header[found[0]];
  }
  const isExport = isExportHeader(table.header);
  const takenNow = (): number[] => [...roles.keys(), ...[...columns.values()].flat()];
  const guessGroups = (): void =>
    guessGroupColumns(table, columns, {
      taken: takenNow(),
      isOpen: (field) => chosen[field] === undefined,
      isExport,
    });
  // An empty "behaviour" would otherwise lose to "group_behaviour".
  if (isExport) guessGroups();
  for (const field of ['latitude', 'longitude', ...SIGHTING_FIELDS] as const) {
    const known = columns.get(field) ?? [];
    const isOpen = field === 'file' ? options.columns?.file === undefined : chosen[field] === undefined;
    const taken = takenNow();
    const guessed = isOpen && (field === 'file' || known.length === 0) ? guess(table, field, taken) : [];
    const found = [...known, ...guessed].sort((a, b) => a - b);
    const isCoordinate = field === 'latitude' || field === 'longitude';
    if (found.length > 0) columns.set(field, isCoordinate ? partsOfCoordinate(table, found[0]) : found);
  }
  settleDateColumns(table, columns, chosen);
  if (!isExport) guessGroups();
  guessCodeColumns(table, columns, { taken: takenNow(), isOpen: (field) => chosen[field] === undefined });
  const mapping = { columns, chosen, roles };
  requireEssentials(table, name, mapping);
  return mapping;
}

/** After decimal degrees, "Min" is a group's lowest size, not minutes of arc. */
function partsOfCoordinate({ header, rows }: Table, first: number): number[] {
  const isDecimal = (): boolean =>
    rows.some(({ cells }) => /\d[.,]\d*[1-9]/.test(cells[first].normalize('NFKC')));
  return headerKey(header[first + 1] ?? '') === 'min' && isDecimal()
    ? [first]
    : coordinateColumns(header, first);
}

export function findChosen({ header }: Table, name: string, wanted: string): number {
  const exact = header.indexOf(wanted.normalize('NFC'));
  const column = exact >= 0 ? exact : header.findIndex((candidate) => sameHeader(candidate, wanted));
  if (column >= 0) return column;
  throw new InputError(`${name} has no column "${wanted}". Choose one of ${quoted(header)}.`);
}

/** The free columns that fit best. Several are a tie, which for a date or an ID the user must break. */
function guess(table: Table, field: SightingField, taken: number[]): number[] {
  const named = table.header.flatMap((header, column) => {
    const match = recognise(header);
    return match?.field === field && !taken.includes(column) ? [{ column, ...match }] : [];
  });
  const telling = named.filter(
    ({ column }) =>
      table.rows.some(({ cells }) => cells[column]) && !(field === 'individual' && countsRows(table, column)),
  );
  const candidates = telling.length > 0 ? telling : named;
  const surest = Math.min(...candidates.map(({ looseness }) => looseness));
  const best = candidates.filter(({ looseness }) => looseness === surest).map(({ column }) => column);
  return ['file', 'individual', 'date'].includes(field) ? best : best.slice(0, 1);
}

/** Whether a column runs 1, 2, 3 and on, as the "ID" of a database's rows does. */
export function countsRows({ rows }: Table, column: number): boolean {
  const first = Number(rows[0]?.cells[column]);
  return rows.length > 2 && rows.every(({ cells }, index) => cells[column] === String(first + index));
}

/** Keeps one source for the date, whole or in parts, and one for the time. */
function settleDateColumns({ header, rows }: Table, columns: Columns, chosen: Chosen): void {
  const drop = (...fields: SightingField[]): void => fields.forEach((field) => columns.delete(field));
  const rename = (from: SightingField, to: SightingField): void => {
    const found = columns.get(from);
    if (found && !columns.has(to) && chosen[to] === undefined) columns.set(to, found).delete(from);
  };
  const date = columns.get('date')?.[0];

  // Beside a year and a month, "Date" can mean the day of the month; alone, "Day" means the date.
  const inParts = columns.has('year') && columns.has('month');
  if (!inParts) rename('day', 'date');
  else if (date !== undefined && rows.every(({ cells }) => cells[date].length <= 2)) rename('date', 'day');

  const dateIsSure = date !== undefined && recognise(header[date])?.looseness === 0;
  const partsWin = !chosen.date && (DATE_PARTS.some((part) => chosen[part]) || !dateIsSure);
  if (DATE_PARTS.every((part) => columns.has(part)) && (partsWin || !columns.has('date'))) drop('date');
  else if (columns.has('date') || !columns.has('year')) drop(...DATE_PARTS);
  else if (!columns.has('month')) drop('day');

  if (!columns.has('minute')) rename('hour', 'time');
  if (chosen.hour && columns.has('hour')) drop('time');
  else if (columns.has('time') || !columns.has('hour')) drop('hour', 'minute');
}

function requireEssentials(table: Table, name: string, { columns, chosen, roles }: Mapping): void {
  const { header } = table;
  function ask(field: SightingField, finding: string): Doubt {
    const doubt = new ColumnDoubt(
      'columns',
      name,
      finding,
      `Name the right one with --column ${field}=NAME.`,
    );
    const settled = new Map([...columns].filter(([other]) => other !== field));
    doubt.columns = viewColumns(table, settled, roles);
    return doubt;
  }

  for (const field of ['individual', 'date'] as const) {
    const tied = (columns.get(field) ?? []).map((column) => header[column]);
    if (tied.length > 1) throw ask(field, `the ${field} could be in any of the columns ${quoted(tied)}`);
  }
  const isDated =
    columns.has('date') || DATE_PARTS.every((part) => columns.has(part)) || Boolean(chosen.year);
  if (
    !isDated &&
    !canDoWithoutDates(table, columns, chosen.date === '' ? [...header.keys()] : [...roles.keys()])
  ) {
    throw ask('date', `no column of dates was recognised among ${quoted(header)}`);
  }
  if (!columns.has('individual') && !columns.has('file') && chosen.individual !== '') {
    throw ask('individual', `no column of animal IDs was recognised among ${quoted(header)}`);
  }
}
