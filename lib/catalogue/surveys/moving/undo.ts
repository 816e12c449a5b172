import { groupBy } from '@/lib/collections';
import { InputError } from '@/lib/errors';
import type { AuditEvent } from '@/lib/platform/database/generated/client';
import { setAside } from '../../study/bin';
import type { Change } from '../../change';
import { CHANGED_SINCE, detailsOf, subjectsOf, type EditDetails, type Undoer } from '../../audit/edits';
import type { Moving } from './linked';
import { findLinked } from './move';

function requireUnchanged(isUnchanged: boolean): void {
  if (!isUnchanged) throw new InputError(CHANGED_SINCE);
}

/** A survey that was emptied by the move may have been binned since, or corrected without those who had left. */
async function reopenSurveys({ tx }: Change, surveyIds: (string | null)[], move: AuditEvent): Promise<void> {
  const ids = [...new Set(surveyIds.filter((id) => id !== null))];
  const { count } = await tx.survey.updateMany({ where: { id: { in: ids } }, data: { binnedAt: null } });
  const corrections = await tx.auditEvent.count({
    where: { subjectId: { in: ids }, action: 'survey.changed', undoneAt: null, id: { gt: move.id } },
  });
  requireUnchanged(count === ids.length && corrections === 0);
}

/** Whatever has been grouped with these since would be torn from them. */
async function requireNoSortingSince({ tx, actor }: Change, move: AuditEvent, moved: Moving): Promise<void> {
  const { photoIds, encounterIds } = await findLinked(tx, actor.studyId, moved);
  const fins = await tx.fin.findMany({ where: { photoId: { in: photoIds } }, select: { id: true } });
  const groupings = await tx.auditEvent.count({
    where: {
      action: { in: ['encounter.created', 'fin.put-in'] },
      subjectId: { in: [...encounterIds, ...fins.map(({ id }) => id)] },
      undoneAt: null,
      id: { gt: move.id },
    },
  });
  requireUnchanged(groupings === 0);
}

/** All of it goes back, or none. */
export const takeBackMove: Undoer = async (change, move) => {
  const { tx } = change;
  const events = await tx.auditEvent.findMany({ where: { changeId: move.changeId } });
  const [photos, encounters, restored] = ['photo.moved', 'encounter.survey-changed', 'fin.brought-back'].map(
    (wanted) => events.filter(({ action }) => action === wanted),
  );
  const photosByOrigin = groupBy(photos, (event) => detailsOf<{ fromId: string | null }>(event).fromId);
  const origins = encounters.map((event) => detailsOf<EditDetails>(event).before.surveyId as string | null);
  await reopenSurveys(change, [...photosByOrigin.keys(), ...origins], move);
  await requireNoSortingSince(change, move, {
    photoIds: subjectsOf(photos),
    encounterIds: subjectsOf(encounters),
  });

  for (const [surveyId, own] of photosByOrigin) {
    const where = { id: { in: subjectsOf(own) }, surveyId: move.subjectId };
    requireUnchanged((await tx.photo.updateMany({ where, data: { surveyId } })).count === own.length);
  }
  for (const event of encounters) {
    const { before, after } = detailsOf<EditDetails>(event);
    const where = { id: event.subjectId, ...after };
    requireUnchanged((await tx.encounter.updateMany({ where, data: before })).count === 1);
  }
  const grouped = { id: { in: subjectsOf(restored) }, encounterId: { not: null } };
  requireUnchanged((await tx.fin.count({ where: grouped })) === 0);
  await setAside(change, subjectsOf(restored), true);
};
