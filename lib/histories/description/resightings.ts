import { geoDistance } from 'd3-geo';
import { groupBy } from '@/lib/collections';
import type { Exchange } from '@/lib/estimation/states';
import { EARTH_RADIUS_KM } from '@/lib/marks/conflicts';
import { hasDay } from '@/lib/partial-dates';
import type { AnimalHistory } from '../build';
import { daysApart } from '../dates';
import type { Sighting } from '../sighting';

type End = Pick<Sighting, 'encounterId' | 'date' | 'site'>;

/** Two consecutive sightings of an animal, on different days. */
export interface Resighting {
  individual: string;
  earlier: End;
  later: End;
  /** At least, where a day is not known. */
  days: number;
  /** In a straight line. Null unless both have a position. */
  kilometres: number | null;
}

export function resightingsOf(animals: readonly AnimalHistory[]): Resighting[] {
  const endOf = ({ encounterId, date, site }: Sighting): End => ({ encounterId, date, site });
  return animals.flatMap(({ individual, sightings }) =>
    sightings.flat().flatMap((later, index, all) => {
      const earlier = all[Math.max(0, index - 1)];
      const days = daysApart(earlier.date, later.date);
      const [from, to] = [earlier.position, later.position];
      const kilometres = from && to && EARTH_RADIUS_KM * geoDistance(from, to);
      return days > 0 ? { individual, earlier: endOf(earlier), later: endOf(later), days, kilometres } : [];
    }),
  );
}

export const isTimed = ({ earlier, later }: Resighting): boolean =>
  hasDay(earlier.date) && hasDay(later.date);

/** Where animals were seen next, the commonest way first. */
export function exchangeOf(resightings: readonly Resighting[]): Exchange[] {
  const ways = resightings.flatMap(({ earlier: { site: from }, later: { site: to } }) =>
    from && to ? { from, to } : [],
  );
  return [...groupBy(ways, (way) => JSON.stringify(way)).values()]
    .map((same) => ({ ...same[0], resightings: same.length }))
    .sort((a, b) => b.resightings - a.resightings);
}

export interface Returns {
  grade: string | null;
  /** First seen with this grade, before the last occasion. */
  animals: number;
  /** Of those, seen on a later occasion. */
  returned: number;
  /** At least, where a day is not known. */
  longestDays: number;
}

/** If faint marks are lost or missed, their bearers seem to return less often. */
export function returnsByGrade(animals: readonly AnimalHistory[], grades: readonly string[]): Returns[] {
  const couldReturn = animals.filter(({ captures }) => captures.slice(0, -1).includes('1'));
  const byGrade = groupBy(couldReturn, ({ sightings }) => sightings.flat()[0].grade);
  return [...grades, null].flatMap((grade) => {
    const own = byGrade.get(grade);
    if (!own) return [];
    const spans = own.map(({ sightings }) => {
      const all = sightings.flat();
      return daysApart(all[0].date, all[all.length - 1].date);
    });
    const returned = own.filter(({ captures }) => /10*1/.test(captures)).length;
    return { grade, animals: own.length, returned, longestDays: Math.max(...spans) };
  });
}
