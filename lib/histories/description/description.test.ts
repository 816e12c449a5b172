import { expect, it } from 'vitest';
import { RULES, seen, trip } from '../testing';
import { describeFieldwork } from '.';
import { markChanges } from './marks';

const sightings = [
  seen('A', '2019-09-01', { site: 'Reef', position: [179.5, 0], sex: 'F', lengthMetres: 3.4 }),
  seen('A', '2020-01-10', { site: 'Bank', position: [-179.5, 0], lengthMetres: 3.6 }),
  seen('B', '2020-01-10', { site: 'Bank', grade: 'B1', lengthMetres: 4.6 }),
  seen(null, '2020-01-10', { site: 'Bank', grade: 'C' }),
  seen('A', '2021-01-10', { site: 'Bank', grade: 'A2' }),
  seen('C', '2021-01-10', { site: 'Bank' }),
];
const trips = [
  trip('2019-09-01', { sites: ['Reef'], hours: 2 }),
  trip('2020-01-10', { sites: ['Bank'], hours: 6 }),
  trip('2021-01-10', { sites: ['Bank'] }),
];
const described = describeFieldwork({ sightings, trips, rules: RULES });

it('counts effort by season, keeping January with the autumn before it', () => {
  expect(described.years).toEqual([
    { year: '2019', days: 2, hours: 8, encounters: 4, counted: 3, animals: 2, newAnimals: 2 },
    { year: '2020', days: 1, hours: null, encounters: 2, counted: 2, animals: 2, newAnimals: 1 },
  ]);
  expect(described.places.map(({ site, days }) => [site, days[0], days[8]])).toEqual([
    ['Bank', 2, 0],
    ['Reef', 0, 1],
  ]);
  expect(described.discovery.map(({ sightings, animals }) => [sightings, animals])).toEqual([
    [1, 1],
    [3, 2],
    [5, 3],
  ]);
});

it('measures a resighting across the date line the short way', () => {
  // A degree on the equator is 2π · 6371 / 360 km.
  expect(described.resightings).toMatchObject([
    { days: 131, kilometres: expect.closeTo(111.195, 2) },
    { days: 366, kilometres: null },
  ]);
  expect(described.exchange).toContainEqual({ from: 'Reef', to: 'Bank', resightings: 1 });
});

it('judges returns only by animals that had the chance', () => {
  expect(described.grades).toEqual([
    { grade: 'A1', animals: 1, returned: 1, longestDays: 497 },
    { grade: 'B1', animals: 1, returned: 0, longestDays: 0 },
  ]);
});

it('puts each animal in one class of length, with no gap in the classes', () => {
  expect(described.composition.length).toEqual([
    { of: 3.5, F: 1, M: 0, U: 0 },
    { of: 4, F: 0, M: 0, U: 0 },
    { of: 4.5, F: 0, M: 0, U: 1 },
    { of: null, F: 0, M: 0, U: 1 },
  ]);
});

it('compares marks only where both encounters have some on record', () => {
  const marks = new Map(
    [['notch@apex', 'scar@leading'], ['notch@apex', 'notch@trailing-top'], [], [], []].map(
      (attributes, index) => [sightings[index].encounterId, { attributes, cartoons: [] }],
    ),
  );
  expect(markChanges(described.resightings, marks)).toEqual([
    { interval: '1–6', compared: 1, changed: 1, gained: 1, lost: 1 },
  ]);
});

it('describes an empty study without a fault', () => {
  expect(describeFieldwork({ sightings: [], trips: [], rules: RULES })).toMatchObject({
    years: [],
    mArray: [],
    regression: null,
  });
});
