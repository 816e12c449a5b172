/**
 * The sequential Bayesian estimate of Gazey and Staley (1986), with each catch drawn without replacement as in
 * Chapple et al. (2011). Under a uniform prior on the integers,
 *
 *     P(N | data) ∝ Π_t choose(N − M_t, u_t) / choose(N, n_t)
 *
 * Assumes that on each occasion every animal is as likely to be caught.
 */
import { InputError } from '@/lib/errors';
import { IntegerDistribution } from '@/lib/numerics/integer-distribution';
import { range } from '@/lib/numerics/sum';
import type { CountData, HistoryData } from '../data';
import { NO_LIMITS } from '../intervals';
import type { Findings } from '../result';
import { summarise, type Catch, type Sample } from '../sample';

/** The bounds of the uniform prior. */
export interface Prior {
  /** By default, and at the least, the number of animals seen. */
  min?: number;
  /** By default 20 times the number of animals seen. */
  max?: number;
}

export interface PosteriorCurve {
  occasion: number;
  /** Each probability is that of one size, however far apart the points lie. */
  points: { size: number; probability: number }[];
}

const DEFAULT_MAX_PER_ANIMAL = 20;
/** Every size in the prior is held in memory. */
const WIDEST_PRIOR = 10_000_000;
const CURVE_POINTS = 300;
/** The share of its peak below which a curve cannot be told from the axis. */
const VISIBLE = 1e-4;

export function bayes(sample: Sample, prior: Prior): Findings {
  const { min, max } = boundsOf(prior, sample.D);
  const posterior = posteriorAfter(sample.occasions, min, max);
  const { lower, upper } = posterior.highestDensityInterval(0.95);

  const warnings = [];
  if (upper === max) {
    warnings.push(
      `The interval reaches the largest population that the prior allows, ${max}, so that bound and not ` +
        'the data sets the upper limit. Raise the bound to see how much the answer depends on it.',
    );
  }
  if (lower === min && min > sample.D) {
    warnings.push(
      `The interval reaches the smallest population that the prior allows, ${min}, so that bound and not ` +
        'the data sets the lower limit. Lower the bound to see how much the answer depends on it.',
    );
  }
  const estimates = [
    { parameter: 'N', estimate: posterior.mode(), se: posterior.sd(), lower, upper },
    { parameter: 'N.mean', estimate: posterior.mean(), ...NO_LIMITS },
    { parameter: 'N.median', estimate: posterior.median(), ...NO_LIMITS },
  ];
  return { estimates, warnings };
}

/** The posterior after each occasion from the second on, all under the whole study's prior, thinned for a plot. */
export function posteriorsByOccasion(data: HistoryData | CountData, prior: Prior = {}): PosteriorCurve[] {
  const { occasions, K, D } = summarise(data);
  const { min, max } = boundsOf(prior, D);
  return range(2, K).map((t) => ({
    occasion: t,
    points: curveOf(posteriorAfter(occasions.slice(0, t), min, max)),
  }));
}

function posteriorAfter(occasions: readonly Catch[], min: number, max: number): IntegerDistribution {
  const lnL = new Float64Array(max - min + 1);
  for (let N = min + 1; N <= max; N++) {
    // L(N) / L(N − 1), in which the factorials cancel: faster and more exact than taking their logarithms.
    let ratio = 1;
    for (const { n, u, M } of occasions) ratio *= ((N - M) * (N - n)) / ((N - M - u) * N);
    lnL[N - min] = lnL[N - min - 1] + Math.log(ratio);
  }
  return new IntegerDistribution(min, lnL);
}

function boundsOf({ min = 0, max }: Prior, D: number): Required<Prior> {
  max ??= DEFAULT_MAX_PER_ANIMAL * D;
  if (!Number.isSafeInteger(min) || !Number.isSafeInteger(max)) {
    throw new InputError(`The bounds of the prior must be whole numbers of animals, not ${min} and ${max}.`);
  }
  if (max < D) {
    throw new InputError(
      `The prior allows at most ${max} animals, but ${D} were seen. Raise its upper bound.`,
    );
  }
  if (max < min) {
    throw new InputError(
      `The prior's lower bound, ${min}, is above its upper bound, ${max}. Change one of them.`,
    );
  }
  min = Math.max(min, D);
  if (max - min > WIDEST_PRIOR) {
    throw new InputError(
      `A prior from ${min} to ${max} is too wide to compute. Keep its bounds within ${WIDEST_PRIOR} of each other.`,
    );
  }
  return { min, max };
}

/** Spends the points where the probability is, so that a narrow peak under a wide prior keeps its shape. */
function curveOf(posterior: IntegerDistribution): PosteriorCurve['points'] {
  const mode = posterior.mode();
  const { lower, upper } = posterior.spanAbove(VISIBLE * posterior.probability(mode));
  const steps = CURVE_POINTS - 2;
  const spread = range(0, steps).map((step) => Math.round(lower + ((upper - lower) * step) / steps));
  return [...new Set([...spread, mode])]
    .sort((a, b) => a - b)
    .map((size) => ({ size, probability: posterior.probability(size) }));
}
