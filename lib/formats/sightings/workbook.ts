// The sheets of a workbook that hold its sightings, joined where they are related.
import { InputError, isInputError } from '@/lib/errors';
import type { Table, TableRow } from '../table/grid';
import { sheetsNamed } from '../table/stream';
import { findFamilies, tablesOf } from './related/families';
import { joinAll } from './related/open';
import { mapShapedColumns } from './shapes/group-rows';
import { chooseSheets, type Refusal } from './shapes/sheets';
import { withColumns, withHeader, type SheetFile } from './tables';
import type { SheetOptions } from './types';

export async function openWorkbook(
  bytes: Uint8Array,
  name: string,
  options: SheetOptions,
): Promise<SheetFile> {
  const { readWorkbook } = await import('../table/workbook');
  const { sheets: all, hasMergedRows } = await readWorkbook(bytes, name);
  if (all.length === 0) throw new InputError(`${name} is empty.`);
  const nameOf = (title: string): string => (all.length > 1 ? `${name}, sheet "${title}"` : name);
  const refusals: Refusal[] = [];
  function attempt<Result>(rows: TableRow[], work: () => Result): Result[] {
    try {
      return [work()];
    } catch (error) {
      if (!isInputError(error)) throw error;
      refusals.push({ error, rows });
      return [];
    }
  }

  const headed = sheetsNamed(all, name, options.sheets).flatMap(({ title, rows }) =>
    attempt(rows, () => withHeader(rows, title, nameOf(title), options)),
  );
  const families = findFamilies(headed, options);
  const related: Table[] = families.flatMap(tablesOf);
  const joined = joinAll(families, headed, name, options);
  const single = headed
    .filter((table) => !related.includes(table))
    .flatMap((table) => attempt(table.rows, () => withColumns(table, nameOf(table.title), options)));
  // Groups without IDs may be the main sheet, whose IDs went unrecognised.
  for (const table of options.sheets?.length
    ? []
    : single.filter(({ columns }) => !columns.has('individual')))
    attempt(table.rows, () =>
      mapShapedColumns(table, nameOf(table.title), { ...options, rowsAre: 'animals' }),
    );
  const titles = all.map(({ title }) => title);
  const { tables, views, warnings } = chooseSheets(
    titles,
    [...joined.tables, ...single],
    refusals,
    Boolean(options.sheets?.length),
  );
  if (hasMergedRows)
    warnings.push(
      'Some cells are merged across rows, and count for their top row only. Unmerge and fill them.',
    );
  const joins = tables.some(({ whole }) => whole) ? joined.joins : [];
  return { tables, warnings, joins, ...(all.length > 1 && { sheets: views }) };
}
