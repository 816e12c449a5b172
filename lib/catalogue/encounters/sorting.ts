import { z } from 'zod';
import { groupBy } from '@/lib/collections';
import { InputError } from '@/lib/errors';
import { checkDate } from '@/lib/histories/plausibility';
import type { Encounter, Group } from '@/lib/platform/database/generated/client';
import { changeStudy, type Actor, type Change } from '../change';
import { takeEncounterNumbers } from './encounters';
import { IN_SHOOTING_ORDER } from '../fins/fins';
import { takenFrom, timeOn } from '../surveys/inherited';
import { inheritedFrom } from '../groups/inherited';
import { groupsOf, isNamedBy } from '../groups/photo-groups';
import { kept } from '../kept';
import { unsorted } from '../stacks/awaiting';
import { binEncounter } from '../study/bin';
import { localDate, parseInput } from '../input';
import { objectTo } from '../objections';
import { todayOf } from './plausibility';

const rowsSchema = z.array(z.object({ finIds: z.array(z.string()).min(1), date: localDate }));

/** The caller records it. In a group, it inherits from that. */
export async function addEncounter(
  change: Change,
  finIds: string[],
  date: string,
  group: Group | null,
): Promise<Encounter> {
  const { tx, actor } = change;
  const fins = await tx.fin.findMany({
    where: { ...unsorted(actor.studyId), id: { in: finIds } },
    select: { photo: { include: { survey: true } } },
    orderBy: IN_SHOOTING_ORDER,
  });
  if (fins.length !== finIds.length)
    throw new InputError('Someone has just sorted some of these photos. Reload the page.');
  const photos = fins.map(({ photo }) => photo);
  const twice = [...groupBy(photos, ({ id }) => id).values()].find((same) => same.length > 1);
  if (twice)
    throw new InputError(`Two fins in ${twice[0].name} are two animals. Put them in separate encounters.`);

  const { survey } = photos[0];
  const placed = photos.find(({ latitude }) => latitude !== null);
  return tx.encounter.create({
    data: {
      studyId: actor.studyId,
      number: await takeEncounterNumbers(change, 1),
      surveyId: survey?.id,
      ...(survey && takenFrom(survey)),
      date,
      time: timeOn(date, photos),
      latitude: placed?.latitude,
      longitude: placed?.longitude,
      ...(group && inheritedFrom(group, photos)),
      fins: { connect: finIds.map((id) => ({ id })) },
    },
  });
}

/** The entered groups that these fins are in, by fin. */
async function enteredGroupsOf(
  { tx, actor: { studyId } }: Change,
  finIds: string[],
): Promise<Map<string, Group>> {
  const fins = await tx.fin.findMany({
    where: { id: { in: finIds }, photo: { studyId } },
    select: { id: true, photo: { select: { id: true, surveyId: true } } },
  });
  const entered = new Map<string, Group>();
  for (const [surveyId, own] of groupBy(fins, ({ photo }) => photo.surveyId)) {
    if ((await tx.group.count({ where: { ...kept(studyId), surveyId } })) === 0) continue;
    const groups = await groupsOf(studyId, surveyId, { tx });
    for (const { id, photo } of own) {
      const group = groups.find((one) => isNamedBy(one, photo.id))?.entered;
      if (group) entered.set(id, group);
    }
  }
  return entered;
}

/** An animal that was met alone needs no group, and joins one only if somebody has entered it. */
export function createEncounters(actor: Actor, input: unknown): Promise<Encounter[]> {
  const rows = parseInput(rowsSchema, input);
  return changeStudy(actor, async (change) => {
    const today = await todayOf(change);
    for (const { date } of rows) objectTo(checkDate(date, today));
    const groups = await enteredGroupsOf(
      change,
      rows.map(({ finIds }) => finIds[0]),
    );
    const encounters = [];
    for (const { finIds, date } of rows) {
      const group = groups.get(finIds[0]);
      const encounter = await addEncounter(change, finIds, date, group?.date === date ? group : null);
      await change.record('encounter.created', encounter.id, { finIds });
      encounters.push(encounter);
    }
    return encounters;
  });
}

/** Undoes the making of an encounter. */
export async function sortAgain(change: Change, id: string): Promise<void> {
  if (await change.tx.encounter.findFirst({ where: { id, individualId: { not: null } } }))
    throw new InputError(
      'This encounter has been identified since. To sort its photos again all the same, open its page.',
    );
  await binEncounter(change, id, 'regroup');
}
