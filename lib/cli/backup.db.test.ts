import { existsSync } from 'node:fs';
import { cp, mkdir, readdir, readFile, rm, stat, symlink, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { recordObservations } from '@/lib/catalogue/encounters/encounters';
import { createDraft } from '@/lib/exchange/importing/drafts';
import { stageFile } from '@/lib/exchange/importing/staging';
import { createSurvey } from '@/lib/catalogue/surveys/surveys';
import { listSnapshots, takeSnapshotIfDue } from '@/lib/platform/backup/snapshots';
import { streamBackup } from '@/lib/platform/backup/write';
import { databaseUrl, db } from '@/lib/platform/database/client';
import { withConnection } from '@/lib/platform/database/connect';
import { openEmbeddedPostgres } from '@/lib/platform/database/embedded';
import { photoName, sha256Of } from '@/lib/platform/photo-store';
import { finmark, start } from '@/test/command';
import { emptyDatabase, eventually, sql, withOwnInstallation } from '@/test/installation';
import { newStudy } from '@/test/study';

const inScratch = withOwnInstallation();
const AWKWARD = 'Año, "quoted"\r\n\\.\n\\N\ttab 🦈';

/** Read without any of the backup's code. */
function everyRow(url) {
  return withConnection(url, async (client) => {
    await client.query('SET TimeZone = UTC; SET DateStyle = ISO; SET extra_float_digits = 3');
    const { rows: tables } = await client.query(
      `SELECT tablename FROM pg_tables WHERE schemaname = 'public' AND tablename <> '_migrations'`,
    );
    const all = {};
    for (const { tablename } of tables)
      all[tablename] = (await client.query(`SELECT t::text AS row FROM "${tablename}" t`)).rows
        .map(({ row }) => row)
        .sort();
    return all;
  });
}

async function everyFile(data) {
  const all = {};
  for (const name of await readdir(data, { recursive: true }))
    if (/^(photos|imports)/.test(name) && (await stat(path.join(data, name))).isFile())
      all[name] = sha256Of(await readFile(path.join(data, name)));
  return all;
}

async function inEmbedded(data, look) {
  const { url, release } = await openEmbeddedPostgres(path.join(data, 'postgres'));
  return look(url).finally(release);
}

const run = (args, data, env) => finmark([...args, '--data', inScratch(data), '--json'], env);
const restore = (data, env, ...options) => run(['restore', inScratch('all.backup'), ...options], data, env);
const refusal = (words) => ({ code: 2, stdout: '', stderr: expect.stringContaining(words) });

let team, rows, files;

beforeAll(async () => {
  team = await newStudy();
  const [first, second] = [await team.meet(1), await team.meet(1)];
  await team.identify(second, await team.identify(first));
  await recordObservations(team.proposer, first.id, { site: 'Año Nuevo' });
  await db().encounter.update({
    where: { id: first.id },
    data: { notes: AWKWARD, tags: '', latitude: 0.1 + 0.2 },
  });
  await stageFile(team.proposer, await createDraft(team.proposer), 'waiting.csv', [Buffer.from('id,date')]);
  [rows, files] = [await everyRow(databaseUrl()), await everyFile(inScratch('data'))];
  expect(await run(['backup', inScratch('all.backup')], 'data')).toMatchObject({ code: 0 });
});

describe('restore', () => {
  it('gives back every row and byte in a new folder', async () => {
    expect(JSON.parse((await restore('new')).stdout)).toMatchObject({
      photos: 2,
      missingPhotos: 0,
      snapshot: null,
    });
    expect(await inEmbedded(inScratch('new'), everyRow)).toEqual(rows);
    expect(await everyFile(inScratch('new'))).toEqual(files);
    expect(Object.keys(files)).toHaveLength(7);
    expect(rows.Review).toHaveLength(2);
  });

  it('takes data across a new major version of PostgreSQL, and deletes nothing', async () => {
    await writeFile(inScratch('new/postgres/cluster/PG_VERSION'), '9\n');
    expect(await run(['verify'], 'new')).toMatchObject(refusal('finmark restore move.backup --replace'));
    expect(await restore('new', {}, '--replace')).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('set-aside'),
    });
    expect(await inEmbedded(inScratch('new'), everyRow)).toEqual(rows);
    const aside = (await readdir(inScratch('new/postgres'))).find((name) => name.startsWith('set-aside'));
    expect(existsSync(inScratch('new/postgres', aside, 'cluster/base'))).toBe(true);
  });

  it('fills an external database without being its superuser, and overwrites it only when asked', async () => {
    await sql(
      databaseUrl(),
      `CREATE ROLE plain LOGIN PASSWORD 'secret'; ALTER ROLE plain SET DateStyle = 'SQL, DMY'`,
    );
    const url = Object.assign(new URL(await emptyDatabase('hosted', 'OWNER plain')), {
      username: 'plain',
      password: 'secret',
    }).href;
    const env = { DATABASE_URL: url };
    expect((await restore('hosted', env)).code).toBe(0);
    expect(await everyRow(url)).toEqual(rows);
    expect(await run(['backup', inScratch('empty.backup')], 'hosted')).toMatchObject(
      refusal('Set DATABASE_URL'),
    );

    await sql(
      url,
      `UPDATE "Individual" SET nickname = 'Later'; CREATE TABLE own AS SELECT 'by hand' AS note`,
    );
    const later = await everyRow(url);
    expect(await restore('hosted', env)).toMatchObject(refusal('--replace'));
    expect(await everyRow(url)).toEqual(later);

    const { snapshot } = JSON.parse((await restore('hosted', env, '--replace')).stdout);
    expect(await everyRow(url)).toEqual(rows);
    expect((await run(['restore', snapshot, '--replace'], 'hosted', env)).code).toBe(0);
    expect(await everyRow(url)).toEqual(later);
  });

  it('leaves data alone that another process has open', async () => {
    expect(await restore('data', {}, '--replace')).toMatchObject(refusal('Another Finmark is using'));
  });

  it('refuses a damaged archive before it makes anything', async () => {
    const bytes = await readFile(inScratch('all.backup'));
    bytes[bytes.length >> 1] ^= 1;
    await writeFile(inScratch('damaged.backup'), bytes);
    expect(await run(['restore', inScratch('damaged.backup')], 'untouched')).toMatchObject(
      refusal('is damaged'),
    );
    expect(existsSync(inScratch('untouched'))).toBe(false);
  });
});

