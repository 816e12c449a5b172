// When a leg began and ended.
import { secondsBetween } from '@/lib/histories/wall-clock';
import { quietly, type Assume } from '../cells/cell';
import { parseTime } from '../cells/time';

const DAY_MINUTES = 1440;

/** A time of day, after any date. */
export const parseClock = (text: string, assume: Assume = quietly): string =>
  parseTime(text.replace(/^\d+[-/.]\w+[-/.]\d+[ T]+/, ''), assume);

/** An end before its start is on the next day. */
export const minutesBetween = (start: string, end: string): number =>
  (secondsBetween(`2000-01-01T${start}`, `2000-01-01T${end}`) / 60 + DAY_MINUTES) % DAY_MINUTES;

export interface Span {
  start: string | null;
  end: string | null;
}

/** Null unless both have their times. */
export function overlap(one: Span, other: Span): boolean | null {
  if (!one.start || !one.end || !other.start || !other.end) return null;
  const until = (start: string, end: string): string => (end < start ? '24' : end);
  return one.start < until(other.start, other.end) && other.start < until(one.start, one.end);
}
