import { writeFile } from 'node:fs/promises';
import { beforeAll, expect, it } from 'vitest';
import { db } from '@/lib/platform/database/client';
import { withOwnInstallation } from '@/test/installation';
import { savePhoto } from '@/test/photos';
import { createFirstAccount } from '../accounts';
import { findEncounters } from '../encounter-views';
import { findStudyByName, studiesOf } from '../studies';
import { commitImport } from './commit';
import { readImport } from './read';

const inScratch = withOwnInstallation();

beforeAll(async () => {
  for (const animal of [1, 2, 3])
    await savePhoto(inScratch('photos', `Fin ${animal}.jpg`), animal, { takenAt: '2001-01-01T08:00:00' });
});

async function importPaths(name, paths, options = {}) {
  const settings = { dryRun: false, skipProblems: false, ...options };
  const contents = await readImport(paths, { ...settings, onProgress: () => undefined });
  return commitImport(contents, { ...settings, study: { name, preset: 'other', timezone: 'UTC' } });
}

async function importSheet(name, lines, options) {
  await writeFile(inScratch('sheet.csv'), lines.join('\n'));
  return importPaths(name, [inScratch('sheet.csv')], options);
}

const encountersIn = async (name) => (await findEncounters((await findStudyByName(name)).id, {})).reverse();

const SHEET = [
  'individual,date,file,skipper',
  '007,2020-09-01,photos/Fin 1.jpg,first',
  ',2020-09-02,photos\\fin 2.JPG,',
  '007,2021-09-01,,',
];

it('brings rows with their photos, and the sheet’s date outranks the camera’s', async () => {
  expect(await importSheet('Plain', SHEET)).toMatchObject({
    createdStudy: true,
    photos: 2,
    encounters: 3,
    individuals: 1,
  });
  expect(await encountersIn('Plain')).toMatchObject([
    {
      date: '2020-09-01',
      individual: { code: '007' },
      notes: 'skipper: first',
      latitude: null,
      fins: [{ photo: { name: 'Fin 1.jpg' } }],
    },
    { date: '2020-09-02', individual: null, stage: 'to-match', fins: [{ photo: { name: 'Fin 2.jpg' } }] },
    { date: '2021-09-01', individual: { code: '007' }, fins: [] },
  ]);
});

it('adds only the new rows of a sheet that has grown', async () => {
  await importSheet('Growing', SHEET);
  const report = await importSheet('growing', [...SHEET, '008,2022-09-01,photos/Fin 3.jpg,']);
  expect(report).toMatchObject({
    createdStudy: false,
    knownRows: 3,
    encounters: 1,
    photos: 1,
    individuals: 1,
  });
});

it('imports nothing from a sheet with a faulty row, unless told to skip it', async () => {
  const faulty = [...SHEET, '008,2021-02-30,,', '009,2021-09-03,photos/lost.jpg,'];
  await expect(importSheet('Faulty', faulty)).rejects.toThrow(
    /2 problems[^]*row 5[^]*row 6.*lost\.jpg[^]*--skip-problems/,
  );
  expect(await findStudyByName('Faulty')).toBeNull();
  expect(await importSheet('Faulty', faulty, { skipProblems: true })).toMatchObject({
    encounters: 3,
    problems: [{ row: 5 }, { row: 6 }],
  });
});

it('asks about an ID that resembles one in the catalogue', async () => {
  await importSheet('Similar', ['individual,date', 'Top Notch,2020-09-01']);
  const later = ['individual,date', 'topnotch,2021-09-01'];
  await expect(importSheet('Similar', later)).rejects.toThrow('"Top Notch" and "topnotch"');
  await importSheet('Similar', later, { similarIds: 'same' });
  expect((await encountersIn('Similar')).map(({ individual }) => individual.code)).toEqual([
    'Top Notch',
    'Top Notch',
  ]);
});

it('leaves no row after a dry run', async () => {
  const before = await db().photo.count();
  expect(await importSheet('Dry', SHEET, { dryRun: true })).toMatchObject({ encounters: 3, photos: 2 });
  expect([await findStudyByName('Dry'), await db().photo.count()]).toEqual([null, before]);
});

it('names a folder’s bad photo and takes the rest', async () => {
  await writeFile(inScratch('photos', 'empty.jpg'), '');
  await writeFile(inScratch('photos', '.DS_Store'), 'litter');
  const report = await importPaths('Folder', [inScratch('photos')]);
  expect(report).toMatchObject({
    photos: 3,
    encounters: 0,
    warnings: [],
    unreadablePhotos: [expect.stringContaining('empty.jpg')],
  });
});

it('gives its studies to the first account, present or future', async () => {
  await importSheet('Before', SHEET);
  const owner = await createFirstAccount({
    name: 'Owner',
    email: 'owner@example.org',
    password: 'long enough to pass',
  });
  await importSheet('After', SHEET);
  expect((await studiesOf(owner.id)).map(({ name }) => name)).toEqual(
    expect.arrayContaining(['Before', 'After']),
  );
});
