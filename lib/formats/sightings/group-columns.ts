// The columns that say which rows were one group, and what is known of it.
import { namesIn } from '@/lib/fields/field';
import { GROUP_FIELDS } from '@/lib/fields/group';
import { isPlaceholder } from '../cells/cell';
import type { Table } from '../table/grid';
import { headerKey } from './headers';
import { GROUP_ROLES, groupRoleOf, SHEET_COLUMNS, type SightingField } from './sheet-columns';

type Columns = Map<SightingField, number[]>;

const TELLING_OF_GROUPS = (['sizeLow', 'sizeHigh', 'calves'] as const).map(groupRoleOf);

/**
 * A "Sighting ID" that differs in every row only numbers the rows, and a "Group" without digits is more likely a
 * class of marks or a social unit.
 */
function numbersGroups({ rows }: Table, column: number, hasSizes: boolean): boolean {
  const cells = rows.flatMap(({ cells: row }) => (isPlaceholder(row[column]) ? [] : row[column]));
  return cells.some((cell) => /\d/.test(cell)) && (hasSizes || new Set(cells).size < cells.length);
}

/** Adds to `columns` the group's fields that are `isOpen`, from the columns that are not `taken`. */
export function guessGroupColumns(
  table: Table,
  columns: Columns,
  {
    taken,
    isOpen,
    isExport,
    rowIsGroup = false,
  }: { taken: number[]; isOpen: (role: SightingField) => boolean; isExport: boolean; rowIsGroup?: boolean },
): void {
  // The second of two columns that are headed alike, such as "Min", could be anything.
  const keys = table.header.map((header, column) =>
    taken.includes(column) || header.endsWith(`(column ${column + 1})`) ? '' : headerKey(header),
  );
  const guesses = new Map(
    GROUP_ROLES.filter(isOpen).flatMap((role) => {
      const found = SHEET_COLUMNS[role].headers.map((header) =>
        keys.findIndex((key) => new RegExp(`^(${header})$`).test(key)),
      );
      const column = found.find((one) => one >= 0);
      return column === undefined ? [] : [[role, column] as const];
    }),
  );
  const number = guesses.get('group');
  const hasSizes = TELLING_OF_GROUPS.some((role) => guesses.has(role));
  if (rowIsGroup && number !== undefined && !numbersGroups(table, number, true)) guesses.delete('group');
  if (
    rowIsGroup ||
    columns.has('group') ||
    (number !== undefined && (isExport || numbersGroups(table, number, hasSizes)))
  )
    for (const [role, column] of guesses) columns.set(role, [column]);
  // Without a number, nothing tells one group from the next.
  else for (const name of namesIn(GROUP_FIELDS)) columns.delete(groupRoleOf(name));
}
