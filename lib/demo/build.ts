import { mapLimited } from '@/lib/collections';
import { db } from '@/lib/platform/database/client';
import { requireWanted, type Job } from '@/lib/platform/jobs/job';
import { runInThread, THREADS } from '@/lib/platform/threads/pool';
import { changeStudy } from '@/lib/catalogue/change';
import { receivePhoto } from '@/lib/catalogue/photos/photos';
import { editLayout } from '@/lib/catalogue/surveys/tracks/layout';
import { enterFieldwork, type DevelopedShots } from './enter';
import { addBodyPhotos, addSatTrial } from './extras';
import { identify } from './identify';
import { demoScript, type ScriptedTrip } from './script';
import { STAND_INS } from '@/lib/catalogue/access/stand-ins';
import { addTags } from './tags';
import { DEMO_LAYOUT } from './waters';

/** Rendering is most of the wait; writing the rows is the rest. */
const RENDERING_SHARE = 0.8;

// Tracing every photo would take a minute, so only those that wait for the user go through the tracer.
const isTraced = ({ progress }: ScriptedTrip): boolean =>
  progress === 'identified' || progress === 'proposed';

async function develop(studyId: string, trips: ScriptedTrip[]): Promise<DevelopedShots> {
  const orders = trips.flatMap((trip) =>
    trip.sightings.flatMap(({ shots }) => shots.map((shot) => ({ shot, withTruth: isTraced(trip) }))),
  );
  const developed: DevelopedShots = new Map();
  await mapLimited([...orders.entries()], THREADS + 1, async ([index, order]) => {
    const { jpeg, truth } = await runInThread('simulatePhoto', order);
    const photo = await receivePhoto(jpeg, `simulated-${String(index + 1).padStart(3, '0')}.jpg`);
    developed.set(order.shot, { photo, truth });
    const progress = (RENDERING_SHARE * developed.size) / orders.length;
    requireWanted(await db().simulation.updateMany({ where: { studyId }, data: { progress } }));
  });
  return developed;
}

async function buildDemo({ id: studyId }: { id: string }): Promise<void> {
  const { seed } = await db().simulation.findUniqueOrThrow({ where: { studyId } });
  const trips = demoScript(seed);
  const developed = await develop(studyId, trips);
  await changeStudy({ studyId, userId: STAND_INS.fieldTeam.id }, async (change) => {
    if ((await change.tx.photo.count({ where: { studyId } })) === 0) {
      // "New" cannot be confirmed while photos wait for the tracer, so the finished trips go in first.
      const entered = await enterFieldwork(change, trips.filter(isTraced), developed);
      await identify(change, entered);
      await enterFieldwork(
        change,
        trips.filter((trip) => !isTraced(trip)),
        developed,
      );
      await editLayout(change, DEMO_LAYOUT);
      await addTags(change);
      await addBodyPhotos(change, entered);
      await addSatTrial(change, seed);
    }
    await change.tx.simulation.update({ where: { studyId }, data: { progress: 1 } });
  });
}

/** It is cancelled by deleting the demo. */
export const demoJob: Job = {
  name: 'build-demo',
  urgency: 'awaited',
  atOnce: 1,
  unfinished: (id) =>
    db().study.findMany({
      where: { id, simulation: { progress: { lt: 1 }, failure: null } },
      select: { id: true },
    }),
  run: buildDemo,
  giveUp: (studyId, failure) => db().simulation.updateMany({ where: { studyId }, data: { failure } }),
};
