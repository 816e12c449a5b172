import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { setTimeout as pause } from 'node:timers/promises';
import { expect, it, vi } from 'vitest';
import { failureText, InputError } from '@/lib/errors';
import { eventually, withOwnInstallation } from '@/test/installation';
import { dataPath } from '../data-folder';
import { db } from '../database/client';
import { currentSignal } from '../threads/cancelling';
import { runJob } from './job';
import { enqueue, startQueue, stopQueue, take } from './queue';

withOwnInstallation();

let kinds = 0;
/** Every row that is asked about is unfinished, and a start finds none. */
const newJob = (definition) => ({
  name: `kind-${++kinds}`,
  urgency: 'awaited',
  atOnce: 1,
  unfinished: async (id) => (id ? [{ id }] : []),
  giveUp: () => Promise.reject(new Error('Nothing here should fail.')),
  ...definition,
});
const rows = (...ids) => ids.map((id) => ({ id }));

it('takes what someone waits for ahead of bulk work that came first', async () => {
  const order = [];
  const job = newJob({ run: async ({ id }) => void order.push(id) });
  await enqueue(db(), job, rows('bulk', 'more bulk'), 'bulk');
  await enqueue(db(), job, rows('awaited'));
  await take(job);
  await eventually(() => order).toHaveLength(3);
  expect(order[0]).toBe('awaited');
});

it('takes a job from the pages, which have their own copy of this module', async () => {
  const done = [];
  const job = newJob({ run: async ({ id }) => void done.push(id) });
  vi.resetModules();
  await (await import('./queue')).enqueue(db(), job, rows('uploaded'));
  await take(job);
  await eventually(() => done).toEqual(['uploaded']);
});

it('tries a failing job three times and bad input once, and lets others pass', async () => {
  const [attempts, causes] = [[], {}];
  const job = newJob({
    async run({ id }) {
      attempts.push(id);
      if (id !== 'sound') throw id === 'failing' ? new Error('Out of memory') : new InputError('Not a photo');
    },
    giveUp: async (id, cause) => void (causes[id] = cause),
  });
  await enqueue(db(), job, rows('failing', 'bad input'));
  await enqueue(db(), job, rows('sound'), 'bulk');
  await take(job);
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
  async function run(row) {
    if (steps.push('start') === 1) await enqueue(db(), job, [row]).then(() => pause(1200));
    steps.push('end');
  }
  const job = newJob({ run, atOnce: 2 });
  await enqueue(db(), job, rows('row'));
  await take(job);
  await eventually(() => steps).toEqual(['start', 'end', 'start', 'end']);
});

it('does not hold an orderly stop against a long job', async () => {
  let starts = 0;
  const job = newJob({ run: () => new Promise(() => starts++) });
  await enqueue(db(), job, rows('long'));
  for (let run = 1; run <= 5; run++) {
    await take(job);
    await eventually(() => starts).toBe(run);
    await stopQueue();
    await startQueue();
  }
});

it('takes a job that a wrong clock queued for the future', async () => {
  const done = [];
  const job = newJob({ run: async ({ id }) => void done.push(id) });
  await enqueue(db(), job, rows('early'));
  await db().$executeRaw`UPDATE pgboss.job SET start_after = '2088-01-01' WHERE name = ${job.name}`;
  await take(job);
  await eventually(() => done).toEqual(['early']);
});

it('begins with the rows that were left unfinished, and skips one that was finished meanwhile', async () => {
  const [left, done] = [[], []];
  const job = newJob({
    prepare: async () => void left.push('lost'),
    unfinished: async (id) => rows(...left.filter((other) => other === (id ?? other))),
    run: async ({ id }) => void done.push(id),
  });
  await enqueue(db(), job, rows('finished'));
  await take(job);
  await eventually(() => done).toEqual(['lost']);
});

it('ends a run whose row changes under it, and counts that as no failure', async () => {
  let revision = 1;
  const job = newJob({
    unfinished: async (id) => [{ id, revision }],
    async run() {
      revision++;
      await once(currentSignal(), 'abort');
      throw new Error('Its file is gone.');
    },
  });
  await expect(runJob(job, 'row')).resolves.toBeUndefined();
});

it('makes the queues of new kinds at once, from within transactions', async () => {
  const jobs = Array.from({ length: 4 }, () => newJob({}));
  await Promise.all(
    [...jobs, ...jobs].map((job) => db().$transaction((tx) => enqueue(tx, job, rows('row')))),
  );
  const names = jobs.map(({ name }) => name);
  expect(await db().$queryRaw`SELECT id FROM pgboss.job WHERE name = ANY(${names})`).toHaveLength(4);
});
