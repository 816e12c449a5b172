import { geoInterpolate } from 'd3-geo';
import type { Random } from '@/lib/numerics/random';
import { range } from '@/lib/numerics/sum';
import { lonLatOf, metresBetween, MINUTE, type Fix, type LonLat } from '@/lib/geography/fixes';

/** In degrees. */
export interface Waters {
  west: number;
  south: number;
  east: number;
  north: number;
}

export type TimedFix = Fix & { time: number };

const KM_AN_HOUR = 18;
const MINUTES_BETWEEN_FIXES = 2;

export function somewhereIn({ west, south, east, north }: Waters, random: Random): LonLat {
  return [random.uniform(west, east), random.uniform(south, north)];
}

/** A search that zigzags from side to side of the waters, from one end of them to the other, in `hours`. */
export function zigzag(waters: Waters, start: number, hours: number, random: Random): TimedFix[] {
  const { west, south, east, north } = waters;
  const legs = Math.max(
    2,
    Math.round((1000 * KM_AN_HOUR * hours) / metresBetween([west, south], [east, south])),
  );
  const [firstSide, isNorthward] = [random.integer(0, 1), random.chance(0.5)];
  const turns = range(0, legs).map((turn): LonLat => {
    const inset = random.uniform(0, 0.12) * (east - west);
    const along = (turn + random.next()) / (legs + 1);
    return [
      (turn + firstSide) % 2 === 0 ? west + inset : east - inset,
      south + (isNorthward ? along : 1 - along) * (north - south),
    ];
  });
  const steps = Math.round((60 * hours) / MINUTES_BETWEEN_FIXES);
  return range(0, steps).map((step) => {
    const progress = (legs * step) / steps;
    const leg = Math.min(legs - 1, Math.floor(progress));
    const [longitude, latitude] = geoInterpolate(turns[leg], turns[leg + 1])(progress - leg);
    return { longitude, latitude, time: start + step * MINUTES_BETWEEN_FIXES * MINUTE };
  });
}

/** Where an animal was met, given that it was: the chance falls off from its centre as a half-normal curve. */
export function meetingOn(track: TimedFix[], centre: LonLat, sigmaMetres: number, random: Random): TimedFix {
  const weights = track.map((fix) =>
    Math.exp(-((metresBetween(centre, lonLatOf(fix)) / sigmaMetres) ** 2) / 2),
  );
  return track[random.weighted(weights)()];
}
