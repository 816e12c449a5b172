import { existsSync } from 'node:fs';
import { mkdir, rm, writeFile, cp } from 'node:fs/promises';
import { describe, expect, it } from 'vitest';
import { dataPath } from '@/lib/platform/data-folder';
import { db } from '@/lib/platform/database/client';
import { guardedStudy } from '@/test/access/study';
import { finmark } from '@/test/command';
import { withOwnInstallation } from '@/test/installation';
import { photograph } from '@/test/photos';
import { newStudy } from '@/test/study';
import { createDemo, deleteDemo } from '@/lib/demo/study';
import { importPaths } from '@/lib/exchange/importing/paths';
import { stagingFolder } from '@/lib/platform/staging';
import { verify } from '../integrity/verify';
import { invite } from '../access/invitations';
import { memberOf } from '../access/members';
import { uploadPhoto } from '../photos/photos';
import { createStudy, requireStudyNamed } from './studies';
import { deleteStudy, forgetName, renameStudy, setArchived } from './lifecycle';
import { createSurvey } from '../surveys/surveys';
import { undoLast } from '../audit/undo';

const inScratch = withOwnInstallation();
const settings = { preset: 'white-shark', timezone: 'UTC' };

async function importInto(name) {
  await writeFile(inScratch('sheet.csv'), 'individual,date\nA1,2024-09-14\n');
  return importPaths([inScratch('sheet.csv')], { name, ...settings });
}

/** Of every table but the people's own. */
async function rowCounts() {
  const tables = await db().$queryRaw`
    SELECT tablename::text AS name FROM pg_tables WHERE schemaname = 'public' AND tablename NOT IN ('User', 'Account', 'PasswordReset')`;
  const counts = {};
  for (const { name } of tables)
    [{ count: counts[name] }] = await db().$queryRawUnsafe(`SELECT count(*)::int FROM "${name}"`);
  return counts;
}

describe('deleting a study', () => {
  it('leaves no row, spares a shared photo, and leaves a snapshot that restores it whole', async () => {
    const { proposer, survey } = await newStudy();
    const { jpeg } = await photograph(9);
    await uploadPhoto(proposer, survey.id, jpeg, 'shared.jpg');
    const before = await rowCounts();
    const { members, ids } = await guardedStudy();
    await uploadPhoto(members.owner, ids.survey, jpeg, 'shared.jpg');
    await mkdir(stagingFolder(ids.import), { recursive: true });
    const { photos, encounters, individuals } = await verify();

    const snapshot = await deleteStudy(members.owner, members.owner.study.name);
    await deleteStudy(members.outsider, members.outsider.study.name);
    expect(await rowCounts()).toEqual(before);
    expect(existsSync(stagingFolder(ids.import))).toBe(false);
    expect(await verify()).toMatchObject({ photos: 1, problems: [] });
    await expect(createSurvey(members.owner, { date: '2024-09-14' })).rejects.toThrow('has been deleted');

    await cp(dataPath('photos'), inScratch('back', 'photos'), { recursive: true });
    await cp(dataPath('finmark.json'), inScratch('back', 'finmark.json'));
    const run = (...args) => finmark([...args, '--data', inScratch('back')]);
    expect(await run('restore', snapshot)).toMatchObject({ code: 0 });
    expect(JSON.parse((await run('verify', '--json')).stdout)).toMatchObject({
      photos,
      encounters,
      individuals,
      problems: [],
    });
  });

  it('needs an owner, the name, and a snapshot', async () => {
    const { study, proposer, reviewer } = await newStudy();
    await db().membership.create({ data: { ...reviewer, role: 'researcher' } });
    await expect(deleteStudy(reviewer, study.name)).rejects.toThrow('not an owner');
    for (const typed of [undefined, '', study.name.slice(1)])
      await expect(deleteStudy(proposer, typed)).rejects.toThrow('Nothing was deleted');

    await rm(dataPath('snapshots'), { recursive: true, force: true });
    await writeFile(dataPath('snapshots'), 'no folder');
    await expect(deleteStudy(proposer, study.name)).rejects.toThrow('snapshots');
    await rm(dataPath('snapshots'));
    expect(await db().study.count({ where: { id: study.id } })).toBe(1);
  });

  it('takes the stand-ins with the last demo, and a finished demo only by its name', async () => {
    const { userId } = (await newStudy()).proposer;
    const [cancelled, finished] = [await createDemo(userId), await createDemo(userId)];
    await db().simulation.update({ where: { studyId: finished.id }, data: { progress: 1 } });
    const standIns = () => db().user.count({ where: { standIn: true } });
    await deleteDemo(await memberOf(cancelled.id, userId));
    expect(await standIns()).toBe(3);
    const owner = await memberOf(finished.id, userId);
    await expect(deleteDemo(owner)).rejects.toThrow('go to its settings');
    await deleteStudy(owner, finished.name);
    expect(await standIns()).toBe(0);
  });
});

describe('renaming a study', () => {
  it('leaves commands working by every former name, until it is forgotten', async () => {
    const { study, proposer } = await newStudy();
    for (const name of ['Año Nuevo', 'Bay', ' Farallones ']) await renameStudy(proposer, name);
    expect(await requireStudyNamed('AÑO NUEVO')).toMatchObject({ id: study.id, name: 'Farallones' });
    expect(await importInto('Bay')).toMatchObject({ study: 'Farallones', createdStudy: false });

    const another = () => createStudy(proposer.userId, { name: 'bay', ...settings });
    await expect(another()).rejects.toThrow('former name of another study');
    await forgetName(proposer, 'Bay');
    expect((await another()).id).toBe((await requireStudyNamed('Bay')).id);
  });

  it('takes its own name again, in any case, but not another’s or none', async () => {
    const [{ study, proposer }, other] = [await newStudy(), await newStudy()];
    await expect(renameStudy(proposer, other.study.name.toUpperCase())).rejects.toThrow('exists');
    await expect(renameStudy(proposer, ' ')).rejects.toThrow('is missing');
    for (const name of ['reef', 'Reef', study.name]) await renameStudy(proposer, name);
    expect(await requireStudyNamed('reef')).toMatchObject({ name: study.name, formerNames: ['Reef'] });
  });

  it('gives a name to only one of two who ask at once', async () => {
    const [one, other] = [await newStudy(), await newStudy()];
    const tries = await Promise.allSettled([
      renameStudy(one.proposer, 'Cove'),
      renameStudy(other.proposer, 'COVE'),
    ]);
    expect(tries.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  });
});

it('lets nothing change an archived study but its members, until it is reopened', async () => {
  const { study, proposer, survey } = await newStudy();
  await setArchived(proposer, true);
  const changes = [
    () => createSurvey(proposer, { date: '2024-09-15' }),
    () => uploadPhoto(proposer, survey.id, new Uint8Array(1), 'late.jpg'),
    () => importInto(study.name),
    () => renameStudy(proposer, 'Late'),
    () => undoLast(proposer),
  ];
  for (const change of changes) await expect(change()).rejects.toThrow('is archived');
  await expect(invite(proposer, 'viewer')).resolves.toBeTruthy();
  await setArchived(proposer, false);
  expect(await changes[0]()).toMatchObject({ date: '2024-09-15' });
});
