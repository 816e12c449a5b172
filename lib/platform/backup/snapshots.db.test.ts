import { mkdir, writeFile } from 'node:fs/promises';
import { expect, it } from 'vitest';
import { withOwnInstallation } from '@/test/installation';
import { dataPath } from '../data-folder';
import { db } from '../database/client';
import { snapshotName } from './rotation';
import { listSnapshots, takeSnapshotIfDue } from './snapshots';

withOwnInstallation();

it('takes one after a start if the clock is in doubt, and pushes out none', async () => {
  await db().user.create({ data: { id: 'one', name: 'Owner', email: 'owner@example.org' } });
  const hours = [-1, 1, 1e3, 1e4, 1e5];
  const planted = hours.map((ahead) => snapshotName(new Date(Date.now() + ahead * 3600_000), 'routine'));
  await mkdir(dataPath('snapshots'));
  for (const name of planted) await writeFile(dataPath('snapshots', name), '');
  await takeSnapshotIfDue();
  await takeSnapshotIfDue();
  const snapshots = await listSnapshots();
  expect(snapshots.map(({ name }) => name)).toEqual(expect.arrayContaining(planted));
  expect(snapshots.filter(({ bytes }) => bytes > 0)).toHaveLength(1);
});
