// How a row says which of a photo's fins is its animal's.

/** Around the fin or the whole animal, on the upright photo. */
export interface BoxHint {
  /** Fractions run from 0 to 1. */
  unit: 'fraction' | 'pixel';
  left: number;
  top: number;
  width: number;
  height: number;
}

/** The second from the left is `{ from: 'left', nth: 2 }`. */
export interface PlaceHint {
  from: 'left' | 'right';
  nth: number;
}

export type FinHint = BoxHint | PlaceHint;
