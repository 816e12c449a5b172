/**
 * Schnabel's (1938) estimator, which pools the Lincoln-Petersen estimates of all occasions,
 * and Chapman's (1952) correction of its upward bias:
 *
 *     N = Σ n_t M_t / m              se² = N² / m
 *     N = Σ n_t M_t / (m + 1)        se² = N² / (m + 1)
 *
 * Both assume that on each occasion every animal is as likely to be caught. The first needs a recapture.
 */
import { sum } from '@/lib/numerics/sum';
import { poissonInterval } from '../intervals';
import type { Findings } from '../result';
import type { Sample } from '../sample';

export function schnabel(sample: Sample): Findings {
  return pooled(sample, 0);
}

export function schnabelChapman(sample: Sample): Findings {
  return pooled(sample, 1);
}

function pooled({ occasions, recaptures: m }: Sample, correction: number): Findings {
  const estimator = (m: number): number => sum(occasions, ({ n, M }) => n * M) / (m + correction);
  const N = estimator(m);
  const se = N / Math.sqrt(m + correction);
  return { estimates: [{ parameter: 'N', estimate: N, se, ...poissonInterval(m, estimator) }], warnings: [] };
}
