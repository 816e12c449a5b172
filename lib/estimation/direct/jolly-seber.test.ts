import { expect, it } from 'vitest';
import { historiesOf, rowOf } from '../testing';
import { jollySeber } from './jolly-seber';

it('gives the estimates worked by hand, leaving a loss out of the releases', () => {
  // Occasion 1: R = 30. Occasion 2: n = 31, m = 15, R = 30, r = 16, z = 5.
  const result = jollySeber(
    historiesOf({ '111': 10, '110': 5, '101': 5, '100': 10, '011': 6, '010': 9 }, { '010': -1 }),
  );
  const M = 15 + (31 * 5) / 17;
  const N = (32 * M) / 16;
  const variance = N * (N - 31) * (((M - 15 + 30) / M) * (1 / 16 - 1 / 30) + (N - M) / (N * 15));
  expect(rowOf(result, 'N', { occasion: 2 }).estimate).toBeCloseTo(N, 10);
  expect(rowOf(result, 'N', { occasion: 2 }).upper).toBeCloseTo(N + 1.96 * Math.sqrt(variance), 3);
  expect(rowOf(result, 'phi', { occasion: 1 }).estimate).toBeCloseTo(M / 30, 10);
  expect(rowOf(result, 'p', { occasion: 2 }).estimate).toBeCloseTo(15 / M, 10);
  expect(result.warnings).toEqual([]);
});

it('gives null for a division by zero, clamps nothing, and warns of both', () => {
  const result = jollySeber(historiesOf({ '1000': 5, '0101': 6, '0111': 1, '0010': 9 }));
  expect(rowOf(result, 'p', { occasion: 2 })).toMatchObject({ estimate: null, se: null });
  // M = 1 + 11 · 6 / 2 at the third occasion, from 7 released at the second.
  expect(rowOf(result, 'phi', { occasion: 2 }).estimate).toBeCloseTo(34 / 7, 10);
  expect(result.warnings.join()).toMatch(
    /Too few resightings.*Survival above 1, which is impossible: phi \(occasion 2\)/,
  );
});
