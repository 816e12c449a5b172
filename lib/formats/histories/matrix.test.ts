import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fileInMemory } from '../input-file';
import { identifyFile } from '../kind';
import { lines, SEEDED, textFile, workbook } from '../testing/files';
import { dateOccasions } from './occasion-dates';
import { readHistories, traceHistories } from './read';

const capturesIn = (...rows: string[]): string[] =>
  readHistories(lines(...rows), 'm.csv').histories.map(({ captures }) => captures);

it.each([
  [['id,t1,t2,t3,sex', 'A,0,1,1,F', 'B,1,0,0,M']],
  [['"","X2001","X2002","X2003"', '"A",0,1,1', '"B",1,0,0']],
  [['Resightings', '', 'Shark;Jan-19;Feb-19;Mar-19;Count', 'A;;x;X;2', 'B;3;-;;1', 'Total;1;1;1;3']],
  [['id,Spring 2019,Autumn 2019,Spring 2020', 'A,0,1,1', 'B,1,0,0']],
  [['0 1 1', '1 0 0']],
  [['A,0,1,1', 'B,1,0,0']],
])('reads the matrix %j', async (rows) => {
  expect(await identifyFile(textFile(...rows))).toBe('histories');
  expect(readHistories(lines(...rows), 'm.csv').histories).toMatchObject([
    { captures: '011', frequency: 1 },
    { captures: '100', frequency: 1 },
  ]);
});

it('reads a workbook with a column for each date', async () => {
  const day = (number: number) => ({ number, format: 'date' as const });
  const file = fileInMemory(
    workbook({
      Log: [
        ['ID', day(43761), day(43762)],
        ['007', 1, 0],
      ],
    }),
    'm.xlsx',
  );
  expect(await identifyFile(file)).toBe('histories');
  expect(await traceHistories(file)).toMatchObject({
    occasionNames: ['2019-10-23', '2019-10-24'],
    origins: [{ row: 2, id: '007' }],
  });
});

it('takes no sheet with yes-or-no columns for a matrix, and no NA for a miss', async () => {
  expect(await identifyFile(textFile('id,date,scar1,scar2', 'A,2019-10-23,0,1'))).toBe('sightings');
  expect(() => capturesIn('id,2001,2002,2003', 'A,0,1,1', 'B,1,NA,0')).toThrow('row 3, column "2002": "NA"');
});

it('warns of columns that run backward in time', () => {
  const warnings = (header: string): string[] => readHistories(lines(header, 'A,0,1'), 'm.csv').warnings;
  expect(warnings('id,2002,2001')).toEqual([expect.stringContaining('not in order of date')]);
  expect(warnings('id,02/01/2019,01/02/2019')).toEqual([]);
});

it('reads back any matrix', () => {
  const history = fc.array(fc.constantFrom('0', '1'), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(fc.array(history, { minLength: 1 }), (histories) => {
      const rows = histories.map((codes, at) => `WS-${at},${codes.join()}`);
      expect(capturesIn('id,2001,2002,2003,2004', ...rows)).toEqual(histories.map((codes) => codes.join('')));
    }),
    SEEDED,
  );
});

const datesOf = (names: string[], options = {}): string[] =>
  dateOccasions('m.csv', { occasions: 2, names }, { firstMonth: 8, ...options }).map(({ date }) => date);

it('dates years and seasons by the study’s first month, and tells a season from a month', () => {
  expect(datesOf(['2010/11', '2011-12'])).toEqual(['2010-08-01', '2011-08-01']);
  expect(datesOf(['2011-11', '2011-12'])).toEqual(['2011-11-01', '2011-12-01']);
  expect(datesOf(['t1', 't2'], { occasions: '2001..2002' })).toEqual(['2001-08-01', '2002-08-01']);
});

it('asks about occasions that are undated, too few, out of order or ambiguous', () => {
  expect(() => datesOf(['t1', 't2'])).toThrow('no dates for them');
  expect(() => datesOf([], { occasions: '2001..2003' })).toThrow('2 occasions, but 3 were given');
  expect(() => datesOf([], { occasions: '2002,2001' })).toThrow('"2001" is no later');
  expect(() => datesOf(['03/11/2019', '04/11/2019'])).toThrow('--date-order');
});
