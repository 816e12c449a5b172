import { expect, it } from 'vitest';
import { encountersIn, importInto, snapshot, writeFiles } from '@/test/importing';
import { withOwnInstallation } from '@/test/installation';

const inScratch = withOwnInstallation();

const SHEET = [
  'id,date,length_m,group size',
  'A,2020-09-01,4.2,1',
  'B,2020-09-01,35,1',
  'C,2020-09-02,7,1',
  'D,2020-09-02,7.5,400',
  'E,2088-09-02,4,1',
];

it('holds a sheet against the study’s species: the impossible is a problem, the implausible a warning', async () => {
  const folder = await writeFiles(inScratch('sharks'), { 'log.csv': SHEET });
  const { problems, warnings } = await importInto('Sharks', folder, {
    preset: 'white-shark',
    skipProblems: true,
  });
  expect(problems).toMatchObject([
    { row: 3, message: expect.stringContaining('35 m is too long for a white shark') },
    { row: 6, message: expect.stringContaining('is in the future') },
  ]);
  expect(warnings).toEqual([
    expect.stringMatching(/log\.csv, row 4: 7 m is an unlikely length.*Likewise in 1 more row/),
    expect.stringMatching(/log\.csv, row 5: A group of 400/),
  ]);
  expect((await encountersIn('Sharks')).map(({ code }) => code)).toEqual(['A', 'C', 'D']);
});

it('lets no impossible value fill a gap in a known encounter', async () => {
  const sheet = (length) =>
    writeFiles(inScratch('gap'), { 'log.csv': ['id,date,length_m', `A,2020-09-01,${length}`] });
  await importInto('Gap', await sheet(''), { preset: 'white-shark' });
  expect((await importInto('Gap', await sheet('14'), { skipProblems: true })).problems).toMatchObject([
    { row: 2 },
  ]);
  expect(await encountersIn('Gap')).toMatchObject([{ lengthMetres: null }]);
});

it('takes photos whose camera’s clock is wrong, but dates no sighting by it', async () => {
  const files = {
    'A/unset.jpg': await snapshot('1970:01:01 00:00:00'),
    'A/ahead.jpg': await snapshot('2088:05:01 10:00:00'),
  };
  const folder = await writeFiles(inScratch('clocks'), files);
  expect(await importInto('Loose', folder)).toMatchObject({
    photos: 2,
    warnings: [expect.stringMatching(/ahead\.jpg: The camera’s clock says 1 May 2088.*1 more photo/)],
  });
  const filed = await importInto('Filed', folder, { pattern: '{individual}/*', skipProblems: true });
  expect(filed).toMatchObject({ encounters: 0, problemCount: 2 });
});
