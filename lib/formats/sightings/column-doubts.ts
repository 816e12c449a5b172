import { countsRows } from './columns';
import { HINTED, recognise } from './headers';
import type { SightingTable } from './source';
import type { SheetOptions } from './types';

/** Warnings about the two guesses that everything rests on, unless the user has made the choice. */
export function doubtsAboutColumns(table: SightingTable, chosen: SheetOptions['columns'] = {}): string[] {
  return (['individual', 'date'] as const).flatMap((field) => {
    const doubt = chosen[field] === undefined && doubtAbout(table, field);
    return doubt ? `${doubt}. If that is wrong, give --column ${field}=NAME.` : [];
  });
}

function doubtAbout(table: SightingTable, field: 'individual' | 'date'): string | null {
  const column = table.columns.get(field)?.[0];
  if (column === undefined) {
    return field === 'individual' ? 'No column of IDs was recognised, so every animal is unidentified' : null;
  }
  const header = table.header[column];
  const guess = `The ${field} is read from the column "${header}"`;
  if (field === 'individual' && countsRows(table, column)) return `${guess}, which just counts the rows`;
  return recognise(header)?.looseness === HINTED ? guess : null;
}
