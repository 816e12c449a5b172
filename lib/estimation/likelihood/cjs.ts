/**
 * Cormack-Jolly-Seber: apparent survival φ and capture probability p, from what follows each first capture.
 * With s_i = φ_i^Δ_i, and χ_i the chance of never being seen after occasion i,
 *
 *     χ_K = 1        χ_i = 1 − s_i + s_i (1 − p_{i+1}) χ_{i+1}
 *     C(h) = χ_l · Π_{i=f..l−1} s_i · (p_{i+1} if caught at i + 1, else 1 − p_{i+1})
 *     ln L = Σ freq · ln C(h)
 *
 * for first and last captures f and l. A loss on capture has no χ.
 */
import { ln, ONE, plus, times, total, type Expression } from '@/lib/numerics/expression';
import { range, sequence } from '@/lib/numerics/sum';
import { STARTING_CAPTURE, startingSurvival, type Parameter } from '../fitting/design';
import { countCaptures, overAnimals, type Model, type Setting } from '../fitting/model';
import type { Probability } from '../fitting/probability';
import { animalsWhere, isCaught, type History, type StratifiedData, type Traits } from '../fitting/strata';
import { MODELS } from '../models';

export type ByOccasion = (occasion: number) => Probability;

export const cjs: Model = {
  ...MODELS.cjs,
  likelihood(setting) {
    const { data, design, formula } = setting;
    const phi = survivalRate(setting);
    const p = design.probability('p', formula.p, range(2, data.K), STARTING_CAPTURE);

    const histories = data.strata.flatMap(({ histories }) => histories);
    const lnC = data.strata.flatMap((stratum) =>
      stratum.histories.map(lnAfterFirstCapture(overGaps(phi, stratum, data), p.of(stratum), data.K)),
    );
    const notReleased = animalsWhere(histories, ({ last, lost }) => lost || last === data.K);
    return {
      lnL: overAnimals(histories, lnC),
      observables: lnC,
      sampleSize: countCaptures(data) - notReleased,
      quantities: design.report(phi, p),
    };
  },
};

/** ln C(h), which the other open models build on. */
export function lnAfterFirstCapture(
  s: ByOccasion,
  p: ByOccasion,
  K: number,
): (history: History) => Expression {
  const chi: (i: number) => Expression = sequence((i) =>
    i === K ? ONE : plus(s(i).not, times(s(i).value, p(i + 1).not, chi(i + 1))),
  );
  const lnChi = sequence((i) => ln(chi(i)));
  return (history) => {
    const terms = history.lost ? [] : [lnChi(history.last)];
    for (let i = history.first; i < history.last; i++) {
      terms.push(s(i).ln, p(i + 1).lnOutcome(isCaught(history, i + 1)));
    }
    return total(terms);
  };
}

/** φ, per unit of time. */
export function survivalRate({ data, design, formula }: Setting): Parameter<Probability> {
  return design.probability('phi', formula.phi, range(1, data.K - 1), startingSurvival(data));
}

/** s_i, the chance of surviving the whole gap after occasion i. */
export function overGaps(phi: Parameter<Probability>, traits: Traits, { gaps }: StratifiedData): ByOccasion {
  const rate = phi.of(traits);
  return sequence((i) => rate(i).over(gaps[i - 1]));
}
