/**
 * Model Mt (Darroch 1958; Otis et al. 1978): each occasion has its own capture probability p_t, the same for
 * every animal, and catches n_t of the N. Needs a recapture; ignores losses.
 */
import type { Findings } from '../result';
import { maximiseLikelihood } from './binomials';
import type { Sample } from '../sample';

export function mt(sample: Sample): Findings {
  return maximiseLikelihood(
    sample,
    sample.occasions.map(({ t, n }) => ({
      parameter: 'p',
      occasion: t,
      successes: n,
      trials: { perAnimal: 1, offset: 0 },
    })),
  );
}
