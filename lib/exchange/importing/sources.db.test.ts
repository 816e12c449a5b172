import { expect, it } from 'vitest';
import { rawFile } from '@/lib/formats/testing/photos';
import { db } from '@/lib/platform/database/client';
import { encountersIn, importInto, snapshot, writeFiles, zipOf } from '@/test/importing';
import { withOwnInstallation } from '@/test/installation';
import { findStudyByName } from '@/lib/catalogue/study/studies';
import { undoImport } from './undo';

const inScratch = withOwnInstallation();

const importFiles = async (name, files, options) =>
  importInto(name, await writeFiles(inScratch(name), files), options);
async function importFile(name, file, content, options) {
  await writeFiles(inScratch(name), { [file]: content });
  return importInto(name, inScratch(name, file), options);
}
const seenIn = async (name) =>
  (await encountersIn(name)).map(({ code, date, photos }) => [code, date, ...photos].join(' '));
const undo = async (name, { importId }) =>
  undoImport({ studyId: (await findStudyByName(name)).id, userId: null }, importId);

it('offers a folder per animal, and makes an encounter of each animal’s day', async () => {
  const files = {
    '007/a.jpg': await snapshot('2020:09:01 08:00:00'),
    '007/b.jpg': await snapshot('2020:09:01 07:00:00'),
    '007/c.jpg': await snapshot('2021:09:01 08:00:00'),
    'Zoe\u0308/d.jpg': await snapshot('2020:09:01 08:00:00'),
    'Zoe\u0308/scan.jpg': await snapshot(),
    'unknown/e.jpg': await snapshot('2020:09:01 08:00:00'),
  };
  const pattern = '{individual}/*';
  expect(await importFiles('Animals', files, { dryRun: true })).toMatchObject({
    encounters: 0,
    likelyPattern: pattern,
  });
  expect(await importFiles('Animals', files, { pattern, skipProblems: true })).toMatchObject({
    photos: 5,
    problems: [
      { file: 'Animals/Zoë/scan.jpg', message: expect.stringContaining('Neither its name nor its camera') },
    ],
  });
  await writeFiles(inScratch('Animals'), { 'stray.jpg': await snapshot('2020:09:01 08:00:00') });
  const later = { '007/f.jpg': await snapshot('2020:09:01 06:00:00') };
  expect(await importFiles('Animals', later, { pattern, skipProblems: true })).toMatchObject({
    encounters: 0,
    photos: 2,
  });
  expect(await seenIn('Animals')).toEqual([
    '007 2020-09-01 a.jpg b.jpg f.jpg',
    '007 2021-09-01 c.jpg',
    'Zoë 2020-09-01 d.jpg',
  ]);
});

it('gives a photo without a date a day only when told one, and keeps the year that it is filed under', async () => {
  const files = {
    '2004/A/scan.jpg': await snapshot(),
    '2005/A/reset.jpg': await snapshot('2000:01:01 00:00:00'),
  };
  const pattern = '{year}/{individual}/*';
  await expect(importFiles('Scans', files, { pattern: '{individual}/*' })).rejects.toThrow(
    /2 problems[^]*2000-01-01, which cannot be right/,
  );
  await importFiles('Years', files, { pattern });
  expect(await seenIn('Years')).toEqual(['A 2004 scan.jpg', 'A 2005 reset.jpg']);
  await importFiles('Scans', files, { pattern, undated: '1999-09-15' });
  expect(await seenIn('Scans')).toEqual(['A 2004-09-15 scan.jpg', 'A 2005-09-15 reset.jpg']);
});

it('reads folders within an animal’s, and a date wherever the path has one', async () => {
  const files = {
    'A1/a.jpg': await snapshot('2020:09:01 08:00:00'),
    'A1/old/b.jpg': await snapshot('2020:09:01 07:00:00'),
    'A1/left/2004/c.jpg': await snapshot('1970:01:01 00:00:00'),
    'A2/left/scan 2003-05-17.jpg': await snapshot(),
  };
  const { likelyPattern: pattern } = await importFiles('Nested', files, { dryRun: true });
  await importFiles('Nested', {}, { pattern });
  const seen = ['A1 2004 c.jpg', 'A1 2020-09-01 a.jpg b.jpg', 'A2 2003-05-17 scan 2003-05-17.jpg'];
  expect((await seenIn('Nested')).sort()).toEqual(seen);
  expect(await importFiles('Nested', {}, { pattern })).toMatchObject({ knownRows: 3, encounters: 0 });
});

