import { expect, it } from 'vitest';
import { readSchema, schemaDiff } from '@/scripts/schema-diff';
import { withOwnInstallation } from '@/test/installation';
import { databaseUrl } from './client';
import { connect } from './connect';
import { migrate } from './migrate';

withOwnInstallation();

const STRUCTURE = `
  SELECT concat_ws(' ', table_name, column_name, udt_name, character_maximum_length, is_nullable, column_default) AS line
    FROM information_schema.columns WHERE table_schema = 'public' AND table_name <> '_migrations'
  UNION SELECT indexdef FROM pg_indexes WHERE schemaname = 'public' AND tablename <> '_migrations'
  UNION SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE contype = 'f' AND connamespace = 'public'::regnamespace
  UNION SELECT typname || '.' || enumlabel FROM pg_enum JOIN pg_type t ON t.oid = enumtypid WHERE typnamespace = 'public'::regnamespace
  ORDER BY 1`;

async function query(url, sql) {
  const client = await connect(url);
  return (await client.query(sql).finally(() => client.end())).rows;
}

async function emptyDatabase(name) {
  await query(databaseUrl(), `CREATE DATABASE ${name}`);
  return databaseUrl().replace(/postgres$/, name);
}

it('builds the structure that the schema describes', async () => {
  const url = await emptyDatabase('from_schema');
  await query(url, await schemaDiff(databaseUrl(), null, await readSchema()));
  const wanted = await query(url, STRUCTURE);
  expect(wanted.length).toBeGreaterThan(100);
  expect(await query(databaseUrl(), STRUCTURE)).toEqual(wanted);
});

it('lets two processes start together', async () => {
  const url = await emptyDatabase('together');
  await Promise.all([migrate(url), migrate(url)]);
  expect(await query(url, STRUCTURE)).toEqual(await query(databaseUrl(), STRUCTURE));
});

it('refuses a database from a newer Finmark', async () => {
  const url = await emptyDatabase('newer');
  await migrate(url);
  await query(url, `INSERT INTO "_migrations" (name, checksum) VALUES ('9999_future', '')`);
  await expect(migrate(url)).rejects.toThrow('newer or different Finmark (migration 9999_future)');
});
