import fc from 'fast-check';
import { expect, it } from 'vitest';
import { range } from '@/lib/numerics/sum';
import { firstDayOf, lastDayOf } from '@/lib/partial-dates';
import { buildHistories } from './build';
import { datasetOf } from './dataset';
import { describeFieldwork } from './description';
import { occasionOf, parseOccasionRule, type OccasionRule } from './occasions';
import type { HistoryRules } from './rules';
import type { Sighting, Trip } from './sighting';
import { dateOf, dayOf } from './telemetry/days';
import { RULES, seen, trip } from './testing';

const YEARLY: HistoryRules = { ...RULES, occasion: { unit: 'year' } };

function build(sightings: Sighting[], more: Partial<HistoryRules> = {}, trips: Trip[] = []) {
  const rules = { ...YEARLY, ...more };
  const histories = buildHistories({ sightings, trips }, rules);
  return { ...histories, dataset: datasetOf(histories, rules.occasion) };
}

const ranges = (...primaries: string[][][]): OccasionRule => ({
  ...{ unit: 'dates', name: 'Bouts', per: 'year' },
  primaries: primaries.map((own, at) => ({
    name: `P${at}`,
    ranges: own.map(([from, to], place) => ({ name: String(place + 1), from, to })),
  })),
});

it('gives a month or a year the occasion that every one of its days has, or none', () => {
  const calendar = fc
    .constantFrom(
      'day',
      'week',
      'month',
      'year',
      'season:8-2',
      'season:1-12',
      'season:2-1',
      'season:11-2',
      'seasons:Wet=11-4,Dry=5-10',
    )
    .map((text) => parseOccasionRule(text));
  // Ranges between random days, of which neighbours may touch, and may share an occasion.
  const scheduled = fc
    .array(fc.tuple(fc.integer({ min: 1, max: 200 }), fc.constantFrom(0, 0, 1, 40), fc.boolean()), {
      minLength: 1,
      maxLength: 8,
    })
    .map((steps) => {
      const primaries: string[][][] = [];
      let day = dayOf('2018-12-01');
      for (const [length, gap, isNew] of steps) {
        if (isNew || primaries.length === 0) primaries.push([]);
        primaries[primaries.length - 1].push([dateOf(day), dateOf(day + length - 1)]);
        day += length + gap;
      }
      return ranges(...primaries);
    });
  const dates = fc.constantFrom(
    '2019',
    ...range(1, 12).map((month) => `2019-${String(month).padStart(2, '0')}`),
  );
  fc.assert(
    fc.property(fc.oneof(calendar, scheduled), dates, (rule, date) => {
      const all = range(dayOf(firstDayOf(date)), dayOf(lastDayOf(date))).map((day) =>
        occasionOf(dateOf(day), rule),
      );
      expect(occasionOf(date, rule)).toEqual(
        new Set(all.map((one) => one?.label)).size === 1 ? all[0] : null,
      );
    }),
    { seed: 1, numRuns: 500 },
  );
});

const OLD = [seen('A', '2018'), seen('B', '2019-09'), seen('A', '2020-09-14'), seen('B', '2020-05')];

it('counts them in occasions that are long enough, and as no survey day', () => {
  const { animals, effort, leftOut } = build(OLD);
  expect(animals.map(({ captures }) => captures)).toEqual(['101', '011']);
  expect(effort.map(({ days }) => days)).toEqual([[], [], ['2020-09-14']]);
  expect(leftOut.date).toBe(0);
});

it('leaves them out of shorter ones, and says why', () => {
  const { occasions, leftOut, warnings } = build(OLD, { occasion: RULES.occasion });
  expect(occasions).toEqual(['2019', '2020']);
  expect(leftOut).toMatchObject({ date: 1, season: 1 });
  expect(warnings).toEqual([
    expect.stringMatching(/^Left out for want of a day: 1 encounter dated only 2018,/),
  ]);
});

it('holds all of the month or year against the period', () => {
  expect(build(OLD, { from: '2018-01-01', to: '2020-05-31' }).leftOut).toMatchObject({ date: 0, period: 1 });
  expect(build(OLD, { from: '2018-01-02', to: '2020-05-30' }).leftOut).toMatchObject({ date: 2, period: 1 });
});

it('takes no two times for duplicates unless their day is known', () => {
  const twice = (date: string) => [
    seen('A', date, { time: '10:00:00' }),
    seen('A', date, { time: '10:30:00' }),
  ];
  expect(build([...twice('2019-07'), ...twice('2020-07-01')]).leftOut.duplicate).toBe(1);
});

it('knows a sex only once the month in which it was seen is over', () => {
  const sightings = [seen('A', '2019-03-01'), seen('A', '2019', { sex: 'F' }), seen('A', '2020-03-01')];
  expect(build(sightings, { occasion: { unit: 'month' } }).animals[0].sexed).toBe('UF');
});

it('places them in a secondary only if it holds them whole', () => {
  const sightings = [seen('A', '2019-06'), seen('B', '2019-07'), seen('C', '2019-07-20')];
  const occasion = ranges([
    ['2019-06-01', '2019-07-10'],
    ['2019-07-11', '2019-07-31'],
  ]);
  expect(build(sightings, { occasion }).dataset.secondary).toMatchObject({
    sizes: [2],
    seenOn: [[0], [], [1]],
    unplaced: 1,
  });
  expect(build([...OLD, seen('C', '2020-09-15')]).dataset.secondary).toEqual({
    sizes: [1, 1, 2],
    seenOn: [[0, 2], [1], [3]],
    unplaced: 1,
  });
});

it('offers effort as a covariate only if a survey accounts for each of them', () => {
  const trips = [
    trip('2019-09-03', { hours: 2 }),
    trip('2020-05-03', { hours: 3 }),
    trip('2020-09-14', { hours: 4 }),
  ];
  const lacking = build(OLD, {}, trips);
  expect(lacking.dataset.occasionCovariates).toEqual({});
  expect(lacking.warnings).toEqual([expect.stringMatching(/^Effort is not known in 2018:/)]);
  expect(build(OLD, {}, [...trips, trip('2018-06-01', { hours: 5 })]).dataset.occasionCovariates).toEqual({
    effort: [5, 2, 7],
    days: [1, 1, 2],
  });
});

it('describes them by year, and measures no interval from them', () => {
  const sightings = OLD.map((one) => ({ ...one, site: 'Bay' }));
  const { years, resightings, exchange } = describeFieldwork({ sightings, trips: [], rules: YEARLY });
  expect(years.map(({ year, days, hours, counted }) => [year, days, hours, counted])).toEqual([
    ['2018', 0, null, 1],
    ['2019', 0, null, 1],
    ['2020', 1, null, 2],
  ]);
  expect([resightings, exchange]).toEqual([[], [{ from: 'Bay', to: 'Bay', resightings: 2 }]]);
});
