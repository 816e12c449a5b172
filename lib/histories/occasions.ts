import { InputError } from '@/lib/errors';
import { listed } from '@/lib/estimation/wording';
import { range } from '@/lib/numerics/sum';
import { firstDayOf, hasDay, lastDayOf } from '@/lib/partial-dates';
import { DAYS_IN, primariesOf, spanOf, within, type Primary, type Schedule, type TimeUnit } from './schedule';
import { formatSeasons, holds, lengthOf, parseMonths, parseSeasons, spellMonths } from './seasons';
import type { Months, Season } from './seasons';
import { dateOf, dayOf } from './telemetry/days';

export { MONTHS } from './seasons';

export type OccasionRule =
  | { unit: 'day' | 'week' | 'month' | 'year' }
  /** A season that crosses New Year is named by its first year. */
  | ({ unit: 'season' } & Months)
  | { unit: 'seasons'; seasons: Season[] }
  | { unit: 'dates'; name: string; per: TimeUnit; primaries: Primary[] };

export const SECONDARY_UNITS = ['day', 'week', 'range'] as const;
export type SecondaryUnit = (typeof SECONDARY_UNITS)[number];

export interface Occasion {
  /** Its place in time, in the rule's unit of time, so the difference between two is their interval. */
  index: number;
  label: string;
}

/** Day 0, 1 January 1970, was a Thursday. */
const DAYS_SINCE_MONDAY = 3;

/** "dates:NAME" names one of `schedules`. Without them, as in a protocol, it is refused. */
export function parseOccasionRule(text: string, schedules?: readonly Schedule[]): OccasionRule {
  if (text === 'day' || text === 'week' || text === 'month' || text === 'year') return { unit: text };
  const [, unit, rest] = /^(\w+):(.*)$/s.exec(text) ?? [];
  if (unit === 'seasons') return { unit, seasons: parseSeasons(rest) };
  if (unit === 'dates') return datesRule(rest.trim().normalize(), schedules);
  const months = unit === 'season' && parseMonths(rest);
  if (months) return { unit: 'season', ...months };
  throw new InputError(
    `"${text}" is not an occasion rule. Use day, week, month, year, or a season such as season:8-2 (August to February). ` +
      'Several seasons read seasons:Wet=11-4,Dry=5-10, and a study’s own date ranges dates:NAME.',
  );
}

function datesRule(name: string, schedules?: readonly Schedule[]): OccasionRule {
  if (!schedules)
    throw new InputError(
      'A protocol also covers days to come, so choose date ranges in each analysis instead.',
    );
  const schedule = schedules.find((one) => one.name === name);
  if (schedule) return { unit: 'dates', name, per: schedule.per, primaries: primariesOf(schedule) };
  const known = listed(schedules.map((one) => `“${one.name}”`));
  throw new InputError(
    `This study has no date ranges named “${name}”. ${known ? `It has ${known}.` : 'Add them under Histories → Study design.'}`,
  );
}

export function formatOccasionRule(rule: OccasionRule): string {
  if (rule.unit === 'dates') return `dates:${rule.name}`;
  if (rule.unit === 'seasons') return `seasons:${formatSeasons(rule.seasons)}`;
  return rule.unit === 'season' ? `season:${rule.firstMonth}-${rule.lastMonth}` : rule.unit;
}

export function describeOccasionRule(rule: OccasionRule): string {
  if (rule.unit === 'dates') return `the date ranges “${rule.name}”`;
  if (rule.unit === 'seasons')
    return `season, ${listed(rule.seasons.map((season) => `${season.name} (${spellMonths(season)})`))}`;
  return rule.unit === 'season' ? `season, ${spellMonths(rule)}` : rule.unit;
}

/** What a rate is per. */
export function timeUnitOf(rule: OccasionRule): TimeUnit {
  if (rule.unit === 'dates') return rule.per;
  return rule.unit === 'season' || rule.unit === 'seasons' ? 'year' : rule.unit;
}

/**
 * The occasion of a local date ("2021-10-03"), or null outside every season or range. A month or a year has one only
 * if all its days have the same.
 */
export function occasionOf(date: string, rule: OccasionRule): Occasion | null {
  if (hasDay(date)) return occasionOn(date, rule);
  const [first, ...others] = occasionsDuring(date, rule);
  return others.every((other) => other?.label === first?.label) ? first : null;
}

/** Whether any day that the date can be has an occasion. */
export const touchesOccasion = (date: string, rule: OccasionRule): boolean =>
  occasionsDuring(date, rule).some((occasion) => occasion !== null);

