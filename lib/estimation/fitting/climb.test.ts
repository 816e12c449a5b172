import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '@/lib/numerics/random';
import { range } from '@/lib/numerics/sum';
import { estimate } from '../estimate';
import { LIKELIHOOD } from '../likelihood';
import { attemptFit, compareFits, planFits } from '../selection/compare';
import { contains } from '../selection/nesting';
import { crossed } from '../selection/sets';
import { historiesOf, rowOf } from '../testing';
import { simulateHistories } from '../validation/population';
import { Embedding } from './embedding';
import { objectiveOf } from './maximise';
import { poseProblem } from './problem';

/** Some twenty animals, and a handful of resightings. */
function sparseStudy(seed) {
  const random = new Random(seed);
  const K = random.integer(4, 6);
  return simulateHistories(random, {
    arrivals: [random.integer(10, 40), ...range(2, K).map(() => random.integer(0, 8))],
    phi: random.uniform(0.5, 0.95),
    p: random.uniform(0.15, 0.5),
  });
}

const inTwoGroups = (data) => ({
  ...data,
  groups: ['F', 'M'],
  histories: data.histories.map((history, index) => ({ ...history, group: index % 2 })),
});

const hasResighting = ({ histories }) => histories.some(({ captures }) => /1.*1/.test(captures));

function worseThanNested(fits) {
  return fits.flatMap(({ candidate, result }) =>
    fits
      .filter((other) => contains(candidate, other.candidate))
      .filter((other) => result.fit.neg2LogLik > other.result.fit.neg2LogLik + 0.005)
      .map((other) => `${result.label} is worse than ${other.result.label}`),
  );
}

const TIME = ['.', 'T', 't'];
const FAMILIES = {
  CJS: crossed('cjs', { phi: [...TIME, 'g', 'g+t'], p: [...TIME, 'g'] }),
  POPAN: crossed('popan', { phi: TIME, p: TIME, pent: ['.', 't'] }),
  'Pradel with lambda': crossed('pradel', { phi: ['.', 't'], p: TIME, lambda: TIME }),
  'Pradel with gamma': crossed('pradel', { phi: TIME, p: ['.', 't'], gamma: TIME }),
};

describe('on sparse data', () => {
  it.each(Object.entries(FAMILIES))(
    '%s, fitted alone, converges and is never worse than a model in it',
    (name, candidates) => {
      fc.assert(
        fc.property(fc.integer({ min: 1, max: 1e6 }), (seed) => {
          const data = name === 'CJS' ? inTwoGroups(sparseStudy(seed)) : sparseStudy(seed);
          fc.pre(hasResighting(data));
          const fits = candidates.map((candidate) => ({ candidate, result: estimate({ data, candidate }) }));
          expect(worseThanNested(fits)).toEqual([]);
          expect(fits.filter(({ result }) => !result.fit.converged)).toEqual([]);
        }),
        { seed: 1, numRuns: 12, endOnFailure: true },
      );
    },
  );

  it('a set too large for thorough searches fits again each model that one nested in it beats', () => {
    const beaten = range(1, 12).filter((seed) => {
      const request = { data: sparseStudy(seed), candidates: FAMILIES.POPAN };
      const hasty = planFits(request).map((fit) => attemptFit({ ...fit, options: { setSize: Infinity } }));
      expect(worseThanNested(compareFits(request, hasty).attempts)).toEqual([]);
      return worseThanNested(hasty).length > 0;
    });
    expect(beaten).not.toEqual([]);
  });

  it('POPAN gains nothing from rounding when a vast population is hardly ever seen', () => {
    const data = historiesOf({ '100': 6, '010': 4, '001': 3, '110': 2, '011': 1 });
    const objective = objectiveOf(poseProblem(LIKELIHOOD.popan, data, {}, {}));
    // The coefficients are those of phi, p, pent and f0. With p · f0 held, the likelihood is that of a Poisson
    // count, less 1 in ln L for each of the 3 resightings and each unit of ln f0.
    const at = (lnF0) => objective(Float64Array.of(1, 2 - lnF0, 0, lnF0)).value;
    expect(at(45) - at(25)).toBeCloseTo(3 * 20, 4);
  });

  it('POPAN says when nothing bounds the superpopulation', () => {
    const data = {
      ...historiesOf({
        '10000': 10,
        '10010': 1,
        '11000': 1,
        '00100': 3,
        '01000': 5,
        '00010': 1,
        '00110': 1,
        '00001': 4,
      }),
      intervals: [2, 2, 1, 1.5],
    };
    const result = estimate({ data, candidate: { model: 'popan', formulas: { p: 't', pent: 't' } } });
    expect(rowOf(result, 'Nsuper').se).toBeNull();
    expect(result.warnings.join()).toContain('no bound on Nsuper');
  });
});

it('a nested model has the same likelihood inside the model around it', () => {
  const data = inTwoGroups(sparseStudy(3));
  const options = {
    separateGroups: true,
    occasionCovariates: { effort: range(1, data.occasions).map(Math.sqrt) },
  };
  const formula = fc.constantFrom(
    '.',
    'T',
    't',
    'g',
    'effort',
    'T+effort',
    'g+T',
    'g*T',
    'g+t',
    'g*effort',
    'g*t',
  );
  const pose = (formulas) => poseProblem(LIKELIHOOD.popan, data, { formulas }, options);
  const formOf = ({ predictors }) => predictors.map(({ terms }) => terms);
  const formulas = fc.record({ phi: formula, pent: formula });
  fc.assert(
    fc.property(formulas, formulas, (larger, smaller) => {
      const [outer, inner] = [pose(larger), pose(smaller)];
      const embedding = Embedding.between(outer.predictors, formOf(outer), formOf(inner));
      const [one, other] = [larger, smaller].map((formulas) => ({ model: 'popan', formulas }));
      expect(embedding !== null).toBe(contains(one, other, ['effort']));
      if (!embedding) return;
      const x = Float64Array.from(inner.start, (value, j) => value + Math.sin(j));
      const [within, alone] = [embedding.restrict(objectiveOf(outer))(x), objectiveOf(inner)(x)];
      expect(within.value).toBeCloseTo(alone.value, 8);
      alone.gradient.forEach((slope, j) => expect(within.gradient[j]).toBeCloseTo(slope, 8));
    }),
    { seed: 1, numRuns: 200 },
  );
});

describe('animals that are seen every time', () => {
  const data = historiesOf({ '1111': 30 });
  const flawsOf = (candidate) => estimate({ data, candidate }).estimates.map(({ flaw }) => flaw);

  it.each(['cjs', 'popan', 'pradel'])('put %s on a boundary, and confound nothing', (model) => {
    expect(new Set(flawsOf({ model }))).toEqual(new Set(['boundary']));
  });

  it('leave the last survival and detection by time confounded, as any data do', () => {
    expect(flawsOf({ model: 'cjs', formulas: { phi: 't', p: 't' } })).toEqual([
      'boundary',
      'boundary',
      'confounded',
      'boundary',
      'boundary',
      'confounded',
    ]);
  });
});
