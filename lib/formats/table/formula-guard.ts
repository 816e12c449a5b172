// A spreadsheet runs a cell that starts with = + - or @, unless an apostrophe comes first.
// Text that already looks guarded gains one more apostrophe, so that removing one is always right.

export function guardFormula(text: string): string {
  return /^'*\s*[=+\-@]/.test(text) ? `'${text}` : text;
}

export function unguardFormula(cell: string): string {
  return /^'+\s*[=+\-@]/.test(cell) ? cell.slice(1) : cell;
}
