// Square cells, counted east and north from the one whose middle is the projection's centre. Transects often follow
// round degrees, as that centre does, and one that ran along a cell's edge would be split into slivers.
import { range } from '@/lib/numerics/sum';
import { between, distance, type Bounds, type Line, type Point } from './plane';

/** A column and a row in one number, to serve as a key. Cells sort from south to north, then from west to east. */
export type Cell = number;

const HALF_ROW = 2 ** 20;

const cellIn = (column: number, row: number): Cell => (row + HALF_ROW) * 2 * HALF_ROW + column + HALF_ROW;

/** The column of an x, or the row of a y. */
const indexAt = (metres: number, size: number): number => Math.floor(metres / size + 0.5);

export const cellAt = ([x, y]: Point, size: number): Cell => cellIn(indexAt(x, size), indexAt(y, size));

export function middleOf(cell: Cell, size: number): Point {
  const [column, row] = [cell % (2 * HALF_ROW), Math.floor(cell / (2 * HALF_ROW))];
  return [(column - HALF_ROW) * size, (row - HALF_ROW) * size];
}

export function cellsOver([west, south, east, north]: Bounds, size: number): Cell[] {
  const columns = range(indexAt(west, size), indexAt(east, size));
  return range(indexAt(south, size), indexAt(north, size)).flatMap((row) =>
    columns.map((column) => cellIn(column, row)),
  );
}

const SAMPLES_PER_SIDE = 10;
export const SAMPLES_PER_CELL = SAMPLES_PER_SIDE ** 2;
const SAMPLE_OFFSETS = range(1, SAMPLES_PER_SIDE).map((step) => (step - 0.5) / SAMPLES_PER_SIDE - 0.5);

/** Evenly spread points, each of which stands for the same share of the cell. */
export function samplesOf(cell: Cell, size: number): Point[] {
  const [x, y] = middleOf(cell, size);
  return SAMPLE_OFFSETS.flatMap((up) =>
    SAMPLE_OFFSETS.map((along): Point => [x + along * size, y + up * size]),
  );
}

/** How far along a leg it crosses the grid lines of one axis, as shares of the leg. */
function crossings(from: number, to: number, size: number): number[] {
  const [first, last] = [Math.min(from, to), Math.max(from, to)].map((end) => indexAt(end, size));
  return range(first + 1, last).map((line) => ((line - 0.5) * size - from) / (to - from));
}

/** A line that only touches a cell's corner or edge has not entered it. */
const LEAST_METRES = 1e-6;

/** The metres of the lines inside each cell that they enter. A boat that lay still is in its cell with 0. */
export function metresByCell(lines: Line[], size: number): Map<Cell, number> {
  const metres = new Map<Cell, number>();
  const add = (cell: Cell, length: number): void => void metres.set(cell, (metres.get(cell) ?? 0) + length);
  for (const line of lines) {
    if (line.every((point) => distance(point, line[0]) <= LEAST_METRES)) add(cellAt(line[0], size), 0);
    for (let index = 1; index < line.length; index++) {
      const [from, to] = [line[index - 1], line[index]];
      const cuts = [...crossings(from[0], to[0], size), ...crossings(from[1], to[1], size), 1];
      let start = 0;
      for (const end of cuts.sort((a, b) => a - b)) {
        const length = (end - start) * distance(from, to);
        if (length > LEAST_METRES) add(cellAt(between(from, to, (start + end) / 2), size), length);
        start = end;
      }
    }
  }
  return metres;
}
