// Starts and stops the sorting of a group, and says how far it has come.
import { db } from '@/lib/platform/database/client';
import type { Photo } from '@/lib/platform/database/generated/client';
import { enqueue } from '@/lib/platform/jobs/queue';
import type { Actor } from '../change';
import { findGroup, type PhotoGroup } from '../groups/photo-groups';
import { found } from '../input';
import { UNSORTED } from './awaiting';
import type { SortingProgress } from './desk';
import { inTurn, openRunOf, sortIfDue, sortingJob } from './job';
import { isDue, runsOf, untracedIn, type FinState } from './states';

/** The last photo of a group to be traced sets off its sorting, whatever is left of the card. */
export async function sortAfterTracing({ id, studyId, surveyId, importId, takenAt }: Photo): Promise<void> {
  const unsorted = { fins: { some: UNSORTED } };
  if (!(await db().photo.findFirst({ where: { id, ...unsorted }, select: { id: true } }))) return;
  // Photos of one second are of one group, as are the thousands that an import can bring without a time.
  const alike = { studyId, surveyId, importId, takenAt, tracing: 'waiting', ...unsorted } as const;
  if (await db().photo.findFirst({ where: alike, select: { id: true } })) return;
  await sortIfDue(studyId, await findGroup(studyId, id));
}

/** Looking at a group queues it if it is due, as it is after a correction or a change of its bounds. */
export async function progressIn(
  studyId: string,
  group: PhotoGroup,
  fins: readonly FinState[],
): Promise<SortingProgress> {
  const stamp = runsOf(fins).at(-1) ?? '';
  const known = { photos: group.photos.length, untraced: untracedIn(group), stamp, failure: null };
  if (known.untraced > 0) return { ...known, state: 'tracing' };
  if (!isDue(fins)) return { ...known, state: 'done' };
  const run = await openRunOf(db(), group);
  if (!run) await sortIfDue(studyId, group);
  return run?.failure ? { ...known, state: 'failed', failure: run.failure } : { ...known, state: 'sorting' };
}

function setFailure({ studyId }: Actor, key: string, failure: string | null): Promise<void> {
  return inTurn(studyId, async ({ tx }) => {
    const run = await openRunOf(tx, found(await findGroup(studyId, key, { tx }), 'group'));
    if (!run) return;
    await tx.sortingRun.update({ where: { id: run.id }, data: { failure } });
    if (!failure) await enqueue(tx, sortingJob, [run]);
  });
}

export const stopSorting = (actor: Actor, key: string): Promise<void> =>
  setFailure(actor, key, 'Someone stopped the sorting.');

export const retrySorting = (actor: Actor, key: string): Promise<void> => setFailure(actor, key, null);
