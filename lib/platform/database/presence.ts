import { setTimeout as pause } from 'node:timers/promises';
import type pg from 'pg';
import { messageOf } from '@/lib/errors';
import { logFailure } from '../failure-log';
import { connect, LOCKS, tryLock } from './connect';
import type { Postgres } from './embedded';

const PATIENCE_MS = 5000;

/** Gives a command that is about to finish time to do so. The answer holds for as long as `client` has `entering`. */
export async function isAlone(client: pg.Client): Promise<boolean> {
  for (const deadline = Date.now() + PATIENCE_MS; !(await tryLock(client, LOCKS.present)); await pause(100))
    if (Date.now() > deadline) return false;
  await client.query('SELECT pg_advisory_unlock($1)', [LOCKS.present]);
  return true;
}

async function enter(url: string, prepare?: (client: pg.Client) => Promise<void>): Promise<pg.Client> {
  const client = await connect(url);
  try {
    await client.query('SELECT pg_advisory_lock($1)', [LOCKS.entering]);
    await prepare?.(client);
    await client.query('SELECT pg_advisory_lock_shared($1)', [LOCKS.present]);
    await client.query('SELECT pg_advisory_unlock($1)', [LOCKS.entering]);
    return client;
  } catch (error) {
    await client.end();
    throw error;
  }
}

/**
 * Marks the database as in use, so that nobody restores or migrates it under this process, and brings it back
 * if it goes away. Processes take turns to `prepare`. Returns how to leave.
 */
export async function stayPresent(
  postgres: Postgres,
  prepare: (client: pg.Client) => Promise<void>,
): Promise<() => Promise<void>> {
  let client = await enter(postgres.url, prepare);
  let [isLeaving, returning] = [false, Promise.resolve()];

  async function comeBack(): Promise<void> {
    console.error('The connection to the database is lost. Trying to get it back.');
    for (let complaint = ''; !isLeaving; await pause(1000)) {
      try {
        await postgres.revive();
        client = await enter(postgres.url);
        watch();
        return console.error('The database is back.');
      } catch (error) {
        if (complaint === messageOf(error)) continue;
        console.error(`Database: ${(complaint = messageOf(error))}`);
        logFailure('reconnecting to the database', error);
      }
    }
  }
  function watch(): void {
    client.once('end', () => isLeaving || (returning = comeBack()));
  }

  watch();
  return async () => {
    isLeaving = true;
    await returning;
    await client.end();
  };
}
