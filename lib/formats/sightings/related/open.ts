// From related tables to tables of sightings, one for each that gives rows.
import { isInputError } from '@/lib/errors';
import { isWorkbook, type InputFile } from '../../input-file';
import { mapShapedColumns } from '../shapes/group-rows';
import { delimitedRows, withHeader, type HeadedTable, type SheetFile, type SightingTable } from '../tables';
import type { SheetOptions } from '../types';
import { findFamilies, tablesOf, type Family } from './families';
import { join } from './join';

/** The columns are guessed once for a family, so that all its parts are read alike. */
export function joinAll(
  families: Family[],
  headed: HeadedTable[],
  name: string,
  options: SheetOptions,
): Required<Pick<SheetFile, 'tables' | 'joins'>> {
  const results = families.map((family) => join(family));
  const tables = results.flatMap(({ header, roles, parts }) => {
    const whole = {
      header,
      rows: parts.flatMap(({ rows, faults }) => rows.filter(({ row }) => !faults.has(row))),
    };
    const mapping = mapShapedColumns(whole, name, {
      ...options,
      roles: [...roles, ...(options.roles ?? [])],
    });
    return parts.flatMap(({ areEmptyGroups, ...part }) =>
      headed
        .filter(({ title }) => title === part.title)
        .map((own): SightingTable => ({
          ...{ ...own, ...mapping, ...part, header, whole },
          ...(areEmptyGroups && { rowsAre: 'groups', idsIn: () => [] }),
          warnings: [...own.warnings, ...part.warnings],
        })),
    );
  });
  // The trips of two families are listed once.
  const isFirst = (table: SightingTable): boolean =>
    tables.find(({ title }) => title === table.title) === table;
  return { tables: tables.filter(isFirst), joins: [...new Set(results.flatMap(({ joins }) => joins))] };
}

/** Null for a workbook of several sheets, which is joined only within itself. */
async function tableIn(file: InputFile, options: SheetOptions): Promise<HeadedTable | null> {
  const bytes = await file.bytes();
  if (!isWorkbook(bytes))
    return withHeader(await delimitedRows(bytes, file.name), file.name, file.name, options);
  const { readWorkbook } = await import('../../table/workbook');
  const { sheets } = await readWorkbook(bytes, file.name);
  return sheets.length === 1 ? withHeader(sheets[0].rows, file.name, file.name, options) : null;
}

/** A file that cannot be read belongs to none, and says why when it is read alone. */
export async function familiesAmong(
  files: InputFile[],
  options: SheetOptions,
): Promise<{ families: Family[]; headed: HeadedTable[] }> {
  const headed: HeadedTable[] = [];
  for (const file of files) {
    const table = await tableIn(file, options).catch((error: unknown) => {
      if (isInputError(error)) return null;
      throw error;
    });
    if (table) headed.push(table);
  }
  return { families: findFamilies(headed, options), headed };
}

/** The rows that are this file's own, with what the related files say of them. */
export async function openRelated(
  name: string,
  related: InputFile[],
  options: SheetOptions,
): Promise<SheetFile> {
  const { families, headed } = await familiesAmong(related, options);
  const own = families.filter((family) => tablesOf(family).some(({ title }) => title === name));
  const { tables, joins } = joinAll(own, headed, name, options);
  return { tables: tables.filter(({ title }) => title === name), joins, warnings: [] };
}
