import erfc from '@stdlib/math-base-special-erfc';
import erfcinv from '@stdlib/math-base-special-erfcinv';
import gammainc from '@stdlib/math-base-special-gammainc';

/** Below this, a probability is about to underflow. */
const SMALLEST_LN = -600;

export function normalLowerTail(z: number): number {
  return erfc(-z / Math.SQRT2) / 2;
}

export function chiSquareUpperTail(statistic: number, degreesOfFreedom: number): number {
  return statistic <= 0 ? 1 : gammainc(statistic / 2, degreesOfFreedom / 2, true, true);
}

/** The chi-square on one degree of freedom whose upper tail has this logarithm. */
export function chiSquareWithLnTail(lnTail: number): number {
  if (lnTail >= 0) return 0;
  if (lnTail > SMALLEST_LN) return 2 * erfcinv(Math.exp(lnTail)) ** 2;
  // Far out, the tail is √(2/πx) · e^(−x/2) · (1 − 1/x).
  let x = -2 * lnTail;
  for (let round = 0; round < 4; round++)
    x = -2 * lnTail - Math.log((Math.PI * x) / 2) + 2 * Math.log1p(-1 / x);
  return x;
}
