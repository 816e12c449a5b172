/**
 * The full likelihood that M0, Mt and Mb share (Otis et al. 1978), with Program MARK's constants. Each of a
 * model's probabilities p governs a successes in b trials, and b may grow with the population, b = wN + offset:
 *
 *     ln L = ln Γ(N + 1) − ln Γ(N − D + 1) + Σ [a ln p + (b − a) ln(1 − p)]
 *
 * Given N, each p is a / b, so the search is over N alone, as a real number of at least D.
 */
import { InputError } from '@/lib/errors';
import { findPeak } from '@/lib/numerics/peak';
import { digammaRise, lnGammaRise, trigamma, xLnY } from '@/lib/numerics/special';
import { sum } from '@/lib/numerics/sum';
import { aicc } from '../aicc';
import { logitInterval, logNormalInterval, NO_LIMITS } from '../intervals';
import type { Estimate, Findings } from '../result';
import { listed } from '../wording';
import type { Sample } from '../sample';

export interface Binomial {
  parameter: string;
  occasion?: number;
  successes: number;
  /** In a population of N there are `perAnimal` · N + `offset` trials. */
  trials: { perAnimal: number; offset: number };
}

/** A binomial at a given N. */
interface Term {
  a: number;
  b: number;
  w: number;
  p: number;
}

export function maximiseLikelihood({ D, K }: Sample, binomials: readonly Binomial[]): Findings {
  const termsAt = (N: number): Term[] =>
    binomials.map(({ successes: a, trials: { perAnimal: w, offset } }) => {
      const b = w * N + offset;
      return { a, b, w, p: a / b };
    });

  const N = findPeak((N) => score(N, D, termsAt(N)), D);
  const terms = termsAt(N);
  // On the boundary the likelihood has a corner, whose curvature says nothing about precision.
  const varN = N === D ? 0 : 1 / information(N, D, terms);
  if (!(Number.isFinite(varN) && varN >= 0)) {
    throw new InputError('These data fit ever larger populations equally well. Try a simpler model.');
  }

  const se = Math.sqrt(varN);
  const probabilities = binomials.map(({ parameter, occasion }, index) => ({
    parameter,
    ...(occasion !== undefined && { occasion }),
    ...probability(terms[index], varN),
  }));
  const neg2LogLik = -2 * lnLikelihood(N, D, terms);
  const k = binomials.length + 1;
  return {
    fit: { neg2LogLik, k, sampleSize: D * K, aicc: aicc(neg2LogLik, k, D * K), converged: true },
    estimates: [
      { parameter: 'N', estimate: N, se, ...logNormalInterval(N, se, D), scale: 'log-normal', floor: D },
      ...probabilities,
    ],
    warnings: boundaryWarnings(probabilities),
  };
}

function lnLikelihood(N: number, D: number, terms: Term[]): number {
  return lnGammaRise(N - D + 1, D) + sum(terms, ({ a, b, p }) => xLnY(a, p) + xLnY(b - a, 1 - p));
}

/** d ln L / dN, with each p kept at its best. */
function score(N: number, D: number, terms: Term[]): number {
  return digammaRise(N - D + 1, D) + sum(terms.filter(growsWithN), ({ w, p }) => w * Math.log1p(-p));
}

/** −d² ln L / dN², likewise. */
function information(N: number, D: number, terms: Term[]): number {
  const spentOnP = sum(terms.filter(growsWithN), ({ b, w, p }) => (w ** 2 * p) / (b * (1 - p)));
  return trigamma(N - D + 1) - trigamma(N + 1) - spentOnP;
}

/** The other terms add nothing to a derivative, but at p = 1 would add 0 · ∞. */
function growsWithN({ w }: Term): boolean {
  return w > 0;
}

function probability({ b, w, p }: Term, varN: number): Omit<Estimate, 'parameter'> {
  if (p === 0 || p === 1) return { estimate: p, ...NO_LIMITS, scale: 'logit', flaw: 'boundary' };
  const se = Math.sqrt((p * (1 - p)) / b + ((w * p) / b) ** 2 * varN);
  return { estimate: p, se, ...logitInterval(p, se), scale: 'logit' };
}

function boundaryWarnings(probabilities: Estimate[]): string[] {
  const named = probabilities
    .filter(({ se }) => se === null)
    .map(({ parameter, occasion, estimate }) => {
      return `${parameter} = ${estimate}${occasion === undefined ? '' : ` on occasion ${occasion}`}`;
    });
  return named.length === 0
    ? []
    : [
        `A capture probability at the very end of its range has no standard error or limits: ${listed(named)}.`,
      ];
}
