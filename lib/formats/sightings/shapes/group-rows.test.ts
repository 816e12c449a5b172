import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { identifyFile } from '../../kind';
import { writeCsv } from '../../table/write';
import { lines, SEEDED, textFile } from '../../testing/files';
import { readSightings, type SheetOptions, type SightingSheet } from '../read';
import { groupKeyOf } from './group-keys';

const read = (rows: string[], options?: SheetOptions): Promise<SightingSheet> =>
  readSightings(lines(...rows), 'log.csv', options);
/** "A|B" for a row of two animals, and "-" for a group without one. */
const byRow = ({ sightings }: SightingSheet): string[] =>
  [...new Set(sightings.map(({ row }) => row))].map((row) =>
    sightings
      .filter((one) => one.row === row)
      .map(({ individual, group }) => (group?.isEmpty ? '-' : (individual ?? '?')))
      .join('|'),
  );
const dated = (header: string, ...rows: string[]): string[] => [
  `Date,${header}`,
  ...rows.map((row, at) => `2022-06-${13 + at},${row}`),
];
const column = (header: string, cells: string[]): string[] =>
  dated(header, ...cells.map((cell) => `"${cell}"`));

describe('IDs in one cell', () => {
  it.each([
    ['ID', ['D1, D2, D3', 'D1,D4', 'D2'], ['D1|D2|D3', 'D1|D4', 'D2']],
    ['ID', ['D1; D2;', 'D3\nD1', 'D2 & D3'], ['D1|D2', 'D3|D1', 'D2|D3']],
    ['ID', ['D1 D2 D3', 'D1/D4', 'D2/D1'], ['D1|D2|D3', 'D1|D4', 'D2|D1']],
    ['IDs', ['A B', 'A', 'C'], ['A|B', 'A', 'C']],
    ['IDs', ['101 102 103', '101 104'], ['101|102|103', '101|104']],
    ['IDs', ['WS 12 WS 13', 'WS 12', 'WS 14 WS 13 WS 12'], ['WS 12|WS 13', 'WS 12', 'WS 14|WS 13|WS 12']],
    ['IDs', ['WS 12, WS 13', 'WS 12', 'WS 14'], ['WS 12|WS 13', 'WS 12', 'WS 14']],
    [
      'Dolphins seen',
      ['Top Notch, Scar', 'Big Notch, Notch', 'Scar'],
      ['Top Notch|Scar', 'Big Notch|Notch', 'Scar'],
    ],
    ['Identified', ['D1, D2', 'D2', 'D3, D1'], ['D1|D2', 'D2', 'D3|D1']],
    ['Name', ['Nick/Flo', 'Top Notch', 'Top Notch / Zip'], ['Nick|Flo', 'Top Notch', 'Top Notch|Zip']],
    ['Members', ['Nick Scar Flo', 'Flo Nick', 'Scar'], ['Nick|Scar|Flo', 'Flo|Nick', 'Scar']],
    ['IDs', ["['D1', 'D2']", '[]', "['D2']"], ['D1|D2', '-', 'D2']],
    ['IDs', ['D1 (mother), D2 + calf', 'D1, D1, unknown', 'unknown', 'N/A'], ['D1|D2', 'D1|?', '-', '-']],
  ])('splits %s %j', async (header, cells, expected) => {
    expect(byRow(await read(column(header, cells)))).toEqual(expected);
  });

  it.each([
    [['WS 12', 'WS 13', 'WS 12']],
    [['Top Notch', 'Notch', 'Big Notch', 'Top Notch']],
    [['12/19', '19/12', '7/20', '12/19']],
    [['WS/12', 'WS/13', 'WS/12']],
    [['L12/R34', 'L13/R35', 'L12/R34']],
    [['D11, Nick', 'D12, Scar', 'D11, Nick']],
    [['Salt and Pepper', 'Scar', 'Salt and Pepper']],
    [['Notch, the big one', 'Scar', 'Scar']],
  ])('leaves %j whole', async (cells) => {
    const sheet = await read(column('ID', cells));
    expect([byRow(sheet), sheet.shape.rowsAre]).toEqual([cells, 'animals']);
  });

  it('makes a group of a stray list, says so, and leaves the other rows as they are', async () => {
    const sheet = await read(column('ID', ['D1', 'D2', 'D1, D3', '', 'D1']));
    expect(byRow(sheet)).toEqual(['D1', 'D2', 'D1|D3', '?', 'D1']);
    expect(sheet.sightings.filter(({ group }) => group)).toHaveLength(2);
    expect(sheet.warnings).toEqual([expect.stringMatching(/^Row 4.*"D1, D3" is read as a group/)]);
  });

  it('does as it is told', async () => {
    const rows = column('Name', ['Nick Scar', 'Nick Scar', 'Flo']);
    expect(byRow(await read(rows, { idSeparators: ['space'] }))[0]).toBe('Nick|Scar');
    const lists = column('IDs', ['D1, D2', 'D1, D2', 'D3']);
    expect(byRow(await read(lists, { rowsAre: 'animals' }))[0]).toBe('D1, D2');
    expect(byRow(await read(lists, { idSeparators: [] }))[0]).toBe('D1, D2');
  });
});

