import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { SEEDED, workbook } from '../../testing/files';
import { readWorkbook } from '../workbook';

const letters = (column) =>
  (column < 26 ? '' : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
const cell = (row, column, text) =>
  `<c r="${letters(column)}${row}" t="inlineStr"><is><t>${text}</t></is></c>`;

async function rowsOf(xml, change = (sheet) => sheet) {
  const parts = unzipSync(workbook({ Sheet: [] }));
  const path = 'xl/worksheets/sheet1.xml';
  parts[path] = strToU8(change(strFromU8(parts[path]).replace('</sheetData>', `${xml}</sheetData>`)));
  return (await readWorkbook(zipSync(parts), 'f.xlsx')).sheets.at(0)?.rows ?? [];
}

it('reads a stray cell in the far corner as one more cell', async () => {
  const xml = `<row>${cell(1, 0, 'ID')}${cell(1, 1, 'Año')}</row><row>${cell(1_048_576, 16_383, 'x')}</row>`;
  expect(await rowsOf(xml)).toEqual([
    { row: 1, cells: ['ID', 'Año', ''] },
    { row: 1_048_576, cells: ['', '', 'x'] },
  ]);
});

it('keeps cells in their rows and in the order of their columns, wherever they are', async () => {
  const places = (min, max) =>
    fc
      .uniqueArray(fc.integer({ min, max }), { minLength: 1, maxLength: 6 })
      .map((all) => all.sort((a, b) => a - b));
  await fc.assert(
    fc.asyncProperty(places(1, 1_048_576), places(0, 16_383), async (rows, columns) => {
      const textAt = (down, along) =>
        down === 0 || along === 0 || (down + along) % 2 ? `${down}/${along}` : '';
      const xml = rows.map((row, down) => {
        const cells = columns.map((column, along) =>
          textAt(down, along)
            ? cell(row, column, textAt(down, along))
            : `<c r="${letters(column)}${row}" s="1"/>`,
        );
        return `<row r="${row}">${cells.join('')}</row>`;
      });
      expect(await rowsOf(xml.join(''))).toEqual(
        rows.map((row, down) => ({ row, cells: columns.map((_, along) => textAt(down, along)) })),
      );
    }),
    { ...SEEDED, numRuns: 50 },
  );
});

it('reads a sheet whose tags have a prefix', async () => {
  const prefixed = (sheet) => sheet.replace(/<(\/?)/g, '<$1x:').replace('>', ' xmlns:x="sheets">');
  expect(await rowsOf(`<row r="2">${cell(2, 1, 'ID')}</row>`, prefixed)).toEqual([{ row: 2, cells: ['ID'] }]);
});

it('refuses cells that are strewn over thousands of rows and columns', async () => {
  const diagonal = Array.from({ length: 16_000 }, (_, at) => `<row>${cell(at + 1, at, 'x')}</row>`);
  await expect(rowsOf(diagonal.join(''))).rejects.toThrow(
    'f.xlsx has 16,000 rows and 16,000 columns, nearly all empty',
  );
});

it.each([
  ['breaks off', (sheet) => sheet.replace('</sheetData></worksheet>', '')],
  ['has its rows out of order', (sheet) => sheet.replace('A1', 'A3')],
  ['leaves a cell open', (sheet) => sheet.replace('</c>', '')],
])('refuses a sheet that %s', async (_, damage) => {
  const xml = `<row>${cell(1, 0, 'ID')}</row><row>${cell(2, 0, 'A')}</row>`;
  await expect(rowsOf(xml, damage)).rejects.toThrow('f.xlsx is damaged');
});
