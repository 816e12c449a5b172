import { describe, expect, it } from 'vitest';
import { db } from '@/lib/platform/database/client';
import { runJob } from '@/lib/platform/jobs/job';
import { withOwnInstallation } from '@/test/installation';
import { photograph } from '@/test/photos';
import { newGroup } from '@/test/stacks';
import { undoLast } from '../audit/undo';
import { changeStudy } from '../change';
import { correctTrace } from '../fins/trace-corrections';
import { tracingJob } from '../fins/tracing';
import { uploadPhoto } from '../photos/photos';
import { binPhotos, restorePhotos } from '../study/bin';
import { looseFinsOf } from './desk';
import { keepApart, move, split } from './edits';
import { sortingJob } from './job';
import { joinsOf } from './joins';
import { groupsToSort } from './list';
import { addMissedFin } from './missed-fin';
import { retrySorting, stopSorting } from './queue';
import { sortGroup, storeSorting } from './sort-group';
import { statesIn } from './states';

withOwnInstallation();

async function upload({ proposer, survey }, animal, time) {
  const { jpeg, trace } = await photograph(animal, { takenAt: `${survey.date}T${time}` });
  return { ...(await uploadPhoto(proposer, survey.id, jpeg, `${time}.jpg`)).photo, trace };
}

describe('the sorting job', () => {
  it('stacks interleaved animals, and leaves fins and encounters alone', async () => {
    const { study, stacks, desk, runs } = await newGroup('A1', 'B1', 'A2+B2', 'A3');
    expect(await stacks()).toEqual(['A1 A2 A3', 'B1 B2']);
    expect((await desk()).progress).toMatchObject({ state: 'done', photos: 4 });
    expect(await runs()).toEqual([]);
    expect(await db().encounter.count({ where: { studyId: study.id } })).toBe(0);
  });

  it('gives the desk the frame and side that the trace gives', async () => {
    const { take, desk, sort } = await newGroup();
    await take('A1');
    const [{ frame, side, place }] = (await desk()).fins;
    expect([place, frame.width > 0]).toEqual(['waiting', true]);
    expect((await sort()).fins).toMatchObject([{ frame, side, trace: null }]);
  });

  it('is queued by the last photo of a group to be traced, while later groups wait', async () => {
    const group = await newGroup();
    const photos = [];
    for (const time of ['10:00:00', '10:00:05', '12:00:00']) photos.push(await upload(group, 1, time));
    await runJob(tracingJob, photos[0].id);
    expect(await group.runs()).toEqual([]);
    await runJob(tracingJob, photos[1].id);
    expect(await group.runs()).toHaveLength(1);
    const listed = await groupsToSort(group.study.id, group.survey.id);
    expect(listed.map(({ progress }) => progress.state)).toEqual(['sorting', 'tracing']);
  });

  it('gets its photos traced in shooting order, whatever the order of upload', async () => {
    const group = await newGroup();
    const photos = [];
    for (const time of ['12:00:00', '10:00:00', '11:00:00']) photos.push(await upload(group, 1, time));
    const queued = await db().$queryRaw`
      SELECT p.name FROM pgboss.job j JOIN "Photo" p ON p.id = j.singleton_key
      WHERE p.id = ANY(${photos.map(({ id }) => id)}) ORDER BY j.priority DESC, j.created_on`;
    expect(queued.map(({ name }) => name)).toEqual(['10:00:00.jpg', '11:00:00.jpg', '12:00:00.jpg']);
  });

  it('waits while photos are still arriving', async () => {
    const { take, sort, runs } = await newGroup();
    const { id } = await take('A1');
    await db().photo.update({ where: { id }, data: { createdAt: new Date() } });
    expect((await sort()).progress.state).toBe('sorting');
    expect(await runs()).toHaveLength(1);
  });

  it('finds at a start what was never sorted, and is safe to run twice', async () => {
    const { take, runs, stacks, desk } = await newGroup();
    for (const name of ['A1', 'A2']) await take(name);
    await sortingJob.prepare();
    await sortingJob.prepare();
    const [run, ...others] = await runs();
    expect(others).toEqual([]);
    await Promise.all([runJob(sortingJob, run.id), runJob(sortingJob, run.id)]);
    const first = await desk();
    await runJob(sortingJob, run.id);
    expect(await desk()).toEqual(first);
    expect(await stacks()).toEqual(['A1 A2']);
  });

  it('can be stopped, leaving the fins to be sorted by hand, and tried again', async () => {
    const { proposer, key, take, desk, sort, fins, edit, stacks } = await newGroup();
    for (const name of ['A1', 'B1', 'A2']) await take(name);
    await desk();
    await stopSorting(proposer, key());
    expect((await sort()).progress).toMatchObject({
      state: 'failed',
      failure: 'Someone stopped the sorting.',
    });
    await edit(split(await fins('A1'), 'by hand'));
    expect(await stacks()).toEqual(['A1']);
    await retrySorting(proposer, key());
    await sort();
    expect(await stacks()).toEqual(['A1 A2', 'B1']);
  });
});

