/**
 * Pollock's robust design with temporary emigration (Kendall et al. 1997), as a full likelihood. The population
 * is closed within each primary occasion j, in whose L_j secondaries an animal on site is caught at all with
 * p*_j = 1 − (1 − p_j)^L_j. Of the N_j on site, M_j are seen and f0_j are not. In each group,
 *
 *     ln L = Σ freq · ln A(h) + Σ_j [Σ freq · ln W_j(h) + f0_j ln(1 − p*_j) + ln N_j! − ln f0_j!]
 *
 * where A is the chance of a history between primaries, and W_j of its part within primary j.
 */
import { constant, ln, lnFactorialRatio, ONE, plus, scaled } from '@/lib/numerics/expression';
import { times, total, ZERO, type Expression } from '@/lib/numerics/expression';
import { range, sequence, sum } from '@/lib/numerics/sum';
import { count } from '@/lib/wording';
import { STARTING_CAPTURE, type Parameter } from '../fitting/design';
import { countCaptures, overAnimals, type Model, type Setting } from '../fitting/model';
import { Probability } from '../fitting/probability';
import { animalsWhere, isCaught, type History } from '../fitting/strata';
import { MODELS } from '../models';
import { overGaps, survivalRate, type ByOccasion } from './cjs';
import { betweenPrimaries, endsOf, primaryGaps, withinPrimary } from './primaries';

const STARTING_EMIGRATION = 0.2;

/** The chances that a survivor is away at the next primary, if it is now on site and if it is now away. */
type Moves = Record<'emigrate' | 'stayAway', Pick<Probability, 'value' | 'not'>>;

export const robust: Model = {
  ...MODELS.robust,
  gaps: primaryGaps,
  likelihood(setting) {
    const { data, design, formula, structure, secondary = [] } = setting;
    const primaries = range(1, data.K);
    const caught = data.strata.map(({ histories }) =>
      sequence((j) => withinPrimary(histories, secondary, j)),
    );
    const M = (group: number, j: number): number => animalsWhere(caught[group](j), () => true);
    const meanSeen = sum(caught, (_, group) => sum(primaries, (j) => M(group, j))) / (caught.length * data.K);

    const phi = survivalRate(setting);
    const p = design.probability('p', formula.p, primaries, STARTING_CAPTURE);
    const c =
      structure.formulas?.c === undefined
        ? { ...p, name: 'c' }
        : design.probability('c', formula.c, primaries, STARTING_CAPTURE);
    const { moves, reported } = emigration(setting);
    const f0 = design.positive('f0', 'g*t', primaries, meanSeen);
    const N = (group: number, j: number): Expression =>
      plus(constant(M(group, j)), f0.of(data.strata[group])(j).value);

    const terms: Expression[] = [];
    const observables: Expression[][] = [];
    for (const stratum of data.strata) {
      const missed = sequence((j) => new Probability(scaled(secondary[j - 1], p.of(stratum)(j).lnNot)));
      const between = betweenPrimaries(stratum.histories, secondary);
      const s = overGaps(phi, stratum, data);
      const lnA = between.map((history) => ln(chanceBetween(history, s, missed, moves)));
      terms.push(overAnimals(between, lnA));
      observables.push(lnA);

      for (const j of primaries) {
        const [within, Nj, f0j] = [caught[stratum.group](j), N(stratum.group, j), f0.of(stratum)(j).value];
        const lnW = within.map((history) => lnChanceWithin(history, p.of(stratum)(j), c.of(stratum)(j)));
        terms.push(
          overAnimals(within, lnW),
          times(f0j, missed(j).ln),
          lnFactorialRatio(f0j, M(stratum.group, j)),
        );
        observables.push(lnW.map((term) => plus(term, ln(Nj))));
      }
    }
    return {
      lnL: total(terms),
      observables: observables.flat(),
      sampleSize: countCaptures(data),
      quantities: [
        ...design.report(phi, p, c, ...reported),
        ...design.tabulate('N', f0, ({ group }, j) => ({
          value: N(group, j),
          scale: 'log-normal',
          floor: M(group, j),
        })),
      ],
      warnings: lossesInsidePrimaries(setting),
    };
  },
};

/** A(h): a forward pass through the states on site, away and dead, from the first capture on. */
function chanceBetween(
  history: History,
  s: ByOccasion,
  missed: ByOccasion,
  { emigrate, stayAway }: Moves,
): Expression {
  let [onSite, away, dead] = [ONE, ZERO, ZERO];
  for (const j of range(history.first + 1, history.lost ? history.last : history.captures.length)) {
    const arriving = times(s(j - 1).value, plus(times(onSite, emigrate.not), times(away, stayAway.not)));
    [onSite, away, dead] = isCaught(history, j)
      ? [times(arriving, missed(j).not), ZERO, ZERO]
      : [
          times(arriving, missed(j).value),
          times(s(j - 1).value, plus(times(onSite, emigrate.value), times(away, stayAway.value))),
          plus(dead, times(s(j - 1).not, plus(onSite, away))),
        ];
  }
  return plus(onSite, away, dead);
}

/** ln W(h): p up to the first capture in a primary, and c after it. */
function lnChanceWithin(history: History, p: Probability, c: Probability): Expression {
  const secondaries = range(1, history.captures.length);
  return total(secondaries.map((i) => (i <= history.first ? p : c).lnOutcome(isCaught(history, i))));
}

function emigration({ data, design, structure }: Setting): {
  moves: Moves;
  reported: Parameter<Probability>[];
} {
  if ((structure.emigration ?? 'none') === 'none') {
    const never = { value: ZERO, not: ONE };
    return { moves: { emigrate: never, stayAway: never }, reported: [] };
  }
  const move = (name: string): Parameter<Probability> =>
    design.probability(name, '.', [1], STARTING_EMIGRATION);
  const emigrate = move('emigrate');
  const stayAway = structure.emigration === 'markov' ? move('stayAway') : { ...emigrate, name: 'stayAway' };
  const [anyone] = data.strata;
  return {
    moves: { emigrate: emigrate.of(anyone)(1), stayAway: stayAway.of(anyone)(1) },
    reported: [emigrate, stayAway],
  };
}

function lossesInsidePrimaries({ data, secondary = [] }: Setting): string[] {
  const ends = endsOf(secondary);
  const early = sum(data.strata, ({ histories }) =>
    animalsWhere(histories, ({ lost, last }) => lost && !ends.includes(last)),
  );
  if (early === 0) return [];
  return [
    `The model counts ${count(early, 'animal')} lost on capture as missed for the rest of that primary occasion, ` +
      'which lowers the capture probability a little.',
  ];
}
