import fc from 'fast-check';
import { expect, it } from 'vitest';
import { histogram } from './histogram';

it('puts every value in one of at most twelve classes', () => {
  const value = fc.integer({ min: 0, max: 20_000_000 }).map((metres) => metres / 1000);
  fc.assert(
    fc.property(fc.array(value, { minLength: 1 }), (values) => {
      const { bars } = histogram(values);
      expect(bars.length).toBeLessThanOrEqual(12);
      expect(bars.reduce((all, { count }) => all + count, 0)).toBe(values.length);
    }),
    { seed: 1 },
  );
});
