/** Tells the kinds of capture data apart, and reads them. */
import { isInputError } from '@/lib/errors';
import { readTable, type Table } from '../table/read';
import { decodeText } from '../text';
import { isCaptureHistory, type HistoryFile } from './fields';
import { readCountTable, type CountFile } from './read-count-table';
import { HISTORY_COLUMN, readHistoryTable, unguarded } from './read-history-table';
import { readInp } from './read-inp';

export type { CountFile, HistoryFile };

export interface ReadOptions {
  /** Names the frequency columns of an .inp file. The columns after them are covariates. */
  groups?: string[];
}

const SNIFFED_BYTES = 65_536;
const INP_RECORD = /^(\/\*.*\*\/)?[ \t]*[01UMF]{2,}([ \t]+[-+.\d]+)+[ \t]*;[ \t]*(\/\*.*)?$/m;

/** A MARK .inp file, or a table with a column of histories. */
export function readHistories(bytes: Uint8Array, name: string, { groups }: ReadOptions = {}): HistoryFile {
  if (isInp(bytes, name)) return readInp(decodeText(bytes), name, groups);
  return readHistoryTable(readTable(bytes, name), name, groups);
}

/** Histories, or a table of counts by occasion. */
export function readCaptureData(
  bytes: Uint8Array,
  name: string,
  { groups }: ReadOptions = {},
): HistoryFile | CountFile {
  if (isInp(bytes, name)) return readInp(decodeText(bytes), name, groups);
  const table = readTable(bytes, name);
  return historyColumn(table) < 0 ? readCountTable(table, name) : readHistoryTable(table, name, groups);
}

/** Whether a file is meant as histories, sound or not. Never refuses. */
export function looksLikeHistories(bytes: Uint8Array, name: string): boolean {
  if (isInp(bytes, name)) return true;
  // Spares a long sighting sheet from being parsed twice.
  if (!/\bch\b|history/i.test(opening(bytes))) return false;
  try {
    const table = readTable(bytes, name);
    const column = historyColumn(table);
    return column >= 0 && table.rows.some(({ cells }) => isCaptureHistory(unguarded(cells[column])));
  } catch (error) {
    if (isInputError(error)) return false;
    throw error;
  }
}

function isInp(bytes: Uint8Array, name: string): boolean {
  return /\.inp$/i.test(name) || INP_RECORD.test(opening(bytes));
}

function historyColumn({ header }: Table): number {
  return header.findIndex((name) => HISTORY_COLUMN.test(name));
}

function opening(bytes: Uint8Array): string {
  return decodeText(bytes.subarray(0, SNIFFED_BYTES));
}
