import { mkdir } from 'node:fs/promises';
import { setTimeout as pause } from 'node:timers/promises';
import type pg from 'pg';
import lockfile from 'proper-lockfile';
import { errorCode } from '../file-error';
import { Cluster } from './cluster';
import { connect, LOCKS } from './connect';

const STARTING_OR_STOPPING = '57P03';

export interface EmbeddedPostgres {
  url: string;
  /** Stops the server, unless another command is still using it. */
  release: () => Promise<void>;
}

async function exclusively<T>(folder: string, work: () => Promise<T>): Promise<T> {
  const unlock = await lockfile.lock(folder, {
    stale: 15_000,
    retries: { retries: 3000, factor: 1, minTimeout: 200 },
  });
  return work().finally(unlock);
}

async function attachOrStart(cluster: Cluster): Promise<{ url: string; client: pg.Client }> {
  const port = await cluster.announcedPort();
  if (port !== null) {
    const url = await cluster.url(port);
    try {
      return { url, client: await connect(url) };
    } catch (error) {
      if (errorCode(error) === STARTING_OR_STOPPING) return pause(200).then(() => attachOrStart(cluster));
      // Otherwise the announcement is left over from a power cut, and starting clears it.
    }
  }
  const url = await cluster.url(await cluster.start());
  return { url, client: await connect(url) };
}

/**
 * Starts the PostgreSQL in `folder`, or joins it if it is running. Each user holds a shared lock, which a
 * killed process loses with its connection, so the last one to leave can tell that it is the last.
 */
export async function openEmbeddedPostgres(folder: string): Promise<EmbeddedPostgres> {
  await mkdir(folder, { recursive: true });
  const cluster = new Cluster(folder);
  const { url, client } = await exclusively(folder, async () => {
    const attached = await attachOrStart(cluster);
    await attached.client.query('SELECT pg_advisory_lock_shared($1)', [LOCKS.inUse]);
    return attached;
  });

  async function leave(): Promise<void> {
    const answer = await client
      .query<{ last: boolean }>('SELECT pg_try_advisory_lock($1) AS last', [LOCKS.inUse])
      .catch(() => null);
    await client.end();
    if (answer?.rows[0].last) await cluster.stop();
  }
  return { url, release: () => exclusively(folder, leave) };
}
