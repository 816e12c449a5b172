// The columns over which a row spreads the IDs of its group.
import { groupBy } from '@/lib/collections';
import { isPlaceholder } from '../../cells/cell';
import type { Table } from '../../table/grid';
import { headerKey, HINTED, recognise } from '../headers';
import { countsRows } from '../judging/animal';
import { sampleRows } from '../judging/sample';
import { findSeparators, formOf, splitterFor } from './id-lists';

const ANIMAL =
  'individual|individuo|indiv|ind|animal|dolphin|whale|shark|orca|manta|turtle|fin|member|associate';
const BESIDE = `${ANIMAL}|id|photo|catalog(ue)?|known|marked|all|list|of|in|the|group|pod|seen|sighted|present|observed|identified|encountered|photographed`;
const PLURAL = new RegExp(`^(${BESIDE})*((${ANIMAL}|id|name|code)s|composition|(?<=id)list)(${BESIDE}|s)*$`);
const OF_OTHER_THINGS = /photo|image|file|frame|sample|tag|obs|crew|boat|site|behav|mother|cal[fv]|pod|grid/;
/** What Finmark, pandas and R call a column without a heading. */
const UNHEADED = /^(column \d+|unnamed: \d+|x(\.\d+)?|\.{3}\d+)$/i;

export const sampleOf = (table: Table): string[][] => sampleRows(table).map(({ cells }) => cells);

export const valuesIn = (sample: string[][], columns: number[]): string[] => [
  ...new Set(
    sample.flatMap((cells) => columns.map((at) => cells[at]).filter((cell) => !isPlaceholder(cell))),
  ),
];

export function isPluralHeader(header: string): boolean {
  const key = headerKey(header.replace(/\(s\)/i, 's'));
  return key.length < 40 && PLURAL.test(key);
}

export const namesAnimal = (header: string): boolean => recognise(header)?.field === 'individual';

/** Not so an animal's old and new ID, which always stand together and seldom look alike. */
function holdOthers(sample: string[][], columns: number[]): boolean {
  const [firsts, others] = [valuesIn(sample, columns.slice(0, 1)), valuesIn(sample, columns.slice(1))];
  const rows = sample.map((cells) => columns.map((at) => cells[at]).filter((cell) => !isPlaceholder(cell)));
  const several = rows.filter((ids) => ids.length > 1);
  if (several.filter((ids) => new Set(ids).size < ids.length).length > several.length / 5) return false;
  const [known, forms] = [new Set(firsts), new Set(firsts.map(formOf))];
  if (others.some((id) => known.has(id) && !/^\d$/.test(id))) return true;
  const isAlike = others.filter((id) => forms.has(formOf(id))).length >= 0.6 * others.length;
  const partners = groupBy(rows, ([first]) => first);
  const resighted = [...partners].filter(([id, own]) => id && own.length > 1).map(([, own]) => own);
  const keepsItsPartner =
    resighted.length > 0 && resighted.every((own) => new Set(own.map(String)).size === 1);
  return isAlike && !keepsItsPartner;
}

/** "ID1", "ID2"; "Dolphin", "Dolphin 2"; "Animal A", "Animal B"; or one heading several times. */
function numberedSeries(header: string[], free: number[]): number[][] {
  const stemOf = (column: number): string =>
    headerKey(header[column].replace(/[ _.][A-K]$/, '')).replace(/\d+$|^\d+(st|nd|rd|th)/, '');
  return [...groupBy(free, stemOf)]
    .filter(([stem, columns]) => columns.length > 1 && (namesAnimal(stem) || stem === 'member'))
    .map(([, columns]) => columns);
}

function underOneHeading(header: string[], first: number, free: number[]): number[] {
  let next = first + 1;
  while (UNHEADED.test(header[next] ?? '')) next += 1;
  return free.filter((column) => column >= first && column < next);
}

/** Of the columns that are `free`: a series, or one that lists IDs under a header that names no single animal. */
export function findMemberColumns(table: Table, sample: string[][], free: number[]): number[] {
  const { header } = table;
  const uncounted = free.filter((at) => !countsRows(table.rows.slice(0, 100).map(({ cells }) => cells[at])));
  const headed = uncounted.filter((at) => namesAnimal(header[at]) || isPluralHeader(header[at]));
  const series = [
    ...numberedSeries(header, uncounted),
    ...headed.map((at) => underOneHeading(header, at, free)),
  ]
    .filter((columns) => columns.length > 1)
    // One column of IDs beside an empty one is no series, unless it is numbered.
    .filter(([first, ...others]) => /1$/.test(header[first]) || valuesIn(sample, others).length > 0)
    .sort((a, b) => b.length - a.length)
    .find((columns) => holdOthers(sample, columns) && !areRemarks(header, sample, columns));
  return series ?? findListColumn(table, sample, free);
}

function findListColumn({ header }: Table, sample: string[][], free: number[]): number[] {
  const plural = free.filter((at) => isPluralHeader(header[at]));
  const ofIds = plural.filter((at) => /ids/.test(headerKey(header[at])));
  const outranks = (at: number): boolean =>
    !plural.includes(at) &&
    holdsIds(header[at], valuesIn(sample, [at]), sample) &&
    (ofIds.length === 0 || recognise(header[at])?.looseness !== HINTED);
  if (free.some(outranks)) return [];

  function holdsLists(at: number): boolean {
    const values = valuesIn(sample, [at]);
    const isHeaded = plural.includes(at) || headerKey(header[at]) === 'group';
    if (!isHeaded && (recognise(header[at]) || OF_OTHER_THINGS.test(headerKey(header[at])))) return false;
    const lists = values.map(splitterFor(findSeparators(values, isHeaded), values));
    const ids = lists.flat();
    const areResightedCodes = ids.filter(isCode).length > 0.8 * ids.length && new Set(ids).size < ids.length;
    return (
      (isHeaded || areResightedCodes) &&
      lists.filter((list) => list.length > 1).length >= Math.max(1, values.length / 5)
    );
  }
  const listing = [...plural, ...free].find(holdsLists);
  // Each of its groups may so far have had one known animal.
  return listing === undefined ? ofIds.filter((at) => !namesAnimal(header[at])).slice(0, 1) : [listing];
}

export const isCode = (cell: string): boolean => /^\p{L}{1,8}[-_ ]?\d+\p{L}?\d?$/u.test(cell);

/** Unheaded remarks beside names would pass for names. */
function areRemarks(header: string[], sample: string[][], [first, ...others]: number[]): boolean {
  if (isPluralHeader(header[first]) || !UNHEADED.test(header[others[0]])) return false;
  const known = new Set(valuesIn(sample, [first]));
  return valuesIn(sample, others).every((cell) => formOf(cell) === 'a' && !known.has(cell));
}

/** A bare "ID" that differs in every row numbers the rows. */
export function holdsIds(header: string, values: string[], sample: string[][]): boolean {
  const numbersRows = values.length === sample.length && values.every((cell) => /^\d+$/.test(cell));
  return (
    namesAnimal(header) && !countsIndividuals(header, values) && !(headerKey(header) === 'id' && numbersRows)
  );
}

export function countsIndividuals(header: string, values: string[]): boolean {
  const areCounts =
    values.every((cell) => /^(0|[1-9]\d{0,2})$/.test(cell)) && values.some((cell) => Number(cell) <= 5);
  return headerKey(header) === 'individuals' && areCounts;
}
