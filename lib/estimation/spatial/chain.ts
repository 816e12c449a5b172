/**
 * An animal is before its entry (B), present (P) or away (A). With b, e and a weighing what was observed in t:
 *
 *     B_t = b B_{t−1}
 *     P_t = e (B_{t−1} pent_t + P_{t−1} phi + A_{t−1} return)
 *     A_t = a (P_{t−1} (1 − phi) + A_{t−1} (1 − return))            L = P_T + A_T
 *
 * Once an animal is known to be present its past no longer matters, so L is a product of stretches between such
 * primaries. Animals share stretches, and stretches share their beginnings, so the cost hardly grows with the animals.
 */
import { ln, ONE, times, total, ZERO, type Expression } from '@/lib/numerics/expression';
import { taggedFrom, type SpatialHistory } from './animals';
import type { Dynamics, Transition } from './parameters';

type Evidence = 'seen' | 'unseen' | 'present' | 'away';

export interface Stretch {
  L: Expression;
  lnL: Expression;
}

interface Step extends Stretch {
  B: Expression;
  P: Expression;
  A: Expression;
  next: Map<string, Step>;
}

export class Chain {
  private readonly beforeEntry = stepOf(ONE, ZERO, ZERO);
  private readonly presentIn: Step[];

  /** `U` is the chance that an animal goes unseen in each primary, though present. A sighting weighs 1. */
  constructor(
    private readonly dynamics: Dynamics,
    private readonly U: readonly Expression[],
  ) {
    this.presentIn = U.map(() => stepOf(ZERO, ONE, ZERO));
  }

  /** These multiply to the animal's L. Equal stretches are the same object. */
  stretchesOf(animal: SpatialHistory): Stretch[] {
    const stretches = [];
    let step = this.beforeEntry;
    for (const [t, counts] of animal.counts.entries()) {
      const evidence = counts.length > 0 ? 'seen' : (animal.tag[t] ?? 'unseen');
      step = this.advance(step, t, evidence, taggedFrom(animal));
      const isPresent = evidence === 'seen' || evidence === 'present';
      if (isPresent || t === this.U.length - 1) stretches.push(step);
      if (isPresent) step = this.presentIn[t];
    }
    return stretches;
  }

  /** L_0. */
  neverSeen(): Stretch {
    return this.U.reduce((step, _, t) => this.advance(step, t, 'unseen', Infinity), this.beforeEntry);
  }

  private advance(last: Step, t: number, evidence: Evidence, firstTagged: number): Step {
    const isTagged = ({ tagEffect }: Transition): boolean =>
      tagEffect !== null && firstTagged <= (tagEffect.kind === 'tag' ? t - 1 : this.U.length);
    const tagged = [this.dynamics.phi, this.dynamics.return].map(isTagged);
    const key = `${evidence} ${tagged.join()}`;
    const known = last.next.get(key);
    if (known) return known;

    const { B, P, A } = last;
    const [phi, back] = [
      this.dynamics.phi.from(t - 1, tagged[0]),
      this.dynamics.return.from(t - 1, tagged[1]),
    ];
    const e = { seen: ONE, unseen: this.U[t], present: this.U[t], away: ZERO }[evidence];
    const absent = evidence === 'unseen' || evidence === 'away' ? ONE : ZERO;
    const step = stepOf(
      product(absent, B),
      product(e, added(product(B, this.dynamics.pent[t]), product(P, phi.yes), product(A, back.yes))),
      product(absent, added(product(P, phi.no), product(A, back.no))),
    );
    last.next.set(key, step);
    return step;
  }
}

function stepOf(B: Expression, P: Expression, A: Expression): Step {
  const L = added(P, A);
  return { B, P, A, L, lnL: ln(L), next: new Map() };
}

// Most states are impossible at most steps, and need no work.
function product(a: Expression, b: Expression): Expression {
  if (a === ZERO || b === ZERO) return ZERO;
  return a === ONE ? b : b === ONE ? a : times(a, b);
}

function added(...terms: Expression[]): Expression {
  const possible = terms.filter((term) => term !== ZERO);
  return possible.length > 1 ? total(possible) : (possible[0] ?? ZERO);
}
