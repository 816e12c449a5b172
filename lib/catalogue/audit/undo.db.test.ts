import { describe, expect, it } from 'vitest';
import { startDrawing } from '@/lib/marks/cartoon/outline';
import { vocabularyOf } from '@/lib/marks/vocabulary';
import { db } from '@/lib/platform/database/client';
import { withOwnInstallation } from '@/test/installation';
import { newStudy } from '@/test/study';
import { moveToBin, restore } from '../study/bin';
import { saveCartoon } from '../encounters/cartoons';
import { correctClock } from '../surveys/clock';
import { findEncounter } from '../encounters/views';
import { gradeEncounter, recordObservations, scoreFeatures } from '../encounters/encounters';
import { propose } from '../identity/propose';
import { takeOut } from '../fins/labels';
import { undoLast } from './undo';
import { saveTerm, saveTypes } from '../study/vocabulary';

withOwnInstallation();

describe('undo', () => {
  it('goes back through one’s own changes, and leaves a colleague’s alone', async () => {
    const { study, proposer, reviewer, meet } = await newStudy();
    const { id } = await meet(1);
    await gradeEncounter(proposer, id, 'A1');
    await recordObservations(proposer, id, { lengthMetres: '4.2' });
    await recordObservations(reviewer, id, { sex: 'F' });
    expect(await undoLast(proposer)).toBe('set length to “4.2” (encounter 1)');
    expect(await undoLast(proposer)).toBe('set grade to “A1” (encounter 1)');
    expect(await findEncounter(study.id, id)).toMatchObject({ grade: null, lengthMetres: null, sex: 'F' });
    await undoLast(proposer);
    expect(await findEncounter(study.id, id)).toBeNull();
    await expect(undoLast(proposer)).rejects.toThrow('cannot be undone from here: you added a photo');
  });

  it('refuses where a colleague has changed the same field since', async () => {
    const { study, proposer, reviewer, meet } = await newStudy();
    const { id } = await meet(1);
    await gradeEncounter(proposer, id, 'A1');
    await gradeEncounter(reviewer, id, 'B1');
    await expect(undoLast(proposer)).rejects.toThrow('changed again since');
    expect(await findEncounter(study.id, id)).toMatchObject({ grade: 'B1' });
  });

  it('leaves an encounter that colleagues have identified, and a clock that one has corrected again', async () => {
    const { study, proposer, reviewer, third, meet, agree } = await newStudy();
    const { id, fin } = await meet(1);
    await agree(await propose(third, id, { kind: 'new' }));
    await expect(undoLast(proposer)).rejects.toThrow('has been identified since');

    await correctClock(proposer, fin.photoId, { by: 'time', date: '2024-09-14', time: '12:00' });
    await correctClock(reviewer, fin.photoId, { by: 'time', date: '2024-09-14', time: '13:00' });
    await expect(undoLast(proposer)).rejects.toThrow('changed again since');
    expect(await findEncounter(study.id, id)).toMatchObject({ time: '13:00:00' });
  });

  it('removes a new term only while no encounter has it', async () => {
    const { study, proposer, meet } = await newStudy();
    const { id } = await meet(1);
    await saveTerm(proposer, null, { label: 'Rope burn', kind: 'damage', regions: 'apex' });
    const { key } = vocabularyOf(await db().study.findUnique({ where: { id: study.id } })).terms.at(-1);
    await db().encounter.update({ where: { id }, data: { attributes: [`${key}@apex`] } });
    await expect(undoLast(proposer)).rejects.toThrow('Retire it instead');
    await db().encounter.update({ where: { id }, data: { attributes: [] } });
    await undoLast(proposer);
  });

  it('puts no photo into an encounter that is in the bin, and none into the bin that was not there', async () => {
    const { proposer, reviewer, meet } = await newStudy();
    const [{ id, fin }, other] = [await meet(1), await meet(1)];
    await db().fin.update({ where: { id: other.fin.id }, data: { encounterId: id } });
    await takeOut(proposer, other.fin.id);
    await moveToBin(reviewer, 'encounter', id, 'regroup');
    await expect(undoLast(proposer)).rejects.toThrow('changed again since');

    await restore(reviewer, 'encounter', id);
    await undoLast(reviewer);
    expect(await db().fin.findUnique({ where: { id: fin.id } })).toMatchObject({
      encounterId: null,
      setAside: false,
    });
  });
});

it('corrects a clock from the recorded time, and moves only encounters that took their time from it', async () => {
  const { study, proposer, meet } = await newStudy();
  const [followed, typed] = [await meet(1), await meet(2)];
  await recordObservations(proposer, typed.id, { time: '16:45' });
  const times = async () =>
    (await Promise.all([followed, typed].map(({ id }) => findEncounter(study.id, id)))).map(
      ({ date, time }) => `${date} ${time}`,
    );
  const { photoId } = followed.fin;
  await correctClock(proposer, photoId, { by: 'time', date: '2024-09-14', time: '12:00' });
  await correctClock(proposer, photoId, { by: 'zone', zone: 'Pacific/Auckland' });
  expect(await times()).toEqual(['2024-09-13 22:00:00', '2024-09-14 16:45:00']);
  expect(await db().photo.findUnique({ where: { id: photoId } })).toMatchObject({
    recordedAt: '2024-09-14T10:00:00',
  });
  await undoLast(proposer);
  expect(await times()).toEqual(['2024-09-14 12:00:00', '2024-09-14 16:45:00']);
});

it('does not restore an encounter whose photo has gone to another', async () => {
  const { proposer, group, meet } = await newStudy();
  const { id, fin } = await meet(1);
  await moveToBin(proposer, 'encounter', id, 'regroup');
  await group(fin.id);
  await expect(restore(proposer, 'encounter', id)).rejects.toThrow('is now in encounter 2');
});

it('tells the later of two who draw the same cartoon', async () => {
  const { proposer, reviewer, meet } = await newStudy();
  const { id } = await meet(1);
  const cartoon = { side: 'left', drawing: startDrawing('left', null), revision: 0 };
  expect(await saveCartoon(proposer, id, cartoon)).toBe(1);
  await expect(saveCartoon(reviewer, id, cartoon)).rejects.toThrow('changed elsewhere');
});

it('keeps a pigment type in the vocabulary while an encounter has it', async () => {
  const { proposer, meet } = await newStudy();
  const { id } = await meet(1);
  await scoreFeatures(proposer, id, { 'gills-left': 'III' });
  await expect(saveTypes(proposer, { gills: 'I, II' })).rejects.toThrow('Encounters have “III”');
  await saveTypes(proposer, { gills: 'III, Mottled' });
  await expect(scoreFeatures(proposer, id, { 'gills-right': 'I' })).rejects.toThrow(
    'not in the study’s vocabulary',
  );
});
