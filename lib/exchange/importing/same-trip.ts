// Which of a study's surveys the trips of a log are. Effort that counted twice would bias every model that uses it.
import { z } from 'zod';
import { overlap } from '@/lib/formats/surveys/clock';
import { plainName, type LoggedSurvey } from '@/lib/formats/surveys/read';
import { sum } from '@/lib/numerics/sum';
import type { Survey } from '@/lib/platform/database/generated/client';

export type KnownSurvey = Pick<Survey, 'id' | 'date' | 'boat' | 'hours' | 'sites' | 'importKey' | 'binnedAt'>;

/** `among` are surveys that hold its hours already, though divided otherwise. `eitherOf` could each be it. */
export type Pairing = { same: KnownSurvey } | { among: KnownSurvey[] } | { eitherOf: KnownSurvey[] };

/** Studies store these keys, so their recipe never changes. */
export const tripKey = ({ values: { date, boat }, trip, start, end }: LoggedSurvey): string =>
  JSON.stringify([date, plainName(boat), plainName(trip), start, end]);

const keySchema = z.tuple([z.string(), z.string(), z.string(), z.string().nullable(), z.string().nullable()]);

const SAME_HOURS = 0.1;
const agree = (one: number | null, other: number | null): boolean =>
  one !== null && other !== null && Math.abs(one - other) <= SAME_HOURS;

function mayBe(logged: LoggedSurvey, { boat, importKey }: KnownSurvey): boolean {
  // "RV Tern" is "Tern", and a boat without a name may be any. "Boat 1" is not "Boat 12".
  const [mine, its] = [plainName(logged.values.boat), plainName(boat)];
  if (!mine.endsWith(its) && !its.endsWith(mine)) return false;
  if (importKey === null) return true;
  const [, , trip, start, end] = keySchema.parse(JSON.parse(importKey));
  return overlap(logged, { start, end }) ?? (!trip || !logged.trip || trip === plainName(logged.trip));
}

/** For the trips and the surveys of one day. A trip without an entry is new. */
export function pairTrips(trips: LoggedSurvey[], surveys: KnownSurvey[]): Map<LoggedSurvey, Pairing> {
  const [pairings, free] = [new Map<LoggedSurvey, Pairing>(), new Set(surveys)];
  const open = (): LoggedSurvey[] => trips.filter((trip) => !pairings.has(trip));
  const candidatesOf = (trip: LoggedSurvey): KnownSurvey[] =>
    [...free].filter((survey) => mayBe(trip, survey));
  function pairBy(choose: (trip: LoggedSurvey, candidates: KnownSurvey[]) => KnownSurvey | undefined): void {
    for (const trip of open()) {
      const same = choose(trip, candidatesOf(trip));
      if (same && free.delete(same)) pairings.set(trip, { same });
    }
  }
  const only = (some: KnownSurvey[]): KnownSurvey | undefined => (some.length === 1 ? some[0] : undefined);

  pairBy(({ values }, candidates) => candidates.find(({ hours }) => agree(hours, values.hours)));
  const among = [...new Set(open().flatMap(candidatesOf))];
  const total = (some: { hours: number | null }[]): number => sum(some, ({ hours }) => hours ?? NaN);
  if (among.length !== open().length && agree(total(among), total(open().map(({ values }) => values))))
    for (const trip of open()) pairings.set(trip, { among });

  pairBy(({ values }, candidates) => only(candidates.filter(({ boat }) => boat && values.boat)));
  pairBy(({ values }, candidates) =>
    only(candidates.filter(({ sites }) => sites.some((site) => values.sites.includes(site)))),
  );
  // With a trip for each survey, the day's effort is the same whichever is which.
  pairBy((_, candidates) => (candidates.length <= open().length ? candidates.at(0) : undefined));
  for (const trip of open())
    if (candidatesOf(trip).length > 0) pairings.set(trip, { eitherOf: candidatesOf(trip) });
  return pairings;
}
