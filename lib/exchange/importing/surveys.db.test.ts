import { expect, it } from 'vitest';
import { historiesOf } from '@/lib/analysis/histories';
import { rulesFor } from '@/lib/analysis/selection';
import { findStudyByName } from '@/lib/catalogue/study/studies';
import { createSurvey, updateSurvey } from '@/lib/catalogue/surveys/surveys';
import { datasetOf } from '@/lib/histories/dataset';
import { db } from '@/lib/platform/database/client';
import { importInto, writeFiles } from '@/test/importing';
import { withOwnInstallation } from '@/test/installation';
import { undoImport } from './undo';

const inScratch = withOwnInstallation();

async function importFile(name, file, content, options) {
  await writeFiles(inScratch(name), { [file]: content });
  return importInto(name, inScratch(name, file), options);
}
const actorIn = async (name) => ({ studyId: (await findStudyByName(name)).id, userId: null });
const undo = async (name, { importId }) => undoImport(await actorIn(name), importId);
const surveysIn = (name) =>
  db().survey.findMany({ where: { study: { name } }, orderBy: [{ date: 'asc' }, { hours: 'asc' }] });
const hoursIn = async (name) => (await surveysIn(name)).map(({ hours }) => hours);

const LOG = ['Date,Boat,Hours', '2019-05-01,Tern,4.5', '2020-05-01,Tern,2', '2021-05-01,Tern,6'];
const SEEN = ['ID,Date', 'A,2019-05-01', 'A,2021-05-01'];

it.each([
  ['before', [LOG, SEEN]],
  ['after', [SEEN, LOG]],
])('gives histories their effort and their empty occasions, %s the sightings', async (name, files) => {
  for (const [at, content] of files.entries()) await importFile(name, `${at}.csv`, content);
  const study = await findStudyByName(name);
  const rules = rulesFor(study, {});
  const histories = await historiesOf(study.id, rules);
  expect(histories.animals.map(({ captures }) => captures)).toEqual(['101']);
  expect(datasetOf(histories, rules.occasion).occasionCovariates).toEqual({ effort: [4.5, 2, 6] });
});

it('adds nothing the second time, even once a survey was corrected', async () => {
  const made = await importFile('Twice', 'log.csv', LOG);
  expect(made).toMatchObject({ surveys: 3, logged: { hours: 12.5 }, warnings: [] });
  const [first] = await surveysIn('Twice');
  await updateSurvey(await actorIn('Twice'), first.id, { boat: 'Skua', hours: '5' });
  expect(await importFile('Twice', 'log.csv', LOG)).toMatchObject({
    importId: null,
    warnings: [expect.stringContaining('differs from the survey of 1 May 2019 in hours of searching, boat')],
  });
  await undo('Twice', made);
  expect(await hoursIn('Twice')).toEqual([5]);
});

it('fills the survey that the study has for a trip, until that is undone', async () => {
  await importFile('Filled', 'seen.csv', SEEN);
  const actor = await actorIn('Filled');
  const blank = { hours: '', sites: '', boat: '', seaState: '', crew: '', conditions: '', notes: '' };
  const enter = (date, more) => createSurvey(actor, { ...blank, date, ...more });
  await enter('2019-05-01', { boat: 'RV Tern' });
  await enter('2020-05-01', { boat: 'Skua' });
  await enter('2021-05-01');
  await enter('2021-05-01');
  const before = await surveysIn('Filled');

  const made = await importFile('Filled', 'log.csv', LOG, { skipProblems: true });
  expect(made).toMatchObject({
    surveys: 1,
    logged: { completed: 1 },
    problems: [{ row: 4, message: expect.stringContaining('has 2 surveys') }],
    warnings: expect.arrayContaining([
      expect.stringContaining('has a survey by Skua, and gets a second by Tern'),
    ]),
  });
  expect(await hoursIn('Filled')).toEqual([4.5, 2, null, null, null]);
  await undo('Filled', made);
  expect(await surveysIn('Filled')).toEqual(expect.arrayContaining(before));
  expect(await surveysIn('Filled')).toHaveLength(before.length);
});

it('counts a day’s hours once, however two logs divide them', async () => {
  const byTrip = ['Trip,Date,Start,End', '1,2019-05-01,08:00,10:00', '2,2019-05-01,13:00,15:00'];
  await importFile('Trips', 'morning.csv', byTrip.slice(0, 2));
  await importFile('Trips', 'afternoon.csv', byTrip.toSpliced(1, 1));
  expect(await hoursIn('Trips')).toEqual([2, 2]);
  expect(await importFile('Trips', 'days.csv', ['Date,Hours', '2019-05-01,4'])).toMatchObject({ surveys: 0 });

  const days = await importFile('Days', 'days.csv', ['Date,Hours', '2019-05-01,4']);
  await importFile('Days', 'trips.csv', byTrip);
  await undo('Days', days);
  expect(await hoursIn('Days')).toEqual([4]);
});

it('keeps on an undo what another log or a track holds, and only that', async () => {
  const first = await importFile('Held', 'old.csv', LOG);
  await importFile('Held', 'new.csv', ['Date,Hours', '2021-05-01,6', '2022-05-01,3']);
  const fixes = [0, 1, 2].map((minute) => `2019-05-01T10:0${minute}:00Z,37.${100 + minute},-122.5`);
  expect(await importFile('Held', 'gps.csv', ['time,lat,lon', ...fixes])).toMatchObject({
    tracks: 1,
    surveys: 0,
  });
  await undo('Held', first);
  expect(await surveysIn('Held')).toMatchObject([
    { date: '2019-05-01', hours: null, boat: null },
    { date: '2021-05-01', hours: 6, boat: null },
    { date: '2022-05-01', hours: 3 },
  ]);
});

it('remembers a corrected column, and hands back a faulty row whole', async () => {
  await importFile('Roles', 'a.csv', ['Date,Duration', '2019-05-01,15'], {
    logRoles: [['Duration', 'minutes']],
  });
  let skipped = '';
  const onSkipped = async (csv) => void (skipped = csv);
  await importFile('Roles', 'b.csv', ['Date,Duration', '2019-05-02,12', '2019-02-30,9'], {
    skipProblems: true,
    onSkipped,
  });
  expect(await hoursIn('Roles')).toEqual([0.25, 0.2]);
  expect(skipped).toContain('2019-02-30,9,');
});
