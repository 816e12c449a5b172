import { db } from '@/lib/platform/database/client';
import type { Fin, Photo, Prisma } from '@/lib/platform/database/generated/client';
import { enqueue, type JobHandler } from '@/lib/platform/jobs/queue';
import { photoPath } from '@/lib/platform/photo-store';
import { runInThread, THREADS } from '@/lib/platform/threads/pool';
import { SIGNATURE_VERSION } from '@/lib/vision/signature-version';
import { changeStudy, type Actor } from './change';
import { pairFins } from './fin-pairing';
import { selfCheckIfDue } from './matching/self-check';
import { finColumns, loadTrace, storeTrace, TRACED } from './stored-trace';

const isGiven = (fin: Fin): boolean => fin.traceSource === 'corrected' || fin.traceSource === 'simulated';

export const fileOf = ({ sha256, name }: Photo): { path: string; name: string } => ({
  path: photoPath(sha256, 'original'),
  name,
});

/** A corrected or simulated trace is never replaced; only its signature is brought up to date. */
async function refreshGivenSignatures(photo: Photo, fins: Fin[]): Promise<void> {
  for (const fin of fins.filter(isGiven)) {
    const trace = loadTrace(fin.trace);
    if (!trace) continue;
    const signature = new Uint8Array(await runInThread('describeFileTrace', { ...fileOf(photo), trace }));
    await db().fin.updateMany({
      where: { id: fin.id, trace: { equals: storeTrace(trace) } },
      data: { signature },
    });
  }
}

async function tracePhoto(id: string): Promise<void> {
  const photo = await db().photo.findUnique({ where: { id }, include: { fins: true } });
  if (!photo || photo.tracedVersion === SIGNATURE_VERSION) return;
  await refreshGivenSignatures(photo, photo.fins);
  const seen = await runInThread('traceFile', fileOf(photo));
  await changeStudy({ studyId: photo.studyId, userId: null }, async ({ tx, record }) => {
    if ((await tx.photo.updateMany({ where: { id }, data: TRACED })).count === 0) return;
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
        ...finColumns(fin, 'automatic'),
      })),
    });
    await record('photo.traced', id, { fins: seen.length, version: SIGNATURE_VERSION });
  });
  await selfCheckIfDue(photo.studyId);
}

export const tracingJob: JobHandler = {
  run: tracePhoto,
  giveUp: async (id, cause) =>
    void (await db().photo.updateMany({ where: { id }, data: { tracing: 'failed', tracingFailure: cause } })),
  atOnce: THREADS,
};

async function queueAgain(where: Prisma.PhotoWhereInput): Promise<void> {
  await db().$transaction(async (tx) => {
    const photos = await tx.photo.updateManyAndReturn({
      where,
      data: { tracing: 'waiting' },
      select: { id: true },
    });
    await enqueue(
      tx,
      'trace-photo',
      photos.map(({ id }) => id),
      'bulk',
    );
  });
}

/** Takes up what a crash left unfinished, and what an older matcher traced. */
export function resumeTracing(): Promise<void> {
  return queueAgain({
    OR: [{ tracing: 'waiting' }, { tracing: 'done', tracedVersion: { not: SIGNATURE_VERSION } }],
  });
}

export function retryFailedTracing({ studyId }: Actor): Promise<void> {
  return queueAgain({ studyId, tracing: 'failed' });
}

export function failedTracings(studyId: string): Promise<Photo[]> {
  return db().photo.findMany({ where: { studyId, tracing: 'failed' }, take: 20 });
}
