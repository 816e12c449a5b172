import { describe, expect, it } from 'vitest';
import { range, sum } from '@/lib/numerics/sum';
import { estimate } from '../estimate';
import { occasionCounts } from '../sample';
import { countsOf, historiesOf, rowOf } from '../testing';
import { posteriorsByOccasion } from './bayes';

const estimateClosed = (model, data, options?) => estimate({ data, candidate: { model }, options });

// 41, 42 and 47 new animals and 38 recaptures (Burgess et al. 2014), split so as to match Chapple et al. (2011).
const WHITE_SHARKS = countsOf([41, 54, 73], [0, 12, 26]);
const TWO_SAMPLES = countsOf([50, 40], [0, 10]);
// The exact 95% limits of a Poisson count of 10: half of χ²(0.025; 20) = 9.5908 and of χ²(0.975; 22) = 36.7807.
const POISSON_10 = { lower: 4.7954, upper: 18.3904 };

describe('Chapman', () => {
  it('gives the estimate, variance and Poisson limits worked by hand', () => {
    const N = rowOf(estimateClosed('chapman', TWO_SAMPLES), 'N');
    expect(N.estimate).toBeCloseTo((51 * 41) / 11 - 1, 10);
    expect(N.se).toBeCloseTo(Math.sqrt((51 * 41 * 40 * 30) / (11 ** 2 * 12)), 10);
    expect(N.lower).toBeCloseTo((51 * 41) / (POISSON_10.upper + 1) - 1, 2);
    expect(N.upper).toBeCloseTo((51 * 41) / (POISSON_10.lower + 1) - 1, 2);
  });

  it('takes each pair of occasions alone, and leaves out an animal that was not released', () => {
    const result = estimateClosed(
      'chapman',
      historiesOf({ '110': 4, '011': 3, '101': 2, '100': 5, '010': -1 }),
    );
    // First pair: 11 marked, 8 caught, 4 in both. Second: 7 released, 5 caught, 3 in both.
    const [first, second] = [(12 * 9) / 5 - 1, (8 * 6) / 4 - 1];
    expect(rowOf(result, 'N', { occasion: 2 }).estimate).toBeCloseTo(first, 10);
    expect(rowOf(result, 'N', { occasion: 3 }).estimate).toBeCloseTo(second, 10);
    expect(rowOf(result, 'N.mean').estimate).toBeCloseTo((first + second) / 2, 10);
    expect(result.warnings.join()).toContain('independent');
  });
});

describe('Schnabel', () => {
  it('gives the 217 of Chapple et al. (2011)', () => {
    const { estimate } = rowOf(estimateClosed('schnabel', WHITE_SHARKS), 'N');
    expect(estimate).toBeCloseTo((54 * 41 + 73 * 83) / 38, 10);
    expect(Math.trunc(estimate)).toBe(217);
  });

  it('puts the Poisson limits through the estimator, with and without the correction', () => {
    expect(rowOf(estimateClosed('schnabel', TWO_SAMPLES), 'N').upper).toBeCloseTo(2000 / POISSON_10.lower, 2);
    const corrected = rowOf(estimateClosed('schnabel-chapman', TWO_SAMPLES), 'N');
    expect(corrected.estimate).toBeCloseTo(2000 / 11, 10);
    expect(corrected.lower).toBeCloseTo(2000 / (POISSON_10.upper + 1), 2);
  });

  it('takes losses out of the marked animals', () => {
    const counts = occasionCounts(countsOf([10, 10, 10], [0, 4, 5], [8, 7, 10]));
    expect(counts.map(({ markedBefore }) => markedBefore)).toEqual([0, 8, 11]);
  });
});

describe('Schumacher-Eschmeyer', () => {
  it('is the weighted regression through the origin, worked by hand', () => {
    const [A, B] = [54 * 41 ** 2 + 73 * 83 ** 2, 12 * 41 + 26 * 83];
    const s = Math.sqrt((12 ** 2 / 54 + 26 ** 2 / 73 - B ** 2 / A) / A);
    const N = rowOf(estimateClosed('schumacher', WHITE_SHARKS), 'N');
    expect(N.estimate).toBeCloseTo(A / B, 10);
    // Student's t on one degree of freedom is 12.7062.
    expect(N.lower).toBeCloseTo(1 / (B / A + 12.7062 * s), 3);
    expect(N.upper).toBeNull();
  });

  it('does not count an empty occasion towards the three that it needs', () => {
    expect(() => estimateClosed('schumacher', countsOf([9, 0, 9], [0, 0, 3]))).toThrow('at least three');
  });
});

