/** Ranks fits of one family to the same data by AICc, or by QAICc where they allow for overdispersion. */
import { sum } from '@/lib/numerics/sum';
import type { Candidate } from '../estimate';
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
  /** `uninformative`: it adds one parameter to a better model and gains too little from it. */
  setAside?: 'uninformative' | 'unconverged' | 'too-many-parameters';
  /** The label of that better model. */
  adds?: string;
}

/** Best first. */
export function rankModels<Entry extends Contender>(
  entries: readonly Entry[],
  byOccasion: readonly string[] = [],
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
    if (simpler) return { ...listed, delta, setAside: 'uninformative', adds: simpler.label };
    return { ...listed, delta, weight: Math.exp(-delta / 2) };
  });
  const total = sum(judged, ({ weight }) => weight ?? 0);
  return judged.map((entry) => (entry.weight === null ? entry : { ...entry, weight: entry.weight / total }));
}

function criterionOf({ aicc, qaicc }: Fit): number | null {
  return qaicc === undefined ? aicc : qaicc;
}
