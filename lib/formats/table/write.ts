import { guardFormula } from './formula-guard';

type Cell = string | number | null;

/** Comma-separated lines. Null is an empty cell, and no text can run as a formula in a spreadsheet. */
export function writeCsv(header: readonly string[], rows: readonly (readonly Cell[])[]): string {
  return [header, ...rows].map((cells) => `${cells.map(writeCell).join(',')}\n`).join('');
}

function writeCell(cell: Cell): string {
  if (cell === null) return '';
  if (typeof cell === 'number') return String(cell);
  const text = guardFormula(cell);
  // Semicolons and tabs are quoted too, for spreadsheets that split on them.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
