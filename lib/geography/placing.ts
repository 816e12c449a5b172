// Which trip an encounter belongs to, and where on it.
import { toZone } from '@/lib/histories/wall-clock';
import { hasDay } from '@/lib/partial-dates';
import type { LonLat } from './fixes';
import { distance, distanceToLines, type Point } from './plane';
import type { Projection } from './projection';
import type { Route } from './route';

export interface Met {
  encounterId: string;
  number: number;
  individual: string | null;
  /** On the study's wall clock. */
  date: string;
  time: string | null;
  position: LonLat | null;
}

export const UNPLACED = {
  'no day': 'Its day is not known, so it belongs to no trip',
  'no track': 'Its trip has no track',
  'no position or time': 'It has neither a position nor a time',
  'time not on track': 'It has no position, and the track has none for its time',
  'several boats': 'It has no position, and several boats were out at its time',
  'off track': 'Its position is too far from the track',
  outside: 'It lies outside the polygon',
} as const;
export type Reason = keyof typeof UNPLACED;

export interface Placed<Trip> {
  trip: Trip;
  point: Point;
  byTime: boolean;
  /** From its own position to where the boat was at its time, if it has both. */
  lagMetres: number | null;
}

export interface Unplaceable {
  reason: Reason;
  point: Point | null;
  offMetres?: number;
}

/** Clocks change on a quarter hour at the finest, so one look-up serves all times within one. */
export function clockOf(timeZone: string): (date: string, time: string) => number {
  const offsets = new Map<number, number>();
  return (date, time) => {
    const wall = Date.parse(`${date}T${time}Z`);
    const quarter = Math.floor(wall / 900_000);
    const offset =
      offsets.get(quarter) ?? Date.parse(`${toZone(`${date}T${time}`, timeZone, 'UTC')}Z`) - wall;
    offsets.set(quarter, offset);
    return wall + offset;
  };
}

export type Placer = <Trip extends Route>(
  met: Met,
  trips: Trip[],
  untracked?: number,
) => Placed<Trip> | Unplaceable;

/** A recorded position outranks the track's. `trips` are those that the encounter may have been on, beside any `untracked`. */
export function placer({ project }: Projection, timeZone: string, offTrackMetres: number): Placer {
  const instantOf = clockOf(timeZone);
  return ({ date, time, position }, trips, untracked = 0) => {
    const point = position && project(position);
    if (!hasDay(date)) return { reason: 'no day', point };
    if (trips.length === 0) return { reason: 'no track', point };
    const boats = trips.map((trip) => ({
      trip,
      boat: time === null ? null : trip.at(instantOf(date, time)),
    }));
    if (!point) {
      if (time === null) return { reason: 'no position or time', point };
      if (untracked > 0) return { reason: 'several boats', point };
      const out = boats.flatMap(({ trip, boat }) => (boat ? { trip, point: boat } : []));
      if (out.length === 1) return { ...out[0], byTime: true, lagMetres: null };
      return { reason: out.length === 0 ? 'time not on track' : 'several boats', point };
    }
    const ranked = boats.map(({ trip, boat }) => ({
      trip,
      offMetres: distanceToLines(point, trip.lines),
      lagMetres: boat && distance(point, boat),
    }));
    const [best] = ranked
      .filter(({ offMetres }) => offMetres <= offTrackMetres)
      .sort((a, b) => (a.lagMetres ?? Infinity) - (b.lagMetres ?? Infinity) || a.offMetres - b.offMetres);
    if (best) return { trip: best.trip, point, byTime: false, lagMetres: best.lagMetres };
    return { reason: 'off track', point, offMetres: Math.min(...ranked.map(({ offMetres }) => offMetres)) };
  };
}
