/**
 * Model M0 (Otis et al. 1978): one capture probability p for every animal on every occasion.
 * N animals on K occasions are KN chances of a capture. Needs a recapture; ignores losses.
 */
import { sum } from '@/lib/numerics/sum';
import type { Findings } from '../result';
import { maximiseLikelihood } from './binomials';
import type { Sample } from '../sample';

export function m0(sample: Sample): Findings {
  const captures = sum(sample.occasions, ({ n }) => n);
  return maximiseLikelihood(sample, [
    { parameter: 'p', successes: captures, trials: { perAnimal: sample.K, offset: 0 } },
  ]);
}
