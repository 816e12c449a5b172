import { cp, rename, rm, writeFile } from 'node:fs/promises';
import { beforeAll, expect, it } from 'vitest';
import { changeStudy } from '@/lib/catalogue/change';
import { createStudy } from '@/lib/catalogue/study/studies';
import { finmark } from './command';
import { scratchFolder } from './installation';
import { db } from '@/lib/platform/database/client';
import { openInstallation } from '@/lib/platform/installation';

const inScratch = scratchFolder();
let studyId, first;

async function within(folder, work) {
  const close = await openInstallation(inScratch(folder));
  return work().finally(close);
}

/** Records an event, and says which place it got. */
const record = () =>
  changeStudy({ studyId, userId: null }, async ({ tx, record }) => {
    await record('member.uninvited', studyId);
    return tx.auditEvent.findFirst({
      orderBy: { logicalTime: 'desc' },
      select: { installationId: true, logicalTime: true },
    });
  });

const recordIn = (folder) => within(folder, record);

async function run(folder, ...args) {
  expect(await finmark([...args, '--data', inScratch(folder)])).toMatchObject({ code: 0 });
}

beforeAll(async () => {
  delete process.env.DATABASE_URL;
  const study = { name: 'Two laptops', preset: 'other', timezone: 'UTC' };
  studyId = (await within('boat', () => createStudy(null, study))).id;
  await run('boat', 'backup', inScratch('morning.backup'));
  first = await recordIn('boat');
});

it('stays when Finmark starts again, even in a folder that was renamed', async () => {
  await rename(inScratch('boat'), inScratch('renamed'));
  expect(await recordIn('renamed')).toEqual({ installationId: first.installationId, logicalTime: 3 });
  await rename(inScratch('renamed'), inScratch('boat'));
});

it('is another in a copy of the folder, and stays in the original', async () => {
  await cp(inScratch('boat'), inScratch('copy'), { recursive: true, preserveTimestamps: true });
  const [copy, original] = [await recordIn('copy'), await recordIn('boat')];
  expect(copy.logicalTime).toBe(original.logicalTime);
  expect(copy.installationId).not.toBe(first.installationId);
  expect(original.installationId).toBe(first.installationId);
});

it('is another where a backup is restored, while the past keeps its own', async () => {
  await run('shore', 'restore', inScratch('morning.backup'));
  const past = await within('shore', () => db().auditEvent.findMany());
  expect(past).toMatchObject([{ installationId: first.installationId, logicalTime: 1 }]);
  expect((await recordIn('shore')).installationId).not.toBe(first.installationId);
});

it('gives out no place twice when a folder goes back in time, even in a new cluster', async () => {
  const places = [first];
  for (const isDatabaseLost of [false, true, true]) {
    if (isDatabaseLost) await rm(inScratch('boat', 'postgres'), { recursive: true });
    await run('boat', 'restore', inScratch('morning.backup'), '--replace');
    places.push(await recordIn('boat'));
  }
  expect(places.map(({ logicalTime }) => logicalTime)).toEqual([2, 2, 2, 2]);
  expect(new Set(places.map(({ installationId }) => installationId)).size).toBe(4);
});

it('is another once some other tool has reloaded the events, or the seed is damaged', () =>
  within('shore', async () => {
    const before = await record();
    await db().$executeRaw`ALTER TABLE "AuditEvent" RENAME TO dumped`;
    await db().$executeRaw`CREATE TABLE "AuditEvent" (LIKE dumped INCLUDING ALL)`;
    const reloaded = await record();
    await writeFile(inScratch('shore', 'installation-seed'), '');
    const ids = [before, reloaded, await record()].map(({ installationId }) => installationId);
    expect(new Set(ids).size).toBe(3);
  }));
