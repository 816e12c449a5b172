/** Everything that a fit reports, as expressions in its coefficients. Counts are expected numbers. */
import {
  exp,
  minus,
  ln,
  plus,
  scaled,
  times,
  variable,
  ZERO,
  type Expression,
} from '@/lib/numerics/expression';
import type { Quantity } from '../fitting/design';
import type { Scale } from '../result';
import { valueIn, type Dynamics, type Series, type Transition } from './parameters';
import type { Problem } from './problem';

export function quantitiesOf({ parameters, survey }: Problem): Quantity[] {
  const { beta0, beta1, lnSigma, lnN, dynamics } = parameters;
  const free = lnN && rows('N', 'log', lnN, (t) => exp(valueIn(lnN, t)));
  const freeN = free?.map(({ value }) => value);
  const flows = dynamics && flowsOf(dynamics, freeN);
  const N = free ?? byPrimary('N', 'log', flows?.N ?? []);

  return [
    ...(flows ? [single('Nsuper', 'log', flows.Nsuper)] : []),
    ...N,
    ...N.map((row) => ({ ...row, parameter: 'density', value: scaled(1 / survey.areaKm2, row.value) })),
    ...rows('beta0', 'linear', beta0, (t) => valueIn(beta0, t)),
    ...(beta1 === null ? [] : [single('beta1', 'linear', variable(beta1))]),
    ...(lnSigma === null ? [] : [single('sigma', 'log', exp(variable(lnSigma)))]),
    ...(dynamics && flows ? turnoverRows(dynamics, flows) : []),
  ];
}

function turnoverRows({ pent, phi, return: back }: Dynamics, flows: Flows): Quantity[] {
  return [
    ...byPrimary('pent', 'logit', pent),
    ...transitionRows('phi', phi),
    ...transitionRows('return', back),
    ...byPrimary('arrivals', 'log', flows.arrivals),
    ...(back.coefficients.size > 0 ? byPrimary('returns', 'log', flows.returns).slice(2) : []),
    ...byPrimary('departures', 'log', flows.departures).slice(0, -1),
  ];
}

type Flows = { Nsuper: Expression } & Record<'N' | 'arrivals' | 'returns' | 'departures', Expression[]>;

/** Follows the population through the primaries, at the rates of untagged animals. */
function flowsOf({ pent, phi, return: back, lnNsuper }: Dynamics, freeN?: Expression[]): Flows {
  const Nsuper = exp(lnNsuper ?? minus(ln(freeN?.[0] ?? ZERO), ln(pent[0])));
  const flows: Flows = { Nsuper, N: [], arrivals: [], returns: [], departures: [] };
  let [stayed, away, left] = [ZERO, ZERO, ZERO];
  pent.forEach((entering, t) => {
    const [arrivals, returns] = [times(Nsuper, entering), times(away, back.from(t - 1, false).yes)];
    const N = freeN?.[t] ?? plus(stayed, arrivals, returns);
    away = plus(times(away, back.from(t - 1, false).no), left);
    [stayed, left] = [times(N, phi.from(t, false).yes), times(N, phi.from(t, false).no)];
    flows.N.push(N);
    flows.arrivals.push(arrivals);
    flows.returns.push(returns);
    flows.departures.push(left);
  });
  return flows;
}

function single(parameter: string, scale: Scale, value: Expression): Quantity {
  return { parameter, scale, value };
}

function byPrimary(parameter: string, scale: Scale, values: readonly Expression[]): Quantity[] {
  return values.map((value, t) => ({ parameter, scale, value, occasion: t + 1 }));
}

function rows(
  parameter: string,
  scale: Scale,
  series: Series,
  valueAt: (t: number) => Expression,
): Quantity[] {
  const primaries = [...series.coefficients.keys()];
  return series.isConstant
    ? primaries.slice(0, 1).map((t) => ({ parameter, scale, value: valueAt(t) }))
    : primaries.map((t) => ({ parameter, scale, value: valueAt(t), occasion: t + 1 }));
}

function transitionRows(parameter: string, transition: Transition): Quantity[] {
  const { tagEffect } = transition;
  return [
    ...rows(parameter, 'logit', transition, (t) => transition.from(t, false).yes),
    ...(tagEffect ? [single(`${parameter}.tag`, 'linear', tagEffect.offset)] : []),
  ];
}
