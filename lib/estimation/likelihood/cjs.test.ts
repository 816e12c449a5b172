import { describe, expect, it } from 'vitest';
import { Random } from '@/lib/numerics/random';
import { logit } from '@/lib/numerics/special';
import { sum } from '@/lib/numerics/sum';
import type { HistoryData } from '../data';
import { estimate } from '../estimate';
import { historiesOf, rowOf } from '../testing';
import { simulateHistories } from '../validation/population';

const estimateOpen = (model, data, structure?, options?) =>
  estimate({ data, candidate: { model, ...structure }, options });

/** The m-array of the dippers of Lebreton et al. (1992): the birds released, then those first caught again each year. */
const DIPPER_M_ARRAY = [
  [22, 11, 2],
  [60, 24, 1],
  [78, 34, 2],
  [80, 45, 1, 2],
  [88, 51],
  [98, 52],
];

/** CJS takes each release for a new animal, so one history for each, ended by a loss, has the same likelihood. */
function dippers(): HistoryData {
  const history = (...years: number[]): string =>
    Array.from({ length: 7 }, (_, year) => (years.includes(year) ? 1 : 0)).join('');
  const entries = DIPPER_M_ARRAY.flatMap(([released, ...again], year) => [
    [history(year), released - sum(again, (birds) => birds)] as const,
    ...again.map((birds, wait) => [history(year, year + wait + 1), -birds] as const),
  ]);
  return historiesOf(Object.fromEntries(entries));
}

// The expected figures are those of Program MARK 8.0 for these data.
describe('the dippers', () => {
  it('give MARK’s constant model', () => {
    const result = estimateOpen('cjs', dippers());
    expect(result).toMatchObject({
      label: 'phi(.) p(.)',
      fit: { k: 2, sampleSize: 426, converged: true },
      warnings: [],
    });
    expect(result.fit.aicc).toBeCloseTo(670.866, 3);
    expect(rowOf(result, 'phi').estimate).toBeCloseTo(0.56024, 5);
    expect(rowOf(result, 'phi').se).toBeCloseTo(0.02513, 5);
    expect(rowOf(result, 'p').estimate).toBeCloseTo(0.90258, 5);
    expect(rowOf(result, 'p').se).toBeCloseTo(0.02859, 5);
  });

  it('give MARK’s model by time, whose last phi and p are confounded', () => {
    const result = estimateOpen('cjs', dippers(), { formulas: { phi: 't', p: 't' } });
    expect(result.fit.k).toBe(11);
    expect(result.fit.neg2LogLik).toBeCloseTo(656.9502, 3);
    expect(rowOf(result, 'phi', { occasion: 1 }).lower).toBeCloseTo(0.36104, 4);
    expect(rowOf(result, 'phi', { occasion: 6 })).toMatchObject({
      se: null,
      lower: null,
      flaw: 'confounded',
    });
    expect(result.warnings).toEqual([
      expect.stringContaining('Confounded: phi (occasion 6) and p (occasion 7)'),
    ]);
  });
});

