// A snapshot is a backup without files. Originals are never deleted, so it needs none to take a folder back in time.
import { readdir, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { messageOf } from '@/lib/errors';
import { dataPath } from '../data-folder';
import { databaseUrl } from '../database/client';
import { LOCKS, withConnection } from '../database/connect';
import { requireRoom } from '../disk-space';
import { isDraft } from '../durable-file';
import { logFailure } from '../failure-log';
import { isAhead, outdated, parseSnapshotName, snapshotName, type Trigger, type Snapshot } from './rotation';
import { holdsData } from './schema';
import { writeBackup } from './write';

const EVERY_MS = 6 * 3600_000;
const CHECK_MS = 60_000;

const snapshotPath = (name = ''): string => dataPath('snapshots', name);
const namesInFolder = (): Promise<string[]> => readdir(snapshotPath()).catch(() => []);

/** The newest first. */
export async function listSnapshots(): Promise<(Snapshot & { bytes: number })[]> {
  const snapshots = (await namesInFolder())
    .sort()
    .reverse()
    .flatMap((name) => parseSnapshotName(name) ?? []);
  const sized = snapshots.map((snapshot) =>
    stat(snapshotPath(snapshot.name)).then(
      ({ size }) => ({ ...snapshot, bytes: size }),
      () => [],
    ),
  );
  return (await Promise.all(sized)).flat();
}

/** The caller holds the lock, so any draft is one that a crash has left. */
async function writeAndRotate(trigger: Trigger, spared?: string): Promise<string> {
  for (const name of (await namesInFolder()).filter(isDraft)) await rm(snapshotPath(name), { force: true });
  await requireRoom((await listSnapshots()).at(0)?.bytes ?? 0);
  const file = snapshotPath(snapshotName(new Date(), trigger));
  await writeBackup(file, { withFiles: false });
  for (const { name } of outdated(await listSnapshots()))
    if (![file, spared && path.resolve(spared)].includes(snapshotPath(name)))
      await rm(snapshotPath(name), { force: true });
  return file;
}

/** Returns its path. `spared` is a snapshot in use, which must outlast the rotation. */
export function takeSnapshot(trigger: Trigger, spared?: string): Promise<string> {
  return withConnection(databaseUrl(), async (client) => {
    await client.query('SELECT pg_advisory_lock($1)', [LOCKS.snapshot]);
    return writeAndRotate(trigger, spared);
  });
}

/** When this process last took a routine one, by a timer that setting the clock does not move. */
let lastTaken = -Infinity;

async function isDue(): Promise<boolean> {
  const routine = (await listSnapshots()).filter(({ trigger }) => trigger === 'routine');
  const now = new Date();
  // A clock that starts from the same day at each boot would find a recent one every time.
  if (routine.some((one) => isAhead(one, now)) && performance.now() - lastTaken >= EVERY_MS) return true;
  return !routine.some((one) => !isAhead(one, now) && now.getTime() - one.takenAt.getTime() < EVERY_MS);
}

/** Of several processes, one takes it. An empty database gets none, which would only push good ones out. */
export async function takeSnapshotIfDue(): Promise<void> {
  if (!(await isDue())) return;
  await withConnection(databaseUrl(), async (client) => {
    await client.query('SELECT pg_advisory_lock($1)', [LOCKS.snapshot]);
    if (!(await isDue()) || !(await holdsData(client))) return;
    await writeAndRotate('routine');
    lastTaken = performance.now();
  });
}

export function keepTakingSnapshots(lastComplaint = ''): void {
  async function check(): Promise<void> {
    try {
      await takeSnapshotIfDue();
      keepTakingSnapshots();
    } catch (error) {
      if (messageOf(error) !== lastComplaint) logFailure('taking a snapshot', error);
      keepTakingSnapshots(messageOf(error));
    }
  }
  setTimeout(() => void check(), CHECK_MS).unref();
}
