/**
 * The jackknife of Burnham and Overton (1978, 1979), for animals that differ in how easily they are caught.
 * The estimate of order j weights the f_c animals that were caught c times:
 *
 *     N_j = Σ a_jc f_c        se² = Σ a_jc² f_c − N_j
 *
 * Each order has less bias and more variance than the last. Tests find the first that the next does not improve
 * on, and it is blended with the one before. The standard error leaves out the uncertainty of that choice.
 * Needs the histories and a recapture; ignores losses.
 */
import { choose, factorial } from '@/lib/numerics/special';
import { range, sum } from '@/lib/numerics/sum';
import { logNormalInterval } from '../intervals';
import type { Findings } from '../result';
import { captureFrequencies, historiesFor, type Sample } from '../sample';

const HIGHEST_ORDER = 5;
/** The 5% point of chi-square on one degree of freedom. */
const CRITICAL = 3.84;
const ROUNDING = 1e-10;

export function jackknife(sample: Sample): Findings {
  const { D, K } = sample;
  const f = captureFrequencies(historiesFor('The jackknife', sample), K);
  const orders = range(0, Math.min(HIGHEST_ORDER, K)).map((j) => coefficients(j, K));

  const blended = blend(orders, f, D);
  const impossible = total(blended, f) < D;
  const a = impossible ? orders[1] : blended;

  const N = total(a, f);
  const se = Math.sqrt(sum(f, (fc, c) => a[c] ** 2 * fc) - N);
  return {
    estimates: [{ parameter: 'N', estimate: N, se, ...logNormalInterval(N, se, D) }],
    warnings: impossible ? [FELL_BACK] : [],
  };
}

/** a_jc for c = 0 to K. */
export function coefficients(j: number, K: number): number[] {
  const term = (i: number, c: number): number =>
    ((-1) ** i * (K - i) ** j * choose(K - c, i - c)) / (factorial(i) * factorial(j - i) * choose(K, i));
  return range(0, K).map((c) => (c === 0 ? 0 : 1 - sum(range(c, j), (i) => term(i, c))));
}

function total(a: number[], f: number[]): number {
  return sum(f, (fc, c) => a[c] * fc);
}

/** The coefficients at the fractional order where the test statistic falls to its critical value. */
function blend(orders: number[][], f: number[], D: number): number[] {
  const N1 = total(orders[1], f);
  const T = [
    (N1 * f[1]) / (N1 - f[1]),
    ...range(1, orders.length - 2).map((j) => testStatistic(orders[j], orders[j + 1], f, D)),
    0,
  ];
  const j = T.findIndex((Tj, j) => j >= 1 && Tj < CRITICAL);
  const w = T[j - 1] <= CRITICAL ? 1 : (T[j - 1] - CRITICAL) / (T[j - 1] - T[j]);
  return orders[j].map((ajc, c) => w * ajc + (1 - w) * orders[j - 1][c]);
}

/** Chi-square for the difference between the estimates of two orders. */
function testStatistic(a: number[], next: number[], f: number[], D: number): number {
  const d = total(next, f) - total(a, f);
  const divisor = D * sum(f, (fc, c) => (next[c] - a[c]) ** 2 * fc) - d ** 2;
  // The divisor is zero, but for rounding, when every animal was caught equally often.
  return divisor <= ROUNDING * d ** 2 ? 0 : (d ** 2 * (D - 1)) / divisor;
}

const FELL_BACK =
  'The jackknife that fitted best gave fewer animals than were seen, so its simplest form (first order) was used.';
