import gamma from '@stdlib/stats-base-dists-gamma-quantile';

export { default as studentQuantile } from '@stdlib/stats-base-dists-t-quantile';

/** The 0.975 quantile of the standard normal distribution. */
export const Z_95 = 1.959964;

/** Of the gamma distribution with unit scale. Shape 0 is the point mass at 0. */
export function gammaQuantile(probability: number, shape: number): number {
  return shape === 0 ? 0 : gamma(probability, shape, 1);
}

/** Interpolates between the sorted values, as R does by default. */
export function sampleQuantile(probability: number, values: readonly number[]): number {
  const sorted = Float64Array.from(values).sort();
  const place = probability * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below === above ? below : below + (place - Math.floor(place)) * (above - below);
}
