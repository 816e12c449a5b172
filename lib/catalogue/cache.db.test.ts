import { expect, it, vi } from 'vitest';
import { db } from '@/lib/platform/database/client';
import { runJob } from '@/lib/platform/jobs/job';
import { withOwnInstallation } from '@/test/installation';
import { photograph } from '@/test/photos';
import { newStudy } from '@/test/study';
import { changeStudy } from './change';
import { addPhoto, receivePhoto } from './photos/photos';
import { cached } from './cache';
import { createSurvey } from './surveys/surveys';
import { tracingJob } from './fins/tracing';

withOwnInstallation();

it('works a value out once, and again after any change to the study', async () => {
  const { study, proposer } = await newStudy();
  const count = vi.fn(async () => db().survey.count({ where: { studyId: study.id } }));
  const surveys = async () =>
    cached(await db().study.findUnique({ where: { id: study.id } }), ['surveys'], count);
  expect([await surveys(), await surveys()]).toEqual([1, 1]);
  await createSurvey(proposer, { date: '2024-09-15' });
  expect(await surveys()).toBe(2);
  expect(count).toHaveBeenCalledTimes(2);
});

it('keeps a value while photos are traced', async () => {
  const { study, survey, proposer } = await newStudy();
  const received = await receivePhoto((await photograph(1)).jpeg, 'fin.jpg');
  const { photo } = await changeStudy(proposer, (change) =>
    addPhoto(change, received, { surveyId: survey.id }),
  );
  const work = vi.fn(async () => 'a long list');
  const list = async () => cached(await db().study.findUnique({ where: { id: study.id } }), ['list'], work);
  await list();
  await runJob(tracingJob, photo.id);
  await list();
  expect(await db().photo.findUnique({ where: { id: photo.id } })).toMatchObject({ tracing: 'done' });
  expect(work).toHaveBeenCalledTimes(1);
});

it('keeps studies apart, and does not keep a failure', async () => {
  const [one, other] = ['one', 'other'].map((id) => ({ id, revision: 'same' }));
  await expect(cached(one, ['name'], () => Promise.reject(new Error('Lost')))).rejects.toThrow('Lost');
  expect(await cached(one, ['name'], async () => 1)).toBe(1);
  expect(await cached(other, ['name'], async () => 2)).toBe(2);
});
