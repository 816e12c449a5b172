// Which columns tie the rows of one table to those of another, by their names and by their values.
import { isPlaceholder } from '../../cells/cell';
import type { Table } from '../../table/grid';
import { headerKey, recognise } from '../headers';
import { dayIn, plainValue } from '../shapes/facts';

export interface TitledTable extends Table {
  /** Of its sheet, or its file. */
  title: string;
}

export interface Pair {
  child: number;
  parent: number;
}

/** Each row of `child` belongs to one of `parent`. */
export interface Link {
  child: TitledTable;
  parent: TitledTable;
  on: Pair[];
}

const LEVELS = {
  trip: /^(trip|survey|surv|cruise|outing|voyage|dive|session|effort|event)$/,
  group: /^(sighting|sight|sig|encounter|enc|group|grp|school|pod|observation|obs)$/,
};
type Level = keyof typeof LEVELS;

const CODE = /(id|no|nr|num|number|code|key|ref)$/;
const DATE_FIELDS = ['date', 'year', 'month', 'day'];
/** Of a child's keys, at least this share must be found. */
const FOUND_SHARE = 0.5;
const REPEATED_SHARE = 0.1;

const stemOf = (key: string): string => key.replace(/^(fk|id)(?=.{3})|fk$/, '').replace(CODE, '');

/** "tblSightings.csv" holds what "SightingID" names. */
function stemOfTitle(title: string): string {
  const words = title.replace(/^.*\/|\.\w+$/g, '').replace(/^(tbl|tb|t_|qry)/i, '');
  return headerKey(words)
    .replace(/\d+/g, '')
    .replace(/(data|log|table|info)$/, '')
    .replace(/s$/, '');
}

export const isBareId = (header: string): boolean => /^(id|no|nr|number|key)$/.test(headerKey(header));

function stemAt({ header, title }: TitledTable, column: number): string {
  return isBareId(header[column]) ? stemOfTitle(title) : stemOf(headerKey(header[column]));
}

/** Whether a column numbers trips or groups. A bare "ID" numbers what its table is named after. */
export function levelAt(table: TitledTable, column: number): Level | undefined {
  const stem = stemAt(table, column);
  return (['trip', 'group'] as const).find((level) => LEVELS[level].test(stem));
}

export const isDatePart = (header: string): boolean => DATE_FIELDS.includes(recognise(header)?.field ?? '');

/** Gives a row's key, or null if a part is missing. 007 and 7 are one key, since a spreadsheet drops zeros. */
export function keyReader({ header }: Table, columns: number[]): (cells: string[]) => string | null {
  const isDate = columns.map((at) => recognise(header[at])?.field === 'date');
  const days = new Map<string, string>();
  function dayOf(cell: string): string {
    const day = days.get(cell) ?? dayIn(cell) ?? cell;
    days.set(cell, day);
    return day;
  }
  return (cells) => {
    if (columns.some((at) => isPlaceholder(cells[at]))) return null;
    return columns
      .map((at, part) => (isDate[part] ? dayOf(cells[at]) : plainValue(cells[at]).replace(/^0+(?=\d+$)/, '')))
      .join('\n');
  };
}

function keysIn(table: Table, columns: number[]): string[] {
  const keyOf = keyReader(table, columns);
  return table.rows.flatMap(({ cells }) => keyOf(cells) ?? []);
}

/** The share of the child's distinct keys that the parent has, and the number of the parent's that repeat. */
export function fitOf({ child, parent, on }: Link): { found: number; repeats: number } {
  const keys = keysIn(
    parent,
    on.map((pair) => pair.parent),
  );
  const wanted = new Set(
    keysIn(
      child,
      on.map((pair) => pair.child),
    ),
  );
  const had = new Set(keys);
  const found = [...wanted].filter((key) => had.has(key)).length;
  return { found: found / Math.max(1, wanted.size), repeats: keys.length - had.size };
}

