// What the paths of photos say, by a pattern. The browser runs this too.
import { FaultyValue, quietly } from '../cells/cell';
import { dateFromParts, parseDate, type DateOrder } from '../cells/date';
import { Doubt } from '../doubt';
import { parseIdentity } from '../sightings/identities';
import { DateOrderEvidence } from '../table/date-order';
import { fitPattern } from './fit';
import { datesUnder, onlyDayOf, orderProvenBy } from './found-dates';
import { parsePattern, type NameParts } from './pattern';

export interface NamedPhoto {
  /** Null in a folder such as "unknown". */
  individual: string | null;
  /** A day, or only the year or month that the camera's date has to fall in, or null. */
  date: string | null;
  site: string | null;
  /** What was read that Finmark once passed over, so that a photo may have been filed otherwise before. */
  inferred?: 'date' | 'month' | 'folder';
}

/** Null where the name does not fit the pattern. */
export type NameReading = NamedPhoto | { fault: string } | null;

export const PHOTO_NAMES = 'The photos’ names';

export function readNames(names: string[], pattern: string, dateOrder?: DateOrder): NameReading[] {
  const fits = fitPattern(parsePattern(pattern), names);
  const matches = fits.map((fit) => fit?.parts ?? null);
  const evidence = new DateOrderEvidence();
  matches.forEach((parts, at) => parts?.date && evidence.addOne(parts.date, `in ${names[at]}`));
  if (!dateOrder) askIfYearMayLead(matches, names);
  const order = dateOrder ?? evidence.settle(PHOTO_NAMES, quietly);
  const found = matches.map((parts, at) =>
    parts && !parts.date && !parts.day ? datesUnder(parts.individual ?? '', names[at]) : [],
  );
  const foundOrder = dateOrder ?? orderProvenBy(found.flat());
  return fits.map((fit, at) => {
    const reading = fit && readParts(fit.parts, order);
    if (!reading || 'fault' in reading) return reading;
    const day = onlyDayOf(found[at], foundOrder);
    if (day?.startsWith(reading.date ?? '')) return { ...reading, date: day, inferred: 'date' };
    if (fit.isInferred) return { ...reading, inferred: 'folder' };
    return reading.date?.length === 7 ? { ...reading, inferred: 'month' } : reading;
  });
}

/** In file names, 19-10-23 has the year first as often as last. */
function askIfYearMayLead(matches: (NameParts | null)[], names: string[]): void {
  const short = matches.flatMap((parts, at) =>
    parts && /^\d\d\D\d\d?\D\d\d$/.test(parts.date ?? '') ? { parts, name: names[at] } : [],
  );
  const readable = short.filter(({ parts }) => !('fault' in readParts(parts, 'ymd')));
  if (2 * readable.length <= short.length) return;
  const [{ parts, name }] = readable;
  const finding = `the date "${parts.date}" in ${name} could have its year first or last`;
  throw new Doubt('date-order', PHOTO_NAMES, finding, 'Give --date-order ymd, dmy or mdy.');
}

/** Without a day, a folder that is no month, such as "Spring", still lies in its year. */
function monthIn(year: string, month: string): string | null {
  try {
    return dateFromParts(year, month, '1', quietly).slice(0, 7);
  } catch (error) {
    if (error instanceof FaultyValue) return null;
    throw error;
  }
}

function readParts(parts: NameParts, order: DateOrder): NonNullable<NameReading> {
  const { individual = '', date, yy, year = yy, month, day, site = null } = parts;
  try {
    const inParts = year && month && (day ? dateFromParts(year, month, day, quietly) : monthIn(year, month));
    const whole = date ? parseDate(date, order, quietly).date : inParts;
    return { individual: parseIdentity(individual, quietly), date: whole || (parts.year ?? null), site };
  } catch (error) {
    if (!(error instanceof FaultyValue)) throw error;
    return { fault: `The date "${date ?? [year, month, day].join(' ')}" in its name ${error.message}.` };
  }
}
