// The time zone of a log that names none, as a person gives it.
import { toZone } from '@/lib/histories/wall-clock';
import { HOUR_MILLISECONDS, parseUtcOffset } from '../cells/instant';

/** Hours ahead of UTC, for a time on the wall clock in milliseconds. */
export type Zone = (wallClock: number) => number;

/** Clocks are changed on a quarter of an hour, wherever they are. */
const QUARTER_HOUR = HOUR_MILLISECONDS / 4;

/** An offset such as -5, or a place such as America/Halifax, with its summer time. CST is several zones, and so none. */
export function parseZone(text: string): Zone | null {
  const zone = text.trim().replace(/[−–]/g, '-');
  const fixed = parseUtcOffset(zone.replace(/\s/g, ''));
  if (fixed !== null) return () => fixed;
  if (!zone.includes('/')) return null;
  const place = zone.replaceAll(' ', '_');
  const offsets = new Map<number, number>();
  function offsetAt(wallClock: number): number {
    const start = wallClock - (wallClock % QUARTER_HOUR);
    const offset =
      offsets.get(start) ??
      (start - Date.parse(`${toZone(new Date(start).toISOString().slice(0, 19), place, 'UTC')}Z`)) /
        HOUR_MILLISECONDS;
    offsets.set(start, offset);
    return offset;
  }
  try {
    offsetAt(0);
    return offsetAt;
  } catch {
    return null;
  }
}
