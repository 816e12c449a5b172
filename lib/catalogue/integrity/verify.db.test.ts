import { readFile, rm, writeFile } from 'node:fs/promises';
import { beforeAll, expect, it } from 'vitest';
import { databaseUrl, db } from '@/lib/platform/database/client';
import { runJob } from '@/lib/platform/jobs/job';
import { photoPath, sha256Of } from '@/lib/platform/photo-store';
import { sql, withOwnInstallation } from '@/test/installation';
import { newStudy } from '@/test/study';
import { uploadPhoto } from '../photos/photos';
import { readRendition } from '../photos/renditions';
import { tracingJob } from '../fins/tracing';
import { verify } from './verify';

withOwnInstallation();

let team, first, photo;
const messages = async () => (await verify()).problems.map(({ message }) => message);

beforeAll(async () => {
  team = await newStudy();
  first = await team.meet(1);
  await team.meet(2);
  await team.identify(first);
  photo = await db().photo.findUnique({ where: { id: first.fin.photoId } });
  const other = await newStudy();
  await db().individual.create({ data: { id: 'stranger', studyId: other.study.id, code: 'X' } });
});

it('finds nothing in a sound catalogue', async () => {
  expect(await verify()).toEqual({
    ...{ photos: 2, encounters: 2, individuals: 1 },
    ...{ problems: [], rebuilt: { pictures: 0, signatures: 0 } },
  });
});

it('finds one changed bit, makes no thumbnail from it, and is mended by the same upload', async () => {
  const original = await readFile(photoPath(photo.sha256, 'original'));
  await writeFile(photoPath(photo.sha256, 'original'), original.with(5000, original[5000] ^ 1));
  await rm(photoPath(photo.sha256, 'thumbnail'));
  expect((await verify()).problems).toMatchObject([{ kind: 'altered', study: team.study.name }]);
  await expect(readRendition(photo, 'thumbnail')).rejects.toThrow('is altered');
  expect(await uploadPhoto(team.proposer, team.survey.id, original, 'again.jpg')).toMatchObject({
    isNew: false,
  });
  expect(await messages()).toEqual([]);
});

it('makes pictures again, when they are asked for or when it looks', async () => {
  const before = sha256Of(await readRendition(photo, 'thumbnail'));
  await rm(photoPath(photo.sha256, 'thumbnail'));
  expect(sha256Of(await readRendition(photo, 'thumbnail'))).toBe(before);
  await rm(photoPath(photo.sha256, 'thumbnail'));
  await writeFile(photoPath(photo.sha256, 'preview'), '');
  expect(await verify()).toMatchObject({ problems: [], rebuilt: { pictures: 2 } });
  expect(sha256Of(await readFile(photoPath(photo.sha256, 'thumbnail')))).toBe(before);
});

it('gets a lost signature back, once, and keeps the trace that a person drew', async () => {
  const where = { id: first.fin.id };
  await db().fin.update({ where, data: { signature: null, traceSource: 'corrected' } });
  expect((await verify()).rebuilt.signatures).toBe(1);
  await Promise.all([runJob(tracingJob, photo.id), runJob(tracingJob, photo.id)]);
  const { signature, trace } = await db().fin.findUnique({ where });
  expect(signature).toHaveLength(first.fin.signature.length);
  expect(trace).toEqual(first.fin.trace);
  expect(await db().auditEvent.count({ where: { action: 'photo.traced', subjectId: photo.id } })).toBe(1);
  expect((await verify()).rebuilt.signatures).toBe(0);
});

const ONE = '(SELECT id FROM "Encounter" WHERE number = 1)';

it.each([
  ['Fin', 'DELETE FROM "Fin"', 'Photo animal-1.jpg has no fin.'],
  [
    'Photo',
    `UPDATE "Photo" SET "studyId" = (SELECT "studyId" FROM "Individual" WHERE code = 'X')`,
    'is in an encounter of another study',
  ],
  [
    'Individual',
    `UPDATE "Individual" SET "mergedIntoId" = id`,
    'Encounter 1 belongs to an individual that was merged away.',
  ],
  ['Individual', `UPDATE "Individual" SET "mergedIntoId" = id`, 'Individual X was merged into itself.'],
  [
    'Encounter',
    `UPDATE "Encounter" SET "leaderId" = ${ONE}`,
    'Encounter 1 has an individual and also follows',
  ],
  [
    'Encounter',
    `UPDATE "Encounter" SET "leaderId" = ${ONE}`,
    'Encounter 2 follows an encounter that is identified',
  ],
  ['Encounter', 'UPDATE "Encounter" SET "binnedAt" = now()', 'Encounter 2 is in the bin'],
  [
    'Encounter',
    `UPDATE "Encounter" SET "individualId" = 'stranger'`,
    'a row of "Individual" in another study',
  ],
  [
    'Study',
    'UPDATE "Study" SET "lastEncounterNumber" = 1',
    'Encounter 2 has a number that its study would give out again',
  ],
  ['Review', 'DELETE FROM "Review"', 'nobody confirmed it'],
  ['Proposal', 'UPDATE "Proposal" SET effect = NULL', 'what it changed is not recorded'],
  ['Individual', 'DELETE FROM "Individual"', 'which is not in "Individual"'],
])('finds a broken rule in %s: %s', async (table, damage, words) => {
  const unchecked = (text) => sql(databaseUrl(), `SET session_replication_role = replica; ${text}`);
  await unchecked(`CREATE SCHEMA aside; CREATE TABLE aside.rows AS TABLE "${table}"; ${damage}`);
  const found = await messages();
  await unchecked(
    `DELETE FROM "${table}"; INSERT INTO "${table}" TABLE aside.rows; DROP SCHEMA aside CASCADE`,
  );
  expect(found).toContainEqual(expect.stringContaining(words));
});
