import { InputError } from '@/lib/errors';
import { parseDelimited } from './delimited';
import { filledRows, findHeader, tableFrom, type Table, type TableRow } from './grid';

/** Reads a CSV or TSV file as people save it. Every cell stays text, so `007` keeps its zeros. */
export function readTable(bytes: Uint8Array, name: string): Table {
  return tableOf(filledRows(parseDelimited(bytes, name)), name);
}

export function tableOf(rows: TableRow[], name: string): Table {
  if (rows.length === 0)
    throw new InputError(`${name} is empty. It needs a header and a row for each record.`);
  return tableFrom(rows, findHeader(rows), name);
}
