// Finds the tables of a file that are survey logs: a row for each trip or leg, and no animals.
import { isWorkbook, openingOf, type InputFile } from '../input-file';
import { recognise } from '../sightings/headers';
import { sizeColumn } from '../sightings/shapes/group-rows';
import {
  findMemberColumns,
  isPluralHeader,
  sampleOf as spreadSample,
} from '../sightings/shapes/member-columns';
import { tableUnder } from '../sightings/tables';
import { plainHeader } from '../table/find-column';
import { HEADER_SEARCH_ROWS, type Table, type TableRow } from '../table/grid';
import { firstRows, sheetsNamed } from '../table/stream';
import { fieldsNamedIn, isDated, isDistance, logRolesOf, sampleOf } from './columns';
import type { LogRole, LogRoles } from './roles';

export interface LogTable extends Table {
  /** The sheet's name in a workbook. */
  title: string;
  roles: LogRole[];
  overlongRows: Set<number>;
  warnings: string[];
}

interface Sheet {
  title: string;
  rows: TableRow[];
}

const OF_ANIMALS = /^(sex|grade|tags|features|group)$/;
const NAMES_ANIMALS = /^(species|sp|spp|taxon|especie|behaviou?r.*)$/;
const OF_EFFORT =
  /^(effort|leg|transect|cruise|segment|track|log|watch|line|observer|crew|flight|gps|camera)/;

/** The first `limit` rows of a CSV file, or the sheets of a workbook. */
export async function sheetsOf(file: InputFile, limit: number): Promise<Sheet[]> {
  if (!isWorkbook(await openingOf(file))) return [{ title: '', rows: await firstRows(file, limit) }];
  const { readWorkbook } = await import('../table/workbook');
  const { sheets } = await readWorkbook(await file.bytes(), file.name);
  return sheetsNamed(sheets, file.name, file.sheets);
}

export function logTableOf({ title, rows }: Sheet, name: string, chosen?: LogRoles): LogTable {
  const scores = rows.slice(0, HEADER_SEARCH_ROWS).map(({ cells }) => fieldsNamedIn(cells));
  const table = tableUnder(rows, scores.indexOf(Math.max(...scores)), name);
  return { ...table, title, roles: logRolesOf(table, chosen) };
}

/** A log may number its rows, and count the photos and the animals of a trip. */
function isAboutAnimals(table: LogTable, column: number): boolean {
  const [name, values] = [plainHeader(table.header[column]), sampleOf(table, column)];
  const field = recognise(table.header[column])?.field ?? '';
  const areNumbers = values.every((value) => /^\d+$/.test(value));
  if (isPluralHeader(table.header[column]) && !areNumbers) return true;
  if (field === 'file') return values.some((value) => /[a-z].*\d{3}|\.[a-z]\w\w/i.test(value));
  if (field !== 'individual') return OF_ANIMALS.test(field) || NAMES_ANIMALS.test(name);
  if (name === 'id') return !areNumbers || new Set(values).size < values.length;
  return !OF_EFFORT.test(name) && !(name === 'individuals' && areNumbers);
}

const isPlaced = ({ header }: Table): boolean => header.some((name) => recognise(name)?.field === 'latitude');

/** A count beside a position is that of one group. A trip's total shows by a 0, or by the trip's number. */
function countsGroups(table: LogTable): boolean {
  const column = sizeColumn(table, spreadSample(table));
  if (column === undefined || table.roles[column] !== 'note') return false;
  if (isPlaced(table) || /size|best/i.test(table.header[column])) return true;
  return !table.roles.includes('trip') && !sampleOf(table, column).includes('0');
}

function showsAnimals(table: LogTable): boolean {
  const free = [...table.header.keys()].filter((column) => table.roles[column] === 'note');
  return (
    free.some((column) => isAboutAnimals(table, column)) ||
    countsGroups(table) ||
    findMemberColumns(table, spreadSample(table), free).length > 0
  );
}

export function isLog(table: LogTable): boolean {
  const has = (role: LogRole): boolean => table.roles.includes(role);
  // Beside a position, a distance is more likely that to an animal or to the shore.
  const hasEffort =
    has('hours') ||
    has('minutes') ||
    (has('start') && has('end')) ||
    (!isPlaced(table) && table.header.some(isDistance));
  return hasEffort && isDated(table, table.roles) && !showsAnimals(table);
}

/** `rows` are the first of the file's longest table. A workbook that has sightings too is for their reader. */
export async function holdsOnlyLogs(file: InputFile, rows: TableRow[]): Promise<boolean> {
  if (rows.length === 0 || !isLog(logTableOf({ title: '', rows }, file.name))) return false;
  const sheets = await sheetsOf(file, rows.length);
  return !sheets.some((sheet) => showsAnimals(logTableOf(sheet, file.name)));
}
