import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
import { db } from '@/lib/platform/database/client';
import { runJob } from '@/lib/platform/jobs/job';
import { take } from '@/lib/platform/jobs/queue';
import { encountersIn, snapshot, writeFiles } from '@/test/importing';
import { withOwnInstallation } from '@/test/installation';
import { newStudy } from '@/test/study';
import { changeStudy } from '@/lib/catalogue/change';
import { recordObservations } from '@/lib/catalogue/encounters/encounters';
import { cancelRun, commitDraft, createDraft, discardDraft, previewDraft } from './drafts';
import { importJob } from './job';
import { stagingFolder } from '@/lib/platform/staging';
import { stageFile } from './staging';
import { undoImport } from './undo';
import { findImport } from './views';

const inScratch = withOwnInstallation();

async function newDraft(team, files) {
  const { study, proposer } = team;
  const id = await createDraft(proposer);
  const add = (name, content) => stageFile(proposer, id, name, [Buffer.from(content)]);
  for (const [name, content] of Object.entries(files)) await add(name, content);
  const now = () => findImport(study.id, id);
  async function after(step) {
    await step;
    await runJob(importJob, id);
    return now();
  }
  const preview = (answers) => after(previewDraft(proposer, id, answers));
  const commit = async () => after(commitDraft(proposer, id, (await now()).revision));
  return { id, add, now, preview, commit };
}

const SHEET = 'id,date,file\nA,2020-09-01,a.jpg\nA,2021-09-01,b.jpg\nB,2021-09-01,\nC,2021-09-01,';
const withPhotos = async () => ({
  'log.csv': SHEET,
  'fins/a.jpg': await snapshot(),
  'fins/b.jpg': await snapshot(),
});

it('asks, previews without changing the study, and then imports just what it showed', async () => {
  const team = await newStudy();
  const draft = await newDraft(team, {
    'log.csv': 'id,Outing,Filed\nA,03/11/2019,2021-01-04\na,04/11/2019,2021-01-04',
  });
  const topics = async (answers) => (await draft.preview(answers)).report.questions.map(({ topic }) => topic);
  expect(await topics()).toEqual(['columns']);
  await expect(draft.commit()).rejects.toThrow('Answer the questions');
  expect(await topics({ roles: [['Outing', 'date']] })).toEqual(['date-order']);
  expect(await topics({ files: [{ name: 'log.csv', dateOrder: 'mdy' }] })).toEqual(['similar-ids']);
  const { report } = await draft.preview({ similarIds: 'same' });
  expect(await encountersIn(team.study.name)).toEqual([]);

  expect(await draft.commit()).toMatchObject({ state: 'done', report });
  await runJob(importJob, draft.id);
  expect(await encountersIn(team.study.name)).toMatchObject([
    { code: 'A', date: '2019-03-11' },
    { code: 'A' },
  ]);
  expect(existsSync(stagingFolder(draft.id))).toBe(false);
});

it('takes a corrected sheet in place of the first, and commits no preview that is out of date', async () => {
  const team = await newStudy();
  const draft = await newDraft(team, { 'log.csv': 'id,date\nA,2020-13-01' });
  const { revision, report } = await draft.preview();
  expect(report.problemCount).toBe(1);
  await draft.add('log.csv', 'id,date\nA,2020-12-01');
  expect((await draft.preview()).report).toMatchObject({ problemCount: 0, encounters: 1 });
  await expect(commitDraft(team.proposer, draft.id, revision)).rejects.toThrow('changed since this preview');
});

it('skips no problem that arose after the preview', async () => {
  const [team, photo] = [await newStudy(), await snapshot()];
  const mine = await newDraft(team, {
    'log.csv': 'id,date,file\nA,2020-09-01,a.jpg\nC,2020-09-01,',
    'a.jpg': photo,
  });
  const theirs = await newDraft(team, { 'log.csv': 'id,date,file\nB,2020-09-01,a.jpg', 'a.jpg': photo });
  await mine.preview();
  await theirs.preview();
  await theirs.commit();
  expect(await mine.commit()).toMatchObject({
    state: 'draft',
    failure: expect.stringContaining('study has changed'),
  });
  expect(await encountersIn(team.study.name)).toHaveLength(1);
});

it('leaves nothing of an import that is cancelled while it runs', async () => {
  const team = await newStudy();
  const draft = await newDraft(team, await withPhotos());
  await commitDraft(team.proposer, draft.id, (await draft.preview()).revision);
  let running;
  // The job has to wait for this change's lock, and so is still under way when it is cancelled.
  await changeStudy(team.reviewer, async () => {
    running = runJob(importJob, draft.id);
    await expect.poll(async () => (await draft.now()).step, { timeout: 30_000 }).not.toBeNull();
    await cancelRun(team.proposer, draft.id);
  });
  await running;
  expect([(await draft.now()).state, await encountersIn(team.study.name)]).toEqual(['draft', []]);
  await discardDraft(team.proposer, draft.id);
  expect([await draft.now(), existsSync(stagingFolder(draft.id))]).toEqual([undefined, false]);
});

it('keeps an upload to its own study and its own files', async () => {
  const [team, strangers] = [await newStudy(), await newStudy()];
  await writeFiles(inScratch(), { 'own.jpg': await snapshot() });
  const draft = await newDraft(team, {
    '../../log.csv': `id,date,file\nA,2020-09-01,${inScratch('own.jpg')}`,
  });
  expect((await draft.preview()).report).toMatchObject({ photos: 0, missingPhotos: 1 });
  expect(existsSync(inScratch('data', 'log.csv'))).toBe(false);
  await expect(stageFile(strangers.proposer, draft.id, 'a.csv', [])).rejects.toThrow('not in the study');
  await expect(discardDraft(strangers.proposer, draft.id)).rejects.toThrow('finished or discarded');
  expect(await findImport(strangers.study.id, draft.id)).toBeUndefined();
});

it('undoes an import but for what people have worked on since', async () => {
  const team = await newStudy();
  const draft = await newDraft(team, await withPhotos());
  await draft.preview();
  await draft.commit();
  const [edited, , resighted] = await encountersIn(team.study.name);
  await recordObservations(team.reviewer, edited.id, { behaviour: 'breach' });
  await team.identify(await team.meet(1), { kind: 'individual', id: resighted.individualId });

  expect(await undoImport(team.proposer, draft.id)).toBe(1);
  expect(await encountersIn(team.study.name)).toMatchObject([
    { code: 'A', behaviour: 'breach', photos: ['a.jpg'] },
    { code: 'B', importId: null },
  ]);
  const where = { studyId: team.study.id };
  expect([await db().individual.count({ where }), await db().photo.count({ where })]).toEqual([2, 2]);
  await expect(undoImport(team.proposer, draft.id)).rejects.toThrow('undone already');
});

it('takes up an import whose job a crash has lost', async () => {
  const team = await newStudy();
  const draft = await newDraft(team, await withPhotos());
  await commitDraft(team.proposer, draft.id, (await draft.preview()).revision);
  await db().$executeRaw`DELETE FROM pgboss.job`;
  await take(importJob);
  await expect.poll(async () => (await draft.now()).state, { timeout: 60_000 }).toBe('done');
  expect(await encountersIn(team.study.name)).toHaveLength(4);
});
