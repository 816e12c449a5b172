import { afterEach, describe, expect, it, vi } from 'vitest';
import { db } from '@/lib/platform/database/client';
import { withOwnInstallation } from '@/test/installation';
import { newStudy } from '@/test/study';
import { correctClock } from './surveys/clock';
import { recordObservations, scoreFeatures } from './encounters/encounters';
import { labelFin } from './fins/labels';
import { describeIndividual } from './individuals/individuals';
import { saveEach } from './objections';
import { createSurvey, updateSurvey } from './surveys/surveys';
import { correctDeployment, deployTag } from './telemetry/deployments';
import { undoLast } from './audit/undo';
import { saveTerm, saveTypes } from './study/vocabulary';

withOwnInstallation();
afterEach(() => vi.useRealTimers());

const objectionsTo = (saving) =>
  saving.then(
    () => [],
    (error) => error.objections ?? Promise.reject(error),
  );

async function observing() {
  const team = await newStudy();
  const encounter = await team.meet(1);
  const { id } = encounter;
  const save = (fields, replies = {}) =>
    objectionsTo(saveEach(fields, (some) => recordObservations(team.proposer, id, some, replies)));
  return { ...team, encounter, id, save, stored: () => db().encounter.findUnique({ where: { id } }) };
}

async function tagging() {
  const team = await observing();
  await team.identify(team.encounter);
  const tag = (fields) =>
    deployTag(
      team.proposer,
      { individual: 'ws 0001', tag: 'A69-9001-7', taggedOn: '2024-09-14', ...fields },
      {},
    );
  return {
    ...team,
    tag,
    deployment: () => db().tagDeployment.findFirst({ where: { studyId: team.study.id } }),
  };
}

describe('the impossible and the implausible', () => {
  it('refuses the future for surveys, encounters and tags', async () => {
    const { proposer, survey, meet, save, tag } = await tagging();
    await expect(createSurvey(proposer, { date: '2090-01-01' })).rejects.toThrow('in the future');
    await expect(updateSurvey(proposer, survey.id, { date: '2090-01-01' })).rejects.toThrow('in the future');
    await expect(meet(2, '2088-01-01')).rejects.toThrow('in the future');
    expect(await save({ date: '2088-01-01' })).toMatchObject([{ kind: 'refused', fields: ['date'] }]);
    await expect(tag({ taggedOn: '2092-01-01' })).rejects.toThrow('in the future');
    await expect(tag({ endedOn: '2024-09-13' })).rejects.toThrow('The end comes before');
  });

  it('refuses to set a camera’s clock to the future, and queries a day far from the survey', async () => {
    const { proposer, encounter, stored } = await observing();
    const { photoId } = encounter.fin;
    const setTo = (date) =>
      objectionsTo(correctClock(proposer, photoId, { by: 'time', date, time: '12:00' }, {}));
    expect(await setTo('2088-09-14')).toMatchObject([{ kind: 'refused' }]);
    expect(await setTo('2023-09-14')).toMatchObject([{ kind: 'queried' }]);
    expect(await stored()).toMatchObject({ date: '2024-09-14', time: encounter.time });
    expect(await setTo('2024-09-14')).toEqual([]);
  });

  it('goes by the day in the study’s zone', async () => {
    const { study, proposer } = await newStudy();
    vi.useFakeTimers({ toFake: ['Date'], now: new Date('2026-03-10T20:00:00Z') });
    expect((await createSurvey(proposer, { date: '2026-03-11' })).warnings).toHaveLength(1);
    await db().study.update({ where: { id: study.id }, data: { timezone: 'Pacific/Auckland' } });
    expect((await createSurvey(proposer, { date: '2026-03-11' })).warnings).toEqual([]);
  });

  it('asks about an unlikely length once, and about another again', async () => {
    const { save, stored } = await observing();
    expect(await save({ lengthMetres: '35' })).toMatchObject([{ kind: 'refused' }]);
    const [{ kind, message }] = await save({ lengthMetres: '7.2' });
    expect([kind, (await stored()).lengthMetres]).toEqual(['queried', null]);
    expect(await save({ lengthMetres: '8' }, { kept: [message] })).toMatchObject([{ kind: 'queried' }]);
    expect(await save({ lengthMetres: '7.2' }, { kept: [message] })).toEqual([]);
    expect(await save({ sex: 'F' })).toEqual([]);
    expect(await stored()).toMatchObject({ lengthMetres: 7.2, sex: 'F' });
  });

  it('queries a position far from all the others, but not a study’s first', async () => {
    const { proposer, meet, save } = await observing();
    expect(await save({ latitude: '37.7', longitude: '123' })).toEqual([]);
    await recordObservations(proposer, (await meet(2)).id, { latitude: '37.7', longitude: '-123' });
    expect(await save({ longitude: '123.1' })).toMatchObject([{ kind: 'queried' }]);
    expect(await save({ longitude: '-123.1' })).toEqual([]);
  });

  it('lets a row that is stored with such a value be edited in its other fields', async () => {
    const { proposer, survey, id, save, stored, tag, deployment } = await tagging();
    await tag();
    const { id: tagId } = await deployment();
    await db().encounter.update({
      where: { id },
      data: { date: '2088-01-01', lengthMetres: 0.05, site: 'x'.repeat(300) },
    });
    await db().survey.update({ where: { id: survey.id }, data: { date: '2090-01-01' } });
    await db().tagDeployment.update({ where: { id: tagId }, data: { taggedOn: '2092-01-01' } });
    expect(await save({ notes: 'Curious' })).toEqual([]);
    await updateSurvey(proposer, survey.id, { boat: 'Skiff', date: '2090-01-01' }, {});
    await correctDeployment(proposer, tagId, { tag: 'A69-9001-8' }, {});
    expect([(await stored()).notes, (await deployment()).tag]).toEqual(['Curious', 'A69-9001-8']);
  });
});

