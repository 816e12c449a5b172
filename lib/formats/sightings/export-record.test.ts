import fc from 'fast-check';
import { expect, it } from 'vitest';
import { CHECKED_COLUMNS, checksumOf, readRecord, readsAs, writeRecord } from './export-record';

const ID = '0a1b2c3d-1111-4aaa-8bbb-000000000001';
const value = fc.oneof(
  fc.constant(null),
  fc.string({ unit: 'grapheme' }),
  fc.double({ min: -180, max: 180, noNaN: true }),
);
const row = fc.record(Object.fromEntries(CHECKED_COLUMNS.map((column) => [column, value])));

it('writes a record as it always has, since exported files hold them', () => {
  const cells = {
    individual: '007',
    date: '2020-09-01',
    time: '10:04:31',
    latitude: 37.5,
    group_notes: 'Año',
  };
  expect(writeRecord(ID, (column) => cells[column] ?? null)).toBe(
    `${ID}:GIR6x5qeBKA.Yw....................................JE`,
  );
});

it('knows a row that is unchanged, and gives each cell of an edited one its old checksum', () => {
  fc.assert(
    fc.property(row, fc.constantFrom(...CHECKED_COLUMNS), (cells, edited) => {
      const record = writeRecord(ID, (column) => cells[column]);
      expect(readRecord(record, (column) => cells[column])).toEqual({ id: ID });
      const read = readRecord(record, (column) => (column === edited ? `${cells[column]}!` : cells[column]));
      for (const column of CHECKED_COLUMNS) expect(read.cells[column][1]).toBe(checksumOf(cells[column]));
    }),
    { seed: 17 },
  );
});

it.each([
  ['7', '007'],
  ['100000', '1E5'],
  ['10:04:00', '10:04:31'],
  [37.1234568, 37.1234567891],
  ['a b', 'a\r\nb'],
])('takes %j for what a spreadsheet makes of %j', (cell, exported) => {
  expect([readsAs(cell, exported), checksumOf(cell)]).toEqual([true, checksumOf(exported)]);
});

it.each([
  ['10:04:30', '10:04:31'],
  [37.12346, 37.12345],
  ['a', 'A'],
  [null, 0],
])('takes %j for an edit of %j', (cell, exported) => {
  expect(readsAs(cell, exported)).toBe(false);
});

it('reads nothing from a cell that is no record', () => {
  expect(['', ID, `${ID}:`, 'note'].map((cell) => readRecord(cell, () => null))).toEqual([
    null,
    null,
    null,
    null,
  ]);
});
