import { mapLimited } from '@/lib/collections';
import { db } from '@/lib/platform/database/client';
import type { JobHandler } from '@/lib/platform/jobs/queue';
import { runInThread, THREADS } from '@/lib/platform/threads/pool';
import { changeStudy } from '../change';
import { receivePhoto } from '../photos';
import { enterScript, type DevelopedShots } from './enter';
import { demoScript, type ScriptedTrip } from './script';
import { STAND_INS } from './stand-ins';

/** Rendering is most of the wait; writing the rows is the rest. */
const RENDERING_SHARE = 0.9;

/** Returns null if the demo was deleted meanwhile, which is how it is cancelled. */
async function develop(studyId: string, trips: ScriptedTrip[]): Promise<DevelopedShots | null> {
  // Tracing every photo would take a minute, so only those that wait for the user go through the tracer.
  const orders = trips.flatMap(({ sightings, progress }) =>
    sightings.flatMap(({ shots }) =>
      shots.map((shot) => ({ shot, withTruth: progress === 'identified' || progress === 'proposed' })),
    ),
  );
  const developed: DevelopedShots = new Map();
  let cancelled = false;
  await mapLimited([...orders.entries()], THREADS + 1, async ([index, order]) => {
    if (cancelled) return;
    const { jpeg, truth } = await runInThread('simulatePhoto', order);
    const photo = await receivePhoto(jpeg, `simulated-${String(index + 1).padStart(3, '0')}.jpg`);
    developed.set(order.shot, { photo, truth });
    const progress = (RENDERING_SHARE * developed.size) / orders.length;
    cancelled = (await db().simulation.updateMany({ where: { studyId }, data: { progress } })).count === 0;
  });
  return cancelled ? null : developed;
}

async function buildDemo(studyId: string): Promise<void> {
  const unfinished = { studyId, progress: { lt: 1 } };
  const simulation = await db().simulation.findFirst({ where: unfinished });
  if (!simulation) return;
  const trips = demoScript(simulation.seed);
  const developed = await develop(studyId, trips);
  if (!developed) return;
  await changeStudy({ studyId, userId: STAND_INS.fieldTeam.id }, async (change) => {
    if ((await change.tx.photo.count({ where: { studyId } })) === 0)
      await enterScript(change, trips, developed);
    await change.tx.simulation.update({ where: { studyId }, data: { progress: 1 } });
  });
}

export const demoJob: JobHandler = {
  run: buildDemo,
  giveUp: async (studyId, failure) =>
    void (await db().simulation.updateMany({ where: { studyId }, data: { failure } })),
  atOnce: 1,
};
