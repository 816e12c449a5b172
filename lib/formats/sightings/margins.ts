// Rows at the edges of a table that describe it and are no sightings.
import type { TableRow } from '../table/grid';

const UNIT =
  /^[([]?(m|cm|mm|ft|in|feet|met(er|re)s|km|kg|s|mins?|minutes|h|hrs?|hours|nmi?|%|°[nsewcf]?|deg(rees)?|dd|utc|local|m\/f(\/u)?|y\/n|[dmyhs]{2,4}([-/.: ][dmyhs]{2,4})+)[)\]]?$/i;
const TOTAL = /^((grand |sub)?totals?|sum)( [a-z ]+)?:?$/i;

/** Moves a row of units into the header, where the parsers look for them, and leaves out a row of totals. */
export function withoutMargins(
  header: TableRow,
  rows: TableRow[],
): { headerRow: TableRow; body: TableRow[]; warnings: string[] } {
  const [first, last] = [rows.at(0), rows.at(-1)];
  const units = first && holdsUnits(first) ? first : null;
  const totals = last && holdsTotals(last) ? last : null;
  const cells = header.cells.map((name, column) => {
    const unit = units?.cells[column]?.replace(/[()[\]]/g, '') ?? '';
    return UNIT.test(unit) ? `${name} (${unit})` : name;
  });
  return {
    headerRow: { ...header, cells },
    body: rows.filter((row) => row !== units && row !== totals),
    warnings: [
      ...(units ? [`Row ${units.row} is read as the units of the columns.`] : []),
      ...(totals ? [`Row ${totals.row} is taken as a row of totals, and left out.`] : []),
    ],
  };
}

function holdsUnits({ cells }: TableRow): boolean {
  // A lone M is more likely a male without a date.
  const filled = cells.filter((cell) => cell && cell !== '-');
  return filled.every((cell) => UNIT.test(cell)) && filled.some((cell) => cell !== 'M');
}

function holdsTotals({ cells }: TableRow): boolean {
  const [label, ...sums] = cells.filter(Boolean);
  const couldBeDate = (cell: string): boolean => /^(19\d\d|20\d\d|\d{5}|\d{8})$/.test(cell);
  return TOTAL.test(label) && sums.every((cell) => /^-?\d+([.,]\d+)?$/.test(cell) && !couldBeDate(cell));
}
