import { Random } from '@/lib/numerics/random';
import { range, sum } from '@/lib/numerics/sum';

export interface ErrorCount {
  errors: number;
  pairs: number;
}

export interface ErrorRates {
  /** Of the pairs of photos that show two animals. */
  falseMatches: ErrorCount;
  /** Of the pairs that show one. */
  missedMatches: ErrorCount;
}

export const pairsOf = (amount: number): [number, number][] =>
  range(0, amount - 1).flatMap((one) =>
    range(one + 1, amount - 1).map((other): [number, number] => [one, other]),
  );

export type SaysSame = (one: number, other: number) => boolean;

export interface WrongPair {
  one: number;
  other: number;
  kind: 'false' | 'missed';
}

/** `truth` names the animal in each photo. */
export function wrongPairs(truth: readonly string[], saysSame: SaysSame): WrongPair[] {
  return pairsOf(truth.length).flatMap(([one, other]) => {
    const isSame = truth[one] === truth[other];
    return saysSame(one, other) === isSame ? [] : { one, other, kind: isSame ? 'missed' : 'false' };
  });
}

export function errorsOf(truth: readonly string[], saysSame: SaysSame): ErrorRates {
  const wrong = wrongPairs(truth, saysSame);
  const among = (same: boolean): ErrorCount => ({
    pairs: pairsOf(truth.length).filter(([one, other]) => (truth[one] === truth[other]) === same).length,
    errors: wrong.filter(({ kind }) => (kind === 'missed') === same).length,
  });
  return { falseMatches: among(false), missedMatches: among(true) };
}

export function pooledErrors(all: readonly ErrorRates[]): ErrorRates {
  const total = (kind: keyof ErrorRates): ErrorCount => ({
    errors: sum(all, (rates) => rates[kind].errors),
    pairs: sum(all, (rates) => rates[kind].pairs),
  });
  return { falseMatches: total('falseMatches'), missedMatches: total('missedMatches') };
}

const squaredGaps = (values: number[]): number =>
  2 * values.length * sum(values, (value) => value ** 2) - 2 * sum(values, (value) => value) ** 2;

/** Krippendorff's α for steps of equal size: 1 − disagreement within photos ÷ disagreement overall. Null if all ratings are alike. */
export function alphaOf(ratings: number[][]): number | null {
  const all = ratings.flat();
  const expected = squaredGaps(all) / (all.length - 1);
  return expected > 0 ? 1 - sum(ratings, (own) => squaredGaps(own) / (own.length - 1)) / expected : null;
}

export interface RatingAgreement {
  /** Of the pairs of people who rated the same photo, how many gave the same. */
  same: number;
  pairs: number;
  alpha: { value: number; lower: number; upper: number } | null;
}

const RESAMPLES = 1000;

/** `given` holds each photo's ratings. The 95% interval comes from resampling photos. Null unless two people rated one. */
export function agreementOn(given: number[][]): RatingAgreement | null {
  const ratings = given.filter(({ length }) => length > 1);
  if (ratings.length === 0) return null;
  const pairs = ratings.flatMap((own) => pairsOf(own.length).map(([one, other]) => own[one] === own[other]));
  const [value, random] = [alphaOf(ratings), new Random(1)];
  const resampled = range(1, RESAMPLES)
    .flatMap(() => alphaOf(ratings.map(() => random.pick(ratings))) ?? [])
    .sort((a, b) => a - b);
  const at = (share: number): number => resampled[Math.floor(share * resampled.length)];
  return {
    same: pairs.filter(Boolean).length,
    pairs: pairs.length,
    alpha: value === null ? null : { value, lower: at(0.025), upper: at(0.975) },
  };
}
