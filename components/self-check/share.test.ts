import { expect, it } from 'vitest';
import { shareInterval } from './share';

// Newcombe (1998), Table II, method 3.
it.each([
  [81, 263, '26 to 37%'],
  [15, 148, '6 to 16%'],
  [0, 20, '0 to 16%'],
])('gives %i of %i the interval %s', (hits, trials, interval) => {
  expect(shareInterval(hits, trials)).toBe(interval);
});
