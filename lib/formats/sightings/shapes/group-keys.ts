// How a group is known again in a later sheet. Studies store these keys, so their recipes never change.
import type { SheetRow } from '../types';

type Said = [
  time: string | null,
  latitude: number | null,
  longitude: number | null,
  size: number | null,
  ids: string[],
];

/** Empty without a group. Teams count their groups anew each day, and each boat for itself. Finmark's own numbers hold anywhere. */
export function groupKeyOf({ date, site, group }: SheetRow): string {
  if (!group) return '';
  return JSON.stringify([
    group.stated.date ?? date,
    group.key ?? group.number,
    group.isExported ? null : site,
  ]);
}

/** For a row that is a group without a number: by what it says, not where it stands. Rows that say the same are counted. */
export function unnumberedKeys(): (row: SheetRow, ids: string[]) => string {
  const repeats = new Map<string, number>();
  return ({ date, time, site, latitude, longitude, groupSize, group }, ids) => {
    const { start = time, sizeBest = groupSize } = group?.stated ?? {};
    const key = JSON.stringify([start, latitude, longitude, sizeBest, ids.toSorted()] satisfies Said);
    const repeat = (repeats.get(`${date}${site}${key}`) ?? 0) + 1;
    repeats.set(`${date}${site}${key}`, repeat);
    return repeat === 1 ? key : `${key}${repeat}`;
  };
}

export interface GroupFacts {
  key: string;
  /** Its day, site, time and position. */
  moment: string;
  isTimed: boolean;
  size: number | null;
  ids: string[];
}

const SAID = /^\[(null|"[\d:]+")(,(null|[-+.\de]+)){3},\[.*\]\](?=\d*$)/;

/** A team's own number may be any text. */
function parsed(said: string): Said | null {
  try {
    return JSON.parse(said) as Said;
  } catch {
    return null;
  }
}

/** Null for a group that has a number. */
export function factsInKey(key: string): GroupFacts | null {
  const [date, own, site] = JSON.parse(key) as [string, string, string | null];
  const said = SAID.exec(own)?.[0];
  const parts = said && parsed(said);
  if (!parts) return null;
  const [time, latitude, longitude, size, ids] = parts;
  const moment = JSON.stringify([date, site, time, latitude, longitude]);
  return { key, moment, isTimed: time !== null, size, ids };
}
