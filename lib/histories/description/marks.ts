import { groupBy } from '@/lib/collections';
import { attributesOf, changedMarks, type Described } from '@/lib/marks/attributes';
import { sum } from '@/lib/numerics/sum';
import type { Resighting } from './resightings';

/** Each class in months, and its longest interval in days. The long ones end between two annual seasons. */
const INTERVALS: [label: string, days: number][] = [
  ['0–1', 31],
  ['1–6', 183],
  ['6–18', 548],
  ['18–30', 913],
  ['Over 30', Infinity],
];

export interface MarkChanges {
  interval: string;
  /** Resightings with marks on record both times. */
  compared: number;
  /** Of those, how many showed any change. */
  changed: number;
  gained: number;
  lost: number;
}

/** `marks` holds what is on record for each encounter, by its id. */
export function markChanges(
  resightings: readonly Resighting[],
  marks: ReadonlyMap<string, Described>,
): MarkChanges[] {
  const pairs = resightings.flatMap(({ earlier, later, days }) => {
    const [before, after] = [marks.get(earlier.encounterId), marks.get(later.encounterId)];
    const isComparable = before && after && attributesOf(before).length > 0 && attributesOf(after).length > 0;
    return isComparable ? { days, ...changedMarks(before, after) } : [];
  });
  const classes = groupBy(pairs, ({ days }) => INTERVALS.findIndex(([, longest]) => days <= longest));
  return INTERVALS.flatMap(([interval], index) => {
    const own = classes.get(index);
    if (!own) return [];
    return {
      interval,
      compared: own.length,
      changed: own.filter(({ gained, lost }) => gained.length + lost.length > 0).length,
      gained: sum(own, ({ gained }) => gained.length),
      lost: sum(own, ({ lost }) => lost.length),
    };
  });
}
