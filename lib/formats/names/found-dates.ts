// Dates in a photo's path that its pattern does not point to. Only what cannot be read in two ways counts.
import { FaultyValue, quietly } from '../cells/cell';
import { orderShownBy, parseDate, type DateOrder } from '../cells/date';

const YEAR = String.raw`(?:19[5-9]|20\d)\d`;
const DAY = String.raw`\d\d?`;
const GAP = '[-_. ]';
const FORMS = [
  // Phones put the time straight after it.
  String.raw`${YEAR}\d{4}(?=(?:\d{4}|\d{6})?(?!\d))`,
  // With one kind of gap, since 2019_10-3 may be a frame.
  String.raw`${YEAR}(?<gap>${GAP})\d\d\k<gap>\d\d(?!\d)`,
  String.raw`${YEAR}-${DAY}-${DAY}(?!\d)`,
  String.raw`${DAY}(?<lastGap>${GAP})${DAY}\k<lastGap>${YEAR}(?!\d)`,
  String.raw`${DAY}${GAP}?\p{L}{3,9}${GAP}?${YEAR}(?!\d)`,
  String.raw`${YEAR}${GAP}?\p{L}{3,9}${GAP}?${DAY}(?!\d)`,
  String.raw`(?<!\p{L})\p{L}{3,9} ${DAY},? ${YEAR}(?!\d)`,
];
/** Looks ahead, so that the 12-10-2019 in WS-12-10-2019-10-23 does not hide the other reading. */
const DATES = FORMS.map((form) => new RegExp(String.raw`(?<!\d)(?=(${form}))`, 'gu'));
const WHOLE_YEAR = new RegExp(`^${YEAR}$`);

export interface FoundDate {
  written: string;
  /** Nothing stands before it in its name. */
  leads: boolean;
}

function dayOf(written: string, order: DateOrder): string | null {
  try {
    return parseDate(written, order, quietly).date;
  } catch (error) {
    if (error instanceof FaultyValue) return null;
    throw error;
  }
}

/** In the name of one file or folder. */
export function datesIn(name: string): FoundDate[] {
  if (!/\d{4}/.test(name)) return [];
  return DATES.flatMap((form) => [...name.matchAll(form)])
    .map(({ 1: written, index }) => ({ written, leads: index === 0 }))
    .filter(({ written }) => dayOf(written, 'dmy') ?? dayOf(written, 'mdy'));
}

/** The order of day and month that some of these dates prove, and none contradicts. */
export function orderProvenBy(dates: FoundDate[]): DateOrder | undefined {
  const shown = new Set(dates.map(({ written }) => orderShownBy(written)));
  if (shown.has('dmy') === shown.has('mdy')) return undefined;
  return shown.has('dmy') ? 'dmy' : 'mdy';
}

export function onlyDayOf(dates: FoundDate[], order?: DateOrder): string | null {
  const days = dates.map(({ written }) => {
    const shown = orderShownBy(written);
    return shown === 'either' ? order && dayOf(written, order) : dayOf(written, shown ?? 'dmy');
  });
  return new Set(days).size === 1 ? (days[0] ?? null) : null;
}

/** A path cut at the animal's ID: the folders above it, and the names from there on. */
function cutAt(path: string, individual: string): { above: string[]; below: string[] } {
  const names = path.normalize('NFC').split('/');
  const own = names.lastIndexOf(individual);
  const at = own >= 0 ? own : names.findLastIndex((name) => name.includes(individual));
  // Many IDs hold the day on which the animal was first seen, and many files are named after their animal.
  const isDated = datesIn(individual).length > 0;
  const below = names.slice(at).map((name) => (isDated ? name.replaceAll(individual, '#') : name));
  return { above: names.slice(0, at), below: own >= 0 ? below.slice(1) : below };
}

/** Those in the file's name, or else in the nearest folder within its animal's that has any. */
export function datesUnder(individual: string, path: string): FoundDate[] {
  const { below } = cutAt(path, individual);
  const [, ...inFolders] = /(?:^|\/)(\d{4})\/(\d\d?|\p{L}{3,9})\/(\d\d?)\//u.exec(below.join('/')) ?? [];
  const names = inFolders.length > 0 ? [inFolders.join('-'), ...below] : below;
  return names.map(datesIn).findLast((dates) => dates.length > 0) ?? [];
}

/**
 * For a photo that nothing else dates: a folder that is a year, within its animal's, or else one above that opens
 * with a day. One that only ends in a day, as "Catalogue 2020-01-15", is a copy of that day.
 */
export function dateOfFolders(individual: string, path: string): string | null {
  const { above, below } = cutAt(path, individual);
  const year = below.findLast((name) => WHOLE_YEAR.test(name));
  const days = above.map((name) => onlyDayOf(datesIn(name).filter(({ leads }) => leads)));
  return year ?? days.findLast(Boolean) ?? null;
}
