// A second file about what the study has already.
import { expect, it } from 'vitest';

import { encountersIn, importInto, snapshot, writeFiles } from '@/test/importing';
import { withOwnInstallation } from '@/test/installation';
import { recordObservations } from '@/lib/catalogue/encounters/encounters';
import { findStudyByName } from '@/lib/catalogue/study/studies';
import { undoImport } from './undo';

const inScratch = withOwnInstallation();

async function importFile(name, file, content, options) {
  await writeFiles(inScratch(name), { [file]: content });
  return importInto(name, inScratch(name, file), options);
}
const undo = async (name, { importId }) =>
  undoImport({ studyId: (await findStudyByName(name)).id, userId: null }, importId);

it('gives a sheet’s details to the encounters that its photos made, until that is undone', async () => {
  await writeFiles(inScratch('Filed'), { 'fins/007/a.jpg': await snapshot('2020:09:01 08:00:00') });
  await importInto('Filed', inScratch('Filed', 'fins'), { pattern: '{individual}/*' });
  const before = await encountersIn('Filed');
  const sheet = [
    'id,date,file,sex,length_m,lat,lon,notes',
    '007,2020-09-01,fins/007/a.jpg,F,4.2,38,-123,Bold',
  ];
  const made = await importFile('Filed', 'log.csv', sheet);
  expect(made).toMatchObject({ encounters: 0, completed: 1, warnings: [] });
  expect(await encountersIn('Filed')).toMatchObject([
    { time: '08:00:00', sex: 'F', lengthMetres: 4.2, latitude: 38, longitude: -123, notes: 'Bold' },
  ]);
  expect(await importFile('Filed', 'log.csv', sheet)).toMatchObject({ importId: null, warnings: [] });
  await undo('Filed', made);
  expect(await encountersIn('Filed')).toEqual(before);
});

it('fills the gaps of a changed row, names what differs, and respects what a person has cleared', async () => {
  const header = 'id,date,sex,length_m';
  await importFile('Changed', 'log.csv', [header, 'A,2020-09-01,M,', 'B,2020-09-01,M,']);
  const [, { id, studyId }] = await encountersIn('Changed');
  await recordObservations({ studyId, userId: null }, id, { sex: '' });
  const { warnings } = await importFile('Changed', 'log.csv', [
    header,
    'A,2020-09-01,F,3',
    'B,2020-09-01,M,',
  ]);
  expect(warnings).toEqual([expect.stringContaining('row 2 differs from encounter 1 in sex.')]);
  expect(await encountersIn('Changed')).toMatchObject([{ sex: 'M', lengthMetres: 3 }, { sex: null }]);
});

it('keeps the unidentified animals of two boats apart', async () => {
  await importFile('Boats', 'skiff.csv', ['id,date,sex', ',2020-09-01,M']);
  const second = ['id,date,sex', ',2020-09-01,F'];
  expect(await importFile('Boats', 'launch.csv', second)).toMatchObject({
    encounters: 1,
    warnings: expect.arrayContaining([expect.stringContaining('encounter 1 has no ID either')]),
  });
  expect(await importFile('Boats', 'launch.csv', second)).toMatchObject({ importId: null });
});

it('points out a new ID that differs from the catalogue’s only in zeros or dashes', async () => {
  await importFile('Zeros', 'a.csv', ['id,date', 'WS-007,2020-09-01']);
  const { warnings } = await importFile('Zeros', 'b.csv', ['id,date', 'WS7,2021-09-01']);
  expect(warnings).toEqual([expect.stringContaining('"WS-007", "WS7" differ only in zeros or dashes')]);
});

it('joins no nameless animal to that of another file of the same name', async () => {
  const options = { occasions: '2001..2003' };
  await importFile('Nameless', 'bay.inp', ['101 1;'], options);
  await expect(importFile('Nameless', 'bay.inp', ['011 1;'], options)).rejects.toThrow('"bay-1" is taken');
  expect(await importFile('Nameless', 'bay.inp', ['101 1;', '011 1;'], options)).toMatchObject({
    newIds: ['bay-2'],
    joined: { count: 0 },
  });
});

it('keeps the history of an animal whose ID says unknown', async () => {
  await importFile('Unknown', 'bay.csv', ['ch,id', '101,unknown', '011,B'], { occasions: '2001..2003' });
  expect((await encountersIn('Unknown')).map(({ code }) => code)).toEqual(['bay-1', 'bay-1', 'B', 'B']);
});

it('gives the day’s photos to the nearer of an animal’s two sightings, whose time then holds', async () => {
  await writeFiles(inScratch('Twice'), { 'fins/A/a.jpg': await snapshot('2020:09:01 14:20:00') });
  await importInto('Twice', inScratch('Twice', 'fins'), { pattern: '{individual}/*' });
  await importFile('Twice', 'log.csv', ['id,date,time', 'A,2020-09-01,09:00', 'A,2020-09-01,14:00']);
  await importFile('Twice', 'skiff.csv', ['id,date,time', 'A,2020-09-01,16:00']);
  expect((await encountersIn('Twice')).map(({ time, photos }) => [time, ...photos].join())).toEqual([
    '14:00:00,a.jpg',
    '09:00:00',
    '16:00:00',
  ]);
});

it('keeps what a person has set since, through the undoing of either sheet', async () => {
  const first = await importFile('Edited', 'a.csv', ['id,date,site', 'A,2020-09-01,Reef']);
  const second = await importFile('Edited', 'b.csv', ['id,date,sex,length_m', 'A,2020-09-01,M,3']);
  const [{ id, studyId }] = await encountersIn('Edited');
  await recordObservations({ studyId, userId: null }, id, { sex: 'F' });
  await undo('Edited', second);
  expect(await undo('Edited', first)).toBe(1);
  expect(await encountersIn('Edited')).toMatchObject([{ site: 'Reef', sex: 'F', lengthMetres: null }]);
});

it('gives its ID to the encounter of a photo that came without one', async () => {
  await writeFiles(inScratch('Named'), { 'a.jpg': await snapshot() });
  await importFile('Named', 'first.csv', ['id,date,file', ',2020-09-01,a.jpg']);
  const named = await importFile('Named', 'second.csv', ['id,date,file', 'A,2020-09-01,a.jpg']);
  expect(await encountersIn('Named')).toMatchObject([{ code: 'A', identityImported: true }]);
  await undo('Named', named);
  expect(await encountersIn('Named')).toMatchObject([
    { code: null, identityImported: false, photos: ['a.jpg'] },
  ]);
});
