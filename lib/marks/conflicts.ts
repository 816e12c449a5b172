import { geoDistance } from 'd3-geo';
import { firstDayOf, lastDayOf } from '@/lib/partial-dates';
import { spellDate } from '@/lib/wording';

export interface Sighted {
  date: string;
  time: string | null;
  site: string | null;
  latitude: number | null;
  longitude: number | null;
  sex: 'M' | 'F' | null;
  lengthMetres: number | null;
}

/** Lengths are judged by eye, so two estimates of one animal can differ by this share of the larger. */
const LENGTH_ERROR = 0.25;
const GROWTH_METRES_A_YEAR = 0.4;
const TOP_SPEED_KM_AN_HOUR = 20;
const POSITION_ERROR_KM = 2;
const SAME_TIME_HOURS = 0.25;
export const EARTH_RADIUS_KM = 6371;

type Pair = [earlier: Sighted, later: Sighted];

/** The longest that can have passed: a record without a time may be from any hour of its day, month or year. */
function hoursBetween([earlier, later]: Pair): number {
  const span = (from: Sighted, to: Sighted): number =>
    Date.parse(`${lastDayOf(to.date)}T${to.time ?? '23:59:59'}Z`) -
    Date.parse(`${firstDayOf(from.date)}T${from.time ?? '00:00:00'}Z`);
  return Math.max(span(earlier, later), span(later, earlier)) / 3_600_000;
}

export function kilometresBetween(one: Sighted, other: Sighted): number | null {
  const [from, to] = [one, other].map(({ longitude, latitude }): [number, number] | null =>
    longitude === null || latitude === null ? null : [longitude, latitude],
  );
  return from && to && EARTH_RADIUS_KM * geoDistance(from, to);
}

function lengthConflict(pair: Pair): string | null {
  const [before, after] = pair.map(({ lengthMetres }) => lengthMetres);
  if (before === null || after === null) return null;
  const slack = LENGTH_ERROR * Math.max(before, after);
  const growth = (GROWTH_METRES_A_YEAR * hoursBetween(pair)) / (24 * 365);
  const [{ date: first }, { date: second }] = pair;
  // Of "2019" and "2019-07-23", either may be the earlier.
  const loss = first !== second && second.startsWith(first) ? growth : 0;
  if (after >= before - loss - slack && after <= before + growth + slack) return null;
  return `Implausible length: ${before} m on ${spellDate(pair[0].date)}, ${after} m on ${spellDate(pair[1].date)}.`;
}

function placeConflict(pair: Pair): string | null {
  const [hours, kilometres] = [hoursBetween(pair), kilometresBetween(...pair)];
  const [{ site, date }, { site: otherSite }] = pair;
  const where =
    kilometres === null
      ? site &&
        otherSite &&
        site !== otherSite &&
        hours <= SAME_TIME_HOURS &&
        `at ${site} and at ${otherSite}`
      : kilometres > POSITION_ERROR_KM + TOP_SPEED_KM_AN_HOUR * hours && `${Math.round(kilometres)} km apart`;
  return where ? `Seen elsewhere at the same time: ${where}, on ${spellDate(date)}.` : null;
}

/** What speaks against two sets of encounters being one animal. Any of these records may itself be wrong. */
export function conflictsBetween(some: readonly Sighted[], others: readonly Sighted[]): string[] {
  const pairs = some
    .flatMap((one) => others.map((other): Pair => (one.date <= other.date ? [one, other] : [other, one])))
    .sort((a, b) => hoursBetween(a) - hoursBetween(b));
  const measured = pairs.filter((pair) => pair.every(({ lengthMetres }) => lengthMetres !== null));
  return [
    pairs.some(([a, b]) => a.sex && b.sex && a.sex !== b.sex) &&
      'Other sex: one is recorded as male, the other as female.',
    // One odd estimate among many is no conflict.
    measured.length > 0 &&
      measured.filter(lengthConflict).length > measured.length / 2 &&
      measured.map(lengthConflict).find(Boolean),
    pairs.map(placeConflict).find(Boolean),
  ].filter((conflict) => typeof conflict === 'string');
}
