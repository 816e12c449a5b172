import { InvalidArgumentError, Option } from '@commander-js/extra-typings';
import { ROW_KINDS, SEPARATORS, type RowKind, type Separator } from '@/lib/formats/sightings/shapes/choices';
import type { SheetOptions } from '@/lib/formats/sightings/types';
import { addName, nameList } from './name-list';

/** The options that say what shape a sheet has. */
export const shapeFlags = {
  rows: new Option('--rows <kind>', 'whether a row is one animal or a group, in place of the guess').choices(
    ROW_KINDS,
  ),
  idColumn: new Option(
    '--id-column <name>',
    'a column that holds IDs of the row’s group; repeatable',
  ).argParser(addName),
  idSeparators: new Option(
    '--id-separators <names>',
    `what parts the IDs in a cell: none, or any of ${SEPARATORS.join(',')}`,
  ).argParser(separatorsIn),
  sheet: new Option('--sheet <name>', 'read this sheet of a workbook; repeatable').argParser(addName),
};

export interface ShapeFlags {
  rows?: RowKind;
  idColumn?: string[];
  idSeparators?: Separator[];
  sheet?: string[];
}

export function toShapeOptions({ rows, idColumn, idSeparators, sheet }: ShapeFlags): SheetOptions {
  return { rowsAre: rows, idColumns: idColumn, idSeparators, sheets: sheet };
}

function separatorsIn(text: string): Separator[] {
  const names = nameList(text).filter((name) => name !== 'none');
  const separators = SEPARATORS.filter((separator) => names.includes(separator));
  if (separators.length === new Set(names).size) return separators;
  throw new InvalidArgumentError(`Write none, or any of ${SEPARATORS.join(',')}.`);
}