describe('the Bayesian estimate', () => {
  const choose = (n: number, k: number): number =>
    range(1, k).reduce((ways, i) => (ways * (n - k + i)) / i, 1);
  const sizes = range(130, 401);
  const weights = sizes.map(
    (N) => ((choose(N - 41, 42) / choose(N, 54)) * choose(N - 83, 47)) / choose(N, 73),
  );
  const posterior = weights.map((weight) => weight / sum(weights, (w) => w));

  it('matches the product of hypergeometric probabilities, multiplied out directly', () => {
    const result = estimateClosed('bayes', WHITE_SHARKS, { min: 130, max: 401 });
    const { estimate, lower, upper } = rowOf(result, 'N');
    expect(estimate).toBe(sizes[posterior.indexOf(Math.max(...posterior))]);
    expect(rowOf(result, 'N.mean').estimate).toBeCloseTo(
      sum(posterior, (p, i) => p * sizes[i]),
      8,
    );
    const held = sum(posterior, (p, i) => (sizes[i] >= Number(lower) && sizes[i] <= Number(upper) ? p : 0));
    expect(held).toBeGreaterThanOrEqual(0.95);
    expect(held).toBeLessThan(0.953);
    expect(result.warnings).toEqual([]);
  });

  it('ends its series of curves with that posterior', () => {
    const curves = posteriorsByOccasion(WHITE_SHARKS, { min: 130, max: 401 });
    expect(curves.map(({ occasion }) => occasion)).toEqual([2, 3]);
    for (const { size, probability } of curves[1].points) {
      expect(probability).toBeCloseTo(posterior[size - 130], 10);
    }
  });

  it('says when a bound of the prior sets a limit, and refuses a prior that the data rule out', () => {
    expect(estimateClosed('bayes', WHITE_SHARKS, { max: 230 }).warnings.join()).toContain(
      'largest population',
    );
    expect(estimateClosed('bayes', WHITE_SHARKS, { min: 220 }).warnings.join()).toContain(
      'smallest population',
    );
    expect(() => estimateClosed('bayes', WHITE_SHARKS, { max: 100 })).toThrow('130 were seen');
  });
});

describe('unrecognisable fins', () => {
  it('adds the sampling variance of the share, as in Gore et al. (2016)', () => {
    const total = rowOf(
      estimateClosed('schnabel', TWO_SAMPLES, { theta: { share: 0.8, sampleSize: 50 } }),
      'Ntotal',
    );
    expect(total.estimate).toBeCloseTo(250, 10);
    expect(total.se).toBeCloseTo(250 * Math.sqrt(1 / 10 + 0.2 / 40), 10);
    // Ten recaptures have the exact Poisson limits 4.7954 and 18.3904, and z²v is 1.96² × 0.005.
    expect(total.lower).toBeCloseTo(250 * Math.exp(-Math.hypot(Math.log(1.83904), 0.13859)), 2);
    expect(total.upper).toBeCloseTo(250 * Math.exp(Math.hypot(Math.log(0.47954), 0.13859)), 1);
  });

  it('scales Chapman’s mean over pairs too', () => {
    const histories = historiesOf({ '111': 5, '110': 10, '011': 12, '100': 9, '010': 7, '001': 8 });
    const result = estimateClosed('chapman', histories, { theta: { share: 0.5 } });
    const totals = result.estimates.filter(({ parameter, occasion }) => parameter === 'Ntotal' && !occasion);
    expect(totals.map(({ estimate }) => estimate)).toEqual([2 * rowOf(result, 'N.mean').estimate]);
  });

  it('refuses a percentage', () => {
    expect(() => estimateClosed('schnabel', TWO_SAMPLES, { theta: { share: 80 } })).toThrow('give 0.8');
  });
});

describe('data that cannot give an estimate', () => {
  const noRecaptures = historiesOf({ '10': 8, '01': 9 });

  it.each(['schnabel', 'm0', 'mt', 'mb', 'chao', 'jackknife'] as const)(
    '%s refuses without recaptures',
    (model) => {
      expect(() => estimateClosed(model, noRecaptures)).toThrow('No animal was seen on more than one');
    },
  );

  it.each(['chapman', 'schnabel-chapman'] as const)('%s then sets no upper limit', (model) => {
    const result = estimateClosed(model, noRecaptures);
    expect(rowOf(result, 'N').upper).toBeNull();
    expect(result.warnings.join()).toContain('no upper limit');
  });

  it('names the occasion of an impossible count', () => {
    expect(() => estimateClosed('schnabel', countsOf([3, 9], [0, 4]))).toThrow(/occasion 2.*only 3 marked/);
  });
});