/** Unlike 1, 2, 3, codes such as "T-104" do not agree by chance. */
function holdsCodes({ rows }: Table, column: number): boolean {
  return rows.slice(0, 20).every(({ cells }) => /^(?=.*\d)(?=.*[\p{L}_-])\S+$/u.test(cells[column]));
}

/** How surely two columns are one key by their names: 0 for not at all. */
function likeness(child: TitledTable, parent: TitledTable, pair: Pair): number {
  const [own, other] = [child.header[pair.child], parent.header[pair.parent]];
  if (isBareId(own) || /^Column \d+$/.test(own)) return 0;
  if (isDatePart(own) || isDatePart(other)) return recognise(own)?.field === recognise(other)?.field ? 4 : 0;
  const field = recognise(own)?.field;
  if (field && field !== 'site' && field !== 'individual') return 0;
  if (headerKey(own) === headerKey(other)) return 4;
  if (stemAt(child, pair.child) === stemAt(parent, pair.parent)) return 3;
  const level = levelAt(child, pair.child);
  if (level && level === levelAt(parent, pair.parent)) return 2;
  const ownsLevel = level && parent.header.some((_, at) => levelAt(parent, at) === level);
  if (level && !ownsLevel && isBareId(other) && !levelAt(parent, pair.parent)) return 1;
  return holdsCodes(child, pair.child) && holdsCodes(parent, pair.parent) ? 1 : 0;
}

/** Each column has at most one partner. */
function pairsOf(child: TitledTable, parent: TitledTable, unusable: number[]): Pair[] {
  const ranked = [...child.header.keys()]
    .filter((at) => !unusable.includes(at))
    .flatMap((own) => parent.header.map((_, other) => ({ child: own, parent: other })))
    .map((pair) => ({ pair, rank: likeness(child, parent, pair) }))
    .filter(({ rank }) => rank > 0)
    .map((one) => ({ ...one, ...fitOf({ child, parent, on: [one.pair] }) }))
    .filter(({ found }) => found >= FOUND_SHARE)
    .sort((a, b) => b.rank - a.rank || b.found - a.found);
  const pairs: Pair[] = [];
  for (const { pair } of ranked)
    if (!pairs.some((one) => one.child === pair.child || one.parent === pair.parent)) pairs.push(pair);
  return pairs;
}

/**
 * Every key that the two share is used, since a sighting's number may be unique only by chance. A boat or a site is
 * added where that is what tells the parent's rows apart. `unusable` are the child's columns of animals.
 */
export function findLink(child: TitledTable, parent: TitledTable, unusable: number[]): Link | null {
  const pairs = pairsOf(child, parent, unusable);
  const dates = pairs.filter((pair) => isDatePart(child.header[pair.child]));
  const keys = pairs.filter(
    ({ child: at }) =>
      !isDatePart(child.header[at]) &&
      (levelAt(child, at) || CODE.test(headerKey(child.header[at])) || holdsCodes(child, at)),
  );
  const others = pairs.filter((pair) => !dates.includes(pair) && !keys.includes(pair));
  // A table that has its dates needs no partner, so a mere likeness is not enough.
  if (keys.length === 0 && child.header.some(isDatePart)) return null;
  const tries = [
    [...dates, ...keys],
    keys,
    ...others.map((pair) => [...dates, ...keys, pair]),
    [...dates, ...keys, ...others],
  ]
    .filter((on) => on.length > 0)
    .map((on) => ({ on, ...fitOf({ child, parent, on }) }))
    .filter(({ found }) => found >= FOUND_SHARE);
  const slips =
    keys.length > 0 && parent.rows.length > 2 ? Math.max(1, REPEATED_SHARE * parent.rows.length) : 0;
  const best = tries.find(({ repeats }) => repeats === 0) ?? tries.find(({ repeats }) => repeats <= slips);
  return best ? { child, parent, on: best.on } : null;
}
