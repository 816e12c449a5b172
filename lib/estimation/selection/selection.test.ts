import { describe, expect, it } from 'vitest';
import { Random } from '@/lib/numerics/random';
import { sum } from '@/lib/numerics/sum';
import { estimate } from '../estimate';
import type { Candidate, Formulas } from '../models';
import type { Estimate } from '../result';
import { countsOf, rowOf } from '../testing';
import { simulateHistories } from '../validation/population';
import { averageModels } from './average';
import { compareModels } from './compare';
import { contains } from './nesting';
import { rankModels, type Contender } from './rank';
import { crossed, MODEL_SETS } from './sets';

function contender(candidate: Candidate, k: number, aicc: number | null, converged = true): Contender {
  return { candidate, label: `k${k}`, fit: { neg2LogLik: 0, sampleSize: 0, k, aicc, converged } };
}

function row(parameter: string, estimate: number, se: number | null, more: Partial<Estimate> = {}): Estimate {
  return { parameter, estimate, se, lower: null, upper: null, scale: 'logit', ...more };
}

describe('Gore et al. (2016), Tables 4 and 5', () => {
  const AICC = [171.95, 173.98, 178.16, 181.12];
  const ranking = rankModels(
    MODEL_SETS.gore.candidates.map((model, i) => contender(model, [8, 12, 12, 14][i], AICC[i])),
  );

  it('have the printed weights', () => {
    [0.706, 0.255, 0.032, 0.007].forEach((weight, i) =>
      expect(Math.abs(Number(ranking[i].weight) - weight)).toBeLessThan(0.001),
    );
  });

  it('average to the printed 202 with se 48.05, within the rounding of the inputs', () => {
    const fits = [
      [194, 36.64],
      [228, 65.32],
      [191, 36.11],
      [191, 46.76],
    ].map(([N, se], i) => ({
      weight: Number(ranking[i].weight),
      estimates: [row('Nsuper', N, se, { scale: 'log-normal', floor: 111 })],
    }));
    const { estimate, se, lower, upper } = rowOf(averageModels(fits), 'Nsuper');
    expect(Math.trunc(estimate)).toBe(202);
    expect(Math.abs(Number(se) - 48.05)).toBeLessThan(0.15);
    expect((Number(lower) - 111) * (Number(upper) - 111)).toBeCloseTo((estimate - 111) ** 2, 6);
  });
});

describe('ranking', () => {
  const sexed = (formulas: Formulas): Candidate => ({
    model: 'unknown-sex',
    formulas: { p: 'sex', delta: 'sex+t', ...formulas },
  });

  const kanives = [
    contender(sexed({ phi: 't' }), 15, 406.17),
    contender(sexed({ phi: 'sex' }), 12, 403.71),
    contender(sexed({}), 11, 401.7),
  ];

  it('marks an uninformative parameter, and leaves the model its weight', () => {
    const ranking = rankModels(kanives);
    // exp(−Δ/2) for Δ of 0, 2.01 and 4.47 is 1, 0.366 and 0.107.
    expect(ranking.map(({ weight }) => weight?.toFixed(2))).toEqual(['0.68', '0.25', '0.07']);
    expect([ranking[1].adds, ranking[1].setAside]).toEqual(['k11', undefined]);
  });

  it('sets it aside when asked, for the weights of Kanive (2013)', () => {
    const ranking = rankModels(kanives, [], true);
    expect(ranking.map(({ weight }) => weight?.toFixed(2))).toEqual(['0.90', undefined, '0.10']);
    expect(ranking[1]).toMatchObject({ setAside: 'uninformative', adds: 'k11' });
  });

  it('gives no weight to a fit that did not converge, however good it looks, or that has no AICc', () => {
    const ranking = rankModels([
      contender(sexed({}), 3, 1, false),
      contender(sexed({}), 90, null),
      contender(sexed({}), 5, 50),
    ]);
    expect(ranking.map(({ weight, setAside }) => weight ?? setAside)).toEqual([
      1,
      'unconverged',
      'too-many-parameters',
    ]);
  });

  it.each([
    ['g*t', 'sex+t', true],
    ['t', 'T', true],
    ['g+t', 'g*T', false],
    ['g', 'T', false],
  ])('knows whether %s contains %s', (larger, smaller, expected) => {
    expect(contains(sexed({ phi: larger }), sexed({ phi: smaller }))).toBe(expected);
  });

  it('nests kinds of emigration and a trap response', () => {
    const plain: Candidate = { model: 'robust' };
    const richer: Candidate[] = [
      { ...plain, emigration: 'random' },
      { ...plain, formulas: { c: '.' } },
    ];
    expect(richer.map((model) => [contains(model, plain), contains(plain, model)])).toEqual([
      [true, false],
      [true, false],
    ]);
  });
});

