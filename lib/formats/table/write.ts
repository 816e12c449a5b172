import type { Sequence } from '../writing/content';
import { guardFormula } from './formula-guard';

export type Cell = string | number | null;

/** In a spreadsheet no text may run as a formula. Any other program would take the guard for part of the text. */
type Reader = 'spreadsheet' | 'program';

/** Comma-separated lines. Null is an empty cell. */
export function writeCsv(
  header: readonly string[],
  rows: readonly (readonly Cell[])[],
  reader: Reader = 'spreadsheet',
): string {
  return [header, ...rows].map((cells) => writeLine(cells, reader)).join('');
}

/** The same, a line at a time. */
export async function* streamCsv(
  header: readonly string[],
  rows: Sequence<readonly Cell[]>,
  reader: Reader = 'spreadsheet',
): AsyncGenerator<string> {
  yield writeLine(header, reader);
  for await (const cells of rows) yield writeLine(cells, reader);
}

const writeLine = (cells: readonly Cell[], reader: Reader): string =>
  `${cells.map((cell) => writeCell(cell, reader)).join(',')}\n`;

function writeCell(cell: Cell, reader: Reader): string {
  if (cell === null) return '';
  if (typeof cell === 'number') return String(cell);
  const text = reader === 'spreadsheet' ? guardFormula(cell) : cell;
  // Semicolons and tabs are quoted too, for spreadsheets that split on them.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
