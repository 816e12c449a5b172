/** Turns a model's formulas into coefficients, and its parameters into expressions in them. */
import { InputError } from '@/lib/errors';
import {
  exp,
  lnLogistic,
  lnSumExp,
  minus,
  ONE,
  plus,
  scaled,
  variable,
  ZERO,
  type Expression,
} from '@/lib/numerics/expression';
import { range } from '@/lib/numerics/sum';
import { listed } from '../wording';
import type { SpatialData } from './data';
import type { OpenSpatialModel, SpatialModel } from './model';
import type { Survey } from './survey';

const TAG_EFFECTS = ['tag', 'evertag'] as const;

/** A parameter over the primaries to which it applies. */
export interface Series {
  /** The index of the coefficient for each primary, counted from 0. */
  coefficients: Map<number, number>;
  isConstant: boolean;
}

/** A probability, and the chance that it does not happen, each accurate near 0. */
export interface Chance {
  yes: Expression;
  no: Expression;
}

/** The chance of being present in the next primary. */
export interface Transition extends Series {
  tagEffect: { kind: (typeof TAG_EFFECTS)[number]; offset: Expression } | null;
  from: (t: number, isTagged: boolean) => Chance;
}

export interface Dynamics {
  pent: Expression[];
  phi: Transition;
  return: Transition;
  /** Null under the published objective, which has a free N for each primary instead. */
  lnNsuper: Expression | null;
}

export interface Parameters {
  start: number[];
  beta0: Series;
  /** Indices of coefficients, or null where the model lacks them. */
  beta1: number | null;
  lnSigma: number | null;
  lnN: Series | null;
  dynamics: Dynamics | null;
}

export interface Guesses {
  sigma: number;
  N: number;
  Nsuper: number;
}

export function parametersOf(
  model: SpatialModel,
  { T, effortVaries }: Survey,
  factors: SpatialData['factors'],
  guesses: Guesses,
): Parameters {
  const coefficients = new Coefficients(factors);
  const all = range(0, T - 1);
  const isSpatial = model.detection === 'halfnormal';
  const formulaOfN = model.model === 'scr' ? model.N : model.likelihood === 'published' && 't';
  return {
    beta0: coefficients.series('beta0', model.beta0, all, -3),
    beta1: isSpatial && model.effort && effortVaries ? coefficients.add(0) : null,
    lnSigma: isSpatial ? coefficients.add(Math.log(guesses.sigma)) : null,
    lnN: formulaOfN === false ? null : coefficients.series('N', formulaOfN, all, Math.log(guesses.N)),
    dynamics: model.model === 'scr' ? null : dynamicsOf(model, T, coefficients, guesses),
    start: coefficients.start,
  };
}

export function valueIn({ coefficients }: Series, t: number): Expression {
  return variable(coefficients.get(t) ?? NaN);
}

function dynamicsOf(
  model: OpenSpatialModel,
  T: number,
  coefficients: Coefficients,
  guesses: Guesses,
): Dynamics {
  const logits = [ZERO, ...range(2, T).map(() => variable(coefficients.add(0)))];
  const lnTotal = lnSumExp(logits);
  // Nobody is away in the first primary, so the first return is from the second.
  const returnsFrom = model.return === 'none' ? [] : range(1, T - 2);
  return {
    pent: logits.map((logit) => exp(minus(logit, lnTotal))),
    phi: coefficients.transition('phi', model.phi, range(0, T - 2), 0),
    return: coefficients.transition('return', model.return === 'none' ? '.' : model.return, returnsFrom, -1),
    lnNsuper: model.likelihood === 'joint' ? variable(coefficients.add(Math.log(guesses.Nsuper))) : null,
  };
}

class Coefficients {
  readonly start: number[] = [];

  constructor(private readonly factors: SpatialData['factors']) {}

  add(start: number): number {
    return this.start.push(start) - 1;
  }

  /** A coefficient for each level of the term that occurs among these primaries. */
  series(name: string, term: string, primaries: readonly number[], start: number): Series {
    const levelOf = this.levels(name, term);
    const levels = [...new Set(primaries.map(levelOf))];
    const indices = levels.map(() => this.add(start));
    return {
      coefficients: new Map(primaries.map((t) => [t, indices[levels.indexOf(levelOf(t))]])),
      isConstant: term === '.',
    };
  }

  transition(name: string, formula: string, primaries: readonly number[], start: number): Transition {
    const terms = formula.split('+').map((term) => term.trim());
    const kind = TAG_EFFECTS.find((effect) => terms.includes(effect));
    const others = terms.filter((term) => term !== kind);
    if (others.length > 1) {
      throw new InputError(`${name}(${formula}) has too many terms. Give one, and add +tag if you need it.`);
    }
    const series = this.series(name, others[0] ?? '.', primaries, start);
    const tagEffect = kind && primaries.length > 0 ? { kind, offset: variable(this.add(0)) } : null;

    const [untagged, tagged] = [ZERO, tagEffect?.offset ?? ZERO].map(
      (offset) => new Map(primaries.map((t) => [t, chanceOf(plus(valueIn(series, t), offset))])),
    );
    const from = (t: number, isTagged: boolean): Chance =>
      (isTagged ? tagged : untagged).get(t) ?? { yes: ZERO, no: ONE };
    return { ...series, tagEffect, from };
  }

  private levels(name: string, term: string): (t: number) => string {
    if (term === '.') return () => '';
    if (term === 't') return String;
    if (Object.hasOwn(this.factors, term)) return (t) => this.factors[term][t];
    const known = listed(['. (constant)', 't (by primary occasion)', ...Object.keys(this.factors)]);
    throw new InputError(
      `${name} cannot vary by "${term}". These data allow ${known}; other factors are columns of primaries.csv.`,
    );
  }
}

function chanceOf(logit: Expression): Chance {
  return { yes: exp(lnLogistic(logit)), no: exp(lnLogistic(scaled(-1, logit))) };
}
