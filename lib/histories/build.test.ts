import fc from 'fast-check';
import { expect, it } from 'vitest';
import { buildHistories } from './build';
import { GRADES } from './sighting';
import { RULES, seen, trip } from './testing';

const build = (sightings, rules = {}, surveys = []) =>
  buildHistories({ sightings, trips: surveys.map((date) => trip(date)) }, { ...RULES, ...rules });
const rowsOf = ({ animals }) => animals.map(({ individual, captures }) => `${individual} ${captures}`);

it('keeps an occasion surveyed in vain, and lengthens the interval over one without a survey', () => {
  const histories = build(
    [seen('S-10', '2018-09-01'), seen('S-9', '2023-01-05'), seen('S-10', '2022-10-01')],
    {},
    ['2019-10-01', '2021-05-01'],
  );
  expect(histories).toMatchObject({ occasions: ['2018', '2019', '2022'], intervals: [1, 3] });
  expect(rowsOf(histories)).toEqual(['S-9 001', 'S-10 101']);
});

it('counts each left-out encounter under its first reason', () => {
  const date = '2020-09-01';
  const sightings = [
    seen('A', '2015-09-01', { quality: 0 }),
    seen('A', '2020-05-01', { grade: 'C' }),
    seen('A', date, { quality: null }),
    seen('A', date, { quality: 6, grade: 'C' }),
    seen('A', date, { grade: null }),
    seen(null, date, { grade: 'C' }),
    seen(null, date),
    seen('A', date, { time: '10:00:00', quality: 7 }),
    seen('A', date, { time: '12:00:00' }),
  ];
  const { leftOut, counted, recognisable } = build(sightings, { from: '2016-01-01', acceptUngraded: false });
  expect(leftOut).toMatchObject({
    period: 1,
    season: 1,
    unscored: 1,
    quality: 1,
    ungraded: 1,
    grade: 1,
    unidentified: 1,
    duplicate: 1,
  });
  expect(counted).toBe(1);
  expect(recognisable).toEqual({ graded: 4, chosen: 3 });
});

it('takes a record just after midnight for a duplicate, not a resighting', () => {
  const sightings = [
    seen('A', '2020-09-01', { time: '23:30:00' }),
    seen('A', '2020-09-02', { time: '00:40:00' }),
  ];
  expect(rowsOf(build(sightings, { occasion: { unit: 'day' } }))).toEqual(['A 10']);
  expect(rowsOf(build(sightings, { occasion: { unit: 'day' }, duplicateHours: 0 }))).toEqual(['A 11']);
});

it('does not let a rejected record make a good one a duplicate', () => {
  const sightings = [
    seen('A', '2020-09-01', { time: '10:00:00', quality: 3 }),
    seen('A', '2020-09-01', { time: '10:30:00' }),
  ];
  expect(rowsOf(build(sightings))).toEqual(['A 1']);
});

it('accepts an import until someone scores it, and says so', () => {
  const sightings = [
    seen('A', '2020-09-01', { imported: true, quality: null }),
    seen('B', '2020-09-01', { imported: true, quality: 5 }),
  ];
  expect(rowsOf(build(sightings))).toEqual(['A 1']);
  expect(build(sightings).warnings).toEqual([
    expect.stringContaining('without a quality score: 1 encounter'),
  ]);
  expect(rowsOf(build(sightings, { acceptUnscoredImports: false }))).toEqual([]);
});

it('warns of passing marks across seasons, and of an animal of both sexes', () => {
  const { warnings, animals } = build([
    seen('A', '2020-09-01', { grade: 'B2', sex: 'M' }),
    seen('A', '2021-09-01', { sex: 'F' }),
  ]);
  expect(warnings).toEqual([
    expect.stringContaining('B2 is used across seasons'),
    expect.stringContaining('both male and female'),
  ]);
  expect(animals[0].sex).toBeNull();
});

it('accounts for every encounter once, in whatever order they come', () => {
  const fields = fc.record({
    individual: fc.constantFrom('A', 'B', 'C', null),
    date: fc.constantFrom('2019-09-01', '2020-02-28', '2020-06-01', '2020-09-01', '2022-12-31'),
    time: fc.constantFrom(null, '08:00:00', '09:30:00', '11:00:00'),
    quality: fc.constantFrom(null, 6, 7, 8),
    grade: fc.constantFrom(null, ...GRADES),
    imported: fc.boolean(),
  });
  const property = fc.property(fc.array(fields, { maxLength: 60, size: 'max' }), (records) => {
    const sightings = records.map((record) => seen(record.individual, record.date, record));
    const histories = build(sightings);
    const leftOut = Object.values(histories.leftOut).reduce((sum, amount) => sum + amount);
    expect(histories.counted + leftOut).toBe(sightings.length);
    expect(new Set(histories.animals.flatMap(({ sightings }) => sightings.flat())).size).toBe(
      histories.counted,
    );
    expect(rowsOf(build(sightings.toReversed()))).toEqual(rowsOf(histories));
  });
  fc.assert(property, { seed: 1 });
});

it('carries sex forward from the occasion on which it was seen, even in a poor photo, and never back', () => {
  const { animals } = build([
    seen('A', '2019-09-01'),
    seen('A', '2020-09-01'),
    seen('A', '2020-11-01', { sex: 'M', quality: 2 }),
    seen('B', '2021-09-01'),
    seen('A', '2022-09-01'),
  ]);
  expect(animals.map(({ sexed }) => sexed)).toEqual(['UM0M', '00U0']);
});

it('judges one side by the photos of that side', () => {
  const sightings = [
    seen('A', '2019-09-01', { sides: { left: 8 } }),
    seen('A', '2020-09-01', { sides: { left: 3, right: 8 } }),
    seen('A', '2021-09-01', { sides: { right: 8 } }),
  ];
  expect(rowsOf(build(sightings))).toEqual(['A 111']);
  expect(rowsOf(build(sightings, { side: 'right' }))).toEqual(['A 011']);
  expect(build(sightings, { side: 'left' }).leftOut).toMatchObject({ side: 1, quality: 1 });
});

it('has no occasion where only other sites were surveyed', () => {
  const fieldwork = {
    sightings: [
      seen('A', '2019-09-01', { site: 'Reef' }),
      seen('A', '2020-09-01', { site: 'Bank' }),
      seen('A', '2022-09-01', { site: 'Reef' }),
    ],
    trips: [trip('2020-09-01', { sites: ['Bank'] }), trip('2021-09-01', { sites: ['Bank', 'Reef'] })],
  };
  const histories = buildHistories(fieldwork, { ...RULES, sites: ['Reef'] });
  expect(histories).toMatchObject({
    occasions: ['2019', '2021', '2022'],
    intervals: [2, 1],
    leftOut: { site: 1 },
  });
  expect(rowsOf(histories)).toEqual(['A 101']);
});

it('keeps every sighting of an animal of the chosen sex, warns, and leaves θ alone', () => {
  const sightings = [
    seen('A', '2019-09-01'),
    seen('A', '2020-09-01', { sex: 'F' }),
    seen('B', '2020-09-01', { sex: 'M' }),
    seen(null, '2020-09-01', { grade: 'C' }),
  ];
  const females = build(sightings, { sex: 'F' });
  expect(rowsOf(females)).toEqual(['A 11']);
  expect(females.recognisable).toEqual(build(sightings).recognisable);
  expect(females.warnings.join()).toContain('overstate survival');
});
