import { changeStudy } from '@/lib/catalogue/change';
import { fileOf } from '@/lib/catalogue/fins/tracing';
import { addPhoto, receivePhoto } from '@/lib/catalogue/photos/photos';
import { runInThread } from '@/lib/platform/threads/pool';
import { photograph } from '@/test/photos';

const traced = new Map();

/** Tracing is the slowest part of a test, so the studies of an installation share each photo and its trace. */
async function tracedPhoto({ name, animal, seed, takenAt }) {
  const key = [animal, seed, takenAt].join();
  if (!traced.has(key)) {
    const received = await receivePhoto((await photograph(animal, { seed, takenAt })).jpeg, name);
    const [truth] = await runInThread('traceFile', fileOf(received));
    traced.set(key, { received, truth });
  }
  return traced.get(key);
}

/** Adds a photo of a rendered animal to a survey or an import, and returns its fin. */
export async function addTracedPhoto(actor, origin, shot, encounterId) {
  const { received, truth } = await tracedPhoto(shot);
  return changeStudy(actor, async (change) => {
    const { photo } = await addPhoto(change, { ...received, name: shot.name }, origin, { truth });
    const where = { photoId_number: { photoId: photo.id, number: 1 } };
    return change.tx.fin.update({ where, data: { encounterId, traceSource: 'automatic' } });
  });
}