it('leaves photos where they are that were filed before their paths were read in full', async () => {
  const [a, b, c, d, e] = await Promise.all(
    ['2020:09:01 08:00:00', '2020:09:01 07:00:00', '2020:09:01 09:00:00', undefined, undefined].map((time) =>
      snapshot(time),
    ),
  );
  const pattern = '{individual}/*';
  // These paths give what the release made of the ones below.
  const asReleased = { 'A1/a.jpg': a, 'old/b.jpg': b, 'A1/c.jpg': c, 'A2/d.jpg': d, 'e.jpg': e };
  await importFiles('Before', asReleased, { pattern, undated: '1999-01-01' });
  const seen = await seenIn('Before');
  await writeFiles(inScratch('Again'), {
    ...{ 'A1/a.jpg': a, 'A1/old/b.jpg': b, 'A1/c 2021-01-05.jpg': c },
    ...{ 'A2/2003-05-17.jpg': d, 'A2/best/e.jpg': e },
  });
  expect(await importInto('Before', inScratch('Again'), { pattern })).toMatchObject({
    ...{ encounters: 0, photos: 0, knownPhotos: 5, problems: [] },
    warnings: expect.arrayContaining([expect.stringMatching(/stays in the encounter.*So do 2 more/)]),
  });
  expect(await seenIn('Before')).toEqual(seen);
});

it('reads a zip of folders by year, date and animal, after its photos came in without IDs', async () => {
  const zip = zipOf({
    '2020/2020-09-01/WS 1/a.jpg': await snapshot('2001:01:01 08:00:00'),
    '2021/03-11-2021/WS 2/a.jpg': await snapshot(),
    '__MACOSX/2020/._a.jpg': 'litter',
    '../../escape.doc': 'text',
  });
  expect(await importFile('Zip', 'old.zip', zip)).toMatchObject({
    photos: 2,
    warnings: [expect.stringContaining('escape.doc')],
  });
  const pattern = '{date}/{individual}/*';
  await expect(importFile('Zip', 'old.zip', zip, { pattern })).rejects.toThrow(/"03-11-2021".*ambiguous/);
  const made = await importFile('Zip', 'old.zip', zip, { pattern, dateOrder: 'mdy' });
  expect(await seenIn('Zip')).toEqual(['WS 1 2020-09-01 a.jpg', 'WS 2 2021-03-11 a.jpg']);
  await undo('Zip', made);
  expect(await db().fin.count({ where: { photo: { study: { name: 'Zip' } }, encounterId: null } })).toBe(2);
});

it('finds a zipped sheet’s photos, however it names them, and never outside the zip', async () => {
  await writeFiles(inScratch('Finder'), { 'outside.jpg': await snapshot() });
  const names = [
    'D:\\Fins\\2019\\DSC_1.JPG',
    'DSC_2',
    'DSC_1.jpg',
    '2021/DSC_2.jpg',
    inScratch('Finder', 'outside.jpg'),
  ];
  const zip = zipOf({
    'log.csv': ['id,date,photo', ...names.map((name, at) => `A${at},2019-10-23,${name}`)],
    'fuel.csv': ['litres,price', '20,31'],
    'README.txt': 'Our fins.',
    'fins/2019/DSC_1.jpg': await snapshot(),
    'fins/2020/DSC_1.jpg': await snapshot(),
    'fins/2020/DSC_2.jpg': await snapshot(),
  });
  const { problems, warnings } = await importFile('Finder', 'all.zip', zip, { skipProblems: true });
  expect(await seenIn('Finder')).toEqual(['A0 2019-10-23 DSC_1.jpg', 'A1 2019-10-23 DSC_2.jpg']);
  expect(problems.map(({ message }) => /could be|another folder|missing\.$/.exec(message)[0])).toEqual([
    'could be',
    'another folder',
    'missing.',
  ]);
  expect(warnings).toEqual([expect.stringContaining('Left out: all.zip/fuel.csv')]);
});

it('refuses a zip that is cut short or swells beyond reason, and names a file that is damaged in it', async () => {
  const zip = Buffer.from(zipOf({ 'a.jpg': await snapshot(), 'b.jpg': await snapshot() }));
  await expect(importFile('Broken', 'cut.zip', zip.subarray(0, 200))).rejects.toThrow('cut.zip is damaged');
  const swollen = Buffer.from(zip);
  swollen.writeUInt32LE(2 ** 31, zip.indexOf('PK\x01\x02') + 24);
  await expect(importFile('Broken', 'big.zip', swollen)).rejects.toThrow('big.zip unpacks to over 256 MB');
  zip[120] ^= 0xff;
  expect(await importFile('Broken', 'bit.zip', zip)).toMatchObject({
    photos: 1,
    unreadablePhotos: [expect.stringContaining('bit.zip/a.jpg is damaged in its zip')],
  });
});

