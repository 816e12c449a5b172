/** Reads RMark's table: `ch`, an optional `freq`, text columns that form groups and numbers that are covariates. */
import { InputError } from '@/lib/errors';
import { fromDotted } from '@/lib/estimation/unsurveyed';
import { recognise } from '../sightings/headers';
import { unguardFormula } from '../table/formula-guard';
import type { Table } from '../table/grid';
import { columnsOf, findColumn, isMissing, type Column } from './columns';
import {
  countOccasions,
  decimalNumber,
  hasRepeats,
  meantAlphabet,
  quoted,
  wholeNumber,
  type Origin,
  type ReadOptions,
  type TracedHistories,
} from './fields';

export const HISTORY_COLUMN = /^(ch|(capture|encounter)?[ ._]?history)$/i;
const FREQUENCY_COLUMN = /^(freq|frequency|count)$/i;
const GROUP_COLUMN = /^(group|sex)$/i;
/** R writes its row names under an empty heading. */
const LABEL_COLUMN = /^(|(.+[ ._])?id|individual|animal|name|tag|notes?|comments?)$/i;

const KEEP_ZEROS = 'Spreadsheets drop leading zeros unless the column is formatted as text.';
const UNKNOWN_GROUP = 'unknown';

type Role = 'group' | 'covariate' | 'incomplete' | 'label';

export function readHistoryTable(table: Table, name: string, options: ReadOptions): TracedHistories {
  const columns = columnsOf(table);
  const ch = findColumn(columns, HISTORY_COLUMN, name);
  const freq = findColumn(columns, FREQUENCY_COLUMN, name);
  if (!ch) throw new InputError(`${name} has no column of capture histories. Head that column "ch".`);
  if (table.rows.length === 0)
    throw new InputError(`${name} has a header, but no capture histories under it.`);

  // Only among states can a and A be two things.
  const meant = meantAlphabet(ch.cells.map((cell) => ({ captures: unguarded(cell) })));
  const keepsCase = (options.alphabet === 'as-written' ? meant : options.alphabet) === 'states';
  const rows = table.rows.map(({ row }, index) => ({
    captures: keepsCase ? withoutGuard(ch.cells[index]) : unguarded(ch.cells[index]),
    place: `${name}, row ${row}`,
  }));
  const occasions = countOccasions(rows, KEEP_ZEROS, options.alphabet);

  const others = columns.filter((column) => column !== ch && column !== freq);
  const withRole = (role: Role): Column[] => others.filter((column) => roleOf(column) === role);
  const [factors, covariates] = [withRole('group'), withRole('covariate')];
  const labels = rows.map((_, index) => groupLabel(factors, index));
  const groups = orderGroups(labels, options.groups, name);
  const groupIndex = new Map(groups.map((group, index) => [group, index]));

  const histories = rows.map(({ captures, place }, index) => ({
    ...fromDotted(captures),
    frequency: freq ? frequencyOf(freq.cells[index], place) : 1,
    group: groupIndex.get(labels[index]) ?? 0,
    covariates: covariates.map(({ cells }) => decimalNumber(cells[index]) ?? NaN),
  }));
  const mayBeTotals = !freq && !hasRepeats(rows.map(({ captures }, index) => captures + labels[index]));
  const file = {
    occasions,
    groups,
    covariates: covariates.map(({ name }) => name),
    intervals: null,
    histories: histories.filter(({ frequency }) => frequency !== 0),
    warnings: [
      ...withRole('incomplete').map(incompleteWarning),
      ...(mayBeTotals ? covariates.filter(holdsWholeNumbers).map(totalsWarning) : []),
    ],
  };
  const ids = others.find(holdsIds) ?? others.slice(0, 1).find(namesEachRow);
  const origins = originsOf(table, others, ids).filter((_, index) => histories[index].frequency !== 0);
  return { file, origins, occasionNames: [], idColumn: ids?.name };
}

function holdsIds({ name, cells }: Column): boolean {
  // R's row names are IDs, unless they just count the rows.
  if (name === '') return cells.some((cell, index) => cell !== String(index + 1));
  return recognise(name)?.field === 'individual' || /^tag$/i.test(name);
}

/** Under any header, such as "Turtle" or a pivot table's "Row Labels". */
function namesEachRow({ name, cells }: Column): boolean {
  const isText = (cell: string): boolean => /\p{L}/u.test(cell) && !isMissing(cell);
  const describes = recognise(name) || GROUP_COLUMN.test(name) || /^(note|comment)/i.test(name);
  return !describes && cells.length > 2 && cells.every(isText) && !hasRepeats(cells);
}

function originsOf({ rows }: Table, others: Column[], ids: Column | undefined): Origin[] {
  const kept = others.filter((column) => column !== ids && column.name !== '');
  return rows.map(({ row }, index) => ({
    row,
    id: ids ? unguardFormula(ids.cells[index]) : null,
    extra: Object.fromEntries(
      kept.flatMap(({ name, cells }) =>
        isMissing(cells[index]) ? [] : [[name, unguardFormula(cells[index])]],
      ),
    ),
  }));
}

/** Removes what people put round a history to stop a spreadsheet taking it for a number: '0110 or ="0110". */
const withoutGuard = (cell: string): string => cell.replace(/^'|^="(.*)"$/, '$1');

export function unguarded(cell: string): string {
  return withoutGuard(cell).toUpperCase();
}

function roleOf({ name, cells }: Column): Role {
  const present = cells.filter((cell) => !isMissing(cell));
  if (LABEL_COLUMN.test(name) || holdsIds({ name, cells }) || present.length === 0) return 'label';
  if (GROUP_COLUMN.test(name)) return 'group';
  const numbers = present.filter((cell) => decimalNumber(cell) !== null).length;
  if (numbers === cells.length) return 'covariate';
  if (numbers > present.length / 2) return 'incomplete';
  // Text that is the same for all animals, or different for each, divides them into nothing useful.
  return hasRepeats(present) && new Set(cells).size > 1 ? 'group' : 'label';
}

function groupLabel(factors: readonly Column[], index: number): string {
  const levels = factors.map(({ cells }) =>
    isMissing(cells[index]) ? UNKNOWN_GROUP : unguardFormula(cells[index]),
  );
  return levels.join('.') || '1';
}

function orderGroups(labels: readonly string[], order: string[] | undefined, name: string): string[] {
  const found = [...new Set(labels)].sort();
  if (!order) return found;
  if (order.length === found.length && found.every((group) => order.includes(group))) return order;
  throw new InputError(
    `${name} names its own groups (${found.join(', ')}), and they are not ${order.join(', ')}. Leave them unnamed.`,
  );
}

function frequencyOf(cell: string, place: string): number {
  const frequency = wholeNumber(cell);
  if (frequency !== null) return frequency;
  throw new InputError(
    `${place}: the frequency is ${quoted(cell)}. Write a whole number of animals, in digits only.`,
  );
}

function holdsWholeNumbers({ cells }: Column): boolean {
  return cells.every((cell) => wholeNumber(cell) !== null);
}

function incompleteWarning({ name }: Column): string {
  return `The column ${quoted(name)} was left out: a covariate needs a number for every animal.`;
}

function totalsWarning({ name }: Column): string {
  return `Each row was read as one animal. If the column ${quoted(name)} counts animals, head it "freq".`;
}
