/** The statistics that closed models work from, with all groups pooled. */
import { InputError } from '@/lib/errors';
import { sum } from '@/lib/numerics/sum';
import { count } from '@/lib/wording';
import { captureOccasions } from './data';
import type { CaptureHistory, CountData, HistoryData, OccasionCount } from './data';

export interface MarkedCount extends OccasionCount {
  /** Known animals at large as the occasion begins. */
  markedBefore: number;
}

/** One occasion, in the notation of the literature. */
export interface Catch {
  /** Its number, from 1. */
  t: number;
  /** Animals caught. */
  n: number;
  /** Of those, the recaptures. */
  m: number;
  /** Of those, the new animals. */
  u: number;
  /** Marked animals at large beforehand. */
  M: number;
}

export interface Sample {
  occasions: Catch[];
  /** The number of occasions, empty ones included. */
  K: number;
  /** The number of distinct animals seen. */
  D: number;
  recaptures: number;
  /** Animals caught and not released. */
  losses: number;
  /** Null where only totals by occasion are known. */
  histories: CaptureHistory[] | null;
}

export function occasionCounts(data: HistoryData | CountData): MarkedCount[] {
  return withMarked('counts' in data ? data.counts : tally(data));
}

/** Refuses data from which no closed model can estimate anything. */
export function summarise(data: HistoryData | CountData): Sample {
  const counts = occasionCounts(data);
  const fault = findImpossibleCount(counts);
  if (fault) throw new InputError(`On occasion ${fault.index + 1}, ${fault.message}`);

  const occasions = counts.map(({ caught: n, recaptured: m, markedBefore: M }, index) => {
    return { t: index + 1, n, m, u: n - m, M };
  });
  const K = occasions.length;
  const D = sum(occasions, ({ u }) => u);
  if (D === 0) throw new InputError('No animal was seen, so there is nothing to estimate from.');
  if (K < 2) {
    throw new InputError(
      'An estimate needs at least two occasions, and there is only one. Survey again, or use shorter occasions.',
    );
  }
  return {
    occasions,
    K,
    D,
    recaptures: sum(occasions, ({ m }) => m),
    losses: sum(counts, ({ caught, released }) => caught - released),
    histories: 'histories' in data ? data.histories : null,
  };
}

/** The first count that no real study could give, and why. */
export function findImpossibleCount(
  counts: readonly OccasionCount[],
): { index: number; message: string } | null {
  for (const [index, count] of withMarked(counts).entries()) {
    const cause = whyImpossible(count);
    if (cause) return { index, message: `${cause}. Check these counts against your records.` };
  }
  return null;
}

export function historiesFor(estimator: string, { histories }: Sample): CaptureHistory[] {
  if (histories) return histories;
  throw new InputError(
    `${estimator} needs each animal's capture history, and these are totals by occasion. ` +
      'Give the histories, or use an estimator that works from totals, such as Schnabel.',
  );
}

/** f[j] animals were caught exactly j times. f[0], the unknown, is left at 0. */
export function captureFrequencies(histories: readonly CaptureHistory[], K: number): number[] {
  const f = new Array<number>(K + 1).fill(0);
  for (const history of histories) f[captureOccasions(history).length] += Math.abs(history.frequency);
  return f.with(0, 0);
}

function tally({ occasions, histories }: HistoryData): OccasionCount[] {
  const counts = Array.from({ length: occasions }, () => ({ caught: 0, recaptured: 0, released: 0 }));
  for (const history of histories) {
    const animals = Math.abs(history.frequency);
    const caughtOn = captureOccasions(history);
    const lostOn = history.frequency < 0 ? caughtOn.at(-1) : undefined;
    for (const t of caughtOn) {
      counts[t].caught += animals;
      if (t !== caughtOn[0]) counts[t].recaptured += animals;
      if (t !== lostOn) counts[t].released += animals;
    }
  }
  return counts;
}

function withMarked(counts: readonly OccasionCount[]): MarkedCount[] {
  let marked = 0;
  return counts.map((count) => {
    const markedBefore = marked;
    marked += count.released - count.recaptured;
    return { ...count, markedBefore };
  });
}

function whyImpossible({ caught, recaptured, released, markedBefore }: MarkedCount): string | null {
  if (![caught, recaptured, released].every((count) => Number.isInteger(count) && count >= 0)) {
    return 'a count is negative or not a whole number';
  }
  if (recaptured > caught) return `more animals were recaptured (${recaptured}) than caught (${caught})`;
  if (released > caught) return `more animals were released (${released}) than caught (${caught})`;
  if (recaptured > markedBefore) {
    return `there are ${count(recaptured, 'recapture')}, but only ${count(markedBefore, 'marked animal')} at large`;
  }
  return null;
}