describe('a later Finmark', () => {
  const later = () => ({ FINMARK_ROOT: inScratch('later') });
  const renamed = (url) => sql(url, 'SELECT remarks, length FROM "Encounter" WHERE remarks IS NOT NULL');
  const MIGRATED = [{ remarks: AWKWARD, length: [...AWKWARD].length }];

  beforeAll(async () => {
    await cp('prisma/migrations', inScratch('later/prisma/migrations'), { recursive: true });
    await cp('package.json', inScratch('later/package.json'));
    await symlink(path.resolve('dist'), inScratch('later/dist'), 'junction');
    await mkdir(inScratch('later/prisma/migrations/9999_later'));
    await writeFile(
      inScratch('later/prisma/migrations/9999_later/migration.sql'),
      `ALTER TABLE "Encounter" RENAME notes TO remarks; ALTER TABLE "Encounter" ADD length int;
       UPDATE "Encounter" SET length = length(remarks)`,
    );
  });

  it('restores an older backup through its migrations', async () => {
    const DATABASE_URL = await emptyDatabase('through');
    expect((await restore('through', { DATABASE_URL, ...later() })).code).toBe(0);
    expect(await renamed(DATABASE_URL)).toEqual(MIGRATED);
  });

  it('upgrades only when alone, after a snapshot that takes the older one back', async () => {
    const env = { DATABASE_URL: await emptyDatabase('upgraded') };
    await restore('upgraded', env);
    const backUp = (version) =>
      run(['backup', inScratch('later.backup')], 'upgraded', { ...env, ...version });
    const worker = await start(['worker', '--data', inScratch('upgraded')], env);
    expect(await backUp(later()).finally(worker.stop)).toMatchObject(refusal('an older Finmark is using it'));
    expect((await backUp(later())).code).toBe(0);
    expect(await renamed(env.DATABASE_URL)).toEqual(MIGRATED);
    expect(await backUp()).toMatchObject(refusal('newer or different Finmark'));

    const snapshots = await readdir(inScratch('upgraded/snapshots'));
    expect(snapshots).toEqual([expect.stringContaining('before-upgrade')]);
    await run(['restore', inScratch('upgraded/snapshots', snapshots[0]), '--replace'], 'upgraded', env);
    expect(await everyRow(env.DATABASE_URL)).toEqual(rows);
  });
});