describe('averaging', () => {
  const { estimates, warnings } = averageModels([
    { weight: 0.75, estimates: [row('phi', 0.5, 0.1)] },
    {
      weight: 0.25,
      estimates: [row('phi', 0.9, 0.1, { occasion: 1 }), row('phi', 1, null, { occasion: 2 })],
    },
  ]);

  it('lets a constant stand for every occasion, and adds the spread between models', () => {
    const first = rowOf({ estimates }, 'phi', { occasion: 1 });
    expect(first.estimate).toBeCloseTo(0.6, 12);
    expect(first.se).toBeCloseTo(Math.sqrt(0.01 + 0.75 * 0.1 ** 2 + 0.25 * 0.3 ** 2), 12);
  });

  it('marks an average from which most of the weight had to be left out', () => {
    const average = averageModels([
      { weight: 0.99, estimates: [row('phi', 1, null, { flaw: 'boundary' })] },
      { weight: 0.01, estimates: [row('phi', 0.6, 0.1)] },
    ]);
    expect(rowOf(average, 'phi').flaw).toBe('boundary');
    expect(average.warnings).toEqual([expect.stringContaining('only weaker ones are behind phi')]);
  });

  it('leaves out a model that gives no error, and says so', () => {
    expect(rowOf({ estimates }, 'phi', { occasion: 2 }).estimate).toBe(0.5);
    expect(warnings).toEqual([expect.stringMatching(/left out.*phi \(occasion 2\)/)]);
  });
});

describe('sets', () => {
  const study = simulateHistories(new Random(1), { arrivals: [120, 30, 30, 30, 30], phi: 0.8, p: 0.4 });
  const data = {
    ...study,
    groups: ['F', 'M'],
    histories: study.histories.map((h, i) => ({ ...h, group: i % 2 })),
  };

  it("hold Kanive's 200 candidates", () => {
    expect(new Set(MODEL_SETS.kanive.candidates.map((model) => JSON.stringify(model))).size).toBe(200);
  });

  it("average Gore's models, and scale the average for unrecognisable fins", () => {
    const result = compareModels({
      data,
      candidates: MODEL_SETS.gore.candidates,
      options: { theta: { share: 0.8 }, cHat: 1.5 },
    });
    expect(result.criterion).toBe('QAICc');
    expect(sum(result.ranking, ({ weight }) => weight ?? 0)).toBeCloseTo(1, 12);
    expect(rowOf(result, 'Nsuper').lower).toBeLessThan(240);
    expect(rowOf(result, 'Nsuper').upper).toBeGreaterThan(240);
    expect(rowOf(result, 'Ntotal').estimate).toBeCloseTo(rowOf(result, 'Nsuper').estimate / 0.8, 10);
    expect(JSON.parse(JSON.stringify(result))).toEqual(result);
  });

  it('keep the groups apart in every model if one needs them, and fit a repeated model once', () => {
    const { ranking } = compareModels({ data, candidates: crossed('popan', { phi: ['.', 'g', 'sex'] }) });
    const apart = estimate({ data, candidate: { model: 'popan' }, options: { separateGroups: true } });
    expect(ranking).toHaveLength(2);
    expect(ranking.find(({ fit }) => fit.k === 4)?.fit).toEqual(apart.fit);
  });

  it("put Chapple's estimators side by side without an average, and name those that refuse", () => {
    const result = compareModels({
      data: countsOf([41, 54, 73], [0, 12, 26]),
      candidates: MODEL_SETS.chapple.candidates,
    });
    const answered = result.attempts.flatMap((attempt) =>
      'result' in attempt ? [attempt.result.model] : [],
    );
    expect(answered).toEqual(['bayes', 'schnabel', 'm0', 'mt']);
    expect(result.estimates).toEqual([]);
    expect(result.warnings.join()).toContain('chao gave no estimate');
  });

  it('keep the doubt whether one sex is sexed more easily, and warn where dropping models hides it', () => {
    const request = {
      data: simulateHistories(new Random(5), {
        arrivals: [120, 30, 30, 30, 30],
        phi: 0.6,
        p: 0.5,
        sexing: { males: 0.5, F: 0.35, M: 0.5 },
      }),
      candidates: crossed('unknown-sex', { delta: ['.', 'sex'] }),
    };
    const kept = compareModels(request);
    const dropped = compareModels({ ...request, options: { dropUninformative: true } });
    expect(rowOf(dropped, 'sexRatio').estimate).toBeCloseTo(rowOf(dropped, 'sexRatio.naive').estimate, 4);
    expect(rowOf(dropped, 'sexRatio').lower).toBeGreaterThan(1);
    expect(dropped.warnings.join()).toMatch(/Setting 1 model aside has moved the average.*sexRatio would be/);
    expect(rowOf(kept, 'sexRatio').lower).toBeLessThan(1);
    expect(kept.warnings).toEqual([]);
  });

  it('refuse to grow beyond a thousand models', () => {
    const formulas = Array.from({ length: 1000 }, (_, index) => `x${index}`);
    expect(() => crossed('popan', { phi: formulas, p: formulas, pent: formulas })).toThrow(
      '1,000,000,000 models',
    );
    expect(() => compareModels({ data, candidates: Array(1001).fill({ model: 'cjs' }) })).toThrow(
      '1,000 is the most',
    );
  });

  it('refuse to compare families', () => {
    expect(() => compareModels({ data, candidates: [{ model: 'cjs' }, { model: 'popan' }] })).toThrow(
      'cannot be compared',
    );
  });
});