describe('IDs across columns', () => {
  it.each([
    'ID1,ID2,ID3',
    'Dolphin 1,Dolphin 2,Dolphin 3',
    'Animal A,Animal B,Animal C',
    'IDs,,',
    'ID,ID,ID',
    'Individuals',
  ])('reads them under %s', async (header) => {
    const sheet = await read(dated(header, 'D1,D2,D3', 'D2,NA,', ',,', 'D4,D1,'));
    expect([byRow(sheet), sheet.problems]).toEqual([['D1|D2|D3', 'D2', '-', 'D4|D1'], []]);
  });

  it('takes neither an old ID nor an unheaded remark for a second animal', async () => {
    const remarks = await read(dated('Name,', 'Nick,jumping', 'Flo,', 'Nick,with calf'));
    expect(byRow(remarks)).toEqual(['Nick', 'Flo', 'Nick']);
    const aliases = await read(dated('ID,ID2', 'D1,D71', 'D2,D72', 'D1,D71'));
    expect(byRow(aliases)).toEqual(['D1', 'D2', 'D1']);
  });

  it('adds the columns that a person names, and leaves those that they take away', async () => {
    const rows = dated('ID1,ID2,Calf', 'D1,D2,C1', 'D2,D1,');
    expect(byRow(await read(rows, { roles: [['Calf', 'members']] }))[0]).toBe('D1|D2|C1');
    expect(byRow(await read(rows, { idColumns: ['id1', 'Calf'] }))[0]).toBe('D1|C1');
    expect(byRow(await read(rows, { columns: { individual: 'ID2' } }))[0]).toBe('D2');
    await expect(read(rows, { idColumns: ['ID9'] })).rejects.toThrow('no column "ID9"');
  });
});

it('gives each animal what holds for the group, and none what holds for one', async () => {
  const { sightings } = await read(
    dated(
      'Site,IDs,Best,Sex,Length (m),Photo,Boat',
      'Bay,"D1, D2",5,F,2.5,a.jpg,Tern',
      'Bay,D1,1,F,2.5,b.jpg,Tern',
    ),
  );
  const notes = 'Boat: Tern\nSex: F\nLength (m): 2.5\nPhoto: a.jpg';
  const shared = {
    site: 'Bay',
    sex: null,
    lengthMetres: null,
    files: [],
    group: { stated: { sizeBest: 5, notes } },
  };
  expect(sightings).toMatchObject([shared, shared, { sex: 'F', lengthMetres: 2.5, files: ['b.jpg'] }]);
});

describe('groups without IDs', () => {
  it.each(['Group size', 'Count', 'No. of dolphins', 'Size'])('are counted by "%s"', async (header) => {
    const { sightings } = await read(dated(`Lat,Lon,${header}`, '50,-5,4', '50,-5,0', '51,-5,12'));
    expect(sightings).toMatchObject([4, 12].map((groupSize) => ({ groupSize, group: { isEmpty: true } })));
  });

  it('may number their rows, but codes under a strange header are asked about', async () => {
    expect(byRow(await read(dated('ID,Best', '1,4', '2,5', '3,4')))).toEqual(['-', '-', '-']);
    const bare = dated('Lat,Lon,Species', '50,-5,Tt');
    await expect(read(bare)).rejects.toThrow('--column individual');
    expect(byRow(await read(bare, { rowsAre: 'groups' }))).toEqual(['-']);
    const coded = await read(dated('Who,Group size', 'D11,4', 'D12,4', 'D11,2')).then(byRow, () => 'asked');
    expect(['asked', ['D11', 'D12', 'D11']]).toContainEqual(coded);
  });
});

it('gives each row a group of its own, with the same key in a longer sheet of another order', async () => {
  const row = fc.tuple(
    fc.constantFrom('2022-06-14', '2022-06-15'),
    fc.constantFrom('', '09:00'),
    fc.integer({ min: 4, max: 5 }),
    fc.shuffledSubarray(['D1', 'D2', 'WS 3']).map((ids) => ids.join(', ')),
  );
  async function keysOf(rows: (string | number)[][]): Promise<Set<string | null>> {
    const csv = Buffer.from(writeCsv(['Date', 'Time', 'Group size', 'IDs'], rows));
    return new Set((await readSightings(csv, 'f', { rowsAre: 'groups' })).sightings.map(groupKeyOf));
  }
  await fc.assert(
    fc.asyncProperty(
      fc.array(row, { minLength: 1, maxLength: 4 }),
      fc.array(row, { maxLength: 4 }),
      async (old, more) => {
        const [before, after] = [await keysOf(old), await keysOf([...more, ...old.toReversed()])];
        expect([before.size, after.size]).toEqual([old.length, old.length + more.length]);
        expect([...after]).toEqual(expect.arrayContaining([...before]));
      },
    ),
    { ...SEEDED, numRuns: 60 },
  );
});

it('takes neither decimal commas nor codes of behaviour for lists, nor groups with their times for a survey log', async () => {
  const rows = dated(
    'Start,End,Lat,Lon,Total,Windspeed,Behaviour codes',
    '9:00,9:30,50,-5,4,"10,5","T, F"',
    '9:00,9:30,50,-5,3,"5,10","F, T"',
  );
  expect(await identifyFile(textFile(...rows))).toBe('sightings');
  expect(byRow(await read(rows))).toEqual(['-', '-']);
  const listed = dated('Start,End,ids_encountered', '9:00,9:30,"L90, L128"', '9:00,9:30,NA');
  expect(await identifyFile(textFile(...listed))).toBe('sightings');
});
