import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sum } from '@/lib/numerics/sum';
import { DIRECT } from './direct';
import { wilsonInterval } from './intervals';
import { mArray } from './summaries';
import { historiesOf } from './testing';

it('lays out the m-array, leaving losses on capture out of the releases', () => {
  expect(mArray(historiesOf({ '111': 2, '101': 3, '100': 4, '011': 1 }, { '110': -5 }))).toEqual([
    { released: 14, next: [0, 7, 3], never: 4 },
    { released: 3, next: [0, 0, 3], never: 0 },
  ]);
});

it('holds every resighting once, and no negative count', () => {
  const history = fc.stringMatching(/^[01]{5}$/);
  fc.assert(
    fc.property(fc.dictionary(history, fc.integer({ min: 1, max: 50 }), { minKeys: 1 }), (frequencies) => {
      const cohorts = mArray(historiesOf(frequencies));
      const resightings = sum(
        Object.entries(frequencies),
        ([captures, animals]) => animals * Math.max(0, captures.replaceAll('0', '').length - 1),
      );
      expect(sum(cohorts, ({ released, never }) => released - never)).toBe(resightings);
      expect(cohorts.every(({ never }) => never >= 0)).toBe(true);
    }),
    { seed: 1 },
  );
});

it('gives Wilson limits at which the score statistic is 1.96', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 200 }), fc.integer({ min: 1, max: 200 }), (hits, misses) => {
      const n = hits + misses;
      for (const limit of Object.values(wilsonInterval(hits, n))) {
        expect(Math.abs(hits / n - limit) / Math.sqrt((limit * (1 - limit)) / n)).toBeCloseTo(1.96, 3);
      }
    }),
    { seed: 1 },
  );
});

it('never ends the interval for all animals below that for the recognisable ones', () => {
  const counts = [
    [20, 0],
    [20, 9],
    [21, 10],
    [13, 12],
  ].map(([caught, recaptured]) => ({ caught, recaptured, released: caught }));
  const upperLimits = (theta) => DIRECT.schumacher({ counts }, { theta }).estimates.map(({ upper }) => upper);
  const [N, Ntotal] = upperLimits({ share: 0.84 });
  expect(Ntotal).toBeCloseTo(N / 0.84, 8);
  expect(upperLimits({ share: 0.84, sampleSize: 80 })[1]).toBeGreaterThan(Ntotal);
});
