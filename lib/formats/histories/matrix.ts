/** A table with a row for each animal and a column for each occasion, which may be headed by its date. */
import { groupBy } from '@/lib/collections';
import { InputError } from '@/lib/errors';
import { DOT } from '@/lib/estimation/unsurveyed';
import { sum } from '@/lib/numerics/sum';
import { monthNumber } from '../cells/month';
import { HINTED, recognise } from '../sightings/headers';
import type { Table, TableRow } from '../table/grid';
import { hasRepeats, quoted } from './fields';
import { isPeriod } from './occasion-dates';
import { mayBePeriod, spellPeriods } from './period-headers';

const MISSED = /^(|0([.,]0)?|[-–]|no?|false)$/i;
/** A count of sightings is a capture too. */
const CAUGHT = /^([1-9]\d?([.,]0)?|[x✓✔•*]|y(es)?|true)$/i;
const NOT_AVAILABLE = /^(n\/?a|nan)$/i;
const TOTAL = /^((grand |sub)?totals?\b|sum:?$)/i;
const BINARY = /^[01]$/;
const NUMBERED = /^(\D*)\d+$/;
const WITH_YEAR = /(?<!\d)(19|20)\d\d(?!\d)/;
/** A few odd cells are faults in a matrix; more, and the table is something else. */
const MARKED_SHARE = 0.8;

export interface Matrix {
  /** With the occasions' columns joined into one, `ch`. */
  table: Table;
  occasionNames: string[];
  warnings: string[];
}

export function isMatrix(table: Table): boolean {
  return occasionColumns(withHeader(table)).length > 0;
}

export function readMatrix(given: Table, name: string): Matrix {
  const table = withHeader(given);
  const occasions = occasionColumns(table);
  const body = withoutTotals(table, occasions);
  const anyCell = (fits: RegExp): boolean =>
    body.some(({ cells }) => occasions.some((at) => fits.test(cells[at])));
  // R's pivots leave NA for a miss. Beside other misses, it could mean that nobody looked.
  const missesAreNa = anyCell(NOT_AVAILABLE) && !anyCell(MISSED);
  const kept = [...table.header.keys()].filter(
    (column) => !occasions.includes(column) && !isTotal({ ...table, rows: body }, column, occasions),
  );
  const rows = body.map(({ row, cells }) => {
    const codes = occasions.map((column) => {
      if (cells[column] === DOT) return DOT;
      if (MISSED.test(cells[column]) || (missesAreNa && NOT_AVAILABLE.test(cells[column]))) return '0';
      if (CAUGHT.test(cells[column])) return '1';
      throw new InputError(
        `${name}, row ${row}, column ${quoted(table.header[column])}: ${quoted(cells[column])} says neither seen nor missed. Write 1 or 0, or a dot if it was not surveyed.`,
      );
    });
    return { row, cells: [...kept.map((at) => cells[at]), codes.join('')] };
  });
  const written = occasions.map((at) => table.header[at]);
  const arePlain = written.every((title) => isPeriod(title) && !/^\D?\d{4}[.,]1$/.test(title));
  const spelled = arePlain ? null : spellPeriods(written);
  const occasionNames = spelled ?? written;
  const ends = [0, written.length - 1].map((at) => `${quoted(written[at])} as ${occasionNames[at]}`);
  const between = kept
    .filter((at) => at > occasions[0] && at < Math.max(...occasions))
    .map((at) => quoted(table.header[at]));
  return {
    table: { header: [...kept.map((at) => table.header[at]), 'ch'], rows },
    occasionNames,
    warnings: [
      ...(spelled ? [`The occasions are read from ${ends.join(' to ')}.`] : []),
      ...(between.length > 0
        ? [
            `Among the occasions, but not read as one: ${between.join(', ')}. If it is one, correct its header.`,
          ]
        : []),
      ...(missesAreNa
        ? ['NA is read as not seen, since no other cell says so. Write a dot where nobody looked.']
        : []),
    ],
  };
}

const timesSeen = (cell: string): number =>
  /^\d+([.,]0)?$/.test(cell) ? parseInt(cell) : Number(CAUGHT.test(cell));

/** A total is no covariate, and above all no frequency. */
function isTotal({ header, rows }: Table, column: number, occasions: number[]): boolean {
  const title = header[column];
  if (recognise(title)?.field === 'length') return false;
  const isSubtotal = isPeriod(title) && !periodColumns(header).includes(column);
  if (TOTAL.test(title) || /^(count|n)$/i.test(title) || isSubtotal) return true;
  const addsUp = ({ cells }: TableRow): boolean =>
    Number(cells[column]) === sum(occasions, (at) => timesSeen(cells[at]));
  return (
    /^freq(uency)?$/i.test(title) &&
    header.some((name) => recognise(name)?.field === 'individual') &&
    rows.every(addsUp)
  );
}

