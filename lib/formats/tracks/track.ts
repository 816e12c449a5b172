import { InputError } from '@/lib/errors';
import type { Fix, Segment } from '@/lib/geography/fixes';
import { count } from '@/lib/wording';
import { FaultyValue } from '../cells/cell';
import { parsePosition, type Position } from '../cells/coordinate';
import type { LogFindings, LogReport } from '../table/log';

export interface Waypoint extends Fix {
  name: string | null;
}

export interface Track extends LogReport {
  /** Track points, faulty ones included. */
  points: number;
  /** The sound points, in the stretches that were recorded without a break. None is empty. */
  segments: Segment[];
  waypoints: Waypoint[];
}

/** A track is held whole. This is 555 hours at a fix a second. */
const MAX_POINTS = 2_000_000;

export function requireWithinLimit(points: number, name: string): void {
  if (points > MAX_POINTS)
    throw new InputError(
      `${name} holds more than ${count(MAX_POINTS, 'point')}. Export it in parts, a month at a time.`,
    );
}

/** A point is nothing without its position, so the lack of one is a fault. */
export function readFix(
  findings: LogFindings,
  row: number,
  [latitude, longitude]: string[],
  headers?: string[],
): Position | null {
  return findings.required(row, 'position', `${latitude} ${longitude}`.trim(), () => {
    const position = parsePosition(latitude, longitude, headers);
    if (!position) throw new FaultyValue('is missing or 0°, 0°, as when a GPS has no fix');
    return position;
  });
}

export function untimedWarnings(segments: Segment[]): string[] {
  const untimed = segments.flat().filter(({ time }) => time === null).length;
  return untimed > 0 ? [`Track points without a time: ${untimed}.`] : [];
}
