import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SEEDED } from '../testing/files';
import { parseTime } from './time';

const read = (text: string): string => parseTime(text, () => undefined);

it('reads any minute back from each of its spellings', () => {
  fc.assert(
    fc.property(fc.nat(23), fc.nat(59), (hour, minute) => {
      const [hh, mm] = [hour, minute].map((part) => String(part).padStart(2, '0'));
      const spellings = [
        `${hour}:${mm}`,
        `${hh}h${mm}`,
        `${hh}${mm}`,
        `${hh}${mm}.0`,
        `${hh}:${mm}:00 UTC`,
        `${hour % 12 || 12}:${mm} ${hour < 12 ? 'a.m.' : 'PM'}`,
        ((hour * 60 + minute) / 1440).toFixed(8),
      ];
      for (const text of spellings) expect(read(text), text).toBe(`${hh}:${mm}:00`);
    }),
    {
      ...SEEDED,
      examples: [
        [0, 0],
        [12, 0],
      ],
    },
  );
});

it.each(['25:00', '12:60', '14:05 am', '14:05-14:30', 'morning'])('refuses %s', (text) => {
  expect(() => read(text)).toThrow(/time|morning and afternoon/);
});
