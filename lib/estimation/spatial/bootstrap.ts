/** The parametric bootstrap: simulates the study again from its fit, and refits. Each replicate has its own seed. */
import { InputError, isInputError } from '@/lib/errors';
import { standardDeviation } from '@/lib/numerics/moments';
import { sampleQuantile } from '@/lib/numerics/quantiles';
import { Random } from '@/lib/numerics/random';
import { sum } from '@/lib/numerics/sum';
import { Tape } from '@/lib/numerics/tape';
import { count } from '@/lib/wording';
import { SIGNIFICANT, type FitTestResult, type TestRow } from '../fit-tests/result';
import type { Estimate } from '../result';
import type { SpatialData } from './data';
import type { Examined } from './examine';
import { atLeast, solve } from './fit';
import { freemanTukey, STATISTICS, type Misfit } from './freeman-tukey';
import type { SpatialModel } from './model';
import { fittedAbundance, fittedPopulation, type SpatialPopulation, type Value } from './population';
import { quantitiesOf } from './quantities';
import { simulateSpatial } from './simulate';
import type { Design } from './survey';

export interface Resampling {
  design: Design;
  population: SpatialPopulation;
  model: SpatialModel;
}

/** Null if the refit failed. */
export type Replicate = { values: Value[]; misfit: Misfit } | null;

export interface Bootstrap extends FitTestResult {
  /** The fit's estimates, with the spread and the central 95% of the refits. */
  estimates: Estimate[];
  replicates: number;
  failed: number;
}

type Fitted = Pick<Examined, 'result' | 'misfit'>;

/** With fewer, the limits are the extremes and no p can fall under 0.025. */
const FEW_REPLICATES = 40;

export function resamplingOf(data: SpatialData, model: SpatialModel, { result }: Fitted): Resampling {
  if (!result.fit.converged)
    throw new InputError(
      'The fit did not converge, so there is nothing to simulate from. Try a simpler model.',
    );
  const { primaries, detectors, usage, mask, factors } = data;
  const population = fittedPopulation(data, model, result.estimates);
  return { design: { primaries, detectors, usage, mask, factors }, population, model };
}

export function replicate({ design, population, model, seed }: Resampling & { seed: number }): Replicate {
  try {
    const data = simulateSpatial(new Random(seed), design, population, 'poisson');
    const { likelihood, minimum } = solve(data, model);
    if (!minimum.converged) return null;
    const quantities = quantitiesOf(likelihood.problem);
    const expressions = quantities.map(({ value }) => value);
    const estimates = new Tape(expressions, minimum.x.length).evaluate(minimum.x);
    const values = quantities.map(({ parameter, occasion }, row) => ({
      parameter,
      occasion,
      estimate: estimates[row],
    }));
    likelihood.at(minimum.x);
    return { values, misfit: freemanTukey(likelihood, fittedAbundance(values, design.primaries)) };
  } catch (error) {
    if (isInputError(error)) return null;
    throw error;
  }
}

export function summariseBootstrap({ result, misfit }: Fitted, replicates: readonly Replicate[]): Bootstrap {
  const refits = replicates.filter((refit) => refit !== null);
  const failed = replicates.length - refits.length;
  if (refits.length < 2) {
    throw new InputError(
      `${refits.length} of ${count(replicates.length, 'simulated study', 'simulated studies')} could be fitted, ` +
        'too few for a bootstrap. Ask for more replicates, or try a simpler model.',
    );
  }
  const simulated = refits.map((refit) => refit.misfit);
  const tests = STATISTICS.flatMap((name) => testsOf(name, misfit, simulated));
  const estimates = result.estimates.map(({ parameter, occasion, estimate }, row) => {
    const values = refits.map(({ values }) => values[row].estimate);
    const [lower, upper] = [0.025, 0.975].map((share) => sampleQuantile(share, values));
    const se = standardDeviation(values);
    const limited = { parameter, ...(occasion && { occasion }), estimate, se, lower, upper };
    return parameter === 'Nsuper' ? atLeast(limited, result.fit.sampleSize) : limited;
  });
  return {
    tests,
    estimates,
    replicates: replicates.length,
    failed,
    warnings: warningsOf(tests, refits.length, failed),
  };
}

function testsOf(name: keyof Misfit, observed: Misfit, simulated: Misfit[]): TestRow[] {
  const judged = (statisticOf: (byPrimary: number[]) => number): Omit<TestRow, 'name'> => {
    const statistic = statisticOf(observed[name]);
    const asLarge = simulated.filter((refit) => statisticOf(refit[name]) >= statistic).length;
    return { statistic, df: null, p: (1 + asLarge) / (1 + simulated.length) };
  };
  return [
    ...observed[name].map((_, t) => ({ name, occasion: t + 1, ...judged((values) => values[t]) })),
    { name, ...judged((values) => sum(values, (value) => value)) },
  ];
}

const MEANINGS: Record<string, string> = {
  FT1: 'Activity centres are more clumped than the model allows. Density within the state space is then uneven, and the total for the part that was never searched is a guess.',
  FT2: 'The counts vary more than the model allows, as when some animals are easier to find than others. Abundance is then usually too low, and its interval too narrow.',
};

function warningsOf(tests: readonly TestRow[], fitted: number, failed: number): string[] {
  const rejected = tests.filter(({ occasion, p }) => occasion === undefined && p !== null && p < SIGNIFICANT);
  return [
    ...rejected.map(({ name, p }) => `${name} rejects the model (p = ${p?.toFixed(3)}). ${MEANINGS[name]}`),
    ...(failed > 0
      ? [
          `${failed} of ${fitted + failed} refits failed and are left out. The sparsest studies fail most, so the limits may be too narrow.`,
        ]
      : []),
    ...(fitted < FEW_REPLICATES
      ? [`${count(fitted, 'replicate')} give only rough limits and p-values. Use 200 or more for a paper.`]
      : []),
  ];
}
