import { expect, it } from 'vitest';
import { workbook } from '../../testing/files';
import { readSightings, type SheetOptions, type SightingSheet } from '../read';

function read(sheets: Record<string, string[]>, options?: SheetOptions): Promise<SightingSheet> {
  const cut = Object.entries(sheets).map(([title, rows]) => [title, rows.map((row) => row.split(','))]);
  return readSightings(workbook(Object.fromEntries(cut)), 'log.xlsx', options);
}
const sheetsRead = ({ shape }: SightingSheet): string[] | undefined =>
  shape.sheets?.filter(({ isRead }) => isRead).map(({ title }) => title);

const ALL = [
  'ID,Date,Site',
  'A,2019-10-23,Bay',
  'B,2019-10-23,Bay',
  'A,2020-10-24,Cape',
  'C,2020-10-25,Cape',
];

it.each([
  ['fewer columns', ['ID,Date', 'A,2020-10-24', 'C,2020-10-25']],
  ['other headers and dates', ['Shark,Sighting date,Place', 'a,24/10/2020,The cape']],
  ['a row for each group', ['Date,IDs', '2019-10-23,A; B']],
  ['the same rows', ['ID,Date', ...ALL.slice(1).map((row) => row.replace(/,\w+$/, ''))]],
  ['more rows', ['Animal,Date', ...Array<string>(6).fill('A,2019-10-23')]],
])('does not count an extract with %s', async (_, extract) => {
  const sheet = await read({ Extract: extract, All: ALL });
  expect([sheet.sightings.length, sheetsRead(sheet)]).toEqual([4, ['All']]);
  expect(sheet.warnings).toContainEqual(expect.stringMatching(/^Not counted again.*"Extract"/));
});

it('reads the years together beside a longer extract, and a row that two of them hold once', async () => {
  const sheet = await read({
    Females: ['Animal,Date', 'A,2019-10-23', 'A,2020-10-24', 'A,2021-10-24'],
    Y2019: ALL.slice(0, 3),
    Y2020: [ALL[0], ...ALL.slice(3)],
    Y2021: [ALL[0], ALL[4], 'A,2021-10-24,Bay'],
  });
  expect([sheet.sightings.length, sheetsRead(sheet)]).toEqual([5, ['Y2019', 'Y2020', 'Y2021']]);
});

it('keeps an animal that two boats met on one day, and each side’s photos', async () => {
  const boats = { One: ['ID,Date,Time', 'A,2019-10-23,9:00', 'B,2019-10-23,9:00'] };
  const two = ['ID,Date,Time', 'A,2019-10-23,14:00', 'C,2019-10-23,14:00'];
  expect((await read({ ...boats, Two: two })).sightings).toHaveLength(4);
  const side = (photo: string): string[] => ['ID,Date,Photo', `A,2019-10-23,${photo}`];
  expect((await read({ Left: side('l.jpg'), Right: side('r.jpg') })).sightings).toHaveLength(2);
});

it('asks about the main sheet rather than read its extract, but not about a log', async () => {
  const extract = ['ID,Date', 'A,2019-10-23'];
  const main = [
    'Shark ID,Fin ID,Date',
    'A,X,2019-10-23',
    'B,Y,2019-10-24',
    'A,X,2019-10-25',
    'B,X,2019-10-26',
  ];
  await expect(read({ Main: main, Extract: extract })).rejects.toThrow('sheet "Main"');
  const chosen = await read({ Main: main, Extract: extract }, { columns: { individual: 'Shark ID' } });
  expect(chosen.sightings).toHaveLength(4);
  const strange = ['Date,Quien,Group size', '2019-10-23,A,2', '2019-10-24,B,3'];
  await expect(read({ Main: strange, Extract: extract })).rejects.toThrow('sheet "Main"');
  const catalogue = ['ID,Photo', 'A,a.jpg', 'B,b.jpg'];
  expect(sheetsRead(await read({ Catalogue: catalogue, Seen: extract }))).toEqual(['Seen']);
  const log = ['Date,Wind', '2019-10-23,NW', '2019-10-24,N', '2019-10-25,N'];
  expect(sheetsRead(await read({ Log: log, Seen: extract }))).toEqual(['Seen']);
});

it('reads the sheets that a person chooses, however they are headed', async () => {
  const sheets = {
    All: ALL,
    Older: ['Animal,Date', 'Z,2001-01-01', 'A,2019-10-23'],
    About: ['Kept by the team'],
  };
  expect((await read(sheets)).warnings).toContainEqual(expect.stringContaining('not read: "Older", "About"'));
  expect((await read(sheets, { sheets: ['all', 'Older'] })).sightings).toHaveLength(5);
  expect((await read(sheets, { sheets: ['Older'] })).sightings).toHaveLength(2);
  await expect(read(sheets, { sheets: ['All', 'About'] })).rejects.toThrow('sheet "About"');
  await expect(read(sheets, { sheets: ['2031'] })).rejects.toThrow(
    /no sheet "2031".*"All", "Older", "About"/,
  );
});
