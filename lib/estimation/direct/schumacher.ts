/**
 * Schumacher and Eschmeyer (1943). The marked share of a catch, m_t / n_t, grows with M_t along a line through
 * the origin whose slope is 1 / N. Weighting each occasion by its catch,
 *
 *     N = A / B        A = Σ n_t M_t²        B = Σ m_t M_t
 *     s² = (Σ m_t² / n_t − B² / A) / ((K − 2) A)
 *
 * where s is the standard error of the slope. Assumes that on each occasion every animal is as likely to be
 * caught. Needs a recapture, and three occasions on which animals were seen: K counts only those.
 */
import { InputError } from '@/lib/errors';
import { studentQuantile } from '@/lib/numerics/quantiles';
import { sum } from '@/lib/numerics/sum';
import type { Findings } from '../result';
import type { Sample } from '../sample';

export function schumacher(sample: Sample): Findings {
  const occasions = sample.occasions.filter(({ n }) => n > 0);
  const K = occasions.length;
  if (K < 3) {
    throw new InputError(
      'The Schumacher-Eschmeyer estimator needs at least three occasions on which animals were seen, ' +
        `and there are only ${K}. Use Chapman's or Schnabel's instead.`,
    );
  }

  const A = sum(occasions, ({ n, M }) => n * M ** 2);
  const B = sum(occasions, ({ m, M }) => m * M);
  const N = A / B;
  // Equal to Σ m²/n − B²/A, but rounding cannot take it below zero.
  const residual = sum(occasions, ({ n, m, M }) => n * (m / n - M / N) ** 2);
  const s = Math.sqrt(residual / ((K - 2) * A));

  const reach = s * studentQuantile(0.975, K - 2);
  const lower = 1 / (1 / N + reach);
  const upper = reach < 1 / N ? 1 / (1 / N - reach) : null;
  return {
    estimates: [{ parameter: 'N', estimate: N, se: N ** 2 * s, lower, upper }],
    warnings: upper === null ? [UNBOUNDED] : [],
  };
}

const UNBOUNDED =
  'The share of known animals rises too unevenly, or over too few occasions, for this method to set an upper limit.';
