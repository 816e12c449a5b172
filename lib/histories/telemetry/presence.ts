import { groupBy, naturalOrder } from '@/lib/collections';
import type { TagState } from '@/lib/estimation/spatial/data';
import { sequence } from '@/lib/numerics/sum';
import { occasionOf } from '../occasions';
import { inPeriod, type HistoryRules } from '../rules';
import { dateOf } from './days';

/** Of a receiver. It is `unmarked` until a person has said whether it is in the study's array. */
export type ReceiverPlace = 'array' | 'elsewhere' | 'unmarked';

/** The local days with a valid detection of a tag that the individual carried. */
export interface DetectedDays {
  individual: string;
  place: ReceiverPlace;
  days: number[];
}

/**
 * Present if heard in the array, away if heard only elsewhere. Silence says nothing, since tags are shed and
 * run down, and neither does an unmarked receiver, which may be in the array.
 */
export function statesOf(
  heard: readonly DetectedDays[],
  rules: Pick<HistoryRules, 'occasion' | 'from' | 'to'>,
  occasions: readonly string[],
): TagState[] {
  /** 0 for a day in none of the occasions. */
  const primaryOf = sequence((day) => {
    const occasion = inPeriod(dateOf(day), rules) ? occasionOf(dateOf(day), rules.occasion) : null;
    return occasion ? occasions.indexOf(occasion.label) + 1 : 0;
  });
  const animals = [...groupBy(heard, ({ individual }) => individual)].sort(([a], [b]) => naturalOrder(a, b));
  return animals.flatMap(([individual, own]) => {
    const heardAt = (wanted: ReceiverPlace): Set<number> =>
      new Set(own.flatMap(({ place, days }) => (place === wanted ? days.map(primaryOf) : [])));
    const [array, elsewhere, unmarked] = [heardAt('array'), heardAt('elsewhere'), heardAt('unmarked')];
    return occasions.flatMap((_, index): TagState[] => {
      const primary = index + 1;
      if (array.has(primary)) return [{ individual, primary, state: 'present' }];
      return elsewhere.has(primary) && !unmarked.has(primary) ? [{ individual, primary, state: 'away' }] : [];
    });
  });
}
