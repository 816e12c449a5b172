// How much faster two `finmark worker` processes trace than one, at one thread each. It needs two idle cores.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { changeStudy } from '@/lib/catalogue/change';
import { addPhoto, receivePhoto } from '@/lib/catalogue/photos/photos';
import { createStudy } from '@/lib/catalogue/study/studies';
import { createSurvey } from '@/lib/catalogue/surveys/surveys';
import { databaseUrl, db } from '@/lib/platform/database/client';
import { openInstallation } from '@/lib/platform/installation';
import { croppedPhoto } from './photos';
import { inTurn, table } from './report';

const PHOTOS = 40;
/** Traced first and not timed, while each worker loads its networks. */
const WARM_UP = 8;

const folder = await mkdtemp(path.join(tmpdir(), 'finmark-bench-'));
const close = await openInstallation(folder);

try {
  const photos = await inTurn(WARM_UP + PHOTOS, async (animal) =>
    receivePhoto(await croppedPhoto(animal, 0), `${animal}.jpg`),
  );

  async function secondsWith(workers: number): Promise<number> {
    const { id: studyId } = await createStudy(null, {
      name: `With ${workers}`,
      preset: 'other',
      timezone: 'UTC',
    });
    const actor = { studyId, userId: null };
    const { id: surveyId } = await createSurvey(actor, { date: '2024-09-14' });
    for (const photo of photos) await changeStudy(actor, (change) => addPhoto(change, photo, { surveyId }));
    const env = { ...process.env, DATABASE_URL: databaseUrl(), FINMARK_THREADS: '1' };
    const running = Array.from({ length: workers }, () =>
      spawn(process.execPath, ['bin/finmark.js', 'worker', '--data', folder], {
        env,
        stdio: ['ignore', 'ignore', 'inherit'],
      }),
    );
    const exits = running.map((worker) => once(worker, 'exit'));
    while ((await db().photo.count({ where: { studyId, tracing: 'waiting' } })) > 0) {
      if (running.some(({ exitCode }) => exitCode !== null)) break;
      await pause(1000);
    }
    for (const worker of running) worker.kill('SIGINT');
    await Promise.all(exits);
    const traced = await db().auditEvent.findMany({
      where: { studyId, action: 'photo.traced' },
      orderBy: { createdAt: 'asc' },
    });
    if (traced.length !== photos.length)
      throw new Error(`${traced.length} results for ${photos.length} photos.`);
    return (traced[photos.length - 1].createdAt.getTime() - traced[WARM_UP - 1].createdAt.getTime()) / 1000;
  }

  const seconds = [await secondsWith(1), await secondsWith(2)];
  const rows = seconds.map((taken, index) =>
    [index + 1, taken.toFixed(1), (PHOTOS / taken).toFixed(2), (seconds[0] / taken).toFixed(2)].map(String),
  );
  console.log(
    table([['workers', `seconds for ${PHOTOS} photos`, 'photos a second', 'times as fast'], ...rows]),
  );
} finally {
  await close();
  await rm(folder, { recursive: true });
}
