import pg from 'pg';

/** Keys of PostgreSQL's advisory locks. */
export const LOCKS = { inUse: 7_460_001, migrating: 7_460_002, firstAccount: 7_460_003 } as const;

/** A single connection, for work that holds a lock outside Prisma's pool. */
export async function connect(url: string): Promise<pg.Client> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 15_000 });
  // A dropped connection fails the next query; unheard, it would also end the process.
  client.on('error', () => undefined);
  await client.connect();
  return client;
}
