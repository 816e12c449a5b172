import { mkdir } from 'node:fs/promises';
import { setTimeout as pause } from 'node:timers/promises';
import type pg from 'pg';
import { InputError, messageOf } from '@/lib/errors';
import { isDiskFull } from '../disk-space';
import { errorCode } from '../file-error';
import { forgetAnnouncement, isAbout, serves } from './postmaster-file';
import { Cluster } from './cluster';
import { connect, isDatabaseAway, LOCKS, tryLock } from './connect';
import { exclusively } from './folder-lock';

const STARTING_OR_STOPPING = '57P03';
/** The processes of a killed server take a moment to go, and until then no other can start. */
const STILL_THERE = /already exists|still in use|might be running|Address already in use/;
const START_ATTEMPTS = 40;

export interface Postgres {
  url: string;
  /** Called when the connection is lost. Starts the server again, if it is Finmark's to start. */
  revive: () => Promise<void>;
  /** Stops the server, unless another command is still using it. */
  release: () => Promise<void>;
}

interface Attached {
  url: string;
  client: pg.Client;
}

function refuseIfDiskFull(error: unknown): void {
  if (isDiskFull(error))
    throw new InputError(
      'The database cannot start, because the disk is full. Free some space and try again.',
    );
}

/** The server at the announced port, unless that is another folder's by now. */
async function attach(cluster: Cluster): Promise<Attached | null> {
  const announced = await cluster.announcement();
  if (!announced) return null;
  const url = await cluster.url(announced.port);
  const client = await connect(url);
  let isOurs = false;
  try {
    isOurs = await serves(client, cluster.files);
    return isOurs ? { url, client } : null;
  } finally {
    if (!isOurs) await client.end();
  }
}

async function attachOrStart(cluster: Cluster, formerPort?: number, attempt = 1): Promise<Attached> {
  const again = (next: number, port = formerPort): Promise<Attached> =>
    pause(250).then(() => attachOrStart(cluster, port, next));
  await cluster.requireSameVersion();
  let fault: unknown = 'another server has its port';
  const attached = await attach(cluster).catch((error: unknown) => void (fault = error));
  if (attached) return attached;
  refuseIfDiskFull(fault);
  if (errorCode(fault) === STARTING_OR_STOPPING) return again(attempt);
  if (await cluster.isRunning()) {
    if (attempt < START_ATTEMPTS && isDatabaseAway(fault)) return again(attempt + 1);
    throw new InputError(
      `The database in ${cluster.files} is running, but lets nobody in (${messageOf(fault)}). Restart the computer, then try again.`,
    );
  }
  const port = formerPort ?? (await portToKeep(cluster));
  await forgetAnnouncement(cluster.files);
  try {
    const url = await cluster.url(await cluster.start(port));
    return { url, client: await connect(url) };
  } catch (error) {
    refuseIfDiskFull(error);
    if (attempt < START_ATTEMPTS && STILL_THERE.test(String(error))) return again(attempt + 1, port);
    throw error;
  }
}

/** Processes that outlived the last server look for it there. A copy must not take its original's. */
async function portToKeep(cluster: Cluster): Promise<number | undefined> {
  const announced = await cluster.announcement();
  return announced && (await isAbout(announced, cluster.files)) ? announced.port : undefined;
}

/** For a restore: a cluster that cannot start is what it is there to replace. */
async function attachOrBeginAnew(cluster: Cluster, onSetAside: (place: string) => void): Promise<Attached> {
  try {
    return await attachOrStart(cluster);
  } catch (error) {
    if (!cluster.exists() || isDiskFull(error) || (await cluster.isRunning())) throw error;
    onSetAside(await cluster.setAside());
    return attachOrStart(cluster);
  }
}

/**
 * Starts the PostgreSQL in `folder`, or joins it if it is running. Each user holds a shared lock, which a
 * killed process loses with its connection, so the last one to leave can tell that it is the last.
 */
export async function openEmbeddedPostgres(
  folder: string,
  onSetAside?: (place: string) => void,
): Promise<Postgres> {
  await mkdir(folder, { recursive: true });
  const cluster = new Cluster(folder);
  const join = (open: () => Promise<Attached>): Promise<Attached> =>
    exclusively(folder, async () => {
      const attached = await open();
      await attached.client.query('SELECT pg_advisory_lock_shared($1)', [LOCKS.inUse]);
      return attached;
    });
  let attached = await join(() =>
    onSetAside ? attachOrBeginAnew(cluster, onSetAside) : attachOrStart(cluster),
  );
  const { url } = attached;

  async function revive(): Promise<void> {
    await attached.client.end();
    attached = await join(() => attachOrStart(cluster, Number(new URL(url).port)));
    if (attached.url !== url) throw new Error('It has come back on another port. Start Finmark again.');
  }

  async function leave(): Promise<void> {
    const isLast = await tryLock(attached.client, LOCKS.inUse).catch(() => false);
    await attached.client.end();
    if (isLast) await cluster.stop();
  }
  // A disk that is too full for the lock must not keep the process from ending.
  return { url, revive, release: () => exclusively(folder, leave).finally(() => attached.client.end()) };
}
