// What a map shows, as plain JSON in whole projected metres. A fitted model keeps a copy, so it stays small.
import { sum } from '@/lib/numerics/sum';
import type { LonLat } from './fixes';
import { longerSide, simplified, squareAround, type Bounds, type Line, type Point } from './plane';

export interface SceneEncounter {
  at: Point;
  label: string;
  placed: 'by position' | 'by time' | 'left out';
}

export interface Scene {
  /** Of the projection: see projection.ts. */
  centre: LonLat;
  /** What the map opens on. */
  bounds: Bounds;
  land: Line[];
  tracks: Line[];
  encounters: SceneEncounter[];
  receivers: { at: Point; name: string; inArray: boolean }[];
  /** Over all occasions. */
  effort: { size: number; cells: { at: Point; km: number; visits: number }[] } | null;
  /** The points are in the order of the data's mask. */
  mask: { size: number; points: Point[] } | null;
  outline: Line[];
}

/** A map can be zoomed out until it is this many times as wide as its bounds. */
export const WIDEST_VIEW = 4;

export const surroundingsOf = (bounds: Bounds): Bounds => squareAround(bounds, WIDEST_VIEW);

const STEPS_ACROSS = 3000;
const MOST_POINTS = 6000;
/** Beyond this a line is no longer itself, so many trips exceed the budget instead. */
const COARSEST_STEPS = 100;

// JSON has no -0, and a stored scene is to equal a fresh one.
const whole = ([x, y]: Point): Point => [Math.round(x) + 0, Math.round(y) + 0];

function drawn(lines: Line[], across: number): Line[] {
  let coarse = lines;
  for (let steps = STEPS_ACROSS; steps >= COARSEST_STEPS; steps /= 2) {
    coarse = coarse.map((line) => simplified(line, across / steps));
    if (sum(coarse, ({ length }) => length) <= MOST_POINTS) break;
  }
  return coarse.map((line) => line.map(whole));
}

/** Rounds and simplifies, and drops what no view can show. */
export function sceneOf(full: Scene): Scene {
  const across = longerSide(full.bounds);
  const [west, south, east, north] = surroundingsOf(full.bounds);
  const inSight = <Mark extends { at: Point }>(marks: Mark[]): Mark[] =>
    marks
      .filter(({ at: [x, y] }) => west <= x && x <= east && south <= y && y <= north)
      .map((mark) => ({ ...mark, at: whole(mark.at) }));
  return {
    ...full,
    bounds: full.bounds.map((edge) => Math.round(edge) + 0) as Bounds,
    land: drawn(full.land, across).filter(({ length }) => length > 2),
    tracks: drawn(full.tracks, across),
    outline: drawn(full.outline, across),
    encounters: inSight(full.encounters),
    receivers: inSight(full.receivers),
  };
}