/** Rows that are labelled as totals, and a last one that adds the others up under any label. */
function withoutTotals({ rows }: Table, occasions: number[]): TableRow[] {
  const body = rows.filter(
    ({ cells }) => !cells.slice(0, Math.max(1, occasions[0])).some((cell) => TOTAL.test(cell)),
  );
  const [above, last] = [body.slice(0, -1), body.at(-1)?.cells ?? []];
  const addsUp = (at: number): boolean =>
    timesSeen(last[at]) === sum(above, ({ cells }) => timesSeen(cells[at]));
  return above.length > 1 && occasions.every(addsUp) && occasions.some((at) => timesSeen(last[at]) > 1)
    ? above
    : body;
}

/** Where there are columns for months or days, one for their year is a subtotal. */
function periodColumns(header: string[]): number[] {
  const all = [...header.keys()].filter((column) => isPeriod(header[column]) || mayBePeriod(header[column]));
  const months = [...header.keys()].filter((column) => monthNumber(header[column]));
  if (all.length < 2) return months.length > 2 ? months : all;
  const finer = all.filter((column) => !/^[xy]?\d{4}$/i.test(header[column]));
  const isSubtotal = (column: number): boolean =>
    !finer.includes(column) && finer.filter((at) => header[at].includes(header[column].slice(-2))).length > 1;
  return all.filter((column) => !isSubtotal(column));
}

function occasionColumns({ header, rows: all }: Table): number[] {
  const rows = all.filter(({ cells }) => !TOTAL.test(cells[0]));
  if (rows.length === 0) return [];
  const hasDates = header.some((title) => {
    const match = recognise(title);
    return (match?.field === 'date' || match?.field === 'month') && match.looseness !== HINTED;
  });
  const cellsOf = (columns: number[]): string[] =>
    rows.flatMap(({ cells }) => columns.map((at) => cells[at]));
  const areMarks = (columns: number[], isMark: (cell: string) => boolean): boolean => {
    const cells = cellsOf(columns).filter((cell) => cell && cell !== DOT && !NOT_AVAILABLE.test(cell));
    return (
      columns.length > 1 && cells.length > 0 && cells.filter(isMark).length >= MARKED_SHARE * cells.length
    );
  };
  const dated = periodColumns(header);
  // Beside a row for each animal, a date is an attribute, such as that of its first sighting.
  const ids = header.findIndex((title) => recognise(title)?.field === 'individual');
  if (hasDates && (dated.length < 3 || ids < 0 || hasRepeats(cellsOf([ids])))) return [];
  if (areMarks(dated, (cell) => MISSED.test(cell) || CAUGHT.test(cell))) return dated;
  if (hasDates) return [];

  const numbered = [...header.keys()].filter((column) => NUMBERED.test(header[column]));
  const series = [...groupBy(numbered, (column) => NUMBERED.exec(header[column])?.[1]).values()];
  // Spring 2019, Autumn 2019 and Spring 2020 are one series, though their words differ.
  const inYears = [...header.keys()].filter(
    (column) =>
      WITH_YEAR.test(header[column]) && cellsOf([column]).every((cell) => /^([01x.]|)$/i.test(cell)),
  );
  const longest = [...series, inYears].sort((a, b) => b.length - a.length).at(0) ?? [];
  return areMarks(longest, (cell) => /^([01]|x)$/i.test(cell)) ? longest : [];
}

/** A bare matrix, as R and CAPTURE write it, starts with an animal and may part its cells with spaces. */
function withHeader(table: Table): Table {
  const cut = (cells: string[]): string[] => (table.header.length === 1 ? cells[0].split(/\s+/) : cells);
  const first = cut(table.header);
  if (first.length < 3 || !first.slice(1).every((cell) => BINARY.test(cell))) return table;
  const all = [{ row: (table.rows.at(0)?.row ?? 2) - 1, cells: table.header }, ...table.rows];
  const rows = all.map(({ row, cells }) => ({ row, cells: cut(cells) }));
  if (rows.some(({ cells }) => cells.length !== first.length)) return table;
  const hasIds = rows.some(({ cells }) => !BINARY.test(cells[0]));
  return { header: first.map((_, column) => (hasIds && column === 0 ? 'id' : `occasion ${column}`)), rows };
}
