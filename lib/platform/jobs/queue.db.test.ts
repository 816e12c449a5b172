import { readFile } from 'node:fs/promises';
import { setTimeout as pause } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { failureText, InputError } from '@/lib/errors';
import { eventually, withOwnInstallation } from '@/test/installation';
import { dataPath } from '../data-folder';
import { db } from '../database/client';
import { enqueue, startQueue, stopQueue, work } from './queue';

withOwnInstallation();

const giveUp = () => Promise.reject(new Error('Nothing here should fail.'));

it('takes what someone waits for ahead of bulk work that came first', async () => {
  const order = [];
  await enqueue(db(), 'trace-photo', ['bulk', 'more bulk'], 'bulk');
  await enqueue(db(), 'trace-photo', ['awaited'], 'awaited');
  await work('trace-photo', { run: async (id) => void order.push(id), giveUp, atOnce: 1 });
  await eventually(() => order).toHaveLength(3);
  expect(order[0]).toBe('awaited');
});

it('tries a failing job three times and bad input once, and lets others pass', async () => {
  const [attempts, causes] = [[], {}];
  await enqueue(db(), 'compute', ['failing', 'bad input'], 'awaited');
  await enqueue(db(), 'compute', ['sound'], 'bulk');
  await work('compute', {
    async run(id) {
      attempts.push(id);
      if (id !== 'sound') throw id === 'failing' ? new Error('Out of memory') : new InputError('Not a photo');
    },
    giveUp: async (id, cause) => void (causes[id] = cause),
    atOnce: 1,
  });
  await eventually(() => causes).toEqual({ failing: expect.any(String), 'bad input': 'Not a photo' });
  const lines = (await readFile(dataPath('logs', 'finmark.log'), 'utf8')).trim().split('\n');
  const { reference, error } = JSON.parse(lines.at(-1));
  expect([lines.length, causes.failing]).toEqual([3, failureText(reference)]);
  expect(error).toContain('Out of memory');
  expect(attempts.toSorted()).toEqual(['bad input', 'failing', 'failing', 'failing', 'sound']);
  expect(attempts.at(-1)).toBe('failing');
});

it('runs a second job for a row only after the first', async () => {
  const steps = [];
  async function run(id) {
    if (steps.push('start') === 1)
      await enqueue(db(), 'fit-analysis', [id], 'awaited').then(() => pause(1200));
    steps.push('end');
  }
  await enqueue(db(), 'fit-analysis', ['row'], 'awaited');
  await work('fit-analysis', { run, giveUp, atOnce: 2 });
  await eventually(() => steps).toEqual(['start', 'end', 'start', 'end']);
});

it('does not hold an orderly stop against a long job', async () => {
  let starts = 0;
  await enqueue(db(), 'build-demo', ['long'], 'awaited');
  for (let run = 1; run <= 5; run++) {
    await work('build-demo', { run: () => new Promise(() => starts++), giveUp, atOnce: 1 });
    await eventually(() => starts).toBe(run);
    await stopQueue();
    await startQueue();
  }
});

it('takes a job that a wrong clock queued for the future', async () => {
  const done = [];
  await enqueue(db(), 'run-import', ['early'], 'awaited');
  await db().$executeRaw`UPDATE pgboss.job SET start_after = '2088-01-01' WHERE name = 'run-import'`;
  await work('run-import', { run: async (id) => void done.push(id), giveUp, atOnce: 1 });
  await eventually(() => done).toEqual(['early']);
});
