// Which tables belong together: animals in their groups, groups on their trips, and a catalogue of the animals.
import { groupBy } from '@/lib/collections';
import { isExportHeader } from '../export-header';
import { headerKey, HINTED, recognise } from '../headers';
import { rolesIn, sameHeader } from '../roles';
import { sizeColumn } from '../shapes/group-rows';
import {
  countsIndividuals,
  findMemberColumns,
  namesAnimal,
  sampleOf,
  valuesIn,
} from '../shapes/member-columns';
import type { SheetOptions } from '../types';
import { findLink, fitOf, isBareId, isDatePart, levelAt, type Link, type TitledTable } from './keys';

export interface Family {
  /** The tables whose rows become sightings, each with its column of IDs if it has just one. */
  roots: { table: TitledTable; animal: number | undefined }[];
  /** From the roots outward. */
  links: Link[];
  /** The table with a row for each group, unless that is the root. */
  groups: TitledTable | null;
  catalogue: Link | null;
}

export const tablesOf = ({ roots, links, catalogue }: Family): TitledTable[] => [
  ...new Set([
    ...roots.map(({ table }) => table),
    ...[...links, ...(catalogue ? [catalogue] : [])].map(({ parent }) => parent),
  ]),
];

/** The surest first. An "ID" that never repeats is the table's own, if it is a number or another table cites it. */
function animalColumns(table: TitledTable, others: TitledTable[], options: SheetOptions): number[] {
  const { header } = table;
  const [all, roles, sample] = [[...header.keys()], rolesIn(header, options), sampleOf(table)];
  const said = all.filter(
    (at) =>
      ['individual', 'members'].includes(roles.get(at) ?? '') ||
      [options.columns?.individual || [], options.idColumns ?? []]
        .flat()
        .some((name) => sameHeader(name, header[at])),
  );
  if (said.length > 0) return said;
  const members = findMemberColumns(table, sample, all);
  if (members.length > 0) return members;

  function isOwnKey(at: number): boolean {
    if (!isBareId(header[at])) return levelAt(table, at) !== undefined;
    const values = valuesIn(sample, [at]);
    const isCitedBy = (child: TitledTable): boolean =>
      child.header.some(
        (_, own) =>
          levelAt(child, own) &&
          !isBareId(child.header[own]) &&
          fitOf({ child, parent: table, on: [{ child: own, parent: at }] }).found > 0.5,
      );
    return (
      values.length === sample.length && (values.every((id) => /^\d+$/.test(id)) || others.some(isCitedBy))
    );
  }
  const looseness = (at: number): number => recognise(header[at])?.looseness ?? 0;
  // Beside a group's size, or in a row of its own for each trip, "WeatherID" is no animal.
  const isOneForEachTrip = all.some(
    (at) => levelAt(table, at) === 'trip' && valuesIn(sample, [at]).length === sample.length,
  );
  const takesHints = !countsAnimals(table) && !(isOneForEachTrip && header.some(isDatePart));
  // A, B, C or 1, 2, 3 beside other IDs only tell the animals of one group apart.
  const isShort = (at: number): boolean => valuesIn(sample, [at]).every(({ length }) => length <= 2);
  const distinct = (at: number): number => valuesIn(sample, [at]).length;
  const candidates = all
    .filter(
      (at) =>
        !roles.has(at) &&
        namesAnimal(header[at]) &&
        !countsIndividuals(header[at], valuesIn(sample, [at])) &&
        !isOwnKey(at),
    )
    .filter((at) => distinct(at) > 0 && (takesHints || looseness(at) !== HINTED))
    .sort((a, b) => looseness(a) - looseness(b));
  const [first, second] = candidates;
  const isLabel =
    second !== undefined && isShort(first) && !isShort(second) && distinct(second) > distinct(first);
  return isLabel ? [...candidates.slice(1), first] : candidates;
}

