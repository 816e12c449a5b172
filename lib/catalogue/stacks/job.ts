// Sorts one group in the background, once all of it is traced.
import { idsOf } from '@/lib/collections';
import { db, type Transaction } from '@/lib/platform/database/client';
import type { SortingRun } from '@/lib/platform/database/generated/client';
import { requireWanted, type Job } from '@/lib/platform/jobs/job';
import { enqueue } from '@/lib/platform/jobs/queue';
import { changeStudy, lockForTracing, type Change } from '../change';
import { findGroup, groupsOf, type PhotoGroup } from '../groups/photo-groups';
import { UNSORTED } from './awaiting';
import { sortGroup, storeSorting } from './sort-group';
import { isDue, statesOf, untracedIn, type FinState } from './states';

const UNDER_WAY = { photoId: { not: null }, failure: null };

/** Stacks are suggestions, so storing them leaves the study's revision alone. */
export const inTurn = <Result>(studyId: string, work: (change: Change) => Promise<Result>): Promise<Result> =>
  changeStudy({ studyId, userId: null }, work, lockForTracing);

/** Under way, or failed. */
export function openRunOf(
  tx: Transaction,
  { photos, binnedPhotoIds }: PhotoGroup,
): Promise<SortingRun | null> {
  return tx.sortingRun.findFirst({ where: { photoId: { in: [...idsOf(photos), ...binnedPhotoIds] } } });
}

/** The fins of a group that is due and has no more to be traced. */
async function readyFins(tx: Transaction, group: PhotoGroup | null): Promise<FinState[] | null> {
  if (!group || untracedIn(group) > 0 || group.photos.every(({ unsorted }) => unsorted === 0)) return null;
  const fins = await statesOf(tx, group);
  return isDue(fins) ? fins : null;
}

async function addRun({ tx, actor: { studyId } }: Change, group: PhotoGroup): Promise<void> {
  if (await openRunOf(tx, group)) return;
  const photo = await tx.photo.findFirst({
    where: { id: { in: idsOf(group.photos) } },
    select: { id: true },
  });
  if (photo)
    await enqueue(tx, sortingJob, [await tx.sortingRun.create({ data: { studyId, photoId: photo.id } })]);
}

export async function sortIfDue(studyId: string, group: PhotoGroup | null): Promise<void> {
  if (group && (await readyFins(db(), group))) await inTurn(studyId, (change) => addRun(change, group));
}

/** An upload may still be going on. The more there is to sort again, the longer a lull must last. */
async function secondsToWait(fins: FinState[]): Promise<number> {
  const lull = Math.min(30, 2 + fins.filter(({ isSorted }) => isSorted).length / 20);
  const where = { id: { in: fins.map(({ photo }) => photo.id) } };
  const { createdAt } = (await db().photo.aggregate({ where, _max: { createdAt: true } }))._max;
  const age = (Date.now() - (createdAt?.getTime() ?? 0)) / 1000;
  return age < 0 ? 0 : Math.ceil(lull - age);
}

async function run({ id }: { id: string }): Promise<void> {
  const { studyId, photoId } = await db().sortingRun.findUniqueOrThrow({ where: { id } });
  if (!photoId) return;
  const fins = await readyFins(db(), await findGroup(studyId, photoId));
  const wait = fins ? await secondsToWait(fins) : 0;
  if (wait > 0) return enqueue(db(), sortingJob, [{ id }], sortingJob.urgency, { afterSeconds: wait });
  const sorted = fins && (await sortGroup(fins));
  await inTurn(studyId, async (change) => {
    const { tx } = change;
    requireWanted(await tx.sortingRun.updateMany({ where: { id, ...UNDER_WAY }, data: { photoId: null } }));
    if (sorted) await storeSorting(tx, id, sorted);
    await tx.sortingRun.deleteMany({ where: { studyId, photoId: null, places: { none: {} } } });
    // Whoever brought more work meanwhile found this run open, and left it at that.
    const group = await findGroup(studyId, photoId, { tx });
    if (group && (await readyFins(tx, group))) await addRun(change, group);
  });
}

/** Covers what an earlier Finmark left unsorted, and a crash between tracing a group and queueing it. */
async function queueNeverSorted(): Promise<void> {
  const surveys = await db().photo.groupBy({
    by: ['studyId', 'surveyId'],
    where: {
      study: { archivedAt: null },
      fins: { some: { ...UNSORTED, place: null } },
    },
  });
  for (const { studyId, surveyId } of surveys)
    for (const group of await groupsOf(studyId, surveyId)) await sortIfDue(studyId, group);
}

export const sortingJob: Job = {
  name: 'sort-group',
  urgency: 'awaited',
  // A small group should not wait for a large one.
  atOnce: 2,
  waitsForRoom: true,
  prepare: queueNeverSorted,
  unfinished: (id) => db().sortingRun.findMany({ where: { id, ...UNDER_WAY }, select: { id: true } }),
  run,
  giveUp: (id, failure) => db().sortingRun.updateMany({ where: { id, ...UNDER_WAY }, data: { failure } }),
};
