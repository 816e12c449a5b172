import { expect, it } from 'vitest';
import { Random } from '@/lib/numerics/random';
import { MARK_GRID, innerSpots, marksAgreement } from './marks';

const outline = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];
const UNMOVED = Float64Array.of(0, 1, 0, 0, 0, 0, 0, 1, 0, 0);

/** A square fin with a pattern of its own, and the same bright line along its edges as every other. */
function gleaming(seed) {
  const random = new Random(seed);
  const marks = Int8Array.from({ length: MARK_GRID ** 2 }, (_, cell) => {
    const [column, row] = [cell % MARK_GRID, Math.floor(cell / MARK_GRID)];
    const depth = Math.min(column, row, MARK_GRID - 1 - column, MARK_GRID - 1 - row);
    return depth < 4 ? 0 : depth === 4 ? 100 : random.pick([-30, 30]);
  });
  return { outline, marks };
}

it('agrees on a pattern, and not on a gleam along the edges', () => {
  const spots = innerSpots(gleaming(1));
  expect(marksAgreement(spots, gleaming(1), UNMOVED)).toBeGreaterThan(20);
  expect(marksAgreement(spots, gleaming(2), UNMOVED)).toBeLessThan(5);
});
