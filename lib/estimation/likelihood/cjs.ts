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
    const { study, design, formula } = setting;
    const phi = survivalRate(setting);
    const p = design.probability('p', formula.p, range(2, study.K), STARTING_CAPTURE);

    const histories = study.strata.flatMap(({ histories }) => histories);
    const lnC = study.strata.flatMap((stratum) =>
      stratum.histories.map(lnAfterFirstCapture(overGaps(phi, stratum, study), p.of(stratum), study.K)),
    );
    const notReleased = animalsWhere(histories, ({ last, lost }) => lost || last === study.K);
    return {
      lnL: overAnimals(histories, lnC),
      observables: lnC,
      sampleSize: countCaptures(study) - notReleased,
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
export function survivalRate({ study, design, formula }: Setting): Parameter<Probability> {
  return design.probability('phi', formula.phi, range(1, study.K - 1), startingSurvival(study));
}

/** s_i, the chance of surviving the whole gap after occasion i. */
export function overGaps(phi: Parameter<Probability>, traits: Traits, { gaps }: StratifiedData): ByOccasion {
  const rate = phi.of(traits);
  return sequence((i) => rate(i).over(gaps[i - 1]));
}
