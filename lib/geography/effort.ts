// From trips to the model's detectors, usage and captures (Winton, Fay & Skomal 2023).
import { groupBy } from '@/lib/collections';
import { InputError } from '@/lib/errors';
import type { Capture, Detector, Usage } from '@/lib/estimation/spatial/data';
import { sum } from '@/lib/numerics/sum';
import { count } from '@/lib/wording';
import { metresByCell, middleOf, type Cell } from './grid';
import { kilometres } from './outcome';
import { distance, type Line, type Point } from './plane';

/** A trip as a secondary occasion. */
export interface Secondary {
  surveyId: string;
  date: string;
  primary: number;
  /** Counts from 1 within the primary. */
  secondary: number;
  /** The detectors that it visited. */
  detectors: string[];
  km: number;
}

export interface Way {
  surveyId: string;
  date: string;
  occasion: string;
  lines: Line[];
}

export interface Effort {
  /** The labels of the primary occasions: those with a track on the grid. */
  occasions: string[];
  detectors: Detector[];
  usage: Usage[];
  trips: Secondary[];
  /** A sighting at a point of a trip, as a capture. Null if it is outside the grid. */
  captureAt: (way: Way, point: Point) => Omit<Capture, 'individual'> | null;
}

const MOST_DETECTORS = 3000;

const kmOf = (passes: { length: number }[]): number => Math.round(sum(passes, ({ length }) => length)) / 1000;

/** `ways` are in order of date. A detector is a cell on the grid that any of them entered. */
export function effortOf(ways: Way[], size: number, isOnGrid: (cell: Cell) => boolean): Effort {
  const metres = new Map(ways.map((way) => [way, metresByCell(way.lines, size)]));
  const entered = new Set([...metres.values()].flatMap((cells) => [...cells.keys()]));
  const cells = [...entered].filter(isOnGrid).sort((a, b) => a - b);
  if (cells.length > MOST_DETECTORS) {
    throw new InputError(
      `The tracks enter ${count(cells.length, 'cell')} of ${kilometres(size)}, and a model takes ${count(MOST_DETECTORS, 'cell')} at most. Choose larger cells.`,
    );
  }
  const digits = String(cells.length).length;
  const ids = new Map(cells.map((cell, index) => [cell, `C${String(index + 1).padStart(digits, '0')}`]));
  const passesOf = (way: Way): { detector: string; length: number }[] =>
    [...(metres.get(way) ?? [])].flatMap(([cell, length]) => {
      const detector = ids.get(cell);
      return detector ? { detector, length } : [];
    });

  const byOccasion = groupBy(
    ways.filter((way) => passesOf(way).length > 0),
    ({ occasion }) => occasion,
  );
  const [trips, usage]: [Map<Way, Secondary>, Usage[]] = [new Map(), []];
  for (const [index, own] of [...byOccasion.values()].entries()) {
    const primary = index + 1;
    for (const [place, way] of own.entries()) {
      const passes = passesOf(way);
      trips.set(way, {
        ...{ surveyId: way.surveyId, date: way.date, primary, secondary: place + 1 },
        detectors: passes.map(({ detector }) => detector),
        km: kmOf(passes),
      });
    }
    const visits = [...groupBy(own.flatMap(passesOf), ({ detector }) => detector)];
    for (const [detector, passes] of visits.sort(([a], [b]) => a.localeCompare(b))) {
      usage.push({ detector, primary, K: passes.length, effortKm: kmOf(passes) });
    }
  }

  return {
    occasions: [...byOccasion.keys()],
    detectors: [...ids].map(([cell, id]) => ({ id, x: middleOf(cell, size)[0], y: middleOf(cell, size)[1] })),
    usage,
    trips: [...trips.values()],
    // An animal may be just across the line from the cell that the boat was in, and a cell without a visit has no captures.
    captureAt(way, point) {
      const away = (cell: Cell): number => distance(point, middleOf(cell, size));
      const nearest = [...(metres.get(way)?.keys() ?? [])].reduce((a, b) => (away(b) < away(a) ? b : a));
      const [detector, trip] = [ids.get(nearest), trips.get(way)];
      return detector && trip ? { primary: trip.primary, secondary: String(trip.secondary), detector } : null;
    },
  };
}
