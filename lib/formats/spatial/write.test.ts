import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { SpatialData } from '@/lib/estimation/spatial/data';
import { SEEDED } from '../testing/files';
import { readSpatialData } from './read';
import { writeSpatialFolder } from './write';
import { secrIds, secrWarnings, writeSecr } from './write-secr';

const ODD = '=Añó, "the #1"';
const DATA: SpatialData = {
  primaries: 2,
  detectors: [
    { id: 'C1', x: -500, y: 500 },
    { id: 'C2', x: 500, y: 500 },
  ],
  usage: [
    { detector: 'C1', primary: 1, K: 2, effortKm: Math.E ** 2 - 1 },
    { detector: 'C2', primary: 1, K: 1, effortKm: 0 },
    { detector: 'C2', primary: 2, K: 1, effortKm: 0 },
  ],
  captures: [
    { individual: '007', primary: 1, secondary: '1', detector: 'C1' },
    { individual: ODD, primary: 1, secondary: '2', detector: 'C2' },
  ],
  mask: [
    { x: -900, y: 0, area: 80 },
    { x: 700, y: 0, area: 40 },
  ],
  telemetry: [{ individual: ODD, primary: 2, state: 'away' }],
  factors: { year: ['2024', '2024'], month: ['09', '10'] },
};
const TRIPS = [
  { primary: 1, secondary: 1, detectors: ['C1'] },
  { primary: 1, secondary: 2, detectors: ['C1', 'C2'] },
  { primary: 2, secondary: 1, detectors: ['C2'] },
].map((trip) => ({ ...trip, surveyId: '', date: '', km: 0 }));

it('writes a folder that reads back the same', () => {
  const occasion = ['2024-09', '2024-10'];
  const files = writeSpatialFolder(DATA, occasion).map(({ name, content }) => [
    name.replace('.csv', ''),
    Buffer.from(content),
  ]);
  expect(readSpatialData(Object.fromEntries(files)).data).toEqual({
    ...DATA,
    factors: { ...DATA.factors, occasion },
  });
});

it('gives the folder’s IDs no apostrophe, since only programs read them', () => {
  const { content } = writeSpatialFolder(DATA, ['1', '2']).find(({ name }) => name === 'captures.csv');
  expect(content).toContain('\n"=Añó');
});

it('writes secr a session for each primary, also for one without captures', () => {
  const files = Object.fromEntries(writeSecr(DATA, TRIPS, 1000).map(({ name, content }) => [name, content]));
  const rows = (name: string): string[] => files[name].trim().split('\n').slice(1);
  expect(rows('capt.txt')).toEqual(['1 007 1 C1', '1 Ano_the_1_ 2 C2', '2 NONE 1 0']);
  // log(km + 1) is 2 for one of the four pairs of detector and primary, so its mean is 0.5.
  expect(rows('1-trap.txt')).toEqual(['C1 -500 500 11 /1.500000', 'C2 500 500 01 /-0.500000']);
  expect(rows('2-trap.txt')).toEqual(['C1 -500 500 0 /-0.500000', 'C2 500 500 1 /-0.500000']);
  expect(rows('mask.txt')).toEqual(['-1000 0']);
  expect(files['ids.csv']).toContain('\n"=Añó, ""the #1""",Ano_the_1_\n');
  expect(files['fit.R']).toContain('noccasions = c(2, 1)');
});

it.each([
  ['the richest session', [4, 6], [1, 2], '2'],
  ['one in which an animal moved', [5, 9], [1], '1'],
  ['one that has five animals, moved or not', [4, 5], [1], '2'],
  ['all sessions, with a warning, if none has five', [4, 4], [1, 2], '"all"'],
])('has secr start from %s', (_, sizes, withMoves, autoini) => {
  const met = (primary, animal, detector) => ({
    individual: `A${animal}`,
    primary,
    secondary: '1',
    detector,
  });
  const captures = [
    ...sizes.flatMap((size, index) =>
      Array.from({ length: size }, (__, animal) => met(index + 1, animal, 'C2')),
    ),
    ...withMoves.map((primary) => met(primary, 0, 'C1')),
  ];
  const data = { ...DATA, captures };
  expect(writeSecr(data, TRIPS, 1000).at(-1).content).toContain(`details = list(autoini = ${autoini})`);
  expect(secrWarnings(data)).toHaveLength(autoini === '"all"' ? 1 : 0);
});

it('gives every animal an ID of its own that secr can read', () => {
  const id = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('NONE', 'NA', 'a b', 'a_b', 'a#b', 'a_b.2'),
  );
  fc.assert(
    fc.property(fc.uniqueArray(id), (individuals) => {
      const ids = [...secrIds(individuals).values()];
      expect(new Set(ids).size).toBe(individuals.length);
      expect(ids.filter((plain) => /[\s#'"]|^(NA|NONE|)$/.test(plain))).toEqual([]);
    }),
    SEEDED,
  );
});
