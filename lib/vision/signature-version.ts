/** Raise this whenever new signatures cannot be compared with stored ones, so that stored fins are redone. */
export const SIGNATURE_VERSION: number = 2;

/** Raise this with it, and whenever the score changes, so that studies calibrate their thresholds again. */
export const MATCHER_VERSION: number = 4;
