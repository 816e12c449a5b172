import { type Curve, type Point, boundsOf } from '../geometry/curve';
import { clamp } from '../geometry/series';
import { type Warp, warpPoint } from '../geometry/warp';
import { Plane } from '../image/plane';
import { rasterise } from '../image/rasterise';
import { sampleArea } from '../image/sample';
import type { RgbImage } from '../types';
import type { FinFrame } from './profile';

export const MARK_GRID = 40;
const UNIT = 32;
// In cells. Anything broader than this is more likely to be light than pigment.
const LIGHT_REACH = 1;
// As a share of the skin's brightness. It keeps the grain of a plain fin from passing for marks.
const FAINTEST_MARK = 0.01;
const CONTRAST_REACH = 2;
const GLEAM_REACH = 1.2;
// In cells. Two outlines that fit leave the middle of the fin this much play.
const SHIFTS = [-0.7, 0, 0.7];
const FEWEST_SHARED_CELLS = 60;

/** The pattern on one side of a fin, on a grid over the bounds of its outline. 0 is off the fin. */
export interface Marks {
  outline: Curve;
  marks: Int8Array;
}

function gridOver(outline: Curve): { toCell: (point: Point) => Point; toPoint: (cell: Point) => Point } {
  const { left, top, width, height } = boundsOf(outline);
  const [across, down] = [width / MARK_GRID, height / MARK_GRID];
  return {
    toCell: ([x, y]) => [(x - left) / across, (y - top) / down],
    toPoint: ([column, row]) => [left + column * across, top + row * down],
  };
}

const middleOf = (cell: number): Point => [(cell % MARK_GRID) + 0.5, Math.floor(cell / MARK_GRID) + 0.5];
const planeOf = (values: Float32Array): Plane => new Plane(MARK_GRID, MARK_GRID, values);

/** The mean of the values around each cell, over the cells of the fin alone. */
function localMean(values: Float32Array, onFin: Float32Array, reach: number): Float32Array {
  const weights = planeOf(onFin).blurred(reach).values;
  const sums = planeOf(values.map((value, cell) => value * onFin[cell])).blurred(reach).values;
  return sums.map((sum, cell) => sum / (weights[cell] || 1));
}

/** `outline` is in the fin's frame. */
export function readMarks(image: RgbImage, outline: Curve, { toPhoto, pixelsPerUnit }: FinFrame): Int8Array {
  const { toCell, toPoint } = gridOver(outline);
  // The rim is left out: its gleam is alike on all fins.
  const cover = planeOf(rasterise(outline.map(toCell), MARK_GRID, MARK_GRID)).blurred(0.7);
  const onFin = cover.values.map((share) => Number(share > 0.93));
  const colour = new Float32Array(3);
  const lightness = onFin.map((inside, cell) => {
    if (!inside) return 0;
    sampleArea(image, ...toPhoto(toPoint(middleOf(cell))), (1.3 * pixelsPerUnit) / MARK_GRID, colour, 0);
    return Math.log(30 + colour[0] + colour[1] + colour[2]);
  });
  const light = localMean(lightness, onFin, LIGHT_REACH);
  const detail = lightness.map((value, cell) => value - light[cell]);
  const squares = detail.map((value) => value * value);
  const power = localMean(squares, onFin, CONTRAST_REACH);
  return Int8Array.from(detail, (value, cell) => {
    const level = Math.round((UNIT * value) / Math.sqrt(power[cell] + FAINTEST_MARK ** 2));
    return onFin[cell] * (clamp(level, -127, 127) || 1);
  });
}

/** A value of the pattern, and where on the fin it lies. */
export interface Spot {
  mark: number;
  point: Point;
}

/** Away from the edges, along which wet fins all gleam alike, further in than the rim that `readMarks` leaves out. */
export function innerSpots({ outline, marks }: Marks): Spot[] {
  const { toPoint } = gridOver(outline);
  const depth = planeOf(Float32Array.from(marks, (mark) => Number(mark !== 0))).blurred(GLEAM_REACH).values;
  return [...marks].flatMap((mark, cell) =>
    mark !== 0 && depth[cell] > 0.85 ? { mark, point: toPoint(middleOf(cell)) } : [],
  );
}

/** How many standard errors the correlation of two patterns lies above none, where `warp` lays one on the other. */
export function marksAgreement(spots: readonly Spot[], candidate: Marks, warp: Warp): number {
  const { toCell } = gridOver(candidate.outline);
  const theirs = planeOf(Float32Array.from(candidate.marks));
  const landings = spots.map(({ mark, point }) => [mark, ...toCell(warpPoint(warp, point))]);
  let best = 0;
  for (const across of SHIFTS) {
    for (const down of SHIFTS) {
      let [product, ownPower, theirPower, shared] = [0, 0, 0, 0];
      for (const [own, column, row] of landings) {
        if (theirs.at(Math.floor(column + across), Math.floor(row + down)) === 0) continue;
        const other = theirs.sample([column + across - 0.5, row + down - 0.5]);
        product += own * other;
        ownPower += own * own;
        theirPower += other * other;
        shared++;
      }
      if (shared < FEWEST_SHARED_CELLS) continue;
      best = Math.max(best, product * Math.sqrt(shared / (ownPower * theirPower)));
    }
  }
  return best;
}
