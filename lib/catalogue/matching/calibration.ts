import { DEFAULT_THRESHOLDS } from '@/lib/vision/matching/thresholds';

export type MatchStrength = 'likely' | 'possible' | 'unlikely';

export interface Thresholds {
  likely: number;
  possible: number;
}

/** From rendered fins, for a study that has too few resightings of its own. */
export const UNCALIBRATED: Thresholds = DEFAULT_THRESHOLDS;

export const MIN_RESIGHTINGS = 20;
const TOLERATED = 0.05;
// Tukey's outer fence, in interquartile ranges.
const FAR_OUT = 3;

export function strengthOf(score: number, { likely, possible }: Thresholds): MatchStrength {
  if (score > likely) return 'likely';
  return score >= possible ? 'possible' : 'unlikely';
}

/** A rival far beyond all others is no stranger, but the same animal under a second ID. */
function withoutFarOut(ascending: number[]): number[] {
  const [lower, upper] = [0.25, 0.75].map((share) => ascending[Math.floor(share * ascending.length)]);
  return ascending.filter((score) => score <= upper + FAR_OUT * (upper - lower));
}

/**
 * From the ascending scores of true matches and of best wrong ones. A new animal should get a "likely"
 * candidate, and a known one "probably new", at most about one time in twenty.
 */
export function thresholdsFrom(own: number[], rivals: number[]): Thresholds {
  const spared = ({ length }: number[], share: number): number =>
    Math.max(0, Math.floor(share * (length + 1)) - 1);
  const strangers = withoutFarOut(rivals);
  const highRival = (share: number): number => strangers[strangers.length - 1 - spared(strangers, share)];
  const lowOwn = own[spared(own, TOLERATED)];
  // Where the two hardly overlap, a score well above most wrong ones is still worth a look.
  return {
    likely: Math.max(lowOwn, highRival(TOLERATED)),
    possible: Math.min(lowOwn, highRival(2 * TOLERATED)),
  };
}
