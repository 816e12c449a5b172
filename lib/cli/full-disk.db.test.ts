import { execFileSync, spawnSync } from 'node:child_process';
import { mkdir, readdir, rm, statfs, writeFile } from 'node:fs/promises';
import { expect, it, onTestFinished } from 'vitest';
import { createDraft } from '@/lib/exchange/importing/drafts';
import { db, disconnect } from '@/lib/platform/database/client';
import { Cluster } from '@/lib/platform/database/cluster';
import { finmark, serve } from '@/test/command';
import { ACTIVITIES } from '@/test/crashes/activities';
import { newPhoto, newTeam, timesWritten, untraced, WRITTEN_ONCE } from '@/test/crashes/site';
import { eventually, scratchFolder } from '@/test/installation';

const inScratch = scratchFolder();
const FULL = expect.stringContaining('the disk is full');

it('says that the disk is full, loses nothing, and carries on once there is room', async ({ skip }) => {
  const [disk, data] = [inScratch('disk'), inScratch('disk', 'data')];
  await mkdir(disk);
  if (spawnSync('mount', ['-t', 'tmpfs', '-o', 'size=200m', 'tmpfs', disk]).status !== 0)
    skip('A small disk can be mounted only by root on Linux.');
  onTestFinished(() => void execFileSync('umount', ['--lazy', disk]));
  async function leaveFree(bytes) {
    const { bavail, bsize } = await statfs(disk);
    await writeFile(`${disk}/filler`, Buffer.alloc(bavail * bsize - bytes), { flag: 'a' }).catch(
      () => undefined,
    );
  }
  const run = (...args) => finmark([...args, '--data', data, '--json']);

  const app = await serve(data);
  onTestFinished(() => disconnect().then(() => app.stop()));
  const cluster = new Cluster(`${data}/postgres`);
  process.env.FINMARK_DATA = data;
  process.env.FINMARK_OPEN_DATABASE = await cluster.url((await cluster.announcement()).port);
  const team = await newTeam(app.url);
  const upload = async () => team.upload(app.url, await newPhoto(2 ** 21));

  // Photos fill it, and stop while the database still has room.
  await leaveFree(70 * 2 ** 20);
  let [acknowledged, answer] = [0, await upload()];
  for (; answer.status === 201; answer = await upload()) acknowledged++;
  expect(await answer.json()).toEqual({ error: FULL });
  expect(acknowledged).toBeGreaterThan(0);

  // Something else takes the last byte.
  const rows = Array.from({ length: 2000 }, (_, row) => `A${row},2020-01-15`);
  await writeFile(inScratch('sheet.csv'), ['individual,date', ...rows].join('\n'));
  const decisions = [];
  for (const { name, prepare } of ACTIVITIES)
    if (['confirming', 'merging'].includes(name)) decisions.push(await prepare({ app, team }));
  const [individuals, draft] = [await db().individual.count(), await createDraft(team.owner)];
  await leaveFree(0);
  const staged = await fetch(`${app.url}/api/studies/${team.studyId}/imports/${draft}/files?name=a.csv`, {
    ...{ method: 'POST', headers: { cookie: team.cookie } },
    body: 'individual,date',
  });
  expect(await staged.json()).toEqual({ error: FULL });
  // A decision may still fit into pages that the database has already. It must be whole or absent.
  for (const { perform } of decisions) await perform().catch(() => undefined);
  expect(await (await upload()).json()).toEqual({ error: FULL });
  expect(await run('import', inScratch('sheet.csv'), '--study', 'Bay')).toMatchObject({
    code: 2,
    stderr: FULL,
  });
  expect(await run('backup', `${disk}/here.backup`)).toMatchObject({ code: 2, stderr: FULL });
  expect((await readdir(disk)).sort()).toEqual(['data', 'filler']);

  await rm(`${disk}/filler`);
  await eventually(async () => (await upload()).status).toBe(201);
  await eventually(untraced).toBe(0);
  expect(await timesWritten(team.studyId)).toEqual(Array(acknowledged + 1).fill(WRITTEN_ONCE));
  for (const { check } of decisions) await check();
  expect(await db().individual.count()).toBe(individuals);
  expect(JSON.parse((await run('verify')).stdout)).toMatchObject({ photos: acknowledged + 1, problems: [] });
});
