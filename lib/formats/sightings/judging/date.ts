// Which columns say when the animal was seen. Those with an equal claim to that have to agree.
import { daysApart } from '@/lib/histories/dates';
import { HINTED } from '../headers';
import type { TableRow } from '../../table/grid';
import { CLAIMS, DATE_PARTS, datesInOneColumn, datesInParts, type DateSource } from './date-sources';
import { mostly, NOTHING_FITS, type Column, type Judgement } from './sample';

/** Up to this share of rows, two columns differ by slips of the hand. Beyond it they are different things. */
const SLIPS = 0.1;
/** So many years elsewhere in the sheet contradict dates that fit into one. */
const MANY_YEARS = 3;
const MANY_ROWS = 30;

const nameOf = ({ columns }: DateSource): string => columns.map(({ header }) => `"${header}"`).join(' + ');
const cellOf = ({ columns }: DateSource, at: number): string =>
  columns.map(({ cells }) => cells[at]).join(' ');
const isUsual = ({ columns }: DateSource): boolean => columns.every(({ named }) => named !== null);

/** Among those that agree: "Date", then a year, month and day, then the other usual headers in their order. */
function preference(source: DateSource): number {
  const [first] = source.columns;
  if (!isUsual(source)) return HINTED;
  return first.named === 'date' ? first.looseness : 0.5;
}

const byPreference = (a: DateSource, b: DateSource): number =>
  preference(a) - preference(b) || b.wholeDates - a.wholeDates;

/** The sampled rows in which both have a date, and of those the ones where they are over `slack` days apart. */
function compare(a: DateSource, b: DateSource, slack = 0): { shared: number; differing: number[] } {
  const inUtc = [...a.columns, ...b.columns].some(({ header }) => /utc|gmt|millis/i.test(header));
  const isNear = (one: string, other: string): boolean =>
    one === other || daysApart(one, other) <= Math.max(slack, Number(inUtc));
  const shared = [...a.readings.keys()].filter((at) => a.readings[at][0] && b.readings[at][0]);
  const differing = shared.filter(
    (at) => !a.readings[at].some((one) => b.readings[at].some((other) => isNear(one, other))),
  );
  return { shared: shared.length, differing };
}

function disagree(a: DateSource, b: DateSource, slack = 0): boolean {
  const { shared, differing } = compare(a, b, slack);
  return differing.length > SLIPS * shared;
}

function spanOf({ readings }: DateSource): { first: string; last: string; years: number } {
  const dates = readings.flatMap((dates) => dates[0] ?? []).sort();
  const [first, last] = [dates[0], dates.at(-1)];
  if (last === undefined) return { first: '', last: '', years: 0 };
  return { first, last, years: daysApart(first, last) / 365 };
}

/** A season is named after the year in which it starts or ends, so a column of years may be one out. */
function contradictionOf(chosen: DateSource, years: DateSource[], others: DateSource[]): string | undefined {
  const span = spanOf(chosen);
  const isCrowdedOut = (other: DateSource): boolean =>
    span.years < 1 &&
    spanOf(other).years >= MANY_YEARS &&
    (chosen.claim !== 'sighting' || (other.claim === 'unsaid' && chosen.wholeDates >= MANY_ROWS));
  const witness = years.find((other) => disagree(chosen, other, 366)) ?? others.find(isCrowdedOut);
  if (!witness) return undefined;
  const { first, last } = spanOf(witness);
  return `the dates in ${nameOf(chosen)} run from ${span.first} to ${span.last}, but ${nameOf(witness)} runs from ${first} to ${last}`;
}

/** A column of seasons, such as 2011/12, as the years in which they start. */
function seasonsAsYears(columns: Column[]): Column[] {
  return columns
    .filter(({ key }) => /^(field|survey)?season$/.test(key))
    .map((column) => ({
      ...column,
      named: 'year',
      cells: column.cells.map((cell) => /\d{4}/.exec(cell)?.[0] ?? ''),
    }));
}

function reasonFor(source: DateSource, chosen: DateSource | undefined): string | null {
  if (source === chosen)
    return source.claim === 'unsaid' ? 'The date: no other column holds the sightings’ dates.' : null;
  if (source.claim === 'clerical') return 'Not the date: by its header, it is not when the animal was seen.';
  if (!chosen) return null;
  return `Not the date: it ${disagree(source, chosen) ? 'differs from' : 'says the same as'} ${nameOf(chosen)}.`;
}

