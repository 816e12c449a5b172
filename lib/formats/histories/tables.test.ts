import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { looksLikeHistories, readCaptureData } from './read';

const read = (text: string): ReturnType<typeof readCaptureData> =>
  readCaptureData(Buffer.from(text), 'a.csv');

describe('a table of histories', () => {
  it('tells labels, groups and covariates apart', () => {
    expect(read('id,ch,freq,sex,length\n7,011,2,M,3.5\n8,110,-1,F,4\n9,101,1,NA,2')).toMatchObject({
      groups: ['F', 'M', 'unknown'],
      covariates: ['length'],
      histories: [
        { captures: '011', frequency: 2, group: 1, covariates: [3.5] },
        { captures: '110', frequency: -1, group: 0, covariates: [4] },
        { captures: '101', frequency: 1, group: 2, covariates: [2] },
      ],
    });
  });

  it('makes no groups from a remark that every row shares', () => {
    expect(read('ch,sex,status\n01,F,checked\n11,M,checked')).toMatchObject({ groups: ['F', 'M'] });
  });

  it('leaves out a covariate with gaps, and says so', () => {
    expect(read('ch,length\n01,3.5\n11,\n10,4.5')).toMatchObject({
      covariates: [],
      warnings: [expect.stringContaining('"length" was left out')],
    });
  });

  it('explains histories that a spreadsheet has shortened', () => {
    expect(() => read('ch\n110\n11\n101')).toThrow(/row 3.*leading zeros/);
  });

  it('is not confused with a sighting sheet that has a column of case histories', () => {
    expect(looksLikeHistories(Buffer.from('id,date,history\nA,2020-01-01,tagged'), 'a.csv')).toBe(false);
  });

  it('reads the same animals whatever the delimiter, decimal mark and guard against lost zeros', () => {
    const captures = fc.string({ unit: fc.constantFrom(...'0UMF'), minLength: 4, maxLength: 4 });
    const row = fc.record({ captures, frequency: fc.constantFrom(-3, 1, 1200), length: fc.nat(900) });
    const style = fc.tuple(fc.constantFrom(',', ';', '\t'), fc.constantFrom('', "'"));
    fc.assert(
      fc.property(fc.array(row, { minLength: 1 }), style, (rows, [delimiter, guard]) => {
        const decimal = (length: number): string =>
          String(length / 100).replace('.', delimiter === ';' ? ',' : '.');
        const lines = rows.map(({ captures, frequency, length }) => [
          guard + captures,
          frequency,
          decimal(length),
        ]);
        expect(
          read([['CH', 'Freq', 'length'], ...lines].map((line) => line.join(delimiter)).join('\r\n')),
        ).toMatchObject({
          histories: rows.map(({ length, ...history }) => ({ ...history, covariates: [length / 100] })),
        });
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});

describe('a table of counts', () => {
  it('fills in what cannot matter, and leaves out a row of totals', () => {
    expect(read('day,caught,recaptured,released\n1,10,,9\n2,12,3,-\nTotal,22,3,9')).toEqual({
      counts: [
        { caught: 10, recaptured: 0, released: 9 },
        { caught: 12, recaptured: 3, released: 12 },
      ],
      warnings: ['A row of totals was left out.'],
    });
  });

  it('takes an empty column of releases for no losses', () => {
    expect(read('caught,recaptured,released\n5,0,\n4,1,')).toMatchObject({
      counts: [{ released: 5 }, { released: 4 }],
    });
  });

  it.each([
    ['caught,recaptured\n5,0\n4,5', 'row 3: more animals were recaptured'],
    ['caught,recaptured\n5,0\n9,', 'row 3: recaptured is ""'],
    ['caught;recaptured\n1.000;0\n9;2', 'row 2: caught is "1.000"'],
    ['n,m\n5,0', 'needs a column "ch"'],
  ])('refuses %j, saying where', (text, message) => expect(() => read(text)).toThrow(message));
});
