/** When anyone looked: the occasions that the rules make of the survey days, and what divides them. */
import { groupBy } from '@/lib/collections';
import { hasDay } from '@/lib/partial-dates';
import { count, spellDate } from '@/lib/wording';
import { covariatesFor, type TypedCovariate } from './covariates';
import { intervalsBetween, occasionOf, secondaryOf } from './occasions';
import { inPeriod, outOfScope, secondaryIn, type HistoryRules } from './rules';
import { spanOf, type Span } from './schedule';
import type { Fieldwork, Sighting, Trip } from './sighting';
import { abridged } from './wording';

/** The dates on which anyone looked, and the trips on record. */
export interface Effort {
  days: string[];
  /** The months and years of sightings whose day is not known. Left out if there are none. */
  withoutDay?: string[];
  trips: Trip[];
}

/** With or without a day, in order. */
export const datesIn = ({ days, withoutDay }: Pick<Effort, 'days' | 'withoutDay'>): string[] =>
  withoutDay ? [...days, ...withoutDay].sort() : days;

/** Not where an animal was seen in a month or a year without a trip on record: nobody knows on how many days. */
export const hasAllDays = ({ withoutDay = [], trips }: Effort): boolean =>
  withoutDay.every((period) => trips.some(({ date }) => date.startsWith(period)));

export interface Sampling {
  occasions: string[];
  /** The gap after each occasion but the last, in the occasion rule's unit of time. */
  intervals: number[];
  effort: Effort[];
  /** Of each occasion. Left out where they are its survey days. */
  secondaries?: (Effort & { name: string })[][];
  covariates?: TypedCovariate[];
}

/** An occasion exists if anyone looked: a survey in vain is a column of zeros, a gap is a longer interval. */
export function samplingOf({ sightings, trips }: Fieldwork, rules: HistoryRules): Sampling {
  const tripsOn = groupBy(
    trips.filter(({ date, sites }) => !outOfScope(date, sites, rules)),
    ({ date }) => date,
  );
  const effortOn = (days: string[]): Effort => ({
    days: days.filter(hasDay),
    ...(!days.every(hasDay) && { withoutDay: days.filter((date) => !hasDay(date)) }),
    trips: days.flatMap((day) => tripsOn.get(day) ?? []),
  });
  const sightingDays = sightings.flatMap(({ date, site }) => (outOfScope(date, [site], rules) ? [] : date));
  const allDays = [...new Set([...tripsOn.keys(), ...sightingDays])].sort();
  const occasions = [...groupBy(allDays, (day) => occasionOf(day, rules.occasion)?.index).values()].flatMap(
    (days) => {
      const occasion = occasionOf(days[0], rules.occasion);
      return occasion ? { ...occasion, days } : [];
    },
  );
  function divided(days: string[], unit = secondaryIn(rules)): Map<string, string[]> {
    const parts = groupBy(days, (day) => secondaryOf(day, rules.occasion, unit));
    // What fits in no secondary is left out of them, unless it is all that the occasion has.
    if (parts.size > 1) parts.delete('');
    return parts;
  }
  const covariates =
    rules.covariates &&
    covariatesFor(
      rules.covariates,
      occasions.map(({ label, days }) => ({ label, ranges: [...divided(days, 'range').keys()] })),
    );
  return {
    occasions: occasions.map(({ label }) => label),
    intervals: intervalsBetween(occasions),
    effort: occasions.map(({ days }) => effortOn(days)),
    ...(secondaryIn(rules) !== 'day' && {
      secondaries: occasions.map(({ days }) =>
        [...divided(days)].map(([name, own]) => ({ name: name || 'Undivided', ...effortOn(own) })),
      ),
    }),
    // Values that were typed for ranges say nothing of days or weeks.
    ...(covariates && {
      covariates: secondaryIn(rules) === 'range' ? covariates : covariates.map(ofOccasions),
    }),
  };
}

const ofOccasions = (covariate: TypedCovariate): TypedCovariate =>
  'values' in covariate ? { name: covariate.name, values: covariate.values } : covariate;

/** The occasions, and the ranges of other occasions, that lie in the period but in which nobody looked. */
export function unsurveyed({ occasions, effort }: Sampling, rules: HistoryRules): string[] {
  if (rules.occasion.unit !== 'dates') return [];
  const isAskedFor = ({ from, to }: Span): boolean => from <= (rules.to ?? from) && to >= (rules.from ?? to);
  return rules.occasion.primaries.flatMap(({ name, ranges }) => {
    const own = effort[occasions.indexOf(name)];
    if (!own) return ranges.some(isAskedFor) ? name : [];
    const surveyed = datesIn(own).map((day) => secondaryOf(day, rules.occasion, 'range'));
    return ranges.flatMap((range) =>
      isAskedFor(range) && !surveyed.includes(range.name) ? `${name} (${range.name})` : [],
    );
  });
}

/** `outside` are the encounters that are in no occasion, earliest first. */
export function samplingWarnings(sampling: Sampling, outside: Sighting[], rules: HistoryRules): string[] {
  const faults = (sampling.covariates ?? []).flatMap((one) => ('fault' in one ? one.fault : []));
  if (rules.occasion.unit !== 'dates') return faults;
  const days = [...new Set(outside.map(({ date }) => spellDate(date)))];
  const empty = unsurveyed(sampling, rules);
  const cut = rules.occasion.primaries.flatMap((primary) => {
    const isWhole = Object.values(spanOf(primary)).every((date) => inPeriod(date, rules));
    return sampling.occasions.includes(primary.name) && !isWhole ? primary.name : [];
  });
  return [
    outside.length > 0 &&
      `Outside every date range, and left out: ${count(outside.length, 'encounter')}, on ${abridged(days)}.`,
    empty.length > 0 &&
      `Date ranges without a survey or an encounter are left out: ${abridged(empty)}. If anyone looked then, add those surveys.`,
    cut.length > 0 &&
      `The period cuts through ${abridged(cut)}. Intervals and typed covariates are still those of whole occasions.`,
    ...faults,
  ].filter((warning) => warning !== false);
}
