// The columns over which a row spreads the IDs of its group.
import { groupBy } from '@/lib/collections';
import { isPlaceholder } from '../../cells/cell';
import type { Table } from '../../table/grid';
import { headerKey, recognise } from '../headers';
import { findSeparators, formOf, splitterFor } from './id-lists';

const SAMPLE_ROWS = 2000;

const ANIMALS = '(ids|individuals|inds|indivs|animals|dolphins|whales|sharks|orcas|mantas|fins|names|codes)';
const PLURAL = new RegExp(`${ANIMALS}|members|composition|associates|idlist`);
const OF_OTHER_THINGS = /photos|image|file|frame|sample|tag|observer|crew|boat|site|species|mother|cal[fv]/;
/** What Finmark, pandas and R call a column without a heading. */
const UNHEADED = /^(column \d+|unnamed: \d+|x(\.\d+)?|\.{3}\d+)$/i;

/** Evenly spread, since a sheet's habits change over the years. */
export function sampleOf({ rows }: Table): string[][] {
  const step = Math.ceil(rows.length / SAMPLE_ROWS);
  return rows.filter((_, at) => at % step === 0).map(({ cells }) => cells);
}

export const valuesIn = (sample: string[][], columns: number[]): string[] => [
  ...new Set(
    sample.flatMap((cells) => columns.map((at) => cells[at]).filter((cell) => !isPlaceholder(cell))),
  ),
];

export function isPluralHeader(header: string): boolean {
  const key = headerKey(header.replace(/\(s\)/i, 's'));
  return PLURAL.test(key) && !OF_OTHER_THINGS.test(key);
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

/** "ID1", "ID2"; "Dolphin", "Dolphin 2"; or one heading several times. */
function numberedSeries(header: string[], free: number[]): number[][] {
  const stemOf = (column: number): string => headerKey(header[column]).replace(/\d+$|^\d+(st|nd|rd|th)/, '');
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
export function findMemberColumns({ header }: Table, sample: string[][], free: number[]): number[] {
  const headed = free.filter((at) => namesAnimal(header[at]) || isPluralHeader(header[at]));
  const series = [...numberedSeries(header, free), ...headed.map((at) => underOneHeading(header, at, free))]
    .filter((columns) => columns.length > 1)
    .sort((a, b) => b.length - a.length)
    // Unheaded remarks beside names would pass for names.
    .find((columns) => holdOthers(sample, columns) && !areRemarks(header, sample, columns));
  if (series) return series;

  const mayList = (at: number): boolean => isPluralHeader(header[at]) || headerKey(header[at]) === 'group';
  const hasOwnIds = free.some((at) => !mayList(at) && holdsIds(header[at], valuesIn(sample, [at]), sample));
  if (hasOwnIds) return [];
  const lists = free.filter((at) => {
    if (!mayList(at)) return false;
    const values = valuesIn(sample, [at]);
    const split = splitterFor(findSeparators(values, true), values);
    return values.filter((cell) => split(cell).length > 1).length >= Math.max(1, values.length / 5);
  });
  // Each of its groups may so far have had one known animal.
  const unlisted = free.filter((at) => /ids(seen|present)?$/.test(headerKey(header[at])) && mayList(at));
  return [...lists, ...unlisted.filter((at) => !namesAnimal(header[at]))].slice(0, 1);
}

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
