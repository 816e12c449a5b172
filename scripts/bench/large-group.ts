// Fills a study with one sorted group. Each stack repeats one rendered photo, under a new name every time.
import { createHash, randomUUID } from 'node:crypto';
import { link, mkdir } from 'node:fs/promises';
import path from 'node:path';
import { frameAround } from '@/lib/catalogue/fins/frame';
import { finColumns } from '@/lib/catalogue/fins/stored-trace';

import { receivePhoto } from '@/lib/catalogue/photos/photos';
import { createStudy } from '@/lib/catalogue/study/studies';
import { createSurvey } from '@/lib/catalogue/surveys/surveys';
import { range } from '@/lib/numerics/sum';
import { db } from '@/lib/platform/database/client';
import { photoPath, RENDITIONS, sha256Of } from '@/lib/platform/photo-store';
import { runInThread } from '@/lib/platform/threads/pool';
import { takePhoto } from '@/lib/simulation/camera';
import { SIGNATURE_VERSION } from '@/lib/vision/signature-version';
import { finOf } from './population';

const DATE = '2024-06-01';

async function copyPhoto(sha256: string): Promise<string> {
  const copy = sha256Of(randomUUID());
  for (const rendition of RENDITIONS) {
    await mkdir(path.dirname(photoPath(copy, rendition)), { recursive: true });
    await link(photoPath(sha256, rendition), photoPath(copy, rendition));
  }
  return copy;
}

/** Returns the address of its desk. */
export async function addLargeGroup(userId: string, stacks: number, finsEach: number): Promise<string> {
  const { id: studyId } = await createStudy(userId, {
    name: 'Large group',
    preset: 'dolphin',
    timezone: 'UTC',
  });
  const { id: surveyId } = await createSurvey({ studyId, userId }, { date: DATE });
  const { id: runId } = await db().sortingRun.create({ data: { studyId } });
  for (const animal of range(1, stacks)) {
    const { jpeg, image, trace } = await takePhoto({
      fin: finOf(animal),
      seed: animal,
      conditions: 'good',
      takenAt: `${DATE}T10:00:00`,
    });
    if (!trace) throw new Error('A rendered animal has a trace.');
    const columns = finColumns(
      { trace, signature: await runInThread('describeTrace', { image, trace }) },
      'simulated',
    );
    const received = await receivePhoto(jpeg, 'photo.jpg');
    const { left, top, width, height } = frameAround(trace, received);
    const digest = createHash('md5')
      .update(columns.signature ?? '')
      .digest('hex');
    const place = { runId, digest, stackId: `stack-${animal}`, frame: [left, top, width, height] };
    for (const shot of range(1, finsEach)) {
      const takenAt = new Date(Date.parse(`${DATE}T10:00:00Z`) + 1000 * (shot * stacks + animal))
        .toISOString()
        .slice(0, 19);
      const measures = { fit: 5 + (shot % 7), clarity: (shot % 17) / 17 };
      const facing = shot % 2 ? 'left' : 'right';
      await db().photo.create({
        data: {
          ...{ ...received, tracing: 'done', tracedVersion: SIGNATURE_VERSION, studyId, surveyId, takenAt },
          ...{ sha256: await copyPhoto(received.sha256), name: `${animal}-${shot}.jpg` },
          fins: { create: { number: 1, ...columns, facing, place: { create: { ...place, ...measures } } } },
        },
      });
    }
  }
  return `/studies/${studyId}/sort/${(await db().photo.findFirstOrThrow({ where: { studyId } })).id}`;
}
