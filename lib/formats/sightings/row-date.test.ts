import { expect, it } from 'vitest';
import { readSightings, type SheetOptions } from './read';
import { FROM_CAMERA } from './types';

const read = (text: string, options?: SheetOptions) => readSightings(Buffer.from(text), 'old.csv', options);
const datesOf = async (text: string, options?: SheetOptions) =>
  (await read(text, options)).sightings.map(({ date }) => date);

it.each([
  ['three columns', 'ID,Year,Month,Day\nA,2018,,\nA,2019,7,\nB,2020,3,14', ['2018', '2019-07', '2020-03-14']],
  [
    'Wildbook’s unknowns',
    'ID,Year,Month,Day\nA,2018,-1,0\nA,2019,7,0\nB,2020,NA,14',
    ['2018', '2019-07', '2020'],
  ],
  ['one column', 'ID,Date\nA,2018\nA,July 2019\nB,14/03/2020', ['2018', '2019-07', '2020-03-14']],
  ['years alone', 'ID,Year\nA,2018\nA,2019', ['2018', '2019']],
  ['years and months', 'ID,Month,Year\nA,Jul,2018\nA,,2019', ['2018-07', '2019']],
  ['years beside empty dates', 'ID,Date,Year\nA,unknown,2018\nA,2020-03-14,2020', ['2018', '2020-03-14']],
  ['photos alone', 'ID,File\nA,1.jpg\nA,2.jpg', [FROM_CAMERA, FROM_CAMERA]],
  ['photos beside empty dates', 'ID,Date,File\nA,,1.jpg\nA,2020-03-14,2.jpg', [FROM_CAMERA, '2020-03-14']],
])('dates rows by %s', async (_, text, dates) => {
  expect(await datesOf(text)).toEqual(dates);
});

it('says once that days are lacking', async () => {
  expect((await read('ID,Year\nA,2018\nA,2019')).warnings).toEqual([
    expect.stringMatching(/^Row 2, .* has no day.* Likewise in 1 more row\.$/),
  ]);
});

it('finds fault with a row that nothing dates', async () => {
  const problemsOf = async (text: string) => (await read(text)).problems.map(({ message }) => message);
  expect(await problemsOf('ID,Year,Month,Day\nA,0,-1,0\nA,,7,3')).toEqual([
    expect.stringContaining('the date is missing'),
    expect.stringContaining('has no year'),
  ]);
  expect(await problemsOf('ID,File\nA,1.jpg\nB,')).toEqual([
    expect.stringContaining('no photo to take the date from'),
  ]);
});

it('does not pass over whole dates under a header that it does not know', async () => {
  const text = 'ID,Year,File,Wanneer\nA,2018,1.jpg,2018-03-14\nA,2019,2.jpg,2019-05-20';
  expect(await datesOf(text)).toEqual(['2018-03-14', '2019-05-20']);
  expect(await datesOf(text, { columns: { date: '' } })).toEqual(['2018', '2019']);
});

it('makes no group of a number without its day', async () => {
  const { sightings } = await read('ID,Date,Sighting No\nA,2019-07,1\nB,2019-07,1\nA,2019-08-03,1');
  expect(sightings.map(({ group, extra }) => group?.number ?? extra)).toEqual([
    { 'Sighting No': '1' },
    { 'Sighting No': '1' },
    '1',
  ]);
});

it('points out days that a spreadsheet may have added', async () => {
  const firsts = 'ID,Date\nA,2018-07-01\nA,2019-07-01\nB,2019-08-01\nB,2020-01-01';
  expect((await read(firsts)).warnings).toEqual([expect.stringContaining('the first of a month')]);
  expect((await read(`${firsts}\nB,2020-01-02`)).warnings).toEqual([]);
});

it('asks rather than lose days under a header that it does not know', async () => {
  const text = 'ID,Year,Month,Dag\nA,2018,7,14\nA,2019,8,3';
  await expect(read(text)).rejects.toThrow('no column of dates');
  expect(await datesOf(text, { columns: { day: 'Dag' } })).toEqual(['2018-07-14', '2019-08-03']);
});
