// What the paths of photos say, by a pattern. The browser runs this too.
import { FaultyValue, quietly } from '../cells/cell';
import { dateFromParts, parseDate, type DateOrder } from '../cells/date';
import { Doubt } from '../doubt';
import { parseIdentity } from '../sightings/identities';
import { DateOrderEvidence } from '../table/date-order';
import { matchName, parsePattern, type NameParts } from './pattern';

export interface NamedPhoto {
  /** Null in a folder such as "unknown". */
  individual: string | null;
  /** A day, or only the year that the camera's date has to fall in, or null. */
  date: string | null;
  site: string | null;
}

/** Null where the name does not fit the pattern. */
export type NameReading = NamedPhoto | { fault: string } | null;

export const PHOTO_NAMES = 'The photos’ names';

export function readNames(names: string[], pattern: string, dateOrder?: DateOrder): NameReading[] {
  const parsed = parsePattern(pattern);
  const holdFolders = new Set(names.flatMap((name) => /^([^/]+)\/.+\//.exec(name)?.[1] ?? []));
  // A stray photo beside the animals' folders does not make an animal of the folder that holds them.
  const isStray = (name: string, parts: NameParts | null): boolean =>
    holdFolders.has(parts?.individual ?? '') && name.slice(0, name.lastIndexOf('/')) === parts?.individual;
  const matches = names.map((name) => {
    const parts = matchName(parsed, name);
    return isStray(name, parts) && !parsed.some((part) => 'wildcard' in part && part.wildcard === '**')
      ? null
      : parts;
  });
  const evidence = new DateOrderEvidence();
  matches.forEach((parts, at) => parts?.date && evidence.addOne(parts.date, `in ${names[at]}`));
  if (!dateOrder) askIfYearMayLead(matches, names);
  const order = dateOrder ?? evidence.settle(PHOTO_NAMES, quietly);
  return matches.map((parts) => parts && readParts(parts, order));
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

function readParts(parts: NameParts, order: DateOrder): NonNullable<NameReading> {
  const { individual = '', date, yy, year = yy, month, day, site = null } = parts;
  try {
    const inParts = year && month && day && dateFromParts(year, month, day, quietly);
    const whole = date ? parseDate(date, order, quietly).date : inParts;
    return { individual: parseIdentity(individual, quietly), date: whole || (parts.year ?? null), site };
  } catch (error) {
    if (!(error instanceof FaultyValue)) throw error;
    return { fault: `The date "${date ?? [year, month, day].join(' ')}" in its name ${error.message}.` };
  }
}
