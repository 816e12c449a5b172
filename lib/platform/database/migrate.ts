import { readdir, readFile } from 'node:fs/promises';
import type pg from 'pg';
import { InputError } from '@/lib/errors';
import { packagePath } from '../package-root';
import { sha256Of } from '../photo-store';
import { connect, LOCKS } from './connect';

interface Migration {
  name: string;
  sql: string;
}

async function shippedMigrations(): Promise<Migration[]> {
  const entries = await readdir(packagePath('prisma', 'migrations'), { withFileTypes: true });
  const names = entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  return Promise.all(
    names.sort().map(async (name) => {
      const sql = await readFile(packagePath('prisma', 'migrations', name, 'migration.sql'), 'utf8');
      return { name, sql: sql.replaceAll('\r\n', '\n') };
    }),
  );
}

async function applyMissing(client: pg.Client, migrations: Migration[]): Promise<void> {
  await client.query(`CREATE TABLE IF NOT EXISTS "_migrations" (
    name text PRIMARY KEY, checksum text NOT NULL, applied_at timestamptz NOT NULL DEFAULT now())`);
  const { rows: applied } = await client.query<{ name: string; checksum: string }>(
    'SELECT * FROM "_migrations"',
  );
  for (const { name, checksum } of applied) {
    if (!migrations.some((known) => known.name === name && sha256Of(known.sql) === checksum)) {
      throw new InputError(
        `This database was written by a newer or different Finmark (migration ${name}). Update Finmark to open it.`,
      );
    }
  }
  for (const { name, sql } of migrations) {
    if (applied.some((done) => done.name === name)) continue;
    await client.query(sql);
    await client.query('INSERT INTO "_migrations" (name, checksum) VALUES ($1, $2)', [name, sha256Of(sql)]);
  }
}

/** Brings the database up to date, wholly or not at all. Processes that start together take turns. */
export async function migrate(url: string): Promise<void> {
  const client = await connect(url);
  try {
    await client.query('BEGIN');
    await client.query('SELECT pg_advisory_xact_lock($1)', [LOCKS.migrating]);
    await applyMissing(client, await shippedMigrations());
    await client.query('COMMIT');
  } finally {
    await client.end();
  }
}
