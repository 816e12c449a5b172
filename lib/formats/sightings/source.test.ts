import { afterEach, expect, it, vi } from 'vitest';
import { workbook } from '../testing/files';
import { readSightings } from './read';
import { MAX_SHEET_BYTES } from './source';

afterEach(() => vi.unstubAllEnvs());

it.each([
  ['Pacific/Kiritimati', false, 43_761],
  ['America/Los_Angeles', true, 42_299],
])('reads the cells of a workbook as Excel shows them, in %s', async (zone, date1904, serial) => {
  vi.stubEnv('TZ', zone);
  const bytes = workbook(
    {
      Log: [
        ['ID', 'Date', 'Time'],
        [
          { number: 7, format: '000' },
          { number: serial, format: 'date' },
          { number: 0.510416666, format: 'time' },
        ],
        [12, { error: '#REF!' }],
      ],
    },
    { date1904 },
  );
  const { sightings, problems } = await readSightings(bytes, 'log.xlsx');
  expect(sightings).toMatchObject([{ individual: '007', date: '2019-10-23', time: '12:15:00' }]);
  expect(problems).toEqual([{ row: 3, message: expect.stringContaining('"#REF!"') }]);
});

it('reads a sheet for each year together, and names the sheets that it leaves', async () => {
  const bytes = workbook({
    About: [['Kept by the boat team']],
    'Year 1': [
      ['ID', 'Date'],
      ['A', '2019-10-23'],
    ],
    'Year 2': [
      ['id', 'date'],
      ['B', '2020-10-23'],
      ['C', 'soon'],
    ],
  });
  const sheet = await readSightings(bytes, 'log.xlsx');
  expect(sheet.sightings).toMatchObject([
    { individual: 'A', sheet: 'Year 1' },
    { individual: 'B', sheet: 'Year 2' },
  ]);
  expect(sheet.problems).toEqual([
    { row: 3, sheet: 'Year 2', message: expect.stringContaining('Sheet "Year 2"') },
  ]);
  expect(sheet.warnings).toContainEqual(expect.stringContaining('Sheets not read: "About"'));
});

it.each([
  ['damaged', () => workbook({ Log: [['ID']] }).subarray(0, 200)],
  ['damaged', () => Buffer.from([0xd0, 0xcf, 0x11, 0xe0])],
  ['over the limit', () => new Uint8Array(MAX_SHEET_BYTES + 1)],
  ['empty', () => new Uint8Array()],
])('refuses a file that is %s', async (cause, bytes) => {
  await expect(readSightings(bytes(), 'log.xlsx')).rejects.toThrow(new RegExp(`^log.xlsx is .*${cause}`));
});
