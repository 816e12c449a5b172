import { describe, expect, it } from 'vitest';
import { STANDARD_SCALES } from '@/lib/histories/scales/standard';
import { readSightings } from '../read';
import { AS_NOTE } from './meanings';
import { proposeMeanings } from './proposals';

function read(header, values, options) {
  const rows = values.map((value, at) => `WS-${at % 2},2021-06-${10 + at},${value}`);
  return readSightings(Buffer.from([`ID,Date,${header}`, ...rows].join('\n')), 'log.csv', options);
}
const meanings = (field, pairs) => Object.entries(pairs).map(([code, meaning]) => ({ field, code, meaning }));

describe('a column of codes', () => {
  it.each([
    ['Quality', ['excellent', 'poor'], 'qualityCode'],
    ['PQ', [7, 14], 'qualityCode'],
    ['Q', ['Q1', 'Q3'], 'qualityCode'],
    ['Photo quality (1-4)', [1, 4], 'qualityCode'],
    ['D', ['D1', 'D3'], 'grade'],
    ['Dist', ['high.', 'low?'], 'grade'],
    ['Distinctiveness score', [1, 2], 'grade'],
  ])('is recognised under %s', async (header, values, role) => {
    expect((await read(header, values)).columns[role]).toEqual([header]);
  });

  it.each([
    ['Dist', [150, 80, 2.5]],
    ['D', [12.5, 30, 18]],
    ['Water quality', ['good', 'poor']],
    ['Distance', [1, 2]],
  ])('is not seen in the measurements under %s', async (header, values) => {
    expect(await read(header, values)).toMatchObject({ codes: [], unusedColumns: [header] });
  });

  it('is not brought up if every value is plain', async () => {
    const sheet = await read('Sex,Dist', ['M,A1', 'female,c', 'U,', 'unknown,NA']);
    expect(sheet).toMatchObject({ codes: [], warnings: [] });
    expect(sheet.sightings.map(({ grade }) => grade)).toEqual(['A1', 'C', null, null]);
  });

  it('stays in the notes, and never passes for totals, until it is given meanings', async () => {
    const sheet = await read('Quality,Boat,Sex', ['1,Orca,PF', '4,Orca,ｐｆ.', '4.0,Orca,M']);
    expect(sheet.sightings.map(({ sex, statedQuality }) => [sex, statedQuality])).toEqual([
      [null, null],
      [null, null],
      ['M', null],
    ]);
    expect(Object.entries(sheet.sightings[0].extra)).toEqual([
      ['Quality', '1'],
      ['Boat', 'Orca'],
      ['Sex', 'PF'],
    ]);
    expect(sheet.codes).toMatchObject([
      {
        field: 'sex',
        codes: [
          { code: 'M', rows: 1, meaning: 'M' },
          { code: 'PF', rows: 2, meaning: null },
        ],
      },
      {
        field: 'quality',
        codes: [
          { code: '1', rows: 1 },
          { code: '4', rows: 2 },
        ],
      },
    ]);
    expect(sheet.problems).toEqual([]);
    expect(sheet.warnings).toEqual([
      expect.stringMatching(/Row 2, column "Sex".*"PF" \(2 rows\).*--codes "sex:PF=MEANING"/),
      expect.stringMatching(/Row 2, column "Quality".*--codes "quality:1=MEANING"/),
    ]);
  });

  it('takes the meanings that are given, also against the study’s own names', async () => {
    const codes = [
      ...meanings('sex', { 1: 'M', 2: 'F', 0: 'U' }),
      ...meanings('grade', { c: 'B1', none: 'C', odd: AS_NOTE }),
      ...meanings('quality', { q1: '8', Q2: '0' }),
    ];
    const sheet = await read('Sex,Grade,PQ', ['1,C,Q1', '2,none,Q2', '0,odd,'], {
      codes,
      scales: STANDARD_SCALES,
    });
    expect(sheet.sightings.map(({ sex, grade, statedQuality }) => [sex, grade, statedQuality])).toEqual([
      ['M', 'B1', 8],
      ['F', 'C', 0],
      [null, null, null],
    ]);
    expect(sheet.sightings[0].extra).toEqual({ Sex: '1', Grade: 'C', PQ: 'Q1' });
    expect(sheet.warnings).toEqual([]);
  });

  it('is doubted where a person has called small numbers totals', async () => {
    const options = { columns: { quality: 'Rank' } };
    expect((await read('Rank', [1, 4], options)).warnings).toEqual([
      expect.stringContaining('none is over 5'),
    ]);
    expect((await read('Rank', [8, 4], options)).warnings).toEqual([]);
  });
});

it.each([
  ['sex', { 0: 'U', 1: 'M', 2: 'F' }],
  ['sex', { 0: undefined, 1: undefined }],
  ['sex', { PF: 'F', 'M?': 'M', UK: 'U', FemaleJ: 'F', calf: undefined, MF: undefined }],
  ['grade', { D1: 'A1', D2: 'B1', D3: 'C' }],
  ['grade', { D1: undefined, D4: undefined }],
  ['grade', { high: 'A1', medium: 'B1', low: undefined, clean: 'C' }],
  ['quality', { excellent: '8', good: '7', fair: undefined, poor: '0', 1: undefined, Q2: undefined }],
])('proposes for %s: %j', (field, expected) => {
  const codes = Object.keys(expected).map((code) => ({ code, rows: 1, meaning: null }));
  const proposals = proposeMeanings({ field, codes }, { ...STANDARD_SCALES, minQuality: 7 });
  expect(Object.fromEntries(proposals)).toEqual(expected);
});
