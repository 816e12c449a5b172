import { expect, it } from 'vitest';
import { encountersIn, importInto, snapshot, writeFiles } from '@/test/importing';
import { withOwnInstallation } from '@/test/installation';

const inScratch = withOwnInstallation();

const importFolder = async (name, folder, files, options) =>
  importInto(name, await writeFiles(inScratch(name, folder), files), options);
const momentsIn = async (name) => (await encountersIn(name)).map(({ date, time }) => `${date} ${time}`);

it('dates rows by their photos, and knows them again with or without those', async () => {
  const sheet = {
    'ids.csv': [
      'File,ID,Date',
      'DSC_0001.jpg,A,',
      'DSC_0002.jpg; DSC_0003.jpg,B,',
      'DSC_0004.jpg,,',
      'DSC_0005.jpg,B,2018-02-20',
    ],
  };
  const files = {
    ...sheet,
    'DSC_0001.jpg': await snapshot('2020:09:01 08:00:00'),
    'DSC_0002.jpg': await snapshot('2020:09:02 09:10:00'),
    'DSC_0003.jpg': await snapshot('2020:09:02 09:00:00'),
    'DSC_0004.jpg': await snapshot('2020:09:03 10:00:00'),
    'DSC_0005.jpg': await snapshot('2020:09:04 11:00:00'),
  };
  const { warnings } = await importFolder('Again', 'card', files);
  expect(warnings).toEqual([expect.stringContaining('the camera’s clock gives the day of 3 rows')]);
  const moments = ['2020-09-01 08:00:00', '2020-09-02 09:00:00', '2020-09-03 10:00:00', '2018-02-20 null'];
  expect(await momentsIn('Again')).toEqual(moments);

  expect(await importInto('Again', inScratch('Again', 'card'))).toMatchObject({ knownRows: 4, photos: 0 });
  expect(await importFolder('Again', 'alone', sheet)).toMatchObject({ knownRows: 4, problems: [] });
  expect(await momentsIn('Again')).toEqual(moments);
});

it('does not take the next card’s photo for an earlier one of the same name', async () => {
  const card = async (takenAt) => ({
    'ids.csv': ['File,ID', 'DSC_0001.jpg,A'],
    'DSC_0001.jpg': await snapshot(takenAt),
  });
  await importFolder('Cards', 'first', await card('2020:09:01 08:00:00'));
  await importFolder('Cards', 'second', await card('2021:09:01 08:00:00'));
  expect(await momentsIn('Cards')).toEqual(['2020-09-01 08:00:00', '2021-09-01 08:00:00']);
  await expect(importFolder('Cards', 'third', { 'ids.csv': ['File,ID', 'DSC_0001.jpg,B'] })).rejects.toThrow(
    'Import the photo together with the sheet',
  );
});

it('says what to do about a row whose photos give no believable day', async () => {
  const files = {
    'ids.csv': ['File,ID', 'scan.jpg,A', 'reset.jpg,A', 'ahead.jpg,A', 'left.jpg; right.jpg,B', 'lost.jpg,B'],
    'scan.jpg': await snapshot(),
    'reset.jpg': await snapshot('2000:01:01 00:00:10'),
    'ahead.jpg': await snapshot('2098:05:05 10:00:00'),
    'left.jpg': await snapshot('2018:05:05 10:00:00'),
    'right.jpg': await snapshot('2020:05:05 10:00:00'),
  };
  const { problems, encounters } = await importFolder('Faults', 'card', files, {
    skipProblems: true,
    withoutMissingPhotos: true,
  });
  expect(encounters).toBe(0);
  expect(problems.map(({ row, message }) => `${row} ${message}`)).toEqual([
    expect.stringMatching(/^2 .*no time from a camera\. Type the date/),
    expect.stringMatching(/^3 .*never set\. Type the date/),
    expect.stringMatching(/^4 .*in the future\. Type the date/),
    expect.stringMatching(/^5 .*from 2018-05-05 to 2020-05-05\. Give each day a row/),
    expect.stringMatching(/^6 .*is missing.*Import the photo together/),
  ]);
});
