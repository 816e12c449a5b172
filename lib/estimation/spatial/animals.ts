import { groupBy } from '@/lib/collections';
import { range } from '@/lib/numerics/sum';
import type { SpatialData, TagState } from './data';
import type { Survey } from './survey';

/** An animal was met y times at detector j. */
export interface Count {
  j: number;
  y: number;
}

export interface SpatialHistory {
  id: string;
  /** By primary, in the order of the detectors; empty where it was not seen. */
  counts: Count[][];
  /** By primary: what its tag says, if anything. */
  tag: (TagState['state'] | null)[];
}

export function animalsOf(
  { captures, telemetry }: Pick<SpatialData, 'captures' | 'telemetry'>,
  { T, detectorIndex }: Survey,
): SpatialHistory[] {
  const tagRows = groupBy(telemetry, ({ individual }) => individual);
  return [...groupBy(captures, ({ individual }) => individual)].map(([id, rows]) => {
    const byPrimary = groupBy(rows, ({ primary }) => primary);
    const counts = range(1, T).map((primary) =>
      [...groupBy(byPrimary.get(primary) ?? [], ({ detector }) => detectorIndex.get(detector) ?? NaN)]
        .map(([j, met]) => ({ j, y: met.length }))
        .sort((a, b) => a.j - b.j),
    );
    const tag: SpatialHistory['tag'] = counts.map(() => null);
    for (const { primary, state } of tagRows.get(id) ?? []) tag[primary - 1] = state;
    return { id, counts, tag };
  });
}

/** The primary, from 0, of an animal's first telemetry row; Infinity if it has none. */
export function taggedFrom({ tag }: SpatialHistory): number {
  const first = tag.findIndex((state) => state !== null);
  return first < 0 ? Infinity : first;
}

/** n_t. */
export function seenByPrimary(animals: readonly SpatialHistory[], T: number): number[] {
  return range(0, T - 1).map((t) => animals.filter(({ counts }) => counts[t].length > 0).length);
}
