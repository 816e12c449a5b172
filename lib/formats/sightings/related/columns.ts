// The columns of a family's tables, side by side. What a trip or a group says must not pass for an animal's own.
import { countsRows } from '../judging/animal';
import { recognise } from '../headers';
import { sameHeader } from '../roles';
import { isEstimate, sizeColumn } from '../shapes/group-rows';
import { namesAnimal, sampleOf } from '../shapes/member-columns';
import type { ColumnRole } from '../types';
import { tablesOf, type Family } from './families';
import { isBareId, isDatePart, levelAt, type Link, type TitledTable } from './keys';

export interface JoinedColumn {
  name: string;
  /** Where the guess from its header would be wrong. */
  role?: ColumnRole;
  /** The nearest table that has a value gives it. */
  sources: { table: TitledTable; column: number }[];
}

const WHEN_AND_WHERE = ['date', 'year', 'month', 'day', 'time', 'site', 'latitude', 'longitude'];
const OF_A_TRIP = ['date', 'year', 'month', 'day', 'site', 'seaState'];
const OF_ONE_ANIMAL = ['individual', 'file', 'sex', 'length', 'grade', 'tags'];

const fieldOf = (header: string): string => recognise(header)?.field ?? '';
const shortTitle = ({ title }: TitledTable): string =>
  title.replace(/^.*\/|\.(csv|tsv|txt|xlsx?|ods)$/gi, '');

/** Where a catalogue numbers its rows and other tables cite those numbers, the column of the team's own IDs. */
export function ownIdsIn({ parent, on: [key] }: Link): number | undefined {
  const isFull = (at: number): boolean =>
    new Set(parent.rows.map(({ cells }) => cells[at]).filter(Boolean)).size === parent.rows.length;
  if (
    !countsRows(parent.rows.map(({ cells }) => cells[key.parent])) ||
    parent.rows[0].cells[key.parent] !== '1'
  )
    return undefined;
  return [...parent.header.keys()].find(
    (at) => at !== key.parent && namesAnimal(parent.header[at]) && isFull(at),
  );
}

class Layout {
  readonly columns: JoinedColumn[] = [];

  holding(table: TitledTable, column: number): JoinedColumn | undefined {
    return this.columns.find(({ sources }) =>
      sources.some((one) => one.table === table && one.column === column),
    );
  }

  /** One of another table that is read as the same field. */
  sameField(table: TitledTable, column: number): JoinedColumn | undefined {
    const field = fieldOf(table.header[column]);
    return this.columns.find(
      ({ name, role, sources }) =>
        !role && fieldOf(name) === field && sources.every((one) => one.table !== table),
    );
  }

  add(table: TitledTable, column: number, into?: JoinedColumn, role?: ColumnRole): void {
    if (into) return void into.sources.push({ table, column });
    const header = table.header[column];
    const isTaken = this.columns.some(({ name }) => sameHeader(name, header));
    this.columns.push({
      name: isTaken ? `${shortTitle(table)}: ${header}` : header,
      role,
      sources: [{ table, column }],
    });
  }
}

function addRoots(layout: Layout, { roots, links }: Family): void {
  for (const { table, animal } of roots) {
    const keys = links
      .filter(({ child }) => child === table)
      .flatMap(({ on }) => on.map(({ child }) => child));
    const first = roots[0].animal === undefined ? undefined : layout.holding(roots[0].table, roots[0].animal);
    for (const [at, header] of table.header.entries()) {
      const isAlike = ({ name, sources }: JoinedColumn): boolean =>
        sources.every((one) => one.table !== table) &&
        (sameHeader(name, header) || (fieldOf(header) === 'file' && fieldOf(name) === 'file'));
      const twin = at === animal ? first : layout.columns.find(isAlike);
      const isKey = keys.includes(at) && !WHEN_AND_WHERE.includes(fieldOf(header));
      const isRowNumber = isBareId(header) && animal !== undefined;
      layout.add(table, at, twin, at === animal ? 'individual' : isKey || isRowNumber ? 'note' : undefined);
    }
  }
}

function addParent(layout: Layout, { child, parent, on }: Link, holdsGroups: boolean): void {
  const isTrip = on.some((pair) => levelAt(child, pair.child) === 'trip');
  // A trip's time and position are those of its start.
  const offered = holdsGroups ? WHEN_AND_WHERE : isTrip ? OF_A_TRIP : [...OF_A_TRIP, 'latitude', 'longitude'];
  const size = holdsGroups ? sizeColumn(parent, sampleOf(parent)) : undefined;
  for (const [at, header] of parent.header.entries()) {
    const key = on.find((pair) => pair.parent === at);
    const field = fieldOf(header);
    if (key) layout.add(parent, at, layout.holding(child, key.child));
    else if (at === size && field !== 'groupSize' && !isEstimate(header))
      layout.add(parent, at, undefined, 'groupSize');
    else if (offered.includes(field)) layout.add(parent, at, layout.sameField(parent, at));
    else if (!holdsGroups || OF_ONE_ANIMAL.includes(field) || levelAt(parent, at))
      layout.add(parent, at, undefined, 'note');
    else if (field === 'notes') layout.add(parent, at, undefined, 'groupNotes');
    else layout.add(parent, at, field ? layout.sameField(parent, at) : undefined);
  }
}

function addCatalogue(layout: Layout, link: Link): void {
  const {
    child,
    parent,
    on: [key],
  } = link;
  const [own, cited] = [ownIdsIn(link), layout.holding(child, key.child)];
  if (own !== undefined && cited) cited.role = 'drop';
  for (const [at, header] of parent.header.entries()) {
    if (at === key.parent) continue;
    if (fieldOf(header) === 'sex') layout.add(parent, at, layout.sameField(parent, at));
    else layout.add(parent, at, undefined, at === own ? 'individual' : 'note');
  }
}

export function joinedColumns(family: Family): JoinedColumn[] {
  const layout = new Layout();
  addRoots(layout, family);
  for (const table of tablesOf(family)) {
    const link = family.links.findLast(({ parent }) => parent === table);
    if (link) addParent(layout, link, table === family.groups);
  }
  if (family.catalogue) addCatalogue(layout, family.catalogue);
  return layout.columns;
}

/** The columns of the table of groups that tell one group of a day from another. */
export function groupNumberColumns({ links, groups }: Family): number[] {
  const on = links.findLast(({ parent }) => parent === groups)?.on ?? [];
  return on.map(({ parent }) => parent).filter((at) => groups && !isDatePart(groups.header[at]));
}
