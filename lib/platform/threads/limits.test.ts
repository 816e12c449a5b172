import { writeFile } from 'node:fs/promises';
import { afterAll, expect, it, vi } from 'vitest';
import { scratchFolder } from '@/test/installation';
import { Cancelled, whileWanted } from './cancelling';
import { runInThread, stopThreads, THREADS } from './pool';

vi.hoisted(() => (process.env.FINMARK_THREAD_MB = '96'));

const inScratch = scratchFolder();
afterAll(stopThreads);

const draw = (lane) =>
  runInThread('rasterise', '<svg xmlns="http://www.w3.org/2000/svg" width="1" height="1"/>', lane);

it.each(['interactive', 'bulk'])(
  'names the file that outgrows a thread of the %s pool, and goes on',
  async (lane) => {
    const text = `id,date\n${Array.from({ length: 900_000 }, (_, row) => `A${row},2020-01-15`).join('\n')}`;
    const file = { name: 'long.csv', path: inScratch('long.csv'), bytes: text.length };
    await writeFile(file.path, text);
    await expect(runInThread('readRecordFile', { file, options: {} }, lane)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringContaining('long.csv needs more than the 96 MB'),
    });
    expect((await draw(lane)).length).toBeGreaterThan(0);
  },
);

it('ends the threads of a job that is no longer wanted, and gets to what waited behind it', async () => {
  const histories = ['1101', '1010', '0111', '1100', '0110', '1111', '1001', '0101', '1011', '1110'];
  const bytes = Buffer.from(histories.map((ch, at) => `${ch} ${5 + at};`).join('\n'));
  const data = await runInThread('readCaptureFile', { bytes, name: 'f.inp' });
  const hours = { data, test: 'median-chat', options: { replicates: 1_000_000 } };
  let asked = 0;
  const tasks = [];
  const job = whileWanted(
    async () => ++asked < 4,
    () => {
      for (let task = 0; task < 3 * THREADS; task++) tasks.push(runInThread('attemptTest', hours));
      return Promise.all(tasks);
    },
  );
  const bystander = draw('bulk');
  await expect(job).rejects.toBeInstanceOf(Cancelled);
  for (const task of tasks) await expect(task).rejects.toBeInstanceOf(Cancelled);
  expect((await bystander).length).toBeGreaterThan(0);
});
