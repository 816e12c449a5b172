import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  ANY_SPECIES,
  checkCameraClock,
  checkDate,
  checkEncounter,
  checkSurvey,
  checkTagging,
} from './plausibility';

const today = '2026-03-10';
const species = { animal: 'a shark', usualMetres: [1, 6.5], mostMetres: 10, usualGroup: 50 };
const limits = { today, species, places: [{ latitude: 38, longitude: -123 }] };
const levels = (flaws) => flaws.map(({ level }) => level).join() || 'fine';

describe('a date', () => {
  it.each([
    ['2026-03-10', 'fine'],
    ['1950-01-01', 'fine'],
    ['1924-09-14', 'implausible'],
    ['2026-03-11', 'implausible'],
    ['2026-03-12', 'impossible'],
    ['2088-01-01', 'impossible'],
  ])('%s is %s', (date, level) => expect(levels(checkDate(date, today))).toBe(level));

  it('is refused with the clock’s own date, in case that is what is wrong', () => {
    expect(checkDate('2030-01-05', today)[0].message).toMatch(
      /^5 Jan 2030 is in the future.*today is 10 Mar 2026/,
    );
  });

  it('is never refused by a clock that has been reset', () => {
    const day = fc.date({ min: new Date('1950-01-01'), max: new Date('2099-12-31'), noInvalidDate: true });
    fc.assert(
      fc.property(day, fc.constantFrom('1970-01-01', '2001-01-01', '2019-06-30'), (date, clock) => {
        expect(levels(checkDate(date.toISOString().slice(0, 10), clock))).not.toContain('impossible');
      }),
      { seed: 1 },
    );
  });
});

it.each([
  [{ lengthMetres: 6.5, groupSize: 50, seaState: 7, latitude: 33, longitude: -118 }, 'fine'],
  [{ lengthMetres: 0.4 }, 'implausible'],
  [{ lengthMetres: 7 }, 'implausible'],
  [{ lengthMetres: 35 }, 'impossible'],
  [{ groupSize: 400 }, 'implausible'],
  [{ seaState: 10 }, 'implausible'],
  [{ latitude: 0, longitude: 0 }, 'implausible'],
  [{ latitude: 38, longitude: 123 }, 'implausible'],
  [{ latitude: 38 }, 'impossible'],
  [{ date: '2024-09-15' }, 'fine'],
  [{ date: '2023-09-14' }, 'implausible'],
])('an encounter with %j is %s', (values, level) => {
  expect(levels(checkEncounter({ date: '2024-09-14', ...values }, limits, '2024-09-14'))).toBe(level);
});

it('queries 35 m for any species, and knows that the date line is no distance', () => {
  const pacific = { today, species: ANY_SPECIES, places: [{ latitude: -17, longitude: 180 }] };
  const flaws = checkEncounter({ date: today, lengthMetres: 35, latitude: -17, longitude: -179.5 }, pacific);
  expect(flaws).toMatchObject([{ level: 'implausible', fields: ['lengthMetres'] }]);
});

it('checks a survey’s day, hours and sea', () => {
  expect(levels(checkSurvey({ date: today, hours: 12, seaState: 3 }, today))).toBe('fine');
  expect(levels(checkSurvey({ date: '2030-01-01', hours: 23, seaState: 9 }, today))).toBe(
    'impossible,implausible,implausible',
  );
});

it.each([
  ['2024-09-14', '2024-09-14', 'fine'],
  ['2024-09-14', '2024-09-13', 'impossible'],
  ['2024-09-14', '2042-09-14', 'impossible'],
  ['2042-09-14', null, 'impossible,implausible'],
  ['2014-09-14', null, 'implausible'],
])('a tag from %s to %s is %s', (taggedOn, endedOn, level) => {
  expect(levels(checkTagging({ taggedOn, endedOn }, today, '2024-09-14'))).toBe(level);
});

it.each([
  [null, 'fine'],
  ['2019-01-01T11:30:00', 'fine'],
  ['2019-01-01T00:04:10', 'implausible'],
  ['1970-01-01T00:00:00', 'implausible'],
  ['2000-01-03T09:00:00', 'implausible'],
  ['2088-05-01T10:00:00', 'implausible'],
])('a camera that says %s is %s', (takenAt, level) =>
  expect(levels(checkCameraClock(takenAt, today))).toBe(level),
);
