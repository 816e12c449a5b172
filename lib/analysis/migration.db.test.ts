// Release 0.1.0 kept spatial fits, their checks and plans in a table of their own.
import { expect, it } from 'vitest';
import { withConnection } from '@/lib/platform/database/connect';
import { applyMigrations, migrate, planMigrations } from '@/lib/platform/database/migrate';
import { start } from '@/test/command';
import { emptyDatabase, eventually, sql, withOwnInstallation } from '@/test/installation';

const inScratch = withOwnInstallation();

const PLAN = {
  version: 1,
  study: { N: 100, p: 0.4, phi: 1, occasions: 4 },
  additions: { trips: 0, occasions: 0, tags: 0 },
  replicates: 4,
};

async function releasedDatabase(name) {
  const url = await emptyDatabase(name);
  const { missing } = await planMigrations([], name);
  await withConnection(url, (client) => applyMigrations(client, missing.slice(0, 2)));
  await sql(
    url,
    `INSERT INTO "Study" (id, name, preset, timezone, protocol, vocabulary, "idPrefix")
      VALUES ('study', 'Reef', 'white-shark', 'UTC', '{}', '{}', 'S')`,
  );
  return url;
}

const rowsOf = (url, table) => sql(url, `SELECT * FROM "${table}" ORDER BY id`);

it('keeps every row whole, and a check with its basis', async () => {
  const url = await releasedDatabase('whole');
  await sql(
    url,
    `INSERT INTO "Analysis" (id, "studyId", title, request, input, seed) VALUES ('a', 'study', 'A file', '{"a":1}', '{"b":2}', 1);
    INSERT INTO "Computation" (id, "studyId", kind, "basisId", title, request, seed, progress, failure, result, "createdAt", "finishedAt") VALUES
      ('b', 'study', 'spatial', NULL, 'Finished', '{"c":3}', 0, NULL, NULL, '{"d":4}', '2024-01-01', '2024-01-02'),
      ('c', 'study', 'bootstrap', 'b', 'Running', '{"e":5}', 7, 0.5, NULL, NULL, '2024-01-03', NULL),
      ('d', 'study', 'simulation', 'b', 'Failed', '{"f":6}', 8, NULL, 'No room', NULL, '2024-01-04', NULL),
      ('e', 'study', 'plan', NULL, 'Cancelled', '{"g":7}', 9, NULL, NULL, NULL, '2024-01-05', NULL)`,
  );
  const [[analysis], others] = [await rowsOf(url, 'Analysis'), await rowsOf(url, 'Computation')];

  await migrate(url);
  expect(await rowsOf(url, 'Analysis')).toEqual([
    { ...analysis, kind: 'capture-recapture', basisId: null },
    ...others.map((row) => ({ ...row, input: null })),
  ]);
  await sql(url, `DELETE FROM "Analysis" WHERE id = 'b'`);
  expect((await rowsOf(url, 'Analysis')).map(({ id }) => id)).toEqual(['a', 'e']);
});

it('finishes what was running at the upgrade, and leaves what was cancelled', async () => {
  const url = await releasedDatabase('resumed');
  await sql(
    url,
    `INSERT INTO "Computation" (id, "studyId", kind, title, request, seed, progress)
      VALUES ('cancelled', 'study', 'plan', 'Plan', $1, 1, NULL), ('running', 'study', 'plan', 'Plan', $1, 1, 0.5)`,
    [PLAN],
  );
  const worker = await start(['worker', '--data', inScratch('upgraded')], { DATABASE_URL: url });
  try {
    await eventually(() => rowsOf(url, 'Analysis')).toMatchObject([
      { progress: null, result: null },
      { progress: null, failure: null, result: { scenarios: [{ label: expect.any(String) }] } },
    ]);
  } finally {
    await worker.stop();
  }
});