describe('backup', () => {
  it('shows one moment, although a change commits between two of its tables', async () => {
    await withConnection(databaseUrl(), async (client) => {
      // Holds the backup up after "AuditEvent" and before "Survey".
      await client.query('BEGIN; LOCK "Hearing"');
      const backingUp = run(['backup', inScratch('busy.backup')], 'data');
      const waiting = `SELECT FROM pg_locks WHERE NOT granted AND relation = '"Hearing"'::regclass`;
      await eventually(() => sql(databaseUrl(), waiting)).toHaveLength(1);
      await createSurvey(team.proposer, { date: '2024-10-01' });
      await client.query('COMMIT');
      expect((await backingUp).code).toBe(0);
    });
    const DATABASE_URL = await emptyDatabase('busy');
    await run(['restore', inScratch('busy.backup')], 'busy', { DATABASE_URL });
    expect(await everyRow(DATABASE_URL)).toEqual(rows);
  });

  it('lets go of the database when its reader leaves', async () => {
    const open = () =>
      sql(
        databaseUrl(),
        `SELECT FROM pg_stat_activity WHERE datname = current_database() AND query LIKE 'COPY%'`,
      );
    await withConnection(databaseUrl(), async (client) => {
      await client.query('BEGIN; LOCK "Account"');
      const bytes = streamBackup({ withFiles: true }).bytes[Symbol.asyncIterator]();
      const first = bytes.next();
      await eventually(open).toHaveLength(1);
      await client.query('COMMIT');
      await first;
      await bytes.return();
    });
    await eventually(() =>
      sql(databaseUrl(), `SELECT FROM pg_locks WHERE relation = '"Account"'::regclass`),
    ).toEqual([]);
  });

  it('takes one routine snapshot when one is due, however many ask', async () => {
    await Promise.all([takeSnapshotIfDue(), takeSnapshotIfDue()]);
    await takeSnapshotIfDue();
    expect(await listSnapshots()).toMatchObject([{ trigger: 'routine' }]);
  });

  it('writes neither over another kind of file nor to a disk that is not there', async () => {
    expect(await run(['backup', inScratch('usb/a.backup')], 'data')).toMatchObject(
      refusal('no such file or folder'),
    );
    await writeFile(inScratch('thesis.txt'), 'Chapter 1');
    expect(await run(['backup', inScratch('thesis.txt')], 'data')).toMatchObject(
      refusal('not a Finmark backup'),
    );
  });

  it('does not put rows alone in the place of a backup with photos', async () => {
    expect(await run(['backup', inScratch('all.backup'), '--database-only'], 'data')).toMatchObject(
      refusal('holds photos'),
    );
  });

  it('says that an original is lost, which an earlier backup then puts back', async () => {
    const original = photoName((await db().photo.findFirst()).sha256, 'original');
    await rm(inScratch('data', original));
    const lost = { code: 1, stdout: expect.stringContaining('"missing"') };
    const earlier = await readFile(inScratch('all.backup'));
    const { code, stdout } = await run(['backup', inScratch('all.backup')], 'data');
    expect({ code, stdout }).toMatchObject(lost);
    expect(JSON.parse(stdout).file).toBe(inScratch('all.incomplete.backup'));
    expect(existsSync(inScratch('all.incomplete.backup'))).toBe(true);
    expect(earlier.equals(await readFile(inScratch('all.backup')))).toBe(true);
    expect(await run(['verify'], 'data')).toMatchObject(lost);
    expect(JSON.parse((await restore('data', {}, '--photos-only')).stdout).photos).toBe(1);
    expect(await everyFile(inScratch('data'))).toEqual(files);
  });
});