const layoutOf = ({ header }: TitledTable): string => header.map(headerKey).join();
const numbersIn = ({ title }: TitledTable): string => title.replace(/\D/g, '');
const countsAnimals = (table: TitledTable): boolean => sizeColumn(table, sampleOf(table)) !== undefined;
const numbersGroups = (table: TitledTable): boolean =>
  table.header.some((_, at) => levelAt(table, at) === 'group');

/** Groups before trips, and of "Trips 2019" and "Trips 2020" the one that is named like the child. */
function linksFrom(child: TitledTable, unusable: number[], open: Set<TitledTable>): Link[] {
  const rank = (table: TitledTable): number =>
    2 * Number(numbersIn(table) === numbersIn(child)) + Number(numbersGroups(table));
  const links: Link[] = [];
  for (const parent of [...open].sort((a, b) => rank(b) - rank(a) || b.rows.length - a.rows.length)) {
    const link = open.has(parent) && findLink(child, parent, unusable);
    if (!link) continue;
    for (const table of open) if (layoutOf(table) === layoutOf(parent)) open.delete(table);
    links.push(link, ...linksFrom(parent, [], open));
  }
  return links;
}

/** A table without dates of sightings, in which each of the root's animals has one row. */
function findCatalogue(child: TitledTable, animal: number, tables: TitledTable[]): Link | null {
  const candidates = tables
    .filter(({ header }) => !header.some((name) => recognise(name)?.field === 'date' && /^date$/i.test(name)))
    .flatMap((parent) =>
      parent.header.flatMap((name, at) =>
        namesAnimal(name) || sameHeader(name, child.header[animal])
          ? { child, parent, on: [{ child: animal, parent: at }] }
          : [],
      ),
    )
    .map((link) => ({ link, ...fitOf(link) }))
    .filter(({ found, repeats }) => found >= 0.5 && repeats === 0);
  return candidates.sort((a, b) => b.found - a.found).at(0)?.link ?? null;
}

export function findFamilies(given: TitledTable[], options: SheetOptions): Family[] {
  const tables = given.filter(({ header, rows }) => rows.length > 0 && !isExportHeader(header));
  if (new Set(tables.map(layoutOf)).size < 2) return [];
  const animalsOf = new Map(
    tables.map((table) => [
      table,
      animalColumns(
        table,
        tables.filter((other) => other !== table),
        options,
      ),
    ]),
  );
  const parents = tables.filter((table) => animalsOf.get(table)?.length === 0);
  const holdsGroups = ({ child, parent, on }: Link): boolean =>
    countsAnimals(parent) || on.some((pair) => levelAt(child, pair.child) === 'group');

  const rooted = [...animalsOf].flatMap(([table, columns]) => {
    const links = columns.length > 0 ? linksFrom(table, columns, new Set(parents)) : [];
    if (links.length === 0 || (table.header.some(isDatePart) && !holdsGroups(links[0]))) return [];
    const isSeries = findMemberColumns(table, sampleOf(table), columns).length > 1;
    return { table, animal: isSeries ? undefined : columns[0], links };
  });
  const spare = tables.filter(
    (table) =>
      !rooted.some((root) => root.table === table || root.links.some(({ parent }) => parent === table)),
  );
  const families = [...groupBy(rooted, ({ links }) => links[0].parent).values()].map((roots): Family => {
    const [{ table, animal, links }] = roots;
    return {
      roots,
      links: [...roots.slice(1).map((root) => root.links[0]), ...links],
      groups: holdsGroups(links[0]) ? links[0].parent : null,
      catalogue: animal === undefined ? null : findCatalogue(table, animal, spare),
    };
  });

  // Groups of which no IDs came along still need their trips' dates.
  const undated = parents.filter(
    (table) => spare.includes(table) && countsAnimals(table) && !table.header.some(isDatePart),
  );
  for (const table of undated) {
    const links = linksFrom(table, [], new Set(parents.filter((other) => !undated.includes(other))));
    if (links.length > 0)
      families.push({ roots: [{ table, animal: undefined }], links, groups: null, catalogue: null });
  }
  return families;
}
