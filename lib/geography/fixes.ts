// A track as a GPS recorded it: on the globe, and in UTC.
import { geoInterpolate } from 'd3-geo';
import { wallClockIn } from '@/lib/histories/wall-clock';
import { EARTH_RADIUS_KM } from '@/lib/marks/conflicts';

export type LonLat = [longitude: number, latitude: number];

export interface Fix {
  longitude: number;
  latitude: number;
  /** Milliseconds since 1970. */
  time: number | null;
}

/** Fixes in the order recorded. Nothing ever joins one segment to the next. */
export type Segment = Fix[];

export const EARTH_RADIUS = 1000 * EARTH_RADIUS_KM;
export const MINUTE = 60_000;

export const lonLatOf = ({ longitude, latitude }: Fix): LonLat => [longitude, latitude];

const RADIANS = Math.PI / 180;
const haversine = (degrees: number): number => Math.sin((degrees * RADIANS) / 2) ** 2;

/** Along a great circle. d3's `geoDistance` gives the same, too slowly for millions of fixes. */
export function metresBetween(a: LonLat, b: LonLat): number {
  const narrowing = Math.cos(a[1] * RADIANS) * Math.cos(b[1] * RADIANS);
  const chord = Math.sqrt(haversine(b[1] - a[1]) + narrowing * haversine(b[0] - a[0]));
  return 2 * EARTH_RADIUS * Math.asin(Math.min(1, chord));
}

/** The runs of fixes that `breaks` leaves together. */
export function splitWhere(segment: Segment, breaks: (from: Fix, to: Fix) => boolean): Segment[] {
  const runs: Segment[] = [];
  for (const [index, fix] of segment.entries()) {
    if (index === 0 || breaks(segment[index - 1], fix)) runs.push([fix]);
    else runs[runs.length - 1].push(fix);
  }
  return runs;
}

/** The earliest and the latest time, if any fix has one. */
export function spanOf(fixes: Iterable<Fix>): [start: number, end: number] | null {
  let [start, end] = [Infinity, -Infinity];
  for (const { time } of fixes) {
    if (time !== null) [start, end] = [Math.min(start, time), Math.max(end, time)];
  }
  return start <= end ? [start, end] : null;
}

/** Every zone's midnight falls on a quarter hour of UTC. */
const QUARTER_HOUR = 15 * MINUTE;

function byDateIn(segments: Segment[], timeZone: string): Map<string | null, Segment[]> {
  const dates = new Map<number, string>();
  function dateAt(time: number): string {
    const quarter = Math.floor(time / QUARTER_HOUR);
    const date = dates.get(quarter) ?? wallClockIn(timeZone, time).slice(0, 10);
    dates.set(quarter, date);
    return date;
  }
  const days = new Map<string | null, Segment[]>();
  for (const segment of segments) {
    let time = segment.find((fix) => fix.time !== null)?.time ?? null;
    let [day, run]: [string | null | undefined, Segment] = [undefined, []];
    for (const fix of segment) {
      time = fix.time ?? time;
      const date = time === null ? null : dateAt(time);
      if (date !== day) {
        [day, run] = [date, []];
        if (!days.has(date)) days.set(date, []);
        days.get(date)?.push(run);
      }
      run.push(fix);
    }
  }
  return days;
}

const DAY = 24 * 60 * MINUTE;

/** A fix without a time goes with its neighbours. A segment without any time is under null. */
export function byLocalDate(segments: Segment[], timeZone: string): Map<string | null, Segment[]> {
  const hasTimesOfDay = segments.some((fixes) => fixes.some(({ time }) => time !== null && time % DAY !== 0));
  if (hasTimesOfDay) return byDateIn(segments, timeZone);
  // Bare dates are read as midnight UTC, and no zone may move them to the day before.
  const untimed = (fixes: Segment): Segment => fixes.map((fix) => ({ ...fix, time: null }));
  return new Map([...byDateIn(segments, 'UTC')].map(([date, own]) => [date, own.map(untimed)]));
}

const CLOSEST_FIXES = 10_000;

/** A fix every ten seconds is as good as one a second, and years of them still load at once. */
export function thinned(segment: Segment): Segment {
  let last = segment[0];
  return segment.filter((fix, index) => {
    const next = segment.at(index + 1)?.time ?? null;
    const [since, now] = [last.time, fix.time];
    const isSpare =
      index > 0 &&
      since !== null &&
      now !== null &&
      next !== null &&
      since < now &&
      now < next &&
      next - since <= CLOSEST_FIXES;
    if (!isSpare) last = fix;
    return !isSpare;
  });
}

/** Tells where the boat was at a time: between two fixes of a segment, or up to `grace` beyond its ends. */
export function locator(segments: Segment[], grace = 0): (time: number) => LonLat | null {
  const timed = segments
    .map((segment) => segment.filter((fix): fix is Fix & { time: number } => fix.time !== null))
    .filter(({ length }) => length > 0);
  return (time) => {
    let [nearest, lag]: [Fix | null, number] = [null, grace];
    for (const fixes of timed) {
      let [low, high] = [0, fixes.length - 1];
      while (high - low > 1) {
        const middle = (low + high) >> 1;
        if (fixes[middle].time <= time) low = middle;
        else high = middle;
      }
      const [from, to] = [fixes[low], fixes[high]];
      if (from.time < time && time < to.time) {
        return geoInterpolate(lonLatOf(from), lonLatOf(to))((time - from.time) / (to.time - from.time));
      }
      for (const fix of [from, to]) {
        if (Math.abs(fix.time - time) <= lag) [nearest, lag] = [fix, Math.abs(fix.time - time)];
      }
    }
    return nearest && lonLatOf(nearest);
  };
}
