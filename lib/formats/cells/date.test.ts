import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { SEEDED } from '../testing/files';
import { FaultyValue } from './cell';
import { orderShownBy, parseDate, type DateOrder, type Moment } from './date';

const read = (text: string, order: DateOrder = 'dmy'): Moment => parseDate(text, order, () => undefined);

it.each([
  '2019/10/23',
  '23.10.2019.',
  '23-Oct-19',
  '23OCT2019',
  'Wednesday, October 23rd, 2019',
  '23 de octubre de 2019',
  '23. Oktober 2019',
  '2019年10月23日',
  '20191023',
  '20191023.0',
  "'2019-10-23",
  '43761',
])('reads the date %s', (text) => {
  expect(read(text)).toEqual({ date: '2019-10-23', time: null });
});

it.each([
  '2019-10-23T23:15:00-07:00',
  '2019-10-23 23:15:00.250Z',
  '2019:10:23 23:15:00',
  '23/10/2019 11:15 PM',
  '20191023_231500',
  '23OCT19:23:15:00',
  'Wed Oct 23 23:15:00 PDT 2019',
  '43761.96875',
])('keeps the wall clock of %s', (text) => {
  expect(read(text)).toEqual({ date: '2019-10-23', time: '23:15:00' });
});

it('reads any day back from each of its spellings', () => {
  const days = fc.date({ min: new Date('1950-01-01'), max: new Date('2024-12-31'), noInvalidDate: true });
  fc.assert(
    fc.property(days, fc.constantFrom('/', '-', '.', ' '), (instant, mark) => {
      const iso = instant.toISOString().slice(0, 10);
      const [year, month, day] = iso.split('-');
      const spellings: [string, DateOrder][] = [
        [[year, month, day].join(mark), 'mdy'],
        [[day, month, year].join(mark), 'dmy'],
        [[Number(month), Number(day), year.slice(2)].join(mark), 'mdy'],
        [[year.slice(2), month, day].join(mark), 'ymd'],
        [instant.toUTCString().slice(0, 16), 'mdy'],
        [String((Date.parse(iso) - Date.UTC(1899, 11, 30)) / 86_400_000), 'dmy'],
      ];
      for (const [text, order] of spellings) expect(read(text, order).date, text).toBe(iso);
    }),
    SEEDED,
  );
});

it.each([
  ['2019-13-01', 'where the month belongs'],
  ['06/06/202', 'four digits'],
  ['0202-06-06', 'before 1900'],
  ['2019-02-29', 'not a day of the calendar'],
  ['2919-02-01', 'in the future'],
  ['2019-10', 'not a full date'],
])('refuses %s', (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});

it('gives a real day or a fault for any text', () => {
  const unit = fc.constantFrom('0', '1', '12', '31', '2019', '-', '/', ':', ' ', '.', 'T', 'oct');
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      try {
        const { date } = read(text);
        return new Date(date).toISOString().startsWith(date);
      } catch (error) {
        return error instanceof FaultyValue;
      }
    }),
    { ...SEEDED, numRuns: 3000 },
  );
});

it('says so when it supplies the century', () => {
  const assume = vi.fn();
  expect(parseDate('17-Oct-87', 'dmy', assume).date).toBe('1987-10-17');
  expect(assume).toHaveBeenCalledWith('has a year of two digits');
});

it('tells which order a date proves', () => {
  const dates = ['23/10/2019', '10/23/2019', '03/11/2019', '03/03/2019', '2019-03-11', '3 Nov 2019'];
  expect(dates.map(orderShownBy)).toEqual(['dmy', 'mdy', 'either', null, null, null]);
});
