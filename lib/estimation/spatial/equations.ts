/**
 * The log-likelihoods, with f the chance of an animal's counts in a primary, q that of none, and L from the chain:
 *
 *     closed       Σ_t [ n_t ln N_t − N_t (1 − q_t) ] + Σ ln f
 *     joint        n ln Nsuper − Nsuper (1 − L_0) + Σ ln L + Σ ln f
 *     published    closed + Σ ln L + Σ_t n_t ln(1 − U_t)
 */
import { groupBy } from '@/lib/collections';
import { exp, ln, minus, oneMinusExp, plus, scaled, times, total, variable } from '@/lib/numerics/expression';
import type { Expression } from '@/lib/numerics/expression';
import { seenByPrimary, type SpatialHistory } from './animals';
import { Chain } from './chain';
import type { Detection } from './detection';
import { ChainByCell } from './lifelong';
import type { Mixture } from './mixture';
import { valueIn, type Dynamics, type Series } from './parameters';
import type { Problem } from './problem';

/** Animals whose centre is informed by the same observations. */
export interface Sightings {
  chance: Mixture;
  animals: SpatialHistory[];
}

/** ℓ = lnL + Σ animals · ln(average chance), but for the binomial coefficients. */
export interface Equations {
  /** In the coefficients, followed by the logarithm of each of the `averages`. */
  lnL: Expression;
  averages: Mixture[];
  sightings: Sightings[];
  byCell?: ChainByCell;
}

export function equationsOf(problem: Problem, detection: Detection): Equations {
  const { model, survey, animals, parameters } = problem;
  const { start, lnN, dynamics } = parameters;
  const averages: Mixture[] = [];
  const lnAverage = (mixture: Mixture): Expression => variable(start.length + averages.push(mixture) - 1);

  if (model.model === 'open-scr' && model.centres === 'fixed' && dynamics?.lnNsuper) {
    const byCell = new ChainByCell(dynamics, animals, detection.hazards, start.length);
    const lnL = poisson(animals.length, dynamics.lnNsuper, lnAverage(byCell.neverSeen));
    return { lnL, averages, sightings: lifelongSightings(animals, detection, byCell), byCell };
  }

  const lnQ = survey.K.map((_, t) => lnAverage(detection.chanceOf(t, [])));
  const n = seenByPrimary(animals, survey.T);
  const closed = (lnN: Series): Expression => total(n.map((n, t) => poisson(n, valueIn(lnN, t), lnQ[t])));

  function joint(dynamics: Dynamics, lnNsuper: Expression): Expression {
    const chain = new Chain(dynamics, lnQ.map(exp));
    return plus(poisson(animals.length, lnNsuper, chain.neverSeen().lnL), histories(chain, animals));
  }

  /** The authors' U takes every detector to have been visited as often as the busiest. */
  function published(dynamics: Dynamics): Expression {
    const lnU = survey.K.map((K, t) => {
      const oncePerDetector = detection.hazardOf(t, Array(K.length).fill(1));
      return scaled(Math.max(...K), lnAverage([{ surface: oncePerDetector, weight: -1 }]));
    });
    const seen = n.flatMap((n, t) => (n > 0 ? [scaled(n, ln(oneMinusExp(lnU[t])))] : []));
    return plus(histories(new Chain(dynamics, lnU.map(exp)), animals), ...seen);
  }

  const terms = [
    ...(lnN ? [closed(lnN)] : []),
    ...(dynamics ? [dynamics.lnNsuper ? joint(dynamics, dynamics.lnNsuper) : published(dynamics)] : []),
  ];
  return { lnL: total(terms), averages, sightings: sightingsByPrimary(problem, detection) };
}

/** n ln N − N (1 − missed). */
function poisson(n: number, lnN: Expression, lnMissed: Expression): Expression {
  return minus(scaled(n, lnN), times(exp(lnN), oneMinusExp(lnMissed)));
}

function histories(chain: Chain, animals: readonly SpatialHistory[]): Expression {
  return total(animals.flatMap((animal) => chain.stretchesOf(animal).map(({ lnL }) => lnL)));
}

/** The centre is drawn anew in each primary. */
function sightingsByPrimary({ survey, animals }: Problem, detection: Detection): Sightings[] {
  return survey.K.flatMap((_, t) => {
    const seen = animals.filter(({ counts }) => counts[t].length > 0);
    const alike = groupBy(seen, ({ counts }) => JSON.stringify(counts[t]));
    return [...alike.values()].map((animals) => ({
      chance: detection.chanceOf(t, animals[0].counts[t]),
      animals,
    }));
  });
}

function lifelongSightings(
  animals: readonly SpatialHistory[],
  detection: Detection,
  byCell: ChainByCell,
): Sightings[] {
  const alike = groupBy(animals.keys(), (i) => JSON.stringify([animals[i].counts, animals[i].tag]));
  return [...alike.values()].map((members) => {
    const [first] = members;
    const met = animals[first].counts.flatMap((counts, t) =>
      counts.length > 0 ? detection.chanceOf(t, counts) : [],
    );
    return { chance: [...met, ...byCell.histories[first]], animals: members.map((i) => animals[i]) };
  });
}
