const Z = 1.96;

const percent = (share: number): number => Math.round(100 * share);

export const shareText = (hits: number, trials: number): string => `${percent(hits / trials)}%`;

/** Wilson's 95% interval, which stays sensible at 0 and 100%. */
export function shareInterval(hits: number, trials: number): string {
  const centre = (hits + Z ** 2 / 2) / (trials + Z ** 2);
  const reach = (Z * Math.sqrt((hits * (trials - hits)) / trials + Z ** 2 / 4)) / (trials + Z ** 2);
  return `${Math.abs(percent(centre - reach))} to ${percent(centre + reach)}%`;
}
