import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { IntegerDistribution } from './integer-distribution';
import { findPeak } from './peak';
import { gammaQuantile, studentQuantile } from './quantiles';
import { Random } from './random';
import { choose, factorial, lnGamma, logistic, logit, xLnY } from './special';
import { range, sum } from './sum';

const SEEDED = { seed: 1 };
const between = (min: number, max: number): fc.Arbitrary<number> => fc.double({ min, max, noNaN: true });

describe('special functions', () => {
  it('count subsets as factorials and ln Γ do', () => {
    fc.assert(
      fc.property(fc.nat(20), fc.nat(20), (k, rest) => {
        const ways = choose(k + rest, k);
        expect(ways / (factorial(k + rest) / factorial(k) / factorial(rest))).toBeCloseTo(1, 12);
        expect(Math.log(ways)).toBeCloseTo(lnGamma(k + rest + 1) - lnGamma(k + 1) - lnGamma(rest + 1), 10);
      }),
      SEEDED,
    );
  });

  it('undo the logistic with the logit', () => {
    fc.assert(
      fc.property(between(-15, 15), (x) => Math.abs(logit(logistic(x)) - x) < 1e-8),
      SEEDED,
    );
  });

  it('take 0 ln 0 for 0', () => expect(xLnY(0, 0)).toBe(0));
});

it('gives the quantiles that have closed forms: the exponential and the Cauchy', () => {
  fc.assert(
    fc.property(between(0.01, 0.99), (p) => {
      expect(gammaQuantile(p, 1)).toBeCloseTo(-Math.log(1 - p), 9);
      expect(studentQuantile(p, 1)).toBeCloseTo(Math.tan(Math.PI * (p - 0.5)), 7);
    }),
    SEEDED,
  );
});

describe('findPeak', () => {
  it('finds the top of a parabola, or the floor if that lies above it', () => {
    fc.assert(
      fc.property(between(-1e6, 1e9), between(0, 1e4), (top, floor) => {
        expect(findPeak((x) => top - x, floor)).toBeCloseTo(Math.max(top, floor), 5);
      }),
      SEEDED,
    );
  });

  it('gives up on a function that rises for ever', () => expect(findPeak((x) => 1 / x, 1)).toBe(Infinity));
});

describe('IntegerDistribution', () => {
  it('summarises a binomial of 10 trials at one half, however large its log weights', () => {
    const binomial = new IntegerDistribution(
      0,
      Float64Array.from(range(0, 10), (k) => 900 + Math.log(choose(10, k))),
    );
    expect([binomial.mode(), binomial.median()]).toEqual([5, 5]);
    expect(binomial.mean()).toBeCloseTo(5, 10);
    expect(binomial.sd()).toBeCloseTo(Math.sqrt(2.5), 10);
    // 4 to 6 hold 672/1024, and 3 to 7 hold 912/1024.
    expect(binomial.highestDensityInterval(0.88)).toEqual({ lower: 3, upper: 7 });
  });

  it('holds at least the asked mass, and the mode, in its interval', () => {
    fc.assert(
      fc.property(fc.array(between(-30, 30), { minLength: 1 }), (lnWeights) => {
        const distribution = new IntegerDistribution(7, Float64Array.from(lnWeights));
        const { lower, upper } = distribution.highestDensityInterval(0.95);
        expect(sum(range(lower, upper), (value) => distribution.probability(value))).toBeGreaterThan(
          0.95 - 1e-9,
        );
        expect(range(lower, upper)).toContain(distribution.mode());
      }),
      SEEDED,
    );
  });
});

describe('Random', () => {
  const draw = (seed: number, next: (random: Random) => number): number[] => {
    const random = new Random(seed);
    return range(1, 10_000).map(() => next(random));
  };

  it('repeats a seed and parts from its neighbour', () => {
    const [first, again, neighbour] = [5, 5, 6].map((seed) => draw(seed, (random) => random.next()));
    expect(again).toEqual(first);
    // Four standard errors of the covariance of independent uniforms.
    const covariance = sum(first, (u, i) => (u - 0.5) * (neighbour[i] - 0.5)) / 10_000;
    expect(Math.abs(covariance)).toBeLessThan(4 / 12 / 100);
  });

  it('draws normals and integers with the right moments and ends', () => {
    const normals = draw(1, (random) => random.normal(3, 2));
    expect(Math.abs(sum(normals, (x) => x) / 10_000 - 3)).toBeLessThan(0.08);
    expect(Math.abs(sum(normals, (x) => (x - 3) ** 2) / 10_000 - 4)).toBeLessThan(0.23);
    expect(new Set(draw(1, (random) => random.integer(-1, 2)))).toEqual(new Set([-1, 0, 1, 2]));
  });
});
