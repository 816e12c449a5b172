import { type Point, distance, move } from '../geometry/curve';
import { indexOfMax } from '../geometry/series';
import type { Plane } from '../image/plane';

const TURNS = [0, -0.2, 0.2, -0.45, 0.45, -0.8, 0.8];
// From level to either side through straight down.
const FIRST_HEADINGS = Array.from({ length: 15 }, (_, i) => Math.PI / 2 + (i - 7) / 4);
// In cells.
const LOOK_AHEAD = [1, 2, 3];
const LONGEST_GAP = 6;
const STOP_WITHIN = 2.5;

const ahead = (from: Point, heading: number, by: number): Point =>
  move(from, [Math.cos(heading), Math.sin(heading)], by);

/** Follows the crest of a plane down from `start`, a cell at a time, until it stays under `level` or meets one of `stops`. */
export function followRidge(plane: Plane, start: Point, level: number, stops: readonly Point[]): Point[] {
  const way = [start];
  let [headings, gap] = [FIRST_HEADINGS, 0];
  while (gap < LONGEST_GAP && way.length < plane.width + plane.height) {
    const here = way[way.length - 1];
    const heights = headings.map((heading) =>
      LOOK_AHEAD.reduce((sum, by) => sum + plane.sample(ahead(here, heading, by)), 0),
    );
    const heading = headings[indexOfMax(heights)];
    const next = ahead(here, heading, 1);
    if (!plane.contains(next) || stops.some((stop) => distance(stop, next) < STOP_WITHIN)) break;
    way.push(next);
    gap = plane.sample(next) < level ? gap + 1 : 0;
    // An edge may run level along a hooked tip or a bite, but one that climbs is another fin's.
    headings = TURNS.map((turn) => heading + turn).filter((each) => Math.sin(each) > -0.5);
  }
  return way;
}
