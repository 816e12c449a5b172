/** The counts in which capture histories are usually reported. Groups are pooled. */
import { unlessRefused } from '@/lib/errors';
import { range, sum } from '@/lib/numerics/sum';
import { DIRECT } from './direct';
import { captureFrequencies, occasionCounts, type MarkedCount } from './sample';
import { captureOccasions, type HistoryData } from './data';
import type { Estimate } from './result';

export interface Cohort {
  released: number;
  /** How many were next seen on each occasion. */
  next: number[];
  never: number;
}

export interface HistorySummary {
  counts: MarkedCount[];
  /** `timesSeen[j]` animals were seen on exactly j occasions. */
  timesSeen: number[];
  /** A row for each occasion but the last. */
  mArray: Cohort[];
  /** The Schumacher-Eschmeyer line has the slope 1 / N. Null where it cannot be fitted. */
  regression: Estimate | null;
}

export function summariseHistories(data: HistoryData): HistorySummary {
  return {
    counts: occasionCounts(data),
    timesSeen: captureFrequencies(data.histories, data.occasions),
    mArray: mArray(data),
    regression: regression(data),
  };
}

export function mArray(data: HistoryData): Cohort[] {
  const rows = range(1, data.occasions - 1).map(() => new Array<number>(data.occasions).fill(0));
  for (const history of data.histories) {
    const [first, ...later] = captureOccasions(history);
    later.forEach((next, index) => (rows[later[index - 1] ?? first][next] += Math.abs(history.frequency)));
  }
  const counts = occasionCounts(data);
  return rows.map((next, t) => {
    const { released } = counts[t];
    return { released, next, never: released - sum(next, (animals) => animals) };
  });
}

function regression(data: HistoryData): Estimate | null {
  return unlessRefused(
    () => DIRECT.schumacher(data).estimates[0],
    () => null,
  );
}
