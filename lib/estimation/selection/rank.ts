/** Ranks fits of one family to the same data by AICc, or by QAICc where they allow for overdispersion. */
import { sum } from '@/lib/numerics/sum';
import type { Candidate } from '../models';
import type { Fit } from '../result';
import { contains } from './nesting';

export interface Contender {
  candidate: Candidate;
  label: string;
  fit: Fit;
}

export interface Standing {
  /** AICc or QAICc. */
  criterion: number | null;
  /** The distance from the best model. */
  delta: number | null;
  /** Null for a model that is set aside. */
  weight: number | null;
  setAside?: 'uninformative' | 'unconverged' | 'too-many-parameters';
  /** Marks it as uninformative: it adds one parameter to the better model of this label, and gains too little. */
  adds?: string;
}

/** Best first. An uninformative model keeps its weight unless it is to be dropped, since dropping hides real doubt. */
export function rankModels<Entry extends Contender>(
  entries: readonly Entry[],
  byOccasion: readonly string[] = [],
  dropUninformative = false,
): (Entry & Standing)[] {
  const score = ({ fit }: Contender): number => (fit.converged ? (criterionOf(fit) ?? Infinity) : Infinity);
  const sorted = entries.toSorted((a, b) => (score(a) === score(b) ? 0 : score(a) - score(b)));

  const judged = sorted.map((entry, rank): Entry & Standing => {
    const listed = { ...entry, criterion: criterionOf(entry.fit), delta: null, weight: null };
    if (!entry.fit.converged) return { ...listed, setAside: 'unconverged' };
    if (listed.criterion === null) return { ...listed, setAside: 'too-many-parameters' };
    const delta = score(entry) - score(sorted[0]);
    const simpler = sorted
      .slice(0, rank)
      .find(
        ({ fit, candidate }) => fit.k === entry.fit.k - 1 && contains(entry.candidate, candidate, byOccasion),
      );
    const marked = { ...listed, delta, ...(simpler && { adds: simpler.label }) };
    if (simpler && dropUninformative) return { ...marked, setAside: 'uninformative' };
    return { ...marked, weight: Math.exp(-delta / 2) };
  });
  const total = sum(judged, ({ weight }) => weight ?? 0);
  return judged.map((entry) => (entry.weight === null ? entry : { ...entry, weight: entry.weight / total }));
}

function criterionOf({ aicc, qaicc }: Fit): number | null {
  return qaicc === undefined ? aicc : qaicc;
}
