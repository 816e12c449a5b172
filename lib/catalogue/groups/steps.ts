// What any change may do to groups on its way. Each step is recorded, so that undoing the change takes it back too.
import { groupBy, idsOf, pick } from '@/lib/collections';
import { isDuring } from '@/lib/geography/grouping';
import { daysApart } from '@/lib/histories/dates';
import { hasDay } from '@/lib/partial-dates';
import type { Group, Prisma } from '@/lib/platform/database/generated/client';
import type { Change } from '../change';
import type { GroupValues } from '../fields';
import { IN_SHOOTING_ORDER } from '../fins/fins';
import { kept } from '../kept';
import { carryOverGroup, leaveGroups, regroup } from './inherited';
import { groupsOf } from './photo-groups';

type Adjustable = Partial<GroupValues & Pick<Group, 'surveyId' | 'timedByPhotos'>>;

/** Sets what follows from something else that a person did. Its encounters follow in turn. */
export async function adjust(change: Change, group: Group, values: Adjustable): Promise<Group> {
  const changed = Object.entries(values).flatMap(([name, value]) =>
    group[name as keyof Group] === value ? [] : name,
  );
  if (changed.length === 0) return group;
  const after = pick(values, changed);
  const adjusted = await change.tx.group.update({ where: { id: group.id }, data: after });
  await change.record('group.adjusted', group.id, { before: pick(group, changed), after });
  await carryOverGroup(change, group, adjusted);
  return adjusted;
}

/** Settles photos in a group. With null they go by their time again. */
export async function placePhotos(
  { tx, record }: Change,
  where: Prisma.PhotoWhereInput,
  to: string | null,
): Promise<void> {
  const photos = await tx.photo.findMany({ where, select: { id: true, groupId: true } });
  for (const [from, own] of groupBy(photos, ({ groupId }) => groupId)) {
    if (from === to) continue;
    await tx.photo.updateMany({ where: { id: { in: idsOf(own) } }, data: { groupId: to } });
    await record('group.photos-placed', to ?? from ?? '', { photoIds: idsOf(own), from, to });
  }
}

/** A group may last past midnight. */
export const isOfItsDay = (group: Pick<Group, 'date'>, date: string): boolean =>
  daysApart(group.date, date) <= 1;

/** Call once an encounter has been given another date. */
export async function leaveIfOfAnotherDay(change: Change, encounterId: string, date: string): Promise<void> {
  const group = await change.tx.group.findFirst({ where: { encounters: { some: { id: encounterId } } } });
  if (group && !isOfItsDay(group, date)) await leaveGroups(change, { id: encounterId });
}

/** An encounter in no group joins the entered one that has its first photo or, on a survey and without photos, its time. */
export async function gatherEncounters(change: Change, surveyId: string | null): Promise<void> {
  const { tx, actor } = change;
  const scope = { ...kept(actor.studyId), surveyId };
  if ((await tx.group.count({ where: scope })) === 0) return;
  const loose = await tx.encounter.findMany({
    where: { ...scope, groupId: null, ...(surveyId === null && { fins: { some: {} } }) },
    select: {
      id: true,
      date: true,
      time: true,
      fins: { select: { photoId: true }, orderBy: IN_SHOOTING_ORDER },
    },
  });
  if (loose.length === 0) return;
  const groups = await groupsOf(actor.studyId, surveyId, { tx });
  const ofPhoto = new Map(groups.flatMap(({ entered, photos }) => photos.map(({ id }) => [id, entered])));
  const homes = groupBy(loose, ({ date, time, fins }) =>
    fins.length > 0
      ? ofPhoto.get(fins[0].photoId)
      : groups.findLast(
          ({ entered }) => entered && time && hasDay(date) && isDuring(entered, `${date}T${time}`),
        )?.entered,
  );
  for (const [group, own] of homes) {
    if (!group) continue;
    await regroup(
      change,
      { id: { in: idsOf(own.filter(({ date }) => isOfItsDay(group, date))) } },
      null,
      group,
    );
  }
}
