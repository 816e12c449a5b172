/** Akaike's criterion for k parameters, corrected for a sample of n. Undefined unless n > k + 1. */
export function aicc(neg2LogLik: number, k: number, n: number): number | null {
  return n > k + 1 ? neg2LogLik + 2 * k + (2 * k * (k + 1)) / (n - k - 1) : null;
}
