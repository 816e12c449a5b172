import { type Point, distance } from '../geometry/curve';
import { indexOfMax } from '../geometry/series';

export interface FineOutline {
  points: Point[];
  /** For each point, about how many pixels it may be off. */
  uncertainty: number[];
}

// In points, which are about a strip pixel apart.
const SHORTEST_LOOP = 12;
const LONGEST_LOOP = 400;
// In medians of the outline's uncertainty. Beyond it, an end has run on into spray or along the back.
const VAGUE = 3;

function keeping({ points, uncertainty }: FineOutline, indexes: number[]): FineOutline {
  return { points: indexes.map((i) => points[i]), uncertainty: indexes.map((i) => uncertainty[i]) };
}

/** A strip folds over itself at a tight bend, and an edge that is read from it then crosses itself. */
function withoutLoops(outline: FineOutline, step: number): FineOutline {
  const { points } = outline;
  const kept: number[] = [];
  for (let i = 0; i < points.length; i++) {
    kept.push(i);
    let rejoins = Math.min(i + LONGEST_LOOP, points.length - 1);
    while (rejoins >= i + SHORTEST_LOOP && distance(points[i], points[rejoins]) > 0.7 * step) rejoins--;
    if (rejoins >= i + SHORTEST_LOOP) i = rejoins;
  }
  return keeping(outline, kept);
}

/** Cuts up to a fifth from either end, for as long as that is vague on balance. */
function withoutVagueEnds(outline: FineOutline): FineOutline {
  const { uncertainty } = outline;
  const limit = VAGUE * uncertainty.toSorted((a, b) => a - b)[uncertainty.length >> 1];
  const excessAt = (end: number[]): number => {
    let balance = 0;
    const outermost = end.slice(0, end.length / 5);
    return indexOfMax([0, ...outermost.map((off) => (balance += Math.min(off, 2 * limit) - limit))]);
  };
  const [first, end] = [excessAt(uncertainty), uncertainty.length - excessAt(uncertainty.toReversed())];
  return keeping(outline, [...uncertainty.keys()].slice(first, end));
}

/** `step` is a strip pixel in photo pixels. */
export function tidy(outline: FineOutline, step: number): FineOutline {
  return withoutVagueEnds(withoutLoops(outline, step));
}
