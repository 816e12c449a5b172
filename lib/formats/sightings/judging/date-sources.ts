// Every column, or set of a year, a month and a day, that holds dates.
import { groupBy } from '@/lib/collections';
import { hasDay } from '@/lib/partial-dates';
import { quietly, wholePart } from '../../cells/cell';
import { isWholeDate, knownDateFromParts, parseKnownDate } from '../../cells/known-date';
import { CLERICAL_DATES } from '../headers';
import { mostly, shareOf, unlessFaulty, type Choice, type Column } from './sample';

/** What a header says that its dates are of, from the best claim to be the sighting's to none. */
export const CLAIMS = ['sighting', 'something', 'unsaid', 'clerical'] as const;

export interface DateSource {
  choice: Choice;
  columns: Column[];
  claim: (typeof CLAIMS)[number];
  /** For each sampled row, the dates that it may mean: 03/11/2019 has two, and an empty cell none. */
  readings: string[][];
  wholeDates: number;
}

export const DATE_PARTS = ['year', 'month', 'day'] as const;
type Part = (typeof DATE_PARTS)[number];

const PART_WORDS: Record<Part, RegExp> = {
  year: /^(year|yr|yy|yyyy|ano|annee|jahr)$/,
  month: /^(month|mon|mo|mth|mm|mes|mois|monat)$/,
  day: /^(day|dom|dd|dia|jour)$/,
};
const DATE_WORD = /^(dates?|fecha|data|datum|when|timestamp|day|ymd|dmy|mdy|[dmy]{6,8})$/;
const OF_FORM =
  /^(\d+|and|of|de|the|time|month|year|[dmy]{1,4}|iso|serial|excel|text|string|num(ber|eric)?|orig(inal)?|raw|full|format(ted)?|corrected|local|utc|gmt)$/;
const OF_SIGHTING =
  /^(sight(ing|ed)?|encounter|survey|obs(erv(ed|ation))?|event|photo(graphed)?|captured?|collected|seen|taken)$/;

const partOfWord = (word: string): Part | undefined => DATE_PARTS.find((part) => PART_WORDS[part].test(word));

function claimOf({ key, words, named }: Column): DateSource['claim'] {
  // An online form stamps each answer with the time at which it was sent.
  if (key === 'timestamp') return 'something';
  if (named !== null) return 'sighting';
  if (CLERICAL_DATES.test(words.join(' '))) return 'clerical';
  if (!words.some((word) => DATE_WORD.test(word) || partOfWord(word))) return 'unsaid';
  const isPlain = (word: string): boolean =>
    partOfWord(word) !== undefined || [DATE_WORD, OF_FORM, OF_SIGHTING].some((kind) => kind.test(word));
  return words.every(isPlain) ? 'sighting' : 'something';
}

function readingsOf(text: string): string[] {
  const orders = /^\d{4}|^$/.test(text) ? (['dmy'] as const) : (['dmy', 'mdy'] as const);
  return orders.flatMap((order) => unlessFaulty(() => parseKnownDate(text, order, quietly).date) ?? []);
}

function sourceOf(choice: Choice, columns: Column[], read: (cells: string[]) => string[]): DateSource {
  const readings = columns[0].cells.map((_, at) => read(columns.map(({ cells }) => cells[at])));
  const wholeDates = readings.filter((dates) => dates.some(hasDay)).length;
  return { choice, columns, claim: claimOf(columns[0]), readings, wholeDates };
}

function holdsDates({ named, words, values }: Column): boolean {
  if (named === 'date') return shareOf(values, (value) => readingsOf(value).length > 0) > 0.2;
  if (named !== null && named !== 'year' && named !== 'day') return false;
  // Only a header can tell a spreadsheet's day number from any other number.
  const isHeaded = words.some((word) => word !== 'day' && DATE_WORD.test(word));
  return mostly(values, isHeaded ? (value) => readingsOf(value).length > 0 : isWholeDate);
}

/** The part of a date that a column holds, and the words that its fellows share, such as "collected". */
function partIn({ named, words, values }: Column): { part: Part; qualifier: string } | null {
  const usual = DATE_PARTS.find((part) => part === named);
  if (usual) return { part: usual, qualifier: '' };
  // Beside a year and a month, "Date" can mean the day of the month.
  if (named === 'date' && mostly(values, /^\d\d?$/)) return { part: 'day', qualifier: '' };
  const own = words.join(' ').replace('day of month', 'day').split(' ');
  const parts = own.flatMap((word) => partOfWord(word) ?? []);
  const qualifier = own.filter((word) => !partOfWord(word)).join(' ');
  return named === null && parts.length === 1 ? { part: parts[0], qualifier } : null;
}

/** Each begins with its year, and may lack the day or the month too. */
export function datesInParts(columns: Column[]): DateSource[] {
  const found = columns.flatMap((column) => {
    const match = partIn(column);
    return match ? { column, ...match } : [];
  });
  return [...groupBy(found, ({ qualifier }) => qualifier).values()].flatMap((fellows) => {
    const filledFirst = fellows.toSorted((a, b) => Number(!a.column.values[0]) - Number(!b.column.values[0]));
    const [year, month, day] = DATE_PARTS.map((part) => filledFirst.find((one) => one.part === part));
    if (!year) return [];
    const parts = [year, month, month && day].filter((one) => one !== undefined);
    return sourceOf(
      parts.map(({ part, column }) => [part, column.index]),
      parts.map(({ column }) => column),
      (cells) => {
        const [inYear, inMonth = '', onDay = ''] = cells.map(wholePart);
        return [unlessFaulty(() => knownDateFromParts(inYear, inMonth, onDay, quietly)) ?? []].flat();
      },
    );
  });
}

export function datesInOneColumn(columns: Column[]): DateSource[] {
  return columns
    .filter(holdsDates)
    .map((column) => sourceOf([['date', column.index]], [column], ([cell]) => readingsOf(cell)));
}
