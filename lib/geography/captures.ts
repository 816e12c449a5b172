import { groupBy, naturalOrder } from '@/lib/collections';
import type { Capture } from '@/lib/estimation/spatial/data';
import { sum } from '@/lib/numerics/sum';
import type { Effort, Way } from './effort';
import type { Placement } from './outcome';
import { distance, type Point } from './plane';

export interface Captures {
  /** At most one for each animal, trip and cell. */
  captures: Capture[];
  /** The same encounters, of which those off the grid are now left out. */
  outcomes: Placement<Way>[];
  /** Encounters of an animal that already had a capture in that cell on that trip. */
  repeats: number;
  /** The per-axis standard deviation of an animal's positions within an occasion, pooled: a first idea of σ. */
  spread: number | null;
}

function spreadOf(groups: Point[][]): number | null {
  const freedom = 2 * sum(groups, ({ length }) => length - 1);
  const squares = sum(groups, (points) => {
    const [x, y] = [0, 1].map((axis) => sum(points, (point) => point[axis]) / points.length);
    return sum(points, (point) => distance(point, [x, y]) ** 2);
  });
  return squares > 0 ? Math.sqrt(squares / freedom) : null;
}

export function capturesOf(placed: Placement<Way>[], { captureAt }: Effort): Captures {
  const found: { capture: Capture; point: Point }[] = [];
  const outcomes = placed.map(({ met, place }): Placement<Way> => {
    if ('reason' in place) return { met, place };
    const { trip, point } = place;
    const where = captureAt(trip, point);
    if (where && met.individual !== null)
      found.push({ capture: { individual: met.individual, ...where }, point });
    return { met, place: where ? place : { reason: 'outside', point } };
  });
  const distinct = new Map(found.map(({ capture }) => [JSON.stringify(capture), capture]));
  const captures = [...distinct.values()].sort(
    (a, b) =>
      naturalOrder(a.individual, b.individual) ||
      a.primary - b.primary ||
      Number(a.secondary) - Number(b.secondary),
  );
  const visits = groupBy(found, ({ capture }) => `${capture.primary} ${capture.individual}`);
  return {
    captures,
    outcomes,
    repeats: found.length - captures.length,
    spread: spreadOf([...visits.values()].map((own) => own.map(({ point }) => point))),
  };
}
