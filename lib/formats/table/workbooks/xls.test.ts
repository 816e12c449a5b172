import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SEEDED } from '../../testing/files';
import { double, officeFile, record, shorts, xlsFile, xlsText } from '../../testing/workbooks';
import { readWorkbook } from '../workbook';

const [PLAIN, DATE, TIME, PADDED, METRES, LONG_DATE] = [0, 1, 2, 3, 4, 5];
const STYLES = [
  ...['000', '0.0" m";[Red]0\\m', '[$-409]d\\ mmm\\ yyyy'].map((code, at) =>
    record(0x41e, shorts(164 + at), xlsText(code)),
  ),
  ...[0, 14, 20, 164, 165, 166].map((format) => record(0xe0, shorts(0, format))),
];
const number = (column, style, value) => record(0x203, shorts(0, column, style), double(value));
const text = (row, column, value) => record(0x204, shorts(row, column, 0), xlsText(value));
const formula = (column, kind, value) => record(0x06, shorts(0, column, 0, kind, value, 0, 0xffff));

const read = (bytes) => readWorkbook(bytes, 'f.xls');
const rowsOf = async (...parts) => (await read(xlsFile(...parts))).sheets[0].rows;
const cellsOf = async (...parts) => (await rowsOf(...parts)).flatMap(({ cells }) => cells);

it.each([
  [1900, 43_761],
  [1904, 42_299],
])('reads dates, times and padded IDs in the calendar of %i', async (calendar, day) => {
  const cells = [
    [DATE, day],
    [LONG_DATE, day + 0.75],
    [TIME, 0.510416666],
    [PADDED, 7],
    [METRES, 3.5],
    [PLAIN, 43_761],
  ].map(([style, value], column) => number(column, style, value));
  expect(await cellsOf([record(0x22, shorts(Number(calendar === 1904))), ...STYLES], cells)).toEqual([
    ...['2019-10-23', '2019-10-23 18:00:00', '12:15:00'],
    ...['007', '3.5', '43761'],
  ]);
});

it('reads short numbers, each in its own style', async () => {
  const packed = (style, value) => [shorts(style), Buffer.from(new Int32Array([value]).buffer)];
  const three = [packed(PADDED, (7 << 2) | 2), packed(PLAIN, (-3425 << 2) | 3), packed(PLAIN, 0x3ff80000)];
  const cells = [record(0xbd, shorts(0, 0), ...three.flat(), shorts(2))];
  expect(await cellsOf(STYLES, cells)).toEqual(['007', '-34.25', '1.5']);
});

it('reads what formulas came to, and errors by name', async () => {
  const sharedFormula = record(0x4bc, shorts(0));
  const cells = [formula(0, 0, 0), sharedFormula, record(0x207, xlsText('WS-4')), formula(1, 2, 0x17)];
  cells.push(formula(2, 1, 1), formula(3, 3, 0), record(0x205, shorts(0, 4, 0, 0x012a)));
  expect(await cellsOf([], cells)).toEqual(['WS-4', '#REF!', 'true', '#N/A']);
});

it('reads a shared text that changes its width where it runs on, and the one after its styling', async () => {
  const texts = [
    record(0xfc, shorts(2, 0, 2, 0, 4), Buffer.of(8), shorts(1), Buffer.from('Zoë', 'latin1')),
    record(0x3c, Buffer.of(1), Buffer.from('鯨', 'utf16le'), shorts(0)),
    record(0x3c, shorts(0), xlsText('B')),
  ];
  const cells = [0, 1].map((at) => record(0xfd, shorts(0, at, 0, at, 0)));
  expect(await cellsOf(texts, cells)).toEqual(['Zoë鯨', 'B']);
});

it.each([
  [1252, 0x80, '€'],
  [1251, 0xc6, 'Ж'],
])('reads Excel 95 in code page %i', async (page, byte, letter) => {
  const cells = [record(0x204, shorts(0, 0, 0, 1), Buffer.of(byte))];
  expect(await cellsOf([record(0x42, shorts(page))], cells, { isExcel95: true })).toEqual([letter]);
});

it('keeps rows in their places, passes over a chart, and notices merged rows', async () => {
  const chart = [record(0x809, shorts(0x600, 0x20)), number(0, PLAIN, 9), record(0x0a)];
  const cells = [text(65_535, 255, 'x'), text(0, 0, 'ID'), ...chart];
  expect(await rowsOf([], cells)).toEqual([
    { row: 1, cells: ['ID', ''] },
    { row: 65_536, cells: ['', 'x'] },
  ]);
  const merging = (...block) => read(xlsFile([], [...cells, record(0xe5, shorts(1, ...block))]));
  expect((await merging(0, 0, 0, 3)).hasMergedRows).toBe(false);
  expect((await merging(0, 1, 0, 0)).hasMergedRows).toBe(true);
});

it.each([
  ['protected by a password', xlsFile([record(0x2f, shorts(1))], [])],
  ['protected by a password', officeFile('EncryptedPackage', Buffer.alloc(10))],
  ['an Office file, but no workbook', officeFile('WordDocument', Buffer.alloc(10))],
  ['damaged', xlsFile([], [text(0, 0, 'ID'), shorts(0x204, 999)])],
  ['damaged', xlsFile([], [record(0xfd, shorts(0, 0, 0, 5, 0))])],
])('refuses a file that is %s', async (cause, bytes) => {
  await expect(read(bytes)).rejects.toThrow(`f.xls is ${cause}`);
});

it('refuses a long file that is cut short anywhere, and loses no row unsaid', async () => {
  const whole = xlsFile(
    [],
    Array.from({ length: 500 }, (_, row) => text(row, 0, `WS-${row}`)),
  );
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 4, max: whole.length - 1 }), async (length) => {
      const outcome = await read(whole.subarray(0, length)).then(
        ({ sheets }) => `${sheets[0].rows.length} rows`,
        ({ message }) => message,
      );
      expect(outcome).toMatch(/^(500 rows|f.xls is damaged)/);
    }),
    { ...SEEDED, numRuns: 50 },
  );
});
