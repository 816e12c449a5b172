// What two tables are compared by, whatever their headers and however they write a date.
import { FaultyValue, quietly, wholePart } from '../../cells/cell';
import { parseAnyDate } from '../../cells/date';

export const plainValue = (cell: string): string => wholePart(cell).toLowerCase().replace(/\s+/g, ' ');

/** The same text for a day, with day and month in either order. Null for what is no date. */
export function dayIn(cell: string): string | null {
  if (cell.length < 5 || cell.length > 40) return null;
  for (const order of ['dmy', 'mdy'] as const) {
    try {
      const [year, ...rest] = parseAnyDate(cell, order, quietly).date.split('-');
      return [year, ...rest.sort()].join('-');
    } catch (error) {
      if (!(error instanceof FaultyValue)) throw error;
    }
  }
  return null;
}
