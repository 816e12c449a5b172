export { default as digamma } from '@stdlib/math-base-special-digamma';
export { default as lnGamma } from '@stdlib/math-base-special-gammaln';
export { default as trigamma } from '@stdlib/math-base-special-trigamma';

export function factorial(n: number): number {
  return n <= 1 ? 1 : n * factorial(n - 1);
}

/** The ways to take k of n things, for whole numbers 0 ≤ k ≤ n. */
export function choose(n: number, k: number): number {
  let ways = 1;
  for (let taken = 1; taken <= k; taken++) ways = (ways * (n - k + taken)) / taken;
  return ways;
}

/** x ln y, with 0 ln 0 = 0: an outcome that never happened costs a likelihood nothing. */
export function xLnY(x: number, y: number): number {
  return x === 0 ? 0 : x * Math.log(y);
}

export function logit(p: number): number {
  return Math.log(p / (1 - p));
}

export function logistic(x: number): number {
  return 1 / (1 + Math.exp(-x));
}
