import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fileInMemory } from '../input-file';
import { ENCODERS, lines, SEEDED } from '../testing/files';
import { parseDelimited } from './delimited';
import { unguardFormula } from './formula-guard';
import { filledRows, type TableRow } from './grid';
import { readTable } from './read';
import { streamRows } from './stream';
import { writeCsv } from './write';

const awkward = fc.string({ unit: fc.constantFrom(...`aé0 ,;|\t\n"'=+-@`) });
const records = fc.array(fc.tuple(awkward, awkward, awkward), { maxLength: 12 });

async function streamed(bytes: Uint8Array, chunkBytes: number): Promise<TableRow[]> {
  const rows = [];
  for await (const batch of streamRows(fileInMemory(bytes, 'f.csv', chunkBytes))) rows.push(...batch);
  return rows;
}

describe('writeCsv', () => {
  it('writes any text so that it reads back, and none as a formula', () => {
    fc.assert(
      fc.property(records, (rows) => {
        const read = parseDelimited(Buffer.from(writeCsv(['a', 'b', 'c'], rows)), 'f.csv').slice(1, -1);
        expect(read.flat().filter((cell) => /^\s*[=+\-@]/.test(cell))).toEqual([]);
        expect(read.map((cells) => cells.map(unguardFormula))).toEqual(rows);
      }),
      { ...SEEDED, numRuns: 1000 },
    );
  });

  it('keeps negative numbers as numbers and null as nothing', () => {
    expect(writeCsv(['a', 'b', 'c'], [[-1.5, '-1.5', null]])).toBe("a,b,c\n-1.5,'-1.5,\n");
  });
});

describe('readTable', () => {
  it.each([
    ['semicolons', 'id;size\n007;3,5\n'],
    ['tabs and old Mac line ends', 'id\tsize\r007\t3,5\r'],
    ['bars', 'id|size\n007|3,5'],
    ["Excel's sep line", 'sep=;\r\nid;size\r\n007;3,5\r\n'],
    ['a space before a quoted cell', 'id, size\n"007", "3,5"\n'],
    ['a title, and empty rows and columns', 'Fins of 2019\n\n,id,,size\n,,,\n,007,,"3,5"\n'],
    ['padding of NULs and Ctrl-Z', 'id;size\n007;3,5\n\0\0\x1a'],
  ])('reads a file with %s', (_, text) => {
    const { header, rows } = readTable(Buffer.from(text), 'f.csv');
    expect([header, ...rows.map(({ cells }) => cells)]).toEqual([
      ['id', 'size'],
      ['007', '3,5'],
    ]);
  });

  it('numbers rows as a spreadsheet does', () => {
    const { rows } = readTable(lines('id,note', 'A,"two\nlines"', '', 'B,x'), 'f.csv');
    expect(rows.map(({ row }) => row)).toEqual([2, 4]);
  });

  it('holds few of 16,000 empty cells at the end of each row, and loses no row', async () => {
    const written = ['id,note', ...Array.from({ length: 200 }, (_, row) => `${row},"two\nlines"`)];
    const bytes = lines(...written.map((record) => record + ','.repeat(16_000)));
    const rows = filledRows(parseDelimited(bytes, 'f.csv'));
    expect(Math.max(...rows.map(({ cells }) => cells.length))).toBeLessThan(100);
    expect(await streamed(bytes, 65_536)).toEqual(rows);
    expect(readTable(bytes, 'f.csv')).toEqual(readTable(lines(...written), 'f.csv'));
  });

  it('refuses thousands of columns over thousands of short rows', () => {
    const bytes = lines(Array(16_000).fill('x').join(), ...Array(5000).fill('a,b'));
    expect(() => readTable(bytes, 'f.csv')).toThrow(
      'f.csv has 5,001 rows and 16,000 columns, nearly all empty',
    );
  });

  it('refuses an open quotation mark, an empty file and binary data', () => {
    expect(() => readTable(lines('id,note', 'A,x', 'B,"big', 'C,y'), 'f.csv')).toThrow('f.csv, row 3');
    expect(() => readTable(lines(''), 'f.csv')).toThrow('f.csv is empty');
    expect(() => readTable(Buffer.from([31, 139, 8, 0, 0, 1, 2, 3, 4, 5]), 'f.csv')).toThrow(
      'not a text file',
    );
  });
});

describe('streamRows', () => {
  it('gives the rows of the whole file, wherever its chunks are cut', async () => {
    const forms = fc.tuple(fc.constantFrom(...Object.values(ENCODERS)), fc.constantFrom('\n', '\r\n', '\r'));
    await fc.assert(
      fc.asyncProperty(
        records,
        forms,
        fc.integer({ min: 1, max: 200 }),
        async (rows, [encode, end], size) => {
          const grid = [...Array.from({ length: 60 }, () => ['enough', 'to fill', 'a block']), ...rows];
          const quoted = grid.map((cells) =>
            cells.map((cell) => `"${cell.replaceAll('"', '""')}"`).join(';'),
          );
          expect(await streamed(encode(quoted.join(end)), size)).toEqual(filledRows(grid));
        },
      ),
      SEEDED,
    );
  });

  it('names the row of an open quotation mark far down the file', async () => {
    const bytes = lines(...Array<string>(3000).fill('A,x'), 'B,"big', 'C,y');
    await expect(streamed(bytes, 500)).rejects.toThrow('f.csv, row 3001');
  });
});
