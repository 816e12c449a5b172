// One track from elsewhere, or with a wrong sign, coarsens the grid and swells the state space for the whole study.
import { spellDate } from '@/lib/wording';
import { kilometres } from './outcome';
import { distance, type Point } from './plane';

interface Trip {
  date: string;
  files?: string[];
  /** Of its tracks, on the grid. */
  points: Point[];
}

/** A stray goes this far from the middle of the trips, and this many times as far as half of them do. */
const STRAY = { metres: 100_000, timesUsual: 10 };
const NAMED = 3;

export function strayWarnings(all: Trip[]): string[] {
  const trips = all.filter(({ points }) => points.length > 0);
  if (trips.length === 0) return [];
  // A value that one of them has, so that of two places the middle is one, and not the sea between.
  const median = (values: number[]): number => values.toSorted((a, b) => a - b)[(values.length - 1) >> 1];
  const middles = trips.map(({ points }) => points[points.length >> 1]);
  const between: Point = [median(middles.map(([x]) => x)), median(middles.map(([, y]) => y))];
  const middle = middles.reduce((a, b) => (distance(b, between) < distance(a, between) ? b : a));
  const reaches = trips.map(({ points, ...trip }) => ({
    ...trip,
    metres: points.reduce((most, point) => Math.max(most, distance(point, middle)), 0),
  }));
  const limit = Math.max(STRAY.metres, STRAY.timesUsual * median(reaches.map(({ metres }) => metres)));
  const strays = reaches.filter(({ metres }) => metres > limit).sort((a, b) => b.metres - a.metres);
  if (strays.length === 0) return [];
  const named = strays.slice(0, NAMED).map(({ date, files = [], metres }) => {
    const from = files.length > 0 ? ` (${[...new Set(files)].join(', ')})` : '';
    return `${spellDate(date)}${from}, ${kilometres(Number(metres.toPrecision(2)))} away`;
  });
  const more = strays.length > NAMED ? `; and ${strays.length - NAMED} more` : '';
  return [
    `Far from the other tracks: ${named.join('; ')}${more}. That makes the grid coarser or the state space larger, and changes every estimate. If a track is a mistake, move it to the bin on its survey’s page; if not, take one region at a time with a polygon.`,
  ];
}
