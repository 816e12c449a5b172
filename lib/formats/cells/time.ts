import { isoTime, splitInstant } from '../calendar';
import { FaultyValue, parseDecimal, UnclearValue, type Assume } from './cell';

export const DAY_MILLISECONDS = 86_400_000;

const ZONE =
  /(?<=[\dm.])\s*(z|(utc|gmt)\s*([-+]\d\d?(:?\d\d)?)?|[a-z]{1,2}[sd]t|ces?t)$|(?<=:\d\d:\d\d(\.\d+)?) ?[-+]\d\d(:?\d\d)?$|(?<=:\d\d) ?\+\d\d(:?\d\d)?$|(?<=:\d\d) ?-0\d:?[03]0$/i;
const SUFFIX = /\s*(?:([ap])\.? ?m\.?|h|hrs?|uhr)$/i;
const CLOCKS = [
  /^(\d\d?) ?[:.h] ?(\d\d)(?:[:.m](\d\d)(?:[.,]\d+)?s?)?$/i,
  // Only after a colon or an h is one digit a whole number of minutes: 9.5 may be half past.
  /^(\d\d?)[:h](\d\d?)(?::(\d\d?))?$/,
  /^(\d\d?)(\d\d)$/,
  /^(\d\d)(\d\d)(\d\d)$/,
];

/** `HH:mm:ss` from 14:05, 2:05 pm, 14h05, 1405 or a spreadsheet's fraction of a day. A zone is never applied. */
export function parseTime(text: string, assume: Assume): string {
  const fraction = /^0[.,]/.test(text) ? parseDecimal(text) : null;
  if (fraction !== null) {
    assume('is taken as a fraction of a day');
    return splitInstant(Math.min(fraction * DAY_MILLISECONDS, DAY_MILLISECONDS - 1000)).time;
  }

  const local = text
    .replace(/\s+/g, ' ')
    .replace(/(?<=^\d{3,4})\.0$/, '')
    .replace(ZONE, '');
  const suffix = SUFFIX.exec(local);
  const digits = local.slice(0, suffix?.index);
  const clock = suffix && /^\d\d?$/.test(digits) ? `${digits}:00` : digits;
  const match = CLOCKS.map((form) => form.exec(clock)).find(Boolean);
  if (!match) throw new UnclearValue('is not a time such as 14:05');

  const [hour, minute, second = 0] = match.slice(1).map((part = '0') => Number(part));
  const time = isoTime(onFullClock(hour, suffix?.[1]?.toLowerCase()), minute, second);
  if (!time) throw new FaultyValue('is not a time of day from 00:00 to 23:59');
  if (ZONE.test(text)) assume('is taken as local time, without applying its zone');
  if (/^\d+\.\d+$/.test(local)) assume('is taken as hours and minutes');
  return time;
}

function onFullClock(hour: number, half: string | undefined): number {
  if (half === 'a' && hour > 12) throw new FaultyValue('is both morning and afternoon');
  if (half === undefined || hour > 12) return hour;
  return (hour % 12) + (half === 'p' ? 12 : 0);
}
