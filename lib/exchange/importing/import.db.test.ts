import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { workbook } from '@/lib/formats/testing/files';
import { db } from '@/lib/platform/database/client';
import { stopThreads } from '@/lib/platform/threads/pool';
import { encountersIn, importInto, snapshot, writeFiles } from '@/test/importing';
import { withOwnInstallation } from '@/test/installation';
import { createFirstAccount } from '@/lib/catalogue/access/accounts';
import { findStudyByName, studiesOf } from '@/lib/catalogue/study/studies';
import { undoImport } from './undo';

const inScratch = withOwnInstallation();

beforeAll(async () => {
  for (const animal of [1, 2, 3])
    await writeFiles(inScratch('photos'), { [`Fin ${animal}.jpg`]: await snapshot('2001:01:01 08:00:00') });
  await writeFiles(inScratch('photos'), { 'empty.jpg': '', '.DS_Store': 'litter', '._Fin 1.jpg': 'litter' });
});

async function importSheet(name, lines, options, folder = inScratch()) {
  await writeFiles(folder, { 'sheet.csv': lines });
  return importInto(name, `${folder}/sheet.csv`, options);
}

const SHEET = [
  'individual,date,file,skipper',
  '007,2020-09-01,photos/Fin 1.jpg,first',
  ',2020-09-02,PHOTOS\\fin 2.JPG,',
  '007,2021-09-01,,',
];

it('names the sheet of a row whose photo is missing', async () => {
  const header = ['id', 'date', 'file'];
  const folder = await writeFiles(inScratch('sheets'), {
    'log.xlsx': workbook({
      Spring: [header, ['A', '2020-04-01', '']],
      Autumn: [header, ['B', '2020-09-01', 'lost.jpg']],
    }),
  });
  await expect(importInto('Sheets', folder)).rejects.toThrow(/row 2: Sheet "Autumn"\. .*lost\.jpg/);
  const { warnings } = await importInto('Sheets', folder, { withoutMissingPhotos: true });
  expect(warnings.join()).toContain('log.xlsx, sheet "Autumn", row 2 comes without a photo');
});

describe.each([
  ['Pacific/Kiritimati', -14 * 60],
  ['Pacific/Pago_Pago', 11 * 60],
])('the faults of other systems, on a server in %s', (zone, offset) => {
  const study = (name) => `${name} ${zone}`;
  beforeAll(async () => {
    vi.stubEnv('TZ', zone);
    await stopThreads();
    expect(new Date('2020-09-01').getTimezoneOffset()).toBe(offset);
  });
  afterAll(() => vi.unstubAllEnvs());

  it('leaves an empty position empty, makes no animal of "unknown", and keeps 007', async () => {
    const ids = ['007', '7', 'NA', 'unknown', '?'];
    await importSheet(study('Blanks'), ['id,date,lat,lon', ...ids.map((id) => `${id},2020-09-01,,`)]);
    expect(await encountersIn(study('Blanks'))).toMatchObject(
      ['007', '7', null, null, null].map((code) => ({ code, latitude: null, longitude: null })),
    );
  });

  it('moves no sighting to another day', async () => {
    const cell = (number) => ({ number, format: 'date' });
    const folder = await writeFiles(inScratch('zones'), {
      'a.csv': ['id,date', 'A,2020-12-31T23:59:00', 'A,2021-01-01 00:01'],
      'b.xlsx': workbook({
        Log: [
          ['id', 'date'],
          ['B', cell(44196 + 23.5 / 24)],
          ['B', cell(44197)],
        ],
      }),
      'C/late.jpg': await snapshot('2020:12:31 23:58:00'),
    });
    await importInto(study('Zones'), folder, { pattern: '{individual}/*' });
    expect(
      (await encountersIn(study('Zones'))).map(({ code, date, time }) => `${code} ${date} ${time}`),
    ).toEqual([
      'A 2020-12-31 23:59:00',
      'A 2021-01-01 00:01:00',
      'B 2020-12-31 23:30:00',
      'B 2021-01-01 null',
      'C 2020-12-31 23:58:00',
    ]);
  });

  it('refuses month 13, latitude 123 and the year 202, by row, column and value', async () => {
    const rows = ['id,date,lat,lon', 'A,2020-13-01,,', 'B,2020-09-01,123,5', 'C,202-09-01,,'];
    await expect(importSheet(study('Impossible'), rows)).rejects.toThrow(
      /row 2: Column "date": "2020-13-01"[^]*row 3: Column "lat": "123"[^]*row 4: Column "date": "202-09-01"/,
    );
  });

  it('imports nothing from a faulty sheet unless told to skip, and hands back what it skipped', async () => {
    const faulty = [...SHEET, '008,2021-02-30,,=mate', '009,2021-09-03,photos/lost.jpg,'];
    await expect(importSheet(study('Faulty'), faulty)).rejects.toThrow(
      /2 problems[^]*row 5[^]*row 6.*lost\.jpg[^]*--skip-problems/,
    );
    expect(await findStudyByName(study('Faulty'))).toBeNull();

    const onSkipped = vi.fn();
    const preview = await importSheet(study('Faulty'), faulty, { skipProblems: true, dryRun: true });
    const made = await importSheet(study('Faulty'), faulty, { skipProblems: true, onSkipped });
    expect(made).toMatchObject({ encounters: 3, individuals: 1, problems: [{ row: 5 }, { row: 6 }] });
    expect(preview).toEqual({ ...made, dryRun: true, importId: null });

    const corrected = onSkipped.mock.calls[0][0].replace('02-30', '02-28').replace('lost', 'Fin 3');
    await importSheet(study('Faulty'), corrected);
    expect((await encountersIn(study('Faulty'))).slice(3)).toMatchObject([
      { code: '008', date: '2021-02-28', notes: 'skipper: =mate' },
      { code: '009', photos: ['Fin 3.jpg'], notes: null },
    ]);
  });

  it('changes nothing the second time, adds only a longer sheet’s new rows, and undoes each', async () => {
    const name = study('Growing');
    const first = await importSheet(name, SHEET);
    const before = await encountersIn(name);
    expect(await importSheet(name, SHEET)).toMatchObject({ importId: null, knownRows: 3, photos: 0 });
    const longer = [SHEET[0], '008,2022-09-01,photos/Fin 3.jpg,', ...SHEET.slice(1), '007,2021-09-01,,'];
    const second = await importSheet(name.toLowerCase(), longer);
    expect(second).toMatchObject({
      createdStudy: false,
      knownRows: 3,
      encounters: 2,
      photos: 1,
      individuals: 1,
    });
    expect(second.joined).toEqual({ count: 1, first: ['007'] });

    const studyId = (await findStudyByName(name)).id;
    await undoImport({ studyId, userId: null }, second.importId);
    expect(await encountersIn(name)).toEqual(before);
    await undoImport({ studyId, userId: null }, first.importId);
    for (const table of ['encounter', 'individual', 'photo'])
      expect(await db()[table].count({ where: { studyId } })).toBe(0);
    expect(await importSheet(name, SHEET)).toMatchObject({ encounters: 3, photos: 2 });
  });

  it('leaves the photos that a later sheet has put in its encounters', async () => {
    const name = study('Photos first');
    const loose = await importInto(name, inScratch('photos'));
    await importSheet(name, SHEET);
    const before = await encountersIn(name);
    expect(before[0].photos).toEqual(['Fin 1.jpg']);
    await undoImport({ studyId: (await findStudyByName(name)).id, userId: null }, loose.importId);
    expect(await encountersIn(name)).toEqual(before);
  });

  it('names a bad photo and takes the rest, and passes over litter quietly', async () => {
    expect(await importInto(study('Folder'), inScratch('photos'))).toMatchObject({
      photos: 3,
      encounters: 0,
      warnings: [],
      unreadablePhotos: [expect.stringContaining('photos/empty.jpg is empty')],
    });
  });
});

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
      code: '007',
      identityImported: true,
      notes: 'skipper: first',
      photos: ['Fin 1.jpg'],
    },
    { date: '2020-09-02', code: null, identityImported: false, photos: ['Fin 2.jpg'] },
    { date: '2021-09-01', code: '007', photos: [] },
  ]);
});

