import pg from 'pg';
import { messageOf } from '@/lib/errors';
import { errorCode } from '../file-error';

/** Keys of PostgreSQL's advisory locks. */
export const LOCKS = {
  /** Shared by the users of an embedded server. */
  inUse: 7_460_001,
  migrating: 7_460_002,
  firstAccount: 7_460_003,
  /** Held while a process opens the installation, and throughout a restore. */
  entering: 7_460_101,
  /** Shared by the processes that have the installation open. */
  present: 7_460_102,
  snapshot: 7_460_103,
  /** With a second key for each job that is running. */
  job: 7_460_104,
  newQueue: 7_460_105,
} as const;

/** A single connection, for work that holds a lock outside Prisma's pool. */
export async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 15_000, keepAlive: true });
  // A dropped connection fails the next query; unheard, it would also end the process.
  client.on('error', () => undefined);
  await client.connect();
  return client;
}

/** Whatever `work` leaves uncommitted or locked ends with the connection. */
export async function withConnection<Result>(
  url: string,
  work: (client: pg.Client) => Promise<Result>,
): Promise<Result> {
  const client = await connect(url);
  return work(client).finally(() => client.end());
}

export async function tryLock(client: pg.Client, key: number): Promise<boolean> {
  const { rows } = await client.query<{ won: boolean }>('SELECT pg_try_advisory_lock($1) AS won', [key]);
  return rows[0].won;
}

/** Goes by the words of pg, PostgreSQL and Prisma, whose codes get lost on the way through sign-in and threads. */
export function isDatabaseAway(error: unknown): boolean {
  const words =
    /ECONNREFUSED|ECONNRESET|reach database server|closed the connection|terminating connection|connection terminated|database system is/i;
  return words.test(`${errorCode(error)} ${messageOf(error)}`);
}
