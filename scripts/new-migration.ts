// Writes the migration from the committed schema to the edited one: npm run migration -- add_tags
import { execFileSync } from 'node:child_process';
import { mkdir, mkdtemp, readdir, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { openEmbeddedPostgres } from '@/lib/platform/database/embedded';
import { readSchema, SCHEMA_FOLDER, schemaDiff } from './schema-diff';

const MIGRATIONS = 'prisma/migrations';

function committedSchema(): string {
  const git = (...args: string[]): string => execFileSync('git', args, { encoding: 'utf8' });
  const files = git('ls-tree', '--name-only', 'HEAD', `${SCHEMA_FOLDER}/`).trim().split('\n');
  return files.map((file) => git('show', `HEAD:${file}`)).join('\n');
}

const name = process.argv[2] ?? '';
if (!/^\w+$/.test(name)) throw new Error('Name the migration: npm run migration -- add_tags');

const earlier = (await readdir(MIGRATIONS)).filter((entry) => /^\d/.test(entry)).length;
const committed = earlier ? committedSchema() : null;
const scratch = await mkdtemp(path.join(tmpdir(), 'finmark-migration-'));
const postgres = await openEmbeddedPostgres(path.join(scratch, 'postgres'));
try {
  const sql = await schemaDiff(postgres.url, committed, await readSchema());
  const folder = path.join(MIGRATIONS, `${String(earlier + 1).padStart(4, '0')}_${name}`);
  await mkdir(folder);
  await writeFile(path.join(folder, 'migration.sql'), sql);
  console.log(`Wrote ${folder}. Read it, then commit it with the schema.`);
} finally {
  await postgres.release();
  await rm(scratch, { recursive: true });
}