it('needs no old photos with a longer sheet, and gives a photo that turns up to its encounter', async () => {
  const elsewhere = inScratch('elsewhere');
  await importSheet('Apart', SHEET);
  expect(await importSheet('Apart', [...SHEET, '008,2022-09-01,,'], {}, elsewhere)).toMatchObject({
    encounters: 1,
    problems: [],
  });

  await importSheet('Late', SHEET, { withoutMissingPhotos: true }, elsewhere);
  expect(await importSheet('Late', SHEET)).toMatchObject({ encounters: 0, photos: 2 });
  expect((await encountersIn('Late')).map(({ photos }) => photos)).toEqual([
    ['Fin 1.jpg'],
    ['Fin 2.jpg'],
    [],
  ]);
});

it('tells a second animal in a photo from a row that contradicts the catalogue', async () => {
  await importSheet('Shared', SHEET);
  const second = '008,2020-09-01,photos/Fin 1.jpg,';
  await expect(importSheet('Shared', [SHEET[0], second])).rejects.toThrow(
    'Fin 1.jpg is in encounter 1 already',
  );
  expect(await importSheet('Shared', [SHEET[0], second, ...SHEET.slice(1)])).toMatchObject({
    encounters: 1,
    frames: { affected: 1, open: 1 },
  });
});

it('points out a row that may be a corrected one', async () => {
  await importSheet('Corrected', ['id,date,site', 'A,2020-09-01,Tomals']);
  const { warnings } = await importSheet('Corrected', ['id,date,site', 'A,2020-09-01,Tomales']);
  expect(warnings).toEqual([expect.stringContaining('encounter 1 has this animal, date and time already')]);
});

it('asks about an ID that resembles one in the catalogue', async () => {
  await importSheet('Similar', ['individual,date', 'Top Notch,2020-09-01']);
  const later = ['individual,date', 'topnotch,2021-09-01'];
  await expect(importSheet('Similar', later)).rejects.toThrow('"Top Notch" and "topnotch"');
  await importSheet('Similar', later, { similarIds: 'same' });
  expect((await encountersIn('Similar')).map(({ code }) => code)).toEqual(['Top Notch', 'Top Notch']);
  expect(await importSheet('Similar', later)).toMatchObject({ knownRows: 1 });
});

it('remembers corrected and dropped columns for the study’s next sheet', async () => {
  const header = 'Who,Outing,Entered by';
  await importSheet('Memory', [header, 'A,2020-09-01,mate'], {
    columns: { individual: 'Who', date: 'Outing' },
    roles: [['Entered by', 'drop']],
  });
  await importSheet('Memory', [header.toUpperCase(), 'B,2021-09-01,mate']);
  expect(await encountersIn('Memory')).toMatchObject([
    { code: 'A', notes: null },
    { code: 'B', notes: null },
  ]);
  await expect(importSheet('Forgetful', [header, 'B,2021-09-01,mate'])).rejects.toThrow(
    '--column individual=',
  );
});

it('leaves no row after a dry run', async () => {
  const before = await db().photo.count();
  expect(await importSheet('Dry', SHEET, { dryRun: true })).toMatchObject({ encounters: 3, photos: 2 });
  expect([await findStudyByName('Dry'), await db().photo.count()]).toEqual([null, before]);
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
