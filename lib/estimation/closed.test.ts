import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isInputError } from '@/lib/errors';
import { lnGamma } from '@/lib/numerics/special';
import { range, sum } from '@/lib/numerics/sum';
import { estimate } from './estimate';
import { MODEL_NAMES, MODELS } from './models';
import { countsOf, historiesOf, rowOf } from './testing';
import { coefficients } from './direct/jackknife';

const estimateClosed = (model, data, options?) => estimate({ data, candidate: { model }, options });

const CLOSED_MODELS = MODEL_NAMES.filter((model) => MODELS[model].assumesClosure);

const WHITE_SHARKS = countsOf([41, 54, 73], [0, 12, 26]);
// The same counts, if six sharks were seen in all three seasons: f = 98, 26, 6.
const SHARK_HISTORIES = historiesOf({
  '111': 6,
  '110': 6,
  '101': 10,
  '011': 10,
  '100': 19,
  '010': 32,
  '001': 47,
});

describe('M0, Mt and Mb', () => {
  it('give the 225 and 220 of Chapple et al. (2011)', () => {
    expect(Math.round(rowOf(estimateClosed('m0', WHITE_SHARKS), 'N').estimate)).toBe(225);
    expect(Math.round(rowOf(estimateClosed('mt', WHITE_SHARKS), 'N').estimate)).toBe(220);
  });

  it('M0 sits at the peak of its two-parameter likelihood, with errors from its numerical Hessian', () => {
    const lnL = (N: number, p: number): number =>
      lnGamma(N + 1) - lnGamma(N - 129) + 168 * Math.log(p) + (3 * N - 168) * Math.log(1 - p);
    const result = estimateClosed('m0', WHITE_SHARKS);
    const [N, p] = [rowOf(result, 'N'), rowOf(result, 'p')];
    const at = (i: number, j: number): number => lnL(N.estimate + 0.1 * i, p.estimate + 1e-4 * j);
    expect(result.fit?.neg2LogLik).toBeCloseTo(-2 * at(0, 0), 8);
    expect(Math.max(at(1, 0), at(-1, 0), at(0, 1), at(0, -1))).toBeLessThan(at(0, 0));

    const NN = (2 * at(0, 0) - at(1, 0) - at(-1, 0)) / 0.1 ** 2;
    const pp = (2 * at(0, 0) - at(0, 1) - at(0, -1)) / 1e-4 ** 2;
    const Np = (at(1, -1) + at(-1, 1) - at(1, 1) - at(-1, -1)) / (4 * 0.1 * 1e-4);
    expect(N.se).toBeCloseTo(Math.sqrt(pp / (NN * pp - Np ** 2)), 2);
    expect(p.se).toBeCloseTo(Math.sqrt(NN / (NN * pp - Np ** 2)), 5);
  });

  it('Mb recovers a population whose new animals halve on every occasion', () => {
    // 16,000 animals at p = 0.5. Of the 34,000 chances after a first capture, 8,500 are taken.
    const result = estimateClosed('mb', countsOf([8000, 6000, 5000, 4500], [0, 2000, 3000, 3500]));
    expect(rowOf(result, 'N').estimate / 16_000).toBeCloseTo(1, 3);
    expect(rowOf(result, 'p').estimate).toBeCloseTo(0.5, 3);
    expect(rowOf(result, 'c').estimate).toBe(0.25);
  });

  it('Mb refuses when new animals are not getting scarcer', () => {
    expect(() => estimateClosed('mb', WHITE_SHARKS)).toThrow('scarcer');
  });

  it('Mt gives an empty occasion p = 0 without limits', () => {
    const result = estimateClosed('mt', countsOf([30, 0, 30], [0, 0, 12]));
    expect(rowOf(result, 'p', { occasion: 2 })).toMatchObject({ estimate: 0, se: null, lower: null });
    expect(result.fit?.k).toBe(4);
  });

  it('warns of a maximum at the number seen', () => {
    const result = estimateClosed('m0', historiesOf({ '1111': 9, '1101': 3 }));
    expect(rowOf(result, 'N').estimate).toBe(12);
    expect(result.warnings.join()).toContain('exactly the 12 animals seen');
  });
});

describe('the jackknife', () => {
  it.each([3, 6, 18])('has the closed forms of the first two orders on %i occasions', (K) => {
    const expected = [1 + (K - 1) / K, 1 + (2 * K - 3) / K, 1 - (K - 2) ** 2 / (K * (K - 1))];
    const found = [coefficients(1, K)[1], coefficients(2, K)[1], coefficients(2, K)[2]];
    found.forEach((a, index) => expect(a).toBeCloseTo(expected[index], 12));
  });

  it('gives the 223 of Chapple et al. (2011)', () => {
    expect(Math.round(rowOf(estimateClosed('jackknife', SHARK_HISTORIES), 'N').estimate)).toBe(223);
  });
});

describe('Chao', () => {
  it('is D + f₁² / 2f₂', () => {
    const N = rowOf(estimateClosed('chao', SHARK_HISTORIES), 'N');
    const r = 98 / 26;
    expect(N.estimate).toBeCloseTo(130 + 98 ** 2 / 52, 10);
    expect(N.se).toBeCloseTo(Math.sqrt(26 * (r ** 4 / 4 + r ** 3 + r ** 2 / 2)), 10);
  });

  it('falls back to f₁(f₁ − 1) / 2 when no animal was seen twice', () => {
    const result = estimateClosed('chao', historiesOf({ '100': 5, '111': 2 }));
    expect(rowOf(result, 'N').estimate).toBe(7 + 10);
    expect(result.warnings.join()).toContain('bias-corrected');
  });
});

it('answers any small study with finite, ordered figures, or refuses it in words', () => {
  const study = fc
    .integer({ min: 2, max: 7 })
    .chain((K) =>
      fc.dictionary(
        fc.string({ unit: fc.constantFrom('0', '1'), minLength: K, maxLength: K }),
        fc.constantFrom(-2, ...range(1, 4), 40),
        { minKeys: 1, maxKeys: 8 },
      ),
    );
  fc.assert(
    fc.property(study, fc.constantFrom(...CLOSED_MODELS), (frequencies, model) => {
      try {
        const { estimates, fit } = estimateClosed(model, historiesOf(frequencies));
        const figures = estimates.flatMap(({ estimate, se, lower, upper }) => [estimate, se, lower, upper]);
        expect(sum([...figures, fit?.neg2LogLik], (figure) => (figure ?? 0) * 0)).toBe(0);
        for (const { lower, upper } of estimates) expect(lower ?? 0).toBeLessThanOrEqual(upper ?? Infinity);
      } catch (error) {
        if (!isInputError(error)) throw error;
      }
    }),
    { seed: 1, numRuns: 3000 },
  );
});
