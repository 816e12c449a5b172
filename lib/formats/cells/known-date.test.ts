import fc from 'fast-check';
import { expect, it } from 'vitest';
import { spellDate } from '@/lib/wording';
import { quietly } from './cell';
import { parseDate } from './date';
import { parseKnownDate } from './known-date';

const read = (text: string): string => parseKnownDate(text, 'dmy', quietly).date;

it.each([
  ['2018', ['2018', '2018.0', '2018-00-00', '00/00/2018', '??/??/2018', '2018-XX-XX', '2018年']],
  ['2019-07', ['2019-07', '2019/7', '2019.07', '2019-07-00', '20190700', '2019 July', '2019年7月']],
  ['2019-07', ['07/2019', '7.2019', '00/07/2019', '07/00/2019', 'xx-Jul-2019', '00/07/19']],
  ['2019-07', ['July 2019', 'jul. 2019', 'July, 2019', 'julio de 2019', 'JUL2019', 'Jul-19', "Jul '19"]],
])('reads %s from %j', (date, spellings) => {
  expect(spellings.map(read)).toEqual(spellings.map(() => date));
});

it.each([
  ['2011/12', 'looks like a season'],
  ['2018-19', 'looks like a season'],
  ['13/2019', 'where the month belongs'],
  ['2019.1', 'not a full date'],
  ['Jul 19', 'not a full date'],
  ['19-Jul', 'not a full date'],
  ['summer 2019', 'not a full date'],
  ['1405', 'before 1900'],
  ['2919', 'in the future'],
  ['0000-00-00', 'has no year'],
])('refuses %s', (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});

it('reads whole dates as before, and each date as Finmark stores or spells it', () => {
  const days = fc.date({ min: new Date('1950-01-01'), max: new Date('2024-12-31'), noInvalidDate: true });
  fc.assert(
    fc.property(days, fc.constantFrom(4, 7, 10), (moment, length) => {
      const day = moment.toISOString().slice(0, 10);
      const date = day.slice(0, length);
      expect([read(date), read(spellDate(date))]).toEqual([date, date]);
      for (const text of [
        day.split('-').reverse().join('/'),
        day.replaceAll('-', ''),
        `${spellDate(day)} 9:30`,
      ])
        expect(parseKnownDate(text, 'dmy', quietly)).toEqual(parseDate(text, 'dmy', quietly));
    }),
    { seed: 1, numRuns: 300 },
  );
});
