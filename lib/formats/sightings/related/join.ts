// Joins a family of tables into one, with a row for each animal in a group and for each group without an animal.
import { count } from '@/lib/wording';
import { isPlaceholder, quietly } from '../../cells/cell';
import type { TableRow } from '../../table/grid';
import { quoted } from '../columns';
import { recognise } from '../headers';
import { parseIdentity } from '../identities';
import type { ColumnRole } from '../types';
import { groupNumberColumns, joinedColumns, ownIdsIn } from './columns';
import { tablesOf, type Family } from './families';
import { isDatePart, keyReader, type Link, type TitledTable } from './keys';

/** The rows that one of the tables gives, under its own row numbers. */
export interface JoinedPart {
  title: string;
  rows: TableRow[];
  faults: Map<number, string>;
  warnings: string[];
  /** They stand for groups in which no animal was identified. */
  areEmptyGroups: boolean;
  /** Its columns are read through the rows of another table. */
  isParent: boolean;
}

export interface Joined {
  header: string[];
  roles: [header: string, role: ColumnRole][];
  parts: JoinedPart[];
  /** A sentence for each link. */
  joins: string[];
}

/** A row, and those that it belongs to. */
type Lineage = Map<TitledTable, TableRow>;

const GROUP_NUMBER = 'Group (joined)';

function describe({ child, parent, on }: Link): string {
  const keys = on.map((pair) =>
    [...new Set([child.header[pair.child], parent.header[pair.parent]])].join(' = '),
  );
  return `"${child.title}" is joined to "${parent.title}" by ${keys.join(' and ')}.`;
}

/** Finds a row's partner. Of rows with one key the first counts, and the others are faults. */
function lookUp(
  { child, parent, on }: Link,
  faults: Map<number, string>,
): (row: TableRow) => TableRow | undefined {
  const columns = on.map((pair) => pair.parent);
  const [parentKey, childKey] = [
    keyReader(parent, columns),
    keyReader(
      child,
      on.map((pair) => pair.child),
    ),
  ];
  const index = new Map<string | null, TableRow>();
  for (const row of parent.rows) {
    const key = parentKey(row.cells);
    const first = index.get(key);
    const headers = quoted(columns.map((at) => parent.header[at]));
    if (first)
      faults.set(row.row, `Row ${first.row} has the same ${headers}. Give each row its own, or remove one.`);
    else if (key !== null) index.set(key, row);
  }
  return ({ cells }) => index.get(childKey(cells));
}

export function join(family: Family): Joined {
  const { roots, groups, catalogue } = family;
  const links = [...family.links, ...(catalogue ? [catalogue] : [])];
  const parts = new Map(
    tablesOf(family).map((table): [TitledTable, JoinedPart] => [
      table,
      {
        title: table.title,
        rows: [],
        faults: new Map(),
        warnings: [],
        areEmptyGroups: table === groups,
        isParent: roots.every((root) => root.table !== table),
      },
    ]),
  );
  const partOf = (table: TitledTable): JoinedPart => parts.get(table) as JoinedPart;
  const partners = new Map(links.map((link) => [link, lookUp(link, partOf(link.parent).faults)]));
  const columns = joinedColumns(family);
  const numbers = groupNumberColumns(family);
  const numbersIds = catalogue !== null && ownIdsIn(catalogue) !== undefined;
  const isDated = (lineage: Lineage): boolean =>
    [...lineage.keys()].some(({ header }) => header.some(isDatePart));
  const unmatched = new Map<Link, number[]>();

  /** A missing partner is a fault where the row cannot be read without it. */
  function trace(table: TitledTable, row: TableRow): Lineage {
    const lineage: Lineage = new Map([[table, row]]);
    for (const [link, partnerOf] of partners) {
      const own = lineage.get(link.child);
      if (!own) continue;
      const partner = partnerOf(own);
      const { faults } = partOf(table);
      if (partner) lineage.set(link.parent, partner);
      else if (link === catalogue ? numbersIds && own.cells[link.on[0].child] : !isDated(lineage)) {
        const key = link.on
          .map(({ child }) => `${link.child.header[child]} "${own.cells[child]}"`)
          .join(' and ');
        const fault = `No row of "${link.parent.title}" has ${key}. Add one there, or correct this.`;
        if (!faults.has(row.row)) faults.set(row.row, fault);
      } else if (link.child === table && !unmatched.get(link)?.push(row.row)) unmatched.set(link, [row.row]);
    }
    return lineage;
  }

  function cellsOf(lineage: Lineage): string[] {
    const cells = columns.map(({ sources }) => {
      const values = sources.map(({ table, column }) => lineage.get(table)?.cells[column] ?? '');
      return values.find((cell) => !isPlaceholder(cell)) ?? values[0];
    });
    const group = groups && lineage.get(groups);
    return groups
      ? [
          ...cells,
          numbers
            .map((at) => group?.cells[at] ?? '')
            .filter(Boolean)
            .join('-'),
        ]
      : cells;
  }

  const isPhotos = columns.map(({ name, role }) => !role && recognise(name)?.field === 'file');
  const withAnimals = new Set<TableRow>();
  const members = new Map<string, string[]>();
  for (const { table, animal } of roots) {
    const part = partOf(table);
    let repeats = 0;
    for (const row of table.rows) {
      const lineage = trace(table, row);
      const [cells, group] = [cellsOf(lineage), groups && lineage.get(groups)];
      const id = animal === undefined ? null : parseIdentity(row.cells[animal], quietly);
      const key = group && id !== null && !part.faults.has(row.row) ? `${group.row} ${id}` : null;
      const earlier = key && members.get(key);
      if (group) withAnimals.add(group);
      if (earlier) {
        repeats += 1;
        addTo(earlier, cells, isPhotos);
        continue;
      }
      if (key) members.set(key, cells);
      part.rows.push({ row: row.row, cells });
    }
    if (repeats > 0)
      part.warnings.push(
        `${count(repeats, 'row')} named an animal again in the same group. It counts once, with all its photos.`,
      );
  }

  for (const [table, part] of parts) {
    if (roots.some((root) => root.table === table)) continue;
    for (const row of table.rows) {
      const lineage = table === groups ? trace(table, row) : new Map([[table, row]]);
      if (part.faults.has(row.row) || (table === groups && !withAnimals.has(row)))
        part.rows.push({ row: row.row, cells: cellsOf(lineage) });
    }
  }
  for (const [{ child, parent }, rows] of unmatched)
    partOf(child).warnings.push(
      `No row of "${parent.title}" goes with ${count(rows.length, 'row')}, from row ${rows[0]} on, which will do without.`,
    );

  const roles = columns.flatMap(({ name, role }): Joined['roles'] => (role ? [[name, role]] : []));
  return {
    header: [...columns.map(({ name }) => name), ...(groups ? [GROUP_NUMBER] : [])],
    roles: groups ? [...roles, [GROUP_NUMBER, 'group']] : roles,
    parts: [...parts.values()],
    joins: links.map(describe),
  };
}

/** A later row of the same animal fills gaps, and adds its photos. */
function addTo(earlier: string[], cells: string[], isPhotos: boolean[]): void {
  for (const [at, cell] of cells.entries()) {
    if (isPlaceholder(earlier[at])) earlier[at] = cell;
    else if (isPhotos[at] && !isPlaceholder(cell)) earlier[at] += `\n${cell}`;
  }
}