/** On its first and last days, and on every day between on which the occasion can change. */
function occasionsDuring(date: string, rule: OccasionRule): (Occasion | null)[] {
  if (hasDay(date)) return [occasionOn(date, rule)];
  const span = { from: firstDayOf(date), to: lastDayOf(date) };
  const turns =
    rule.unit === 'dates'
      ? rule.primaries
          .flatMap(({ ranges }) => ranges.filter(({ from, to }) => from <= span.to && to >= span.from))
          .flatMap(({ from, to }) => [from, dateOf(dayOf(to) + 1)])
      : range(1, 12).map((month) => `${date.slice(0, 4)}-${String(month).padStart(2, '0')}-01`);
  return [span.from, span.to, ...turns.filter((day) => within(day, span))].map((day) =>
    occasionOn(day, rule),
  );
}

/** Weeks start on Monday. */
function occasionOn(date: string, rule: OccasionRule): Occasion | null {
  const [year, month] = [Number(date.slice(0, 4)), Number(date.slice(5, 7))];
  const firstYearOf = ({ firstMonth }: Months): number => (month >= firstMonth ? year : year - 1);
  switch (rule.unit) {
    case 'day':
      return { index: dayOf(date), label: date };
    case 'week': {
      const week = Math.floor((dayOf(date) + DAYS_SINCE_MONDAY) / 7);
      return { index: week, label: dateOf(week * 7 - DAYS_SINCE_MONDAY) };
    }
    case 'month':
      return { index: year * 12 + month, label: date.slice(0, 7) };
    case 'year':
      return { index: year, label: String(year) };
    case 'season':
      return holds(rule, month) ? { index: firstYearOf(rule), label: String(firstYearOf(rule)) } : null;
    case 'seasons': {
      const season = rule.seasons.find((one) => holds(one, month));
      if (!season) return null;
      const first = firstYearOf(season);
      const years = season.lastMonth < season.firstMonth ? `${first}-${String(first + 1).slice(2)}` : first;
      const middle = season.firstMonth - 1 + lengthOf(season) / 2;
      return { index: first + middle / 12, label: `${season.name} ${years}` };
    }
    case 'dates': {
      const primary = primaryOn(date, rule.primaries);
      if (!primary) return null;
      const { from, to } = spanOf(primary);
      return { index: (dayOf(from) + dayOf(to)) / 2 / DAYS_IN[rule.per], label: primary.name };
    }
  }
}

const primaryOn = (date: string, primaries: readonly Primary[]): Primary | undefined =>
  primaries.find(({ ranges }) => ranges.some((range) => within(date, range)));

/** Four decimals tell a day from the next even in years, and a file or a command holds them exactly. */
export function intervalsBetween(occasions: readonly Pick<Occasion, 'index'>[]): number[] {
  return occasions.slice(1).map(({ index }, before) => Number((index - occasions[before].index).toFixed(4)));
}

/** The month ("2021-08") in which a date's year, season or ranges open. Under any other rule, its own month. */
export function openingOf(date: string, rule: OccasionRule): string {
  // A year holds the opening of the season that is named after it.
  if (!hasDay(date)) return openingOf(lastDayOf(date), rule);
  if (rule.unit === 'year') return `${date.slice(0, 4)}-01`;
  if (rule.unit === 'dates') return (primaryOn(date, rule.primaries)?.ranges[0].from ?? date).slice(0, 7);
  const [year, month] = [Number(date.slice(0, 4)), Number(date.slice(5, 7))];
  const seasons = rule.unit === 'seasons' ? rule.seasons : rule.unit === 'season' ? [rule] : [];
  const first = seasons.find((season) => holds(season, month))?.firstMonth ?? month;
  return `${month >= first ? year : year - 1}-${String(first).padStart(2, '0')}`;
}

/** A season or a set of ranges that crosses New Year stays whole, under its first year. */
export const yearOf = (date: string, rule: OccasionRule): string => openingOf(date, rule).slice(0, 4);

/** What a secondary occasion is, unless the rules say otherwise. */
export const usualSecondary = (rule: OccasionRule): SecondaryUnit =>
  rule.unit === 'dates' && rule.primaries.some(({ ranges }) => ranges.length > 1) ? 'range' : 'day';

/** The name of a date's secondary occasion, which is unique within its occasion. Empty if it fits in none. */
export function secondaryOf(date: string, rule: OccasionRule, unit: SecondaryUnit): string {
  if (unit !== 'range') return occasionOf(date, { unit })?.label ?? '';
  const [first, last] = [firstDayOf(date), lastDayOf(date)];
  const primary = rule.unit === 'dates' ? primaryOn(first, rule.primaries) : undefined;
  return primary?.ranges.find((range) => within(first, range) && within(last, range))?.name ?? '';
}
