import { groupBy, naturalOrder } from '@/lib/collections';
import { secondsBetween } from '@/lib/histories/wall-clock';
import { kilometresBetween, type Sighted } from '@/lib/marks/conflicts';
import { hasDay } from '@/lib/partial-dates';
import { db } from '@/lib/platform/database/client';
import type { IndividualView } from './individuals';

export const TOGETHER = { minutes: 30, kilometres: 1 };

type Meeting = Sighted & {
  surveyId: string | null;
  groupId: string | null;
  fins: { photo: { id: string } }[];
};

function areTogether(one: Meeting, other: Meeting): boolean {
  if (one.fins.some(({ photo }) => other.fins.some((fin) => fin.photo.id === photo.id))) return true;
  if (one.groupId && other.groupId) return one.groupId === other.groupId;
  if (one.date !== other.date || !hasDay(one.date) || !one.time || !other.time) return false;
  const seconds = Math.abs(secondsBetween(`${one.date}T${one.time}`, `${other.date}T${other.time}`));
  const kilometres = kilometresBetween(one, other);
  const samePlace =
    one.site && other.site
      ? one.site === other.site
      : one.surveyId !== null && one.surveyId === other.surveyId;
  return (
    seconds <= 60 * TOGETHER.minutes && (kilometres === null ? samePlace : kilometres <= TOGETHER.kilometres)
  );
}

export interface Companion {
  id: string;
  code: string;
  days: number;
}

/** The individuals seen in the same photo or group as this one, or at the same place and nearly the same time. */
export async function companionsOf(
  studyId: string,
  { id, encounters }: IndividualView,
): Promise<Companion[]> {
  const sameDays = await db().encounter.findMany({
    where: { studyId, individualId: { not: id }, date: { in: encounters.map(({ date }) => date) } },
    include: { individual: true, fins: { select: { photo: { select: { id: true } } } } },
  });
  const met = sameDays.flatMap(({ individual, ...other }) =>
    individual && encounters.some((own) => areTogether(own, other))
      ? { id: individual.id, code: individual.code, date: other.date }
      : [],
  );
  return [...groupBy(met, (one) => one.id).values()]
    .map((own) => ({ id: own[0].id, code: own[0].code, days: new Set(own.map(({ date }) => date)).size }))
    .sort((a, b) => b.days - a.days || naturalOrder(a.code, b.code));
}
