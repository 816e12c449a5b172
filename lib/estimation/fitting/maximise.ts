import { collectTerms, scaled } from '@/lib/numerics/expression';
import { minimise, type Minimum, type Objective } from '@/lib/numerics/minimise';
import { Tape } from '@/lib/numerics/tape';
import type { Problem } from './problem';

/** A coefficient further than this from its start may have run onto a plateau, and is pulled back to it. */
const FAR = 3;
const RESTARTS = 3;
const GAIN = 1e-4;

/** −ln L and its gradient. */
export function objectiveOf({ lnL, start }: Pick<Problem, 'lnL' | 'start'>): Objective {
  const tape = new Tape([collectTerms(scaled(-1, lnL))], start.length);
  return (x) => ({ x, value: tape.evaluate(x)[0], gradient: tape.gradient([1]) });
}

/** Near 0 or 1 a probability's logit has no slope to follow, so a search that ends there is tried again. */
export function search(objective: Objective, start: readonly number[]): Minimum {
  let best = minimise(objective, start);
  for (let restart = 0; restart < RESTARTS; restart++) {
    const { x } = best;
    const pulledBack = x.map((value, j) => Math.min(start[j] + FAR, Math.max(start[j] - FAR, value)));
    if (pulledBack.every((value, j) => value === x[j])) break;
    const again = minimise(objective, pulledBack);
    const gain = best.value - again.value;
    if (!(gain > GAIN || (gain > -GAIN && again.converged && !best.converged))) break;
    best = again;
  }
  return best;
}