describe('late photos', () => {
  it('join the stacks, which keep their ids and what a person did to them', async () => {
    const { take, sort, fins, edit, stacks, stackOf } = await newGroup('A1', 'A2', 'B1', 'C1');
    await edit(move(await fins('C1'), 'leftovers'));
    await edit(split(await fins('A2'), 'another'));
    const { id } = await stackOf('B1');
    await take('B2');
    const desk = await sort();
    expect(await stacks()).toEqual(['A1', 'A2', 'B1 B2']);
    expect((await stackOf('B2')).id).toBe(id);
    expect(joinsOf(desk).filter(({ fins }) => fins.every(({ photo }) => photo.name[0] === 'A'))).toEqual([]);
  });

  it('are offered to an accepted encounter, never put in it', async () => {
    const { take, sort, accept, edit, stacks, spell } = await newGroup('A1', 'A2');
    const encounter = await accept('A1', { identity: { kind: 'new' } });
    await take('A3');
    const [join] = joinsOf(await sort());
    expect(await stacks()).toEqual(['[A1 A2]', 'A3']);
    expect([spell(join.from.fins), join.into.id]).toEqual(['A3', encounter.id]);
    await edit(move(join.from.fins, join.into.id));
    expect(await stacks()).toEqual(['[A1 A2 A3]']);
  });

  it('do not bring back a join that was refused', async () => {
    const { take, sort, accept, edit, spell } = await newGroup('A1');
    await accept('A1');
    await take('A2');
    await edit(keepApart(joinsOf(await sort())[0].fins.map(({ id }) => id)));
    await take('B1');
    const offered = joinsOf(await sort()).map(({ fins }) => spell(fins));
    expect(offered).not.toContain('A1 A2');
  });

  it('yield to what a person does while the sorter runs', async () => {
    const { study, proposer, take, desk, fins, edit, accept, stacks, runs } = await newGroup('A1', 'B1');
    for (const name of ['A2', 'B2']) await take(name);
    const photoIds = (await desk()).fins.map(({ photo }) => photo.id);
    const sorted = await sortGroup(await statesIn(db(), photoIds));
    await accept('A1');
    await edit(move(await fins('B2'), 'leftovers'));
    const [run] = await runs();
    await changeStudy({ studyId: study.id, userId: proposer.userId }, ({ tx }) =>
      storeSorting(tx, run.id, sorted),
    );
    expect(await stacks()).toEqual(['[A1]', 'B1', 'A2']);
    expect(joinsOf(await desk())[0]).toMatchObject({ into: { encounter: { number: 1 } } });
  });
});

describe('a group is sorted again', () => {
  it('when a trace is corrected', async () => {
    const { proposer, ids, desk, sort, stacks } = await newGroup('A1', 'A2');
    await correctTrace(proposer, ids.A2, null);
    expect(looseFinsOf(await sort()).withoutFin).toHaveLength(1);
    await undoLast(proposer);
    expect((await desk()).progress.state).toBe('sorting');
    await sort();
    expect(await stacks()).toEqual(['A1 A2']);
  });

  it('when a photo that it never saw comes back from the bin', async () => {
    const { proposer, ids, take, sort, stacks } = await newGroup('A1');
    await take('A2');
    await binPhotos(proposer, [ids.A2]);
    await sort();
    await restorePhotos(proposer, [ids.A2]);
    await sort();
    expect(await stacks()).toEqual(['A1 A2']);
  });

  it('when two groups become one', async () => {
    const { take, sort, accept, stacks, runs, spell } = await newGroup('A1');
    const { id } = await take('A2', '11:00:00');
    await sortingJob.prepare();
    await sort();
    expect([await stacks(), await runs()]).toEqual([['A1'], []]);
    await db().photo.update({ where: { id }, data: { takenAt: '2024-09-14T10:00:30' } });
    await accept('A1');
    expect(joinsOf(await sort()).map(({ fins }) => spell(fins))).toEqual(['A1 A2']);
  });

  it('when a box marks a missed fin, which undo takes away again', async () => {
    const { proposer, ids, fins, edit, sort, stacks } = await newGroup('A1', 'A2');
    const [{ frame }] = await fins('A2');
    await expect(addMissedFin(proposer, ids.A2, frame)).rejects.toThrow('found already');
    await correctTrace(proposer, ids.A2, null);
    await sort();
    await edit(split(await fins('A2'), 'mistake'));
    await edit(move(await fins('A2'), 'leftovers'));
    expect(await addMissedFin(proposer, ids.A2, frame)).toBe(ids.A2);
    await sort();
    expect(await fins('A2')).toMatchObject([{ place: expect.not.stringMatching(/leftovers|waiting/) }]);
    await undoLast(proposer);
    expect(looseFinsOf(await sort()).withoutFin).toHaveLength(1);
    expect(await stacks()).toEqual(['A1']);
  });
});

describe('the list of groups', () => {
  it('tells one animal from several, and waits for no tracing', async () => {
    const group = await newGroup('A1', 'A2');
    await group.take('B1+C1', '11:00:00');
    await upload(group, 1, '12:00:00');
    const listed = await groupsToSort(group.study.id, group.survey.id);
    expect(listed.map(({ looks, fins }) => [looks, fins.length])).toEqual([
      ['one', 2],
      ['several', 2],
      ['one', 1],
    ]);
  });
});
