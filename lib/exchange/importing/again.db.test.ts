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
