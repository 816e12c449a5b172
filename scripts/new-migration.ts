// Writes the migration from the committed schema to the edited one: npm run migration -- add_tags
import { execFileSync } from 'node:child_process';
import { mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { openEmbeddedPostgres } from '@/lib/platform/database/embedded';
import { schemaDiff } from './schema-diff';

const SCHEMA = 'prisma/schema.prisma';
const MIGRATIONS = 'prisma/migrations';

const name = process.argv[2] ?? '';
if (!/^\w+$/.test(name)) throw new Error('Name the migration: npm run migration -- add_tags');

const earlier = (await readdir(MIGRATIONS)).filter((entry) => /^\d/.test(entry)).length;
const committed = earlier ? execFileSync('git', ['show', `HEAD:${SCHEMA}`], { encoding: 'utf8' }) : null;
const scratch = await mkdtemp(path.join(tmpdir(), 'finmark-migration-'));
const postgres = await openEmbeddedPostgres(path.join(scratch, 'postgres'));
try {
  const sql = await schemaDiff(postgres.url, committed, await readFile(SCHEMA, 'utf8'));
  const folder = path.join(MIGRATIONS, `${String(earlier + 1).padStart(4, '0')}_${name}`);
  await mkdir(folder);
  await writeFile(path.join(folder, 'migration.sql'), sql);
  console.log(`Wrote ${folder}. Read it, then commit it with the schema.`);
} finally {
  await postgres.release();
  await rm(scratch, { recursive: true });
}