describe('saving several fields', () => {
  it('saves the valid ones when others are refused', async () => {
    const { save, stored } = await observing();
    const objections = await save({
      groupSize: '-1',
      latitude: '37',
      longitude: '200',
      notes: 'Scarred',
      sex: 'M',
    });
    expect(objections.map(({ fields }) => fields)).toEqual([['latitude', 'longitude'], ['groupSize']]);
    expect(await stored()).toMatchObject({ groupSize: null, latitude: null, notes: 'Scarred', sex: 'M' });
  });

  it('is one change to undo if all are valid', async () => {
    const { proposer, save, stored } = await observing();
    await save({ notes: 'Scarred', sex: 'M' });
    await undoLast(proposer);
    expect(await stored()).toMatchObject({ notes: null, sex: null });
  });
});

describe('two people and one field', () => {
  it('shows the later saver the other’s text, and saves their other fields', async () => {
    const { reviewer, id, save, stored } = await observing();
    await recordObservations(reviewer, id, { notes: 'First' });
    expect(await save({ notes: 'Second', sex: 'F' }, { seen: { notes: '', sex: '' } })).toMatchObject([
      { kind: 'changed', fields: ['notes'], theirs: 'First' },
    ]);
    expect(await stored()).toMatchObject({ notes: 'First', sex: 'F' });
    expect(await save({ notes: 'First\nSecond' }, { seen: { notes: 'First' } })).toEqual([]);
  });

  it('takes neither another spelling nor a repeated save for a clash', async () => {
    const { save } = await observing();
    const typed = { lengthMetres: '4.20', time: '14:05', notes: ' Two\r\nlines ' };
    await save(typed);
    expect(await save(typed, { seen: { lengthMetres: '', time: '', notes: '' } })).toEqual([]);
    expect(await save({ lengthMetres: '4', time: '15:00', notes: '' }, { seen: typed })).toEqual([]);
  });

  it('guards a side that a person chose, but not one that only the trace gave', async () => {
    const { proposer, encounter } = await observing();
    const label = (fields, seen) => objectionsTo(labelFin(proposer, encounter.fin.id, fields, { seen }));
    expect(await label({ region: 'gills' }, { region: 'dorsal' })).toEqual([]);
    expect(await label({ side: 'right' }, { side: 'left' })).toEqual([]);
    expect(await label({ side: 'left' }, { side: '' })).toMatchObject([{ kind: 'changed', theirs: 'right' }]);
  });

  it('holds for surveys, individuals, tags, features and the vocabulary', async () => {
    const { study, proposer, survey, id, stored, tag, deployment } = await tagging();
    await tag();
    const [{ individualId }, { id: tagId }] = [await stored(), await deployment()];
    const [term] = study.vocabulary.terms;
    const profiles = study.vocabulary.types.profile.join(', ');
    const cases = [
      [(...sent) => updateSurvey(proposer, survey.id, ...sent), 'sites', '', 'North; South', 'East'],
      [(...sent) => describeIndividual(proposer, individualId, ...sent), 'nickname', '', 'Ripsaw', 'Notch'],
      [(...sent) => correctDeployment(proposer, tagId, ...sent), 'endedOn', '', '2024-10-01', '2024-11-01'],
      [(...sent) => scoreFeatures(proposer, id, ...sent), 'gills-left', '', 'I', 'II'],
      [(...sent) => saveTerm(proposer, term.key, ...sent), 'label', term.label, 'One', 'Other'],
      [(...sent) => saveTypes(proposer, ...sent), 'profile', profiles, `${profiles}, Y`, `${profiles}, Z`],
    ];
    for (const [save, field, before, theirs, mine] of cases) {
      const sent = (text, seen) => objectionsTo(save({ [field]: text }, { seen: { [field]: seen } }));
      expect(await sent(theirs, before)).toEqual([]);
      expect(await sent(mine, before)).toMatchObject([{ kind: 'changed', fields: [field], theirs }]);
      expect(await sent(mine, theirs)).toEqual([]);
    }
  });
});
