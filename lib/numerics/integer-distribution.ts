import { sum } from './sum';

/** Probabilities this close, relatively, are equal but for rounding. */
const ROUNDING = 1e-12;

/** A probability distribution on the consecutive integers from `first` to `last`. */
export class IntegerDistribution {
  readonly last: number;
  private readonly probabilities: Float64Array;

  /** `lnWeights[i]` is the log-probability of `first + i`, up to any constant. */
  constructor(
    readonly first: number,
    lnWeights: Float64Array,
  ) {
    const lnPeak = largest(lnWeights);
    const weights = lnWeights.map((lnWeight) => Math.exp(lnWeight - lnPeak));
    const total = sum(weights, (weight) => weight);
    this.probabilities = weights.map((weight) => weight / total);
    this.last = first + lnWeights.length - 1;
  }

  probability(value: number): number {
    return this.probabilities[value - this.first] ?? 0;
  }

  /** The most probable value; of several, the smallest. */
  mode(): number {
    return this.spanAbove(largest(this.probabilities) * (1 - ROUNDING)).lower;
  }

  mean(): number {
    return sum(this.probabilities, (p, index) => p * (this.first + index));
  }

  sd(): number {
    const mean = this.mean();
    return Math.sqrt(sum(this.probabilities, (p, index) => p * (this.first + index - mean) ** 2));
  }

  /** The first value whose cumulative probability reaches one half. */
  median(): number {
    return this.first + indexReaching(0.5, this.probabilities);
  }

  /** The extremes of the most probable values that together hold `mass`. */
  highestDensityInterval(mass: number): { lower: number; upper: number } {
    const falling = this.probabilities.toSorted().reverse();
    return this.spanAbove(falling[indexReaching(mass, falling)]);
  }

  /** The extremes of the values that have at least this probability. */
  spanAbove(probability: number): { lower: number; upper: number } {
    const isAbove = (p: number): boolean => p >= probability;
    return {
      lower: this.first + this.probabilities.findIndex(isAbove),
      upper: this.first + this.probabilities.findLastIndex(isAbove),
    };
  }
}

function largest(values: Float64Array): number {
  return values.reduce((a, b) => Math.max(a, b));
}

function indexReaching(mass: number, probabilities: Float64Array): number {
  let held = 0;
  for (let index = 0; index < probabilities.length; index++) {
    held += probabilities[index];
    if (held >= mass * (1 - ROUNDING)) return index;
  }
  return probabilities.length - 1;
}
