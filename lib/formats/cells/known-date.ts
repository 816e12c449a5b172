// Dates that are known only to the month or the year. They are kept so, as "2019-07" or "2018".
import { FaultyValue, folded, quietly, saysUnknown, wholePart, type Assume } from './cell';
import { dateFromParts, parseDate, type DateOrder, type Moment } from './date';
import { monthNumber } from './month';

/** Wildbook writes an unknown year or day as 0, and an unknown month as -1. */
export const isUnknownPart = (part: string): boolean =>
  /^(0+|-1|x+|u+|\?+)$/i.test(part) || saysUnknown(part);

/** As far as it is known. The month may be a name. */
export function knownDateFromParts(year: string, month: string, day: string, assume: Assume): string {
  if (isUnknownPart(year)) throw new FaultyValue('has no year');
  if (isUnknownPart(month)) {
    if (!isUnknownPart(day)) assume('has a day but no month, so only the year is kept');
    return dateFromParts(year, '1', '1', assume).slice(0, 4);
  }
  return isUnknownPart(day)
    ? dateFromParts(year, month, '1', assume).slice(0, 7)
    : dateFromParts(year, month, day, assume);
}

const YEAR = '(?<year>\\d{4})';
const MONTH = '(?<month>\\d\\d?|[a-z]{3,})';
const GAP = '(?:00?|xx?|uu|\\?\\??|na)';
const BREAK = '[-/.,_ ]+';

/** "2019.1" is left out: a spreadsheet makes it of October too. So is "Jul 19", which may be a day. */
const FORMS = [
  `${YEAR}(?:${BREAK}${GAP}){0,2}`,
  `(?:${GAP}${BREAK}){1,2}${YEAR}`,
  `${YEAR}(?!\\.\\d$)${BREAK}${MONTH}(?:${BREAK}${GAP})?`,
  `(?:${GAP}${BREAK})?${MONTH}${BREAK}${YEAR}`,
  `${MONTH}${BREAK}${GAP}${BREAK}${YEAR}`,
  `${YEAR}(?<month>\\d\\d)00`,
  `(?<month>[a-z]{3,})${YEAR}`,
  `(?<month>[a-z]{3,})(?:-|\\.? ?')(?<year>\\d\\d)`,
  `${GAP}${BREAK}${MONTH}${BREAK}(?<year>\\d\\d)`,
].map((form) => new RegExp(`^${form}$`));

function partsOf(text: string): { year: string; month: string } | null {
  const plain = wholePart(folded(text))
    .replace(/[‐-―−年]/g, '-')
    .replace(/^'|-?月?$| (of|de)(?= )/g, '');
  const { year, month = '' } = FORMS.map((form) => form.exec(plain)).find(Boolean)?.groups ?? {};
  return year && (/^\d*$/.test(month) || monthNumber(month)) ? { year, month } : null;
}

/** Most cells are whole dates, and are spared the search. */
const PLAINLY_WHOLE = /^\d{4}-\d\d-(?!00)\d\d|^(?!00?\D)\d\d?[-/.](?!00?\D)\d\d?[-/.]\d/;

/** A date in any common spelling, whole or not. */
export function parseKnownDate(text: string, order: DateOrder, assume: Assume): Moment {
  const parts = PLAINLY_WHOLE.test(text) ? null : partsOf(text);
  if (!parts) return parseDate(text, order, assume);
  const { year, month } = parts;
  if (/^\d{4}\W\d\d$/.test(text) && String(Number(year) + 1).endsWith(month)) {
    if (text[4] !== '-' || Number(month) > 12)
      throw new FaultyValue('looks like a season, which is no date. Give its year or month');
    assume('is taken as a month, not a season');
  }
  return { date: knownDateFromParts(year, month, '', assume), time: null };
}

/** Whether it reads as a date with its day, in either order. A bare number is as likely a count or an ID. */
export function isWholeDate(text: string): boolean {
  if (/^[\d.,]*$/.test(text) && !/^(19|20)\d{6}$|\..*\./.test(text)) return false;
  return (['dmy', 'mdy'] as const).some((order) => {
    try {
      return Boolean(parseDate(text, order, quietly));
    } catch (error) {
      if (error instanceof FaultyValue) return false;
      throw error;
    }
  });
}
