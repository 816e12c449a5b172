import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isInputError } from '@/lib/errors';
import { looksLikeHistories, readCaptureData, readHistories, type HistoryFile } from './read';
import { writeInp } from './write-inp';

const read = (text: string, groups?: string[]): HistoryFile =>
  readHistories(Buffer.from(text), 'a.inp', { groups });

describe('reading an .inp file', () => {
  it('takes groups, intervals, losses and covariates', () => {
    expect(read('/* groups: F,M */\n/* intervals: 1,2.5 */\n/* WS-1 */ 101 2 -1 3.5;\n011 0 1\n 4;')).toEqual(
      {
        occasions: 3,
        groups: ['F', 'M'],
        covariates: ['cov1'],
        intervals: [1, 2.5],
        histories: [
          { captures: '101', frequency: 2, group: 0, covariates: [3.5] },
          { captures: '101', frequency: -1, group: 1, covariates: [3.5] },
          { captures: '011', frequency: 1, group: 1, covariates: [4] },
        ],
        warnings: [],
      },
    );
  });

  it('does not take prose for a setting', () => {
    const file = read('/* voles; groups: female, male; intervals: 35 days */\n11 3 4;');
    expect(file).toMatchObject({ groups: ['1', '2'], intervals: null });
  });

  it('owns up when a column could be a group or a covariate, until the groups are named', () => {
    const text = '10 1 31;\n10 1 28;\n11 1 30;';
    expect(read(text)).toMatchObject({
      groups: ['1'],
      covariates: ['cov1'],
      warnings: [expect.stringContaining('could')],
    });
    expect(read(text, ['F', 'M'])).toMatchObject({ covariates: [], warnings: [] });
  });

  it.each([
    ['101 1\n011 1;', 'line 1: the semicolon is missing'],
    ['101 1;\n01 1;\n110 1;', 'line 2: the history "01" has length 2'],
    ['101 1;\n1x1 1;', 'line 2: "1x1" is not a capture history'],
    ['101 1;\n110;', 'line 2: the history has no frequency'],
    ['101 1.5;', 'line 1: "1.5" should be a whole number'],
    ['/* a\n101 1;\n/* b */ 110 1;', 'line 1: a comment opens'],
    ['/* intervals: 1 */\n101 1;', 'line 1: the intervals do not fit'],
    ['/* groups: F */\n/* groups: M */\n101 1;', 'line 2: this comment contradicts'],
    ['/* nothing */', 'holds no capture histories'],
  ])('refuses %j, saying where', (text, message) => expect(() => read(text)).toThrow(message));
});

it('reads back whatever it writes, with any IDs and notes, line ends and encoding', () => {
  const text = fc.string({
    unit: fc.constantFrom('/*', '*/', '*', '/', ';', '\n', 'groups: X', 'é', ' ', '11 1'),
  });
  const captures = fc.string({ unit: fc.constantFrom('0', '1'), minLength: 3, maxLength: 3 });
  const animals = fc.array(fc.record({ id: text, captures, group: fc.nat(2) }), { minLength: 1 });
  const saved = fc.tuple(fc.constantFrom('\n', '\r\n', '\r'), fc.constantFrom('utf8', 'utf16le'));
  fc.assert(
    fc.property(fc.array(text), animals, saved, (notes, animals, [lineEnd, encoding]) => {
      const settings = { groups: ['F', 'M', 'U'], intervals: [1, 0.25] };
      const written = writeInp({ notes, animals, ...settings }).replaceAll('\n', lineEnd);
      expect(readHistories(Buffer.from(`\uFEFF${written}`, encoding), 'a.inp')).toMatchObject({
        ...settings,
        histories: animals.map(({ captures, group }) => ({ captures, group, frequency: 1 })),
      });
    }),
    { seed: 1, numRuns: 300 },
  );
});

it('meets any jumble with sound data or a refusal that names the file', () => {
  const pieces = [
    '101',
    '01',
    '1',
    '-2',
    '.5',
    ' ',
    '\n',
    ';',
    ',',
    '"',
    '/*',
    '*/',
    'ch',
    'freq',
    'caught,recaptured',
  ];
  const jumble = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 14 });
  fc.assert(
    fc.property(jumble, fc.constantFrom('a.inp', 'a.csv'), (text, name) => {
      looksLikeHistories(Buffer.from(text), name);
      try {
        const data = readCaptureData(Buffer.from(text), name);
        if ('counts' in data) return;
        for (const { captures, frequency } of data.histories) {
          expect(captures).toHaveLength(data.occasions);
          expect(Number.isInteger(frequency)).toBe(true);
        }
      } catch (error) {
        if (!isInputError(error)) throw error;
        expect(error.message).toContain(name);
      }
    }),
    { seed: 1, numRuns: 3000 },
  );
});
