/** Draws CJS histories with a chosen amount of overdispersion. */
import type { Random } from '@/lib/numerics/random';
import type { CaptureHistory } from '../data';

/** The chances for one group. Occasions count from 1. */
export interface Chances {
  occasions: number;
  /** Over the gap after an occasion. */
  survival: (occasion: number) => number;
  capture: (occasion: number) => number;
  /** Of not being released when caught. */
  loss: (occasion: number) => number;
}

type Drawn = Pick<CaptureHistory, 'captures' | 'frequency'>;

/**
 * The animals first caught on one occasion. Each drawn history is given to ⌊c⌋ animals or to one more, in the
 * proportion that multiplies the variance of every count by c.
 */
export function drawCohort(
  random: Random,
  chances: Chances,
  first: number,
  size: number,
  c: number,
): Drawn[] {
  const a = Math.floor(c);
  const cohort: Drawn[] = [];
  for (let left = size; left > 0;) {
    const copies = Math.min(left, random.chance((a * (c - a)) / (2 * a + 1 - c)) ? a + 1 : a);
    const { captures, frequency } = drawHistory(random, chances, first);
    cohort.push({ captures, frequency: frequency * copies });
    left -= copies;
  }
  return cohort;
}

function drawHistory(random: Random, { occasions, survival, capture, loss }: Chances, first: number): Drawn {
  let captures = '1'.padStart(first, '0');
  let isLost = random.chance(loss(first));
  for (let i = first + 1; i <= occasions && !isLost && random.chance(survival(i - 1)); i++) {
    const isCaught = random.chance(capture(i));
    captures += isCaught ? '1' : '0';
    isLost = isCaught && random.chance(loss(i));
  }
  return { captures: captures.padEnd(occasions, '0'), frequency: isLost ? -1 : 1 };
}
