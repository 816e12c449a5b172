/** Tells the kinds of capture data apart, and reads them. */
import { commonest } from '@/lib/collections';
import { unlessRefused } from '@/lib/errors';
import { ALPHABETS } from '@/lib/estimation/models/alphabets';
import { fromDotted } from '@/lib/estimation/unsurveyed';
import { isWorkbook, type InputFile } from '../input-file';
import { parseDelimited } from '../table/delimited';
import { filledRows, type Table, type TableRow } from '../table/grid';
import { tableOf } from '../table/read';
import { firstRows, unreadSheetWarnings } from '../table/stream';
import { decodeText } from '../text';
import { isCaptureHistory, type HistoryFile, type ReadOptions, type TracedHistories } from './fields';
import { isMatrix, readMatrix } from './matrix';
import { areOutOfOrder } from './occasion-dates';
import { withYearsOverMonths } from './period-headers';
import { readCountTable, type CountFile } from './read-count-table';
import { HISTORY_COLUMN, readHistoryTable, unguarded } from './read-history-table';
import { readInp } from './read-inp';

export type { CountFile, HistoryFile };

const SNIFFED_BYTES = 65_536;
const INP_RECORD = /^(\/\*.*\*\/)?[ \t]*[\dA-Z.]{2,}([ \t]+[-+.\d]+)+[ \t]*;[ \t]*(\/\*.*)?$/m;

/** A MARK .inp file, a table with a column of histories, or one with a column for each occasion. */
export function readHistories(bytes: Uint8Array, name: string, options: ReadOptions = {}): HistoryFile {
  return fromText(bytes, name, options).file;
}

/** The same from a workbook too, and with the row that each history came from. */
export async function traceHistories(file: InputFile, options: ReadOptions = {}): Promise<TracedHistories> {
  const bytes = await file.bytes();
  if (!isWorkbook(bytes)) return fromText(bytes, file.name, options);
  const traced = fromTable(historyTableOf(await firstRows(file, Infinity), file.name), file.name, options);
  traced.file.warnings.push(...(await unreadSheetWarnings(file)));
  return traced;
}

/** Histories, or a table of counts by occasion. */
export function readCaptureData(
  bytes: Uint8Array,
  name: string,
  options: ReadOptions = {},
): HistoryFile | CountFile {
  if (isInp(bytes, name)) return readHistories(bytes, name, options);
  const table = historyTable(bytes, name);
  const isCounts = historyColumn(table) < 0 && !isMatrix(table);
  return isCounts ? readCountTable(table, name) : fromTable(table, name, options).file;
}

/** Whether a file is meant as histories, sound or not. Never refuses. */
export function looksLikeHistories(bytes: Uint8Array, name: string): boolean {
  if (isInp(bytes, name)) return true;
  return unlessRefused(
    () => holdsHistories(historyTable(bytes, name)),
    () => false,
  );
}

export function holdsHistories(table: Table): boolean {
  const column = historyColumn(table);
  const written = table.rows.map(({ cells }) => unguarded(cells[column] ?? ''));
  return written.some(isCaptureHistory) || areOfStates(written) || isMatrix(table);
}

/** Words in a column headed "history" would pass for states too, but most are not of one length, with misses. */
function areOfStates(written: readonly string[]): boolean {
  const coded = written.filter((text) => ALPHABETS.states.codes.test(fromDotted(text).captures));
  if (!coded.some((text) => text.includes('0'))) return false;
  const occasions = commonest(coded.map(({ length }) => length));
  return coded.filter(({ length }) => length === occasions).length > written.length / 2;
}

export const historyTableOf = (rows: TableRow[], name: string): Table =>
  tableOf(withYearsOverMonths(rows), name);

const historyTable = (bytes: Uint8Array, name: string): Table =>
  historyTableOf(filledRows(parseDelimited(bytes, name)), name);

function fromText(bytes: Uint8Array, name: string, options: ReadOptions): TracedHistories {
  if (isInp(bytes, name)) return readInp(decodeText(bytes), name, options);
  return fromTable(historyTable(bytes, name), name, options);
}

function fromTable(table: Table, name: string, options: ReadOptions): TracedHistories {
  if (historyColumn(table) >= 0 || !isMatrix(table)) return readHistoryTable(table, name, options);
  const matrix = readMatrix(table, name);
  const traced = readHistoryTable(matrix.table, name, options);
  traced.file.warnings.push(...matrix.warnings);
  if (areOutOfOrder(matrix.occasionNames))
    traced.file.warnings.push(
      'The columns are not in order of date. An estimate takes them as they stand, so sort them first.',
    );
  return { ...traced, occasionNames: matrix.occasionNames };
}

function isInp(bytes: Uint8Array, name: string): boolean {
  return /\.inp$/i.test(name) || INP_RECORD.test(decodeText(bytes.subarray(0, SNIFFED_BYTES)));
}

function historyColumn({ header }: Table): number {
  return header.findIndex((name) => HISTORY_COLUMN.test(name));
}
