/** Capture histories count their occasions, while a catalogue needs a date for each. */
import { occasionOf, type OccasionRule } from '@/lib/histories/occasions';
import { range } from '@/lib/numerics/sum';
import { count } from '@/lib/wording';
import { FaultyValue, quietly } from '../cells/cell';
import { dateFromParts, parseDate, type DateOrder } from '../cells/date';
import { monthNumber } from '../cells/month';
import { Doubt } from '../doubt';
import { DateOrderEvidence } from '../table/date-order';

export interface DatingOptions {
  /** Years, months or days with commas between, or a run of years such as 2001..2007. */
  occasions?: string;
  dateOrder?: DateOrder;
  /** The month that stands for a whole year or season: 8 where seasons start in August. */
  firstMonth?: number;
  /** The study's. A month or a year that lies within one of its occasions needs no day. */
  occasion?: OccasionRule;
}

export interface DatedOccasion {
  name: string;
  date: string;
  /** False where the date only stands for a month, a season or a year. */
  isDay: boolean;
  /** The month or the year itself, if the study can count a sighting that has no more. */
  period?: string;
}

const YEAR = '((?:19|20)\\d\\d)';
const ADVICE =
  'Give a year, month or day for each with --occasions, as in 2001..2007 or 2019-05,2019-06,2019-09.';

/** R puts an X before a header that starts with a digit, and people a Y. */
const bare = (name: string): string => name.trim().replace(/^(x|y|yr|year|season)[ ._]?(?=\d)/i, '');

function seasonOf(name: string): string | null {
  const [, year, next] = new RegExp(`^${YEAR}[-–/._]((?:19|20)?\\d\\d)$`).exec(name) ?? [];
  return year && String(Number(year) + 1).endsWith(next) ? year : null;
}

export function monthOf(name: string): [year: string, month: string] | null {
  const yearFirst = new RegExp(`^${YEAR}[-/._ ](\\d\\d?|\\p{L}+)$`, 'u').exec(name);
  if (yearFirst) return [yearFirst[1], yearFirst[2]];
  const [, month, year] = /^(\d\d?(?=.\d{4})|\p{L}+)[-/._ ]+(\d\d|\d{4})$/u.exec(name) ?? [];
  return month && (/^\d/.test(month) || monthNumber(month)) ? [year, month] : null;
}

function startOf(
  name: string,
  order: DateOrder,
  firstMonth: number,
  bySeason: boolean,
): Omit<DatedOccasion, 'name'> {
  const year = new RegExp(`^${YEAR}$`).test(name) ? name : bySeason ? seasonOf(name) : null;
  const parts = year ? [year, String(firstMonth)] : monthOf(name);
  if (!parts) return { date: parseDate(name, order, quietly).date, isDay: true };
  const date = dateFromParts(parts[0], parts[1], '1', quietly);
  const isSeason = year !== null && year !== name;
  return { date, isDay: false, period: isSeason ? undefined : date.slice(0, year ? 4 : 7) };
}

/** Null for a header that is no period when read in this order. */
function startOrNull(header: string, order: DateOrder, bySeason: boolean): string | null {
  try {
    return startOf(bare(header), order, 1, bySeason).date;
  } catch (error) {
    if (error instanceof FaultyValue) return null;
    throw error;
  }
}

/** Whether dated headers fail to run forward in time, however they are read. */
export function areOutOfOrder(headers: string[]): boolean {
  const bySeason = headers.every((header) => seasonOf(bare(header)));
  const runsForward = (order: DateOrder): boolean =>
    headers
      .map((header) => startOrNull(header, order, bySeason) ?? '')
      .every((date, at, dates) => date !== '' && (at === 0 || date >= dates[at - 1]));
  return headers.every(isPeriod) && !runsForward('dmy') && !runsForward('mdy');
}

/** Whether a header names a day, a month, a season or a year. */
export function isPeriod(header: string): boolean {
  return Boolean(startOrNull(header, 'dmy', true) ?? startOrNull(header, 'mdy', true));
}

function listed(occasions: string): string[] {
  return occasions.split(/[,;\n]/).flatMap((item) => {
    const [, first, last] = new RegExp(`^${YEAR} ?(?:\\.{2,3}|to) ?${YEAR}$`).exec(item.trim()) ?? [];
    return first ? range(Number(first), Number(last)).map(String) : item.trim() || [];
  });
}

/** From the user's list, or else from the file's own headers. */
export function dateOccasions(
  file: string,
  { occasions, names }: { occasions: number; names: string[] },
  { firstMonth = 1, ...options }: DatingOptions,
): DatedOccasion[] {
  const ask = (finding: string): Doubt => new Doubt('occasions', file, finding, ADVICE);
  const given = options.occasions ? listed(options.occasions) : names.filter(isPeriod);
  if (given.length !== occasions) {
    const dated = options.occasions ? `but ${given.length} were given` : 'and no dates for them';
    throw ask(`the histories have ${count(occasions, 'occasion')}, ${dated}`);
  }
  const evidence = new DateOrderEvidence();
  for (const name of given) evidence.addOne(bare(name), 'among the occasions');
  const order = options.dateOrder ?? evidence.settle(file, quietly);
  // 2011-12 is a season among its like, and otherwise a December.
  const bySeason = given.every((name) => seasonOf(bare(name)));
  const dated = given.map((name) => {
    try {
      const { period, ...start } = startOf(bare(name), order, firstMonth, bySeason);
      const counts = period && options.occasion && occasionOf(period, options.occasion);
      return { name, ...start, ...(counts && { period }) };
    } catch (error) {
      throw error instanceof FaultyValue ? ask(`the occasion "${name}" ${error.message}`) : error;
    }
  });
  const early = dated.find(({ date }, at) => options.occasions && at > 0 && date <= dated[at - 1].date);
  if (early) throw ask(`the occasion "${early.name}" is no later than the one before it`);
  return dated;
}