it('takes RAW and JPEG of one shot as one photo, and a RAW file alone by its preview', async () => {
  const raw = async (takenAt) => rawFile(1, await snapshot(takenAt, 500));
  const report = await importFiles('Raw', {
    'log.csv': ['id,date,file', 'A,2020-09-01,1.NEF', 'B,2020-09-01,"2.jpg;2.CR2"'],
    '1.NEF': await raw(),
    '1.jpg': await snapshot(),
    '2.CR2': rawFile(1),
    '2.jpg': await snapshot(),
    'raw/3.nef': await raw('2020:09:01 08:00:00'),
    'jpeg/3.jpg': await snapshot('2020:09:01 08:00:00'),
    'other/3.nef': await raw('2022:01:01 08:00:00'),
    '4.nef': rawFile(1),
  });
  expect(report).toMatchObject({
    photos: 4,
    unreadablePhotos: [expect.stringContaining('4.nef is a camera RAW file without')],
  });
  expect(await seenIn('Raw')).toEqual(['A 2020-09-01 1.jpg', 'B 2020-09-01 2.jpg']);
});

it('asks when histories’ occasions were, and keeps one without a capture as a survey', async () => {
  const inp = ['1001 2 0;', '0101 0 1;'];
  await expect(importFile('Mark', 'bay.inp', inp)).rejects.toThrow(/4 occasions, and no dates.*--occasions/);
  const options = { preset: 'white-shark', occasions: '2001..2004', groups: ['F', 'M'] };
  const made = await importFile('Mark', 'bay.inp', inp, options);
  expect((await encountersIn('Mark')).map(({ code, date, sex }) => `${code} ${date} ${sex}`)).toEqual([
    ...['bay-1 2001-08-01 F', 'bay-1 2004-08-01 F', 'bay-2 2001-08-01 F', 'bay-2 2004-08-01 F'],
    ...['bay-3 2002-08-01 M', 'bay-3 2004-08-01 M'],
  ]);
  const surveys = () => db().survey.findMany({ where: { study: { name: 'Mark' } } });
  expect(await surveys()).toMatchObject([{ date: '2003-08-01' }]);
  expect(await importFile('Mark', 'bay.inp', inp, options)).toMatchObject({ importId: null });
  await undo('Mark', made);
  expect(await surveys()).toEqual([]);
});

it('gives the same sightings from .inp, RMark’s table and a matrix', async () => {
  const occasions = '2019-05-20,2019-06-20,2019-07-20';
  await importFile('Inp', 'h.inp', ['/* 007 */ 011 1;', '/* B */ 100 1;'], { occasions });
  await importFile('RMark', 'h.csv', ['"ch","id"', '"011","007"', '"100","B"'], { occasions });
  await importFile('Matrix', 'h.csv', ['Shark;20/05/2019;20/06/2019;20/07/2019', '007;;x;2', 'B;1;0;0']);
  for (const name of ['Inp', 'RMark', 'Matrix'])
    expect(await seenIn(name)).toEqual(['007 2019-06-20', '007 2019-07-20', 'B 2019-05-20']);
});

it('imports a track and detections once, and undoes them', async () => {
  const files = {
    'boat.csv': ['time,lat,lon', ...[0, 1, 2].map((at) => `2019-10-23T10:0${at}:00Z,37.50${at},-122.5`)],
    'vue.csv': [
      'Date and Time (UTC),Receiver,Transmitter',
      '2019-10-23 10:00:00,VR2W-1,A69-9001-5',
      'never,VR2W-1,A69-9001-5',
    ],
  };
  await expect(importFiles('Sea', files)).rejects.toThrow('vue.csv, row 3');
  const made = await importFiles('Sea', files, { skipProblems: true });
  expect(made).toMatchObject({ tracks: 1, surveys: 1, detections: 1 });
  expect(await importFiles('Sea', files, { skipProblems: true })).toMatchObject({ importId: null });
  await undo('Sea', made);
  const where = { study: { name: 'Sea' } };
  expect([await db().survey.count({ where }), await db().detectionFile.count({ where })]).toEqual([0, 0]);
});
