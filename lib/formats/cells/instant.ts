// Instruments record instants, not wall-clock times, so here a zone is applied.
import { FaultyValue, type Assume } from './cell';
import { parseDate, type DateOrder } from './date';

export const HOUR_MILLISECONDS = 3_600_000;

/** Only after a clock time, since a date may end in "-05" too. */
const ZONE_AFTER_TIME =
  /(?<=(?::\d\d(?:[.,]\d+)?|T\d{6})(?: ?[ap]m)?) ?((?:utc|gmt)? ?[-+]\d\d?(?::?\d\d)?|z|utc|gmt|[a-z]{1,4}t)$/i;
const COMMON_FORM = /^(?:19|20)\d\d-\d\d-(?:[01]\d|2[0-8])[ T](?:[01]\d|2[0-3]):\d\d:\d\d$/;

/** Hours ahead of UTC, from Z, UTC, +02:00 or GMT-4. Null for a name such as CST, which several zones share. */
export function parseUtcOffset(zone: string): number | null {
  if (/^(z|utc|gmt)$/i.test(zone)) return 0;
  const match = /^(?:utc|gmt)? ?([-+]?)(\d\d?(?:\.\d+)?)(?::?([0-5]\d))?$/i.exec(zone);
  if (!match) return null;
  const hours = Number(match[2]) + Number(match[3] ?? 0) / 60;
  if (hours > 14) return null;
  return match[1] === '-' ? 0 - hours : hours;
}

/**
 * Milliseconds since 1970, in whole seconds. `offsetHours` is asked only about a time that carries no zone.
 */
export function parseInstant(
  text: string,
  order: DateOrder,
  offsetHours: (wallClock: number) => number,
  assume: Assume,
): number {
  if (/^\d{9,10}(\.\d+)?$/.test(text)) return Math.floor(Number(text)) * 1000;
  if (/^(\d{13}|[3-9]\d{11})$/.test(text)) return Math.floor(Number(text) / 1000) * 1000;

  const zone = ZONE_AFTER_TIME.exec(text);
  const wallClock = parseWallClock(text.slice(0, zone?.index), order, assume);
  const offset = zone ? parseUtcOffset(zone[1]) : offsetHours(wallClock);
  if (offset === null) throw new FaultyValue('needs its zone as an offset, such as -05:00');
  return wallClock - offset * HOUR_MILLISECONDS;
}

/** `2019-03-11T14:05:00Z` */
export function formatInstant(milliseconds: number): string {
  return `${new Date(milliseconds).toISOString().slice(0, 19)}Z`;
}

function parseWallClock(text: string, order: DateOrder, assume: Assume): number {
  // Spares millions of rows the full parser. Days after the 28th need its calendar.
  const quick = COMMON_FORM.test(text) ? Date.parse(`${text.replace(' ', 'T')}Z`) : NaN;
  if (quick <= Date.now()) return quick;

  const { date, time } = parseDate(text, order, assume);
  if (!time) assume('has no time of day and is taken as midnight');
  return Date.parse(`${date}T${time ?? '00:00:00'}Z`);
}