/** Where no column holds whole dates: one whose faults can then be listed by row, or else the years. */
function lastResort(columns: Column[], parts: DateSource[]): Judgement['choice'] {
  const [headed] = columns.filter(({ named }) => named === 'date').sort((a, b) => a.looseness - b.looseness);
  const own = parts
    .filter(({ claim }) => claim === 'sighting')
    .sort(byPreference)
    .at(0);
  // The days of "23-Apr" must not be lost unseen to a column of years.
  const hasDays = headed && mostly(headed.values, /\d\W|\W\d/);
  const hasYears = !hasDays && own?.readings.some((dates) => dates.length > 0);
  return own && (hasYears || !headed) ? own.choice : headed ? [['date', headed.index]] : [];
}

/** One part that a person has chosen brings its fellows with it, or else those under the usual headers. */
function completing(chosen: Column[], columns: Column[]): Judgement['choice'] | undefined {
  const whole = datesInParts(columns).filter(({ choice }) => choice.length === DATE_PARTS.length);
  const fellows = whole.find((source) => chosen.some((column) => source.columns.includes(column)));
  const usual = DATE_PARTS.flatMap((part): Judgement['choice'] => {
    const column = columns.find((one) => one.named === part && !chosen.includes(one));
    return column ? [[part, column.index]] : [];
  });
  return fellows?.choice ?? (chosen.length + usual.length >= DATE_PARTS.length ? usual : undefined);
}

/** A day number means nothing to a person until it is spelt out. */
function spellCell(source: DateSource, at: number): string {
  const [cell, [date]] = [cellOf(source, at), source.readings[at]];
  return `${nameOf(source)} gives "${cell}"${/^[\d.]+$/.test(cell) ? ` (${date})` : ''}`;
}

function firstDifference(one: DateSource, other: DateSource, rows: TableRow[]): string {
  const [at] = compare(one, other).differing;
  return `in row ${rows[at].row}, ${spellCell(one, at)} and ${spellCell(other, at)}`;
}

function warningAbout(chosen: DateSource, peers: DateSource[], rows: TableRow[]): string | undefined {
  const guess = `The date is read from the ${chosen.columns.length > 1 ? 'columns' : 'column'} ${nameOf(chosen)}`;
  const slipped = peers.find((peer) => compare(chosen, peer).differing.length > 0);
  if (slipped) return `${guess}, but ${firstDifference(chosen, slipped, rows)}`;
  return isUsual(chosen) || chosen.claim === 'sighting' ? undefined : guess;
}

/** Of the sources that say just what the leader says, which is one of them. */
function preferredTo(leader: DateSource, sources: DateSource[]): DateSource {
  const isSame = (source: DateSource): boolean =>
    source.wholeDates >= leader.wholeDates && compare(leader, source).differing.length === 0;
  return sources.filter(isSame).sort(byPreference)[0];
}

function explained(sources: DateSource[], chosen?: DateSource): Pick<Judgement, 'others' | 'reasons'> {
  return {
    others: sources.filter((source) => source !== chosen).map(({ choice }) => choice),
    reasons: sources.flatMap((source): Judgement['reasons'] => {
      const reason = reasonFor(source, chosen);
      return reason ? [[source.columns[0].index, reason]] : [];
    }),
  };
}

/** `rows` are those of the sample, and `wanted` is what a person has said. */
export function judgeDate(
  columns: Column[],
  rows: TableRow[],
  wanted: { parts: Column[]; mayBeWhole: boolean },
): Judgement {
  const completion = wanted.parts.length > 0 ? completing(wanted.parts, columns) : undefined;
  if (completion) return { ...NOTHING_FITS, choice: completion };

  const parts = datesInParts(columns);
  const mayBeWhole = columns.filter((column) => wanted.mayBeWhole && !wanted.parts.includes(column));
  const sources = [...datesInOneColumn(mayBeWhole), ...parts.filter(({ wholeDates }) => wholeDates > 0)].sort(
    (a, b) => CLAIMS.indexOf(a.claim) - CLAIMS.indexOf(b.claim) || byPreference(a, b),
  );
  const eligible = sources.filter(({ claim }) => claim !== 'clerical');
  if (eligible.length === 0) return { ...explained(sources), choice: lastResort(columns, parts) };

  const [leader, ...peers] = eligible.filter(({ claim }) => claim === eligible[0].claim);
  const rivals = peers.filter((peer) => disagree(leader, peer));
  if (rivals.length > 0) {
    const question = `the columns of dates disagree: ${firstDifference(leader, rivals[0], rows)}`;
    return { ...NOTHING_FITS, others: [leader, ...rivals].map(({ choice }) => choice), question };
  }

  const chosen = preferredTo(leader, eligible);
  const rest = eligible.filter((source) => source !== chosen);
  const years = [...parts, ...datesInParts(seasonsAsYears(columns))].filter(
    ({ claim, wholeDates }) => claim === 'sighting' && wholeDates === 0,
  );
  return {
    ...explained(sources, chosen),
    choice: chosen.choice,
    warning: warningAbout(chosen, peers, rows),
    contradiction: contradictionOf(chosen, years, rest),
  };
}
