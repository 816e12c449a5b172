/** What Kanive (2013) reports beside the parameters of the unknown-sex model. */
import { countAnimals, type HistoryData } from '../data';
import { limitsOf, NO_LIMITS } from '../intervals';
import { derivedFrom, type Estimate } from '../result';
import { sexOf, type Sex } from '../sexes';

export function sexRatios(estimates: readonly Estimate[], { histories }: HistoryData): Estimate[] {
  const rowsOf = (name: string): Estimate[] => estimates.filter(({ parameter }) => parameter === name);
  const seen = histories.filter(({ captures }) => /[^0]/.test(captures));
  const animals = (sex: Sex | null): number => countAnimals(seen.filter((history) => sexOf(history) === sex));
  const naive = share('pi.naive', animals('M'), animals('M') + animals('F'));
  return [
    ...rowsOf('pi').flatMap((pi) => malesPerFemale(pi, 'sexRatio')),
    ...rowsOf('phi').map(balancingRecruitment),
    naive,
    ...malesPerFemale(naive, 'sexRatio.naive'),
    share('unsexed', animals(null), countAnimals(seen)),
  ];
}

/** π / (1 − π). Without females there is no ratio. */
function malesPerFemale(pi: Estimate, name: string): Estimate[] {
  const odds = (share: number | null): number | null =>
    share === null || share === 1 ? null : share / (1 - share);
  const estimate = odds(pi.estimate);
  if (estimate === null) return [];
  const se = pi.se === null ? null : pi.se / (1 - pi.estimate) ** 2;
  return [{ ...derivedFrom(pi, name), estimate, se, lower: odds(pi.lower), upper: odds(pi.upper) }];
}

/** 1 − φ: the recruits per animal that would just replace the losses. */
function balancingRecruitment(phi: Estimate): Estimate {
  const rest = (limit: number | null): number | null => (limit === null ? null : 1 - limit);
  const { estimate, se, lower, upper } = phi;
  return {
    ...derivedFrom(phi, 'recruitment'),
    estimate: 1 - estimate,
    se,
    lower: rest(upper),
    upper: rest(lower),
  };
}

/** A plain share of the animals seen, with its binomial error. */
function share(parameter: string, some: number, all: number): Estimate {
  const estimate = some / all;
  if (some === 0 || some === all) return { parameter, estimate, ...NO_LIMITS, flaw: 'boundary' };
  const se = Math.sqrt((estimate * (1 - estimate)) / all);
  return { parameter, estimate, se, ...limitsOf({ estimate, se, scale: 'logit' }) };
}