describe('formulas', () => {
  const gaps = [1, 3, 0.5, 2, 1, 1];
  const mixed = (): HistoryData => {
    const random = new Random(1);
    const [small, large] = [0.6, 0.85].map((phi) =>
      simulateHistories(random, { arrivals: [300, 99, 99, 99], phi, p: 0.5 }),
    );
    const histories = [small, large].flatMap(({ histories }, group) =>
      histories.map((history) => ({ ...history, group, covariates: [250 + 200 * group] })),
    );
    return { ...small, groups: ['small', 'large'], covariates: ['length'], histories };
  };

  it('fit a covariate with two values as they fit two groups, and give its slope in its own units', () => {
    const [byGroup, byLength] = ['g', 'length'].map((phi) =>
      estimateOpen('cjs', mixed(), { formulas: { phi } }),
    );
    const [small, large] = ['small', 'large'].map((group) =>
      logit(rowOf(byGroup, 'phi', { group }).estimate),
    );
    expect(byLength.fit.neg2LogLik).toBeCloseTo(byGroup.fit.neg2LogLik, 6);
    expect(rowOf(byLength, 'phi:length').estimate).toBeCloseTo((large - small) / 200, 7);
  });

  it('fit g*t as they fit each group by time on its own', () => {
    const data = mixed();
    const whole = estimateOpen('cjs', data, { formulas: { phi: 'sex*t', p: 'g' } }).fit;
    const parts = [0, 1].map((kept) => {
      const histories = data.histories.filter(({ group }) => group === kept);
      return estimateOpen('cjs', { ...data, histories }, { formulas: { phi: 't' } }).fit;
    });
    expect(whole.neg2LogLik).toBeCloseTo(
      sum(parts, ({ neg2LogLik }) => neg2LogLik),
      6,
    );
    expect(whole.k).toBe(8);
  });

  it('run a trend on elapsed time, like a covariate of occasions that holds the dates', () => {
    const options = { intervals: gaps, occasionCovariates: { date: [0, 1, 4, 4.5, 6.5, 7.5, 8.5] } };
    const [trend, date] = ['T', 'date'].map((phi) =>
      estimateOpen('cjs', dippers(), { formulas: { phi } }, options),
    );
    const [second, third] = [2, 3].map((occasion) => logit(rowOf(trend, 'phi', { occasion }).estimate));
    expect(rowOf(trend, 'phi:T').estimate).toBeCloseTo((third - second) / 3, 10);
    expect(date.fit.neg2LogLik).toBeCloseTo(trend.fit.neg2LogLik, 8);
  });

  it('do not count a term that adds nothing', () => {
    expect(estimateOpen('cjs', dippers(), { formulas: { phi: 't+T' } }).fit.k).toBe(7);
  });

  it.each([
    ['cjs', { phi: 'weight' }, '"weight", which these data do not have'],
    ['cjs', { phi: 'g+' }, 'is incomplete'],
    ['cjs', { pent: 't' }, 'no formula for pent'],
    ['popan', { phi: 'length' }, 'never seen, whose length is unknown'],
    ['pradel', { lambda: '.', gamma: '.' }, 'either lambda or gamma'],
  ] as const)('are refused in %s as %j', (model, formulas, message) => {
    expect(() => estimateOpen(model, mixed(), { formulas })).toThrow(message);
  });
});

describe('doubtful fits', () => {
  it('counts an estimate on a boundary, and gives it no error', () => {
    // No animal is missed between captures, so p = 1 and survival is a binomial: 30 of 50 releases.
    const result = estimateOpen('cjs', historiesOf({ '111': 10, '110': 10, '100': 10 }));
    expect(result.fit.k).toBe(2);
    expect(rowOf(result, 'p')).toMatchObject({ se: null, upper: null, flaw: 'boundary' });
    expect(rowOf(result, 'phi').se).toBeCloseTo(Math.sqrt((0.6 * 0.4) / 50), 5);
    expect(result.warnings.join()).toContain('On a boundary: p.');
  });

  it('widens errors by the root of c-hat, and never narrows them', () => {
    const [plain, wide, narrow] = [1, 4, 0.5].map((cHat) => estimateOpen('cjs', dippers(), {}, { cHat }));
    expect(rowOf(wide, 'phi').se).toBeCloseTo(2 * Number(rowOf(plain, 'phi').se), 10);
    expect(wide.fit.qaicc).toBeCloseTo(plain.fit.neg2LogLik / 4 + 4 + 12 / 423, 8);
    expect(narrow).toEqual(plain);
  });

  it('leaves out a group without animals, and says so', () => {
    const result = estimateOpen('cjs', { ...dippers(), groups: ['F', 'U'] }, { formulas: { phi: 'g' } });
    expect(result.warnings.join()).toContain('Group U has no animals');
    expect(result.fit.k).toBe(2);
  });

  it('refuses intervals that do not fit, and data without resightings', () => {
    expect(() => estimateOpen('cjs', dippers(), {}, { intervals: [1, 2] })).toThrow(
      '6 gaps between 7 occasions',
    );
    expect(() => estimateOpen('cjs', dippers(), {}, { intervals: [1, 0, 1, 0, 1, 0] })).toThrow(
      'robust design',
    );
    expect(() => estimateOpen('cjs', historiesOf({ '100': 5, '010': 5 }))).toThrow(
      'No animal was seen on more',
    );
  });
});
