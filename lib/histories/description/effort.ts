import { groupBy, naturalOrder } from '@/lib/collections';
import { hasDay } from '@/lib/partial-dates';
import type { AnimalHistory, Histories } from '../build';
import { hoursIn } from '../dataset';
import { yearOf } from '../occasions';
import { outOfScope, type HistoryRules } from '../rules';
import { datesIn } from '../sampling';
import type { Fieldwork, Sighting } from '../sighting';

export interface Year {
  year: string;
  days: number;
  hours: number | null;
  encounters: number;
  counted: number;
  animals: number;
  newAnimals: number;
}

export function effortByYear(fieldwork: Fieldwork, histories: Histories, rules: HistoryRules): Year[] {
  const itsYear = (date: string): string => yearOf(date, rules.occasion);
  const byYear = <Dated extends { date: string }>(records: Dated[]): ((year: string) => Dated[]) => {
    const groups = groupBy(records, ({ date }) => itsYear(date));
    return (year) => groups.get(year) ?? [];
  };
  const own = histories.animals.map(({ sightings }) => sightings.flat());
  const trips = byYear(histories.effort.flatMap(({ trips }) => trips));
  const encounters = byYear(inScope(fieldwork, rules));
  const [counted, firsts] = [byYear(own.flat()), byYear(own.map(([first]) => first))];
  return [...groupBy(histories.effort.flatMap(datesIn), itsYear)].map(([year, dates]) => ({
    year,
    days: dates.filter(hasDay).length,
    hours: hoursIn({
      days: dates.filter(hasDay),
      withoutDay: dates.filter((date) => !hasDay(date)),
      trips: trips(year),
    }),
    encounters: encounters(year).length,
    counted: counted(year).length,
    animals: new Set(counted(year).map(({ individual }) => individual)).size,
    newAnimals: firsts(year).length,
  }));
}

export interface SiteEffort {
  /** Null where none was recorded. */
  site: string | null;
  /** The days on which anyone looked there, in each month from January. */
  days: number[];
}

export function effortByPlace(
  fieldwork: Fieldwork,
  { effort }: Histories,
  rules: HistoryRules,
): SiteEffort[] {
  const visits = [
    ...effort.flatMap(({ trips }) => trips),
    ...inScope(fieldwork, rules).map(({ date, site }) => ({ date, sites: site ? [site] : [] })),
  ].flatMap(({ date, sites }) => (sites.length > 0 ? sites : [null]).map((site) => ({ site, date })));
  const placed = new Set(visits.flatMap(({ site, date }) => (site ? date : [])));
  const chosen = visits.filter(({ site, date }) =>
    site ? !outOfScope(date, [site], rules) : !placed.has(date),
  );
  return [...groupBy(chosen, ({ site }) => site)]
    .map(([site, own]) => {
      const byMonth = groupBy(
        new Set(own.map(({ date }) => date).filter(hasDay)),
        (date) => Number(date.slice(5, 7)) - 1,
      );
      return { site, days: Array.from({ length: 12 }, (_, month) => byMonth.get(month)?.length ?? 0) };
    })
    .sort((a, b) => naturalOrder(a.site ?? '', b.site ?? ''));
}

/** Running totals at the end of a day. */
export interface Discovery {
  date: string;
  sightings: number;
  animals: number;
}

export function discoveryCurve(animals: readonly AnimalHistory[]): Discovery[] {
  const counted = animals.flatMap(({ sightings }) => sightings.flat());
  const known = new Set<string | null>();
  let sightings = 0;
  return [...groupBy(counted, ({ date }) => date)]
    .sort(([a], [b]) => a.localeCompare(b))
    .map(([date, ofDay]) => {
      for (const { individual } of ofDay) known.add(individual);
      sightings += ofDay.length;
      return { date, sightings, animals: known.size };
    });
}

function inScope({ sightings }: Fieldwork, rules: HistoryRules): Sighting[] {
  return sightings.filter(({ date, site }) => !outOfScope(date, [site], rules));
}
