import { sum } from '@/lib/numerics/sum';
import { locator, lonLatOf, MINUTE, type LonLat, type Segment } from './fixes';
import { unpackTrack } from './packed-track';
import { distance, spaced, type Line, type Point } from './plane';
import { centreOf, projectionAt, type Projection } from './projection';
import { stretchesOf } from './stretches';

/** One trip's way, in projected metres. */
export interface Route {
  /** A line for each stretch that was recorded without a gap. */
  lines: Line[];
  /** The straight distance across each gap within a segment. */
  gaps: number[];
  /** Null in a gap, and before and after the trip. */
  at: (time: number) => Point | null;
}

/** A GPS at rest wanders by less than this, which would otherwise add up to kilometres. */
const WANDER_METRES = 25;
/** Clocks differ a little, and a fin may be photographed as the GPS is switched on. */
const GRACE = 2 * MINUTE;

function routeOf(segments: Segment[], gapMinutes: number, { project }: Projection): Route {
  const stretches = segments.map((segment) => stretchesOf(segment, gapMinutes));
  const lines = stretches.map((own) =>
    own.map((fixes) => spaced(fixes.map(lonLatOf).map(project), WANDER_METRES)),
  );
  const locate = locator(stretches.flat(), GRACE);
  return {
    lines: lines.flat(),
    gaps: lines.flatMap((own) =>
      own.slice(1).map(([start], before) => distance(own[before][own[before].length - 1], start)),
    ),
    at(time) {
      const position = locate(time);
      return position && project(position);
    },
  };
}

const FIXES_FOR_CENTRE = 5000;

/** Each trip is a list of packed tracks. They share one projection, centred on them all. */
export function routesOf(trips: Uint8Array[][], gapMinutes: number): { centre: LonLat; routes: Route[] } {
  const unpacked = trips.map((tracks) => tracks.flatMap(unpackTrack));
  const segments = unpacked.flat();
  const step = Math.ceil(sum(segments, ({ length }) => length) / FIXES_FOR_CENTRE);
  const centre = centreOf(
    segments.flatMap((fixes) => fixes.filter((_, index) => index % step === 0).map(lonLatOf)),
  );
  const projection = projectionAt(centre);
  return { centre, routes: unpacked.map((own) => routeOf(own, gapMinutes, projection)) };
}
