import { InputError } from '@/lib/errors';
import type { Table } from '../table/grid';
import { quoted } from './fields';

export interface Column {
  name: string;
  /** A cell for each of the table's rows. */
  cells: string[];
}

export function columnsOf({ header, rows }: Table): Column[] {
  return header.map((name, index) => ({ name, cells: rows.map(({ cells }) => cells[index]) }));
}

/** The column that goes by one of these names. Two would be a choice that only the file's owner can make. */
export function findColumn(columns: readonly Column[], names: RegExp, file: string): Column | undefined {
  const [found, rival] = columns.filter(({ name }) => names.test(name));
  if (rival) {
    throw new InputError(
      `${file}: the columns ${quoted(found.name)} and ${quoted(rival.name)} mean the same. Remove or rename one.`,
    );
  }
  return found;
}

export function isMissing(cell: string): boolean {
  return /^(|n\/?a|#n\/a|nan|null|[-–?.])$/i.test(cell);
}
