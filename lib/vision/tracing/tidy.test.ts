import { expect, it } from 'vitest';
import type { Point } from '../geometry/curve';
import { tidy } from './tidy';

const line = (from: number, to: number): Point[] =>
  Array.from({ length: to - from }, (_, i) => [0, from + i]);

it('cuts out a loop', () => {
  const loop = Array.from({ length: 30 }, (_, i): Point => [
    5 - 5 * Math.cos(i / 4.8),
    50 + 5 * Math.sin(i / 4.8),
  ]);
  const points = [...line(0, 50), ...loop, ...line(50, 100)];
  const tidied = tidy({ points, uncertainty: points.map(() => 1) }, 1);
  expect(Math.max(...tidied.points.map(([x]) => x))).toBeLessThan(1);
  expect(tidied.points.at(-1)).toEqual([0, 99]);
});

it('trims a vague end, but keeps a vague middle', () => {
  const points = line(0, 100);
  const uncertainty = points.map(([, y]) => (y >= 90 || (y > 40 && y < 50) ? 9 : 1));
  expect(tidy({ points, uncertainty }, 1).points).toEqual(line(0, 90));
});
