/**
 * Model Mb (Zippin 1956; Otis et al. 1978): an animal is caught with probability p until its first capture,
 * and with c afterwards. Of the KN chances of a capture, S = Σ (K − t) u_t come after a first one.
 *
 * Only the decline in new animals tells of N, so there must be one: Σ (K + 1 − 2t) u_t > 0.
 * Needs a recapture; ignores losses.
 */
import { InputError } from '@/lib/errors';
import { sum } from '@/lib/numerics/sum';
import type { Findings } from '../result';
import { maximiseLikelihood } from './binomials';
import type { Sample } from '../sample';

export function mb(sample: Sample): Findings {
  const { occasions, K, D, recaptures } = sample;
  if (sum(occasions, ({ t, u }) => (K + 1 - 2 * t) * u) <= 0) {
    throw new InputError(
      'Model Mb works from new animals getting scarcer as the study goes on, and here they are not. ' +
        'Use another model, such as Mt, and consider whether animals were arriving.',
    );
  }
  const S = sum(occasions, ({ t, u }) => (K - t) * u);
  return maximiseLikelihood(sample, [
    { parameter: 'p', successes: D, trials: { perAnimal: K, offset: -S } },
    { parameter: 'c', successes: recaptures, trials: { perAnimal: 0, offset: S } },
  ]);
}
