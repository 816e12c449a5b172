import { FaultyValue, folded, parseDecimal } from './cell';

export type DurationUnit = 'hours' | 'minutes';

const CLOCK = /^(\d+):([0-5]\d)(?::([0-5]\d))?(?: ?h(?:rs?|ours?)?)?$/;
const WORDS =
  /^(?:([\d.,]+) ?h(?:rs?|ours?|oras?|eures?)?\.?)? ?(?:([\d.,]+) ?(m|mins?|minutes?|minutos?|')?\.?)?$/;

/** Minutes, from 4:30, 4h30, 4 h 30 min, 270 min, or a bare number in `unit`. */
export function parseDuration(text: string, unit: DurationUnit): number {
  const bare = parseDecimal(text);
  if (bare !== null && bare >= 0) return unit === 'hours' ? 60 * bare : bare;

  const plain = folded(text).replace(/\s+/g, ' ');
  const [, hours, minutes, seconds] = CLOCK.exec(plain) ?? WORDS.exec(plain)?.slice(0, 3) ?? [];
  const [h, m, s] = [hours, minutes, seconds].map((part = '0') => parseDecimal(part));
  if (!(hours ?? minutes) || h === null || m === null || s === null)
    throw new FaultyValue('is not a duration such as 4.5, 4:30 or 270 min');
  return 60 * h + m + s / 60;
}
