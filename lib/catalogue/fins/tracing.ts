import { db } from '@/lib/platform/database/client';
import { Prisma, type Fin, type Photo } from '@/lib/platform/database/generated/client';
import type { Job } from '@/lib/platform/jobs/job';
import { enqueue } from '@/lib/platform/jobs/queue';
import { photoPath } from '@/lib/platform/photo-store';
import { THREADS, runInThread, type Lane } from '@/lib/platform/threads/pool';
import { SIGNATURE_VERSION } from '@/lib/vision/signature-version';
import type { FinTrace, FoundFin } from '@/lib/vision/types';
import { changeStudy, lockForTracing, type Actor, type Change } from '../change';
import { pairFins } from './pairing';
import { withFinsInBoxes } from '../frames/boxes';
import { settleFrames } from '../frames/settle';
import { KEPT_PHOTO } from '../kept';
import { selfCheckIfDue } from '../matching/self-check';
import { sortAfterTracing } from '../stacks/queue';
import { finColumns, loadTrace, storeTrace, TRACED } from './stored-trace';

const isGiven = (fin: Fin): boolean => fin.traceSource === 'corrected' || fin.traceSource === 'simulated';

const UNTRACED = {
  OR: [{ tracedVersion: null }, { tracedVersion: { not: SIGNATURE_VERSION } }],
} satisfies Prisma.PhotoWhereInput;

export const fileOf = ({ sha256, name }: Photo): { path: string; name: string } => ({
  path: photoPath(sha256, 'original'),
  name,
});

export async function signatureFor(
  photo: Photo,
  trace: FinTrace,
  lane: Lane,
): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await runInThread('describeFileTrace', { ...fileOf(photo), trace }, lane));
}

/** A corrected or simulated trace is never replaced; only its signature is brought up to date. */
async function refreshGivenSignatures(photo: Photo, fins: Fin[]): Promise<void> {
  for (const fin of fins.filter(isGiven)) {
    const trace = loadTrace(fin.trace);
    if (!trace) continue;
    const signature = await signatureFor(photo, trace, 'bulk');
    await db().fin.updateMany({
      where: { id: fin.id, trace: { equals: storeTrace(trace) } },
      data: { signature },
    });
  }
}

async function storeFins(change: Change, id: string, seen: FoundFin[]): Promise<void> {
  const { tx, record } = change;
  // Another worker may have finished it meanwhile.
  if ((await tx.photo.updateMany({ where: { id, ...UNTRACED }, data: TRACED })).count === 0) return;
  const fins = await tx.fin.findMany({ where: { photoId: id }, orderBy: { number: 'asc' } });
  const { partners, unpaired } = pairFins(
    fins.map((fin) => loadTrace(fin.trace)),
    seen,
  );
  for (const [index, fin] of fins.entries()) {
    const partner = partners[index];
    if (!isGiven(fin))
      await tx.fin.update({
        where: { id: fin.id },
        data: partner ? finColumns(partner, 'automatic') : { signature: null, doubtful: true },
      });
  }
  const next = Math.max(0, ...fins.map(({ number }) => number)) + 1;
  await tx.fin.createMany({
    data: unpaired.map((fin, index) => ({
      photoId: id,
      number: next + index,
      // Or a photo that was binned before its turn would come back with a second fin.
      setAside: fins.every(({ setAside }) => setAside),
      ...finColumns(fin, 'automatic'),
    })),
  });
  // In the same change, so that no search ever meets an outline under the wrong animal.
  await settleFrames(change, [id]);
  await record('photo.traced', id, { fins: seen.length, version: SIGNATURE_VERSION });
}

export async function finishTracing(photo: Photo, seen: FoundFin[]): Promise<void> {
  const nobody = { studyId: photo.studyId, userId: null };
  await changeStudy(nobody, (change) => storeFins(change, photo.id, seen), lockForTracing);
  await sortAfterTracing(photo);
  await selfCheckIfDue(photo.studyId);
}

async function tracePhoto({ id }: { id: string }): Promise<void> {
  const photo = await db().photo.findUniqueOrThrow({ where: { id }, include: { fins: true } });
  await refreshGivenSignatures(photo, photo.fins);
  const seen = await runInThread('traceFile', fileOf(photo));
  await finishTracing(photo, await withFinsInBoxes(photo, fileOf(photo), seen));
}

export const tracingJob: Job = {
  name: 'trace-photo',
  urgency: 'bulk',
  atOnce: THREADS,
  waitsForRoom: true,
  async prepare() {
    await requeueMissingSignatures();
    await queueAgain({ tracing: 'done', tracedVersion: { not: SIGNATURE_VERSION } });
  },
  unfinished: (id) => db().photo.findMany({ where: { id, tracing: 'waiting' }, select: { id: true } }),
  run: tracePhoto,
  async giveUp(id, cause) {
    const data = { tracing: 'failed', tracingFailure: cause } as const;
    for (const photo of await db().photo.updateManyAndReturn({ where: { id, ...UNTRACED }, data }))
      await sortAfterTracing(photo);
  },
};

async function queueAgain(where: Prisma.PhotoWhereInput): Promise<number> {
  return db().$transaction(async (tx) => {
    const photos = await tx.photo.updateManyAndReturn({
      where,
      data: { tracing: 'waiting', tracedVersion: null },
      select: { id: true },
    });
    await enqueue(tx, tracingJob, photos);
    return photos.length;
  });
}

/** Returns how many photos it has queued. An automatic trace that the tracer no longer finds rightly has none. */
export function requeueMissingSignatures(): Promise<number> {
  const unsigned = { signature: null, trace: { not: Prisma.DbNull } };
  const OR = [{ doubtful: false }, { traceSource: { not: 'automatic' as const } }];
  return queueAgain({ tracing: 'done', fins: { some: { ...unsigned, OR } } });
}

export async function retryFailedTracing({ studyId }: Actor): Promise<void> {
  await queueAgain({ studyId, tracing: 'failed' });
}

export function failedTracings(studyId: string): Promise<Photo[]> {
  return db().photo.findMany({ where: { studyId, tracing: 'failed', ...KEPT_PHOTO }, take: 20 });
}
