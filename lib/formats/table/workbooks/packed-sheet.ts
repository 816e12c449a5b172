// The library builds a sheet as a full rectangle, so one stray cell in the far corner would cost 17 billion. It is
// therefore given only the filled cells, pushed up and to the left, each row led by a cell that says where they were.
import { columnName, requireDense, type TableRow } from '../grid';

const SHEET_DATA = /<((?:\w+:)?)sheetData\b[^<>]*>/;
/** A cell that has only a style closes itself, and is passed over. */
const CELL = /<(?:\w+:)?c(\s[^<>]*)?(?<!\/)>([^]*?)(?:<\/(?:\w+:)?c\s*>|$)/g;
const ADDRESS = /\sr=["']([A-Z]{1,3})(\d{1,9})["']/;
const PIECE_LENGTH = 1 << 16;

const columnNumber = (letters: string): number =>
  [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);

interface SheetRow {
  row: number;
  cells: { column: number; attributes: string; content: string }[];
}

function* rowsIn(data: string): Generator<SheetRow> {
  let current: SheetRow = { row: 0, cells: [] };
  for (const [, attributes = '', content] of data.matchAll(CELL)) {
    if (content === '') continue;
    const address = ADDRESS.exec(attributes);
    const row = Number(address?.[2]);
    if (!address || row < current.row) throw new Error(`A cell after row ${current.row} is out of place.`);
    if (row > current.row) {
      if (current.cells.length > 0) yield current;
      current = { row, cells: [] };
    }
    current.cells.push({
      column: columnNumber(address[1]),
      attributes: attributes.replace(address[0], ''),
      content,
    });
  }
  if (current.cells.length > 0) yield current;
}

/** Null for a part of the workbook that is no sheet. `mend` may change the XML of any whole rows. */
export function packSheet(xml: string, name: string, mend: (rows: string) => string): Buffer | null {
  const opening = SHEET_DATA.exec(xml);
  if (!opening || opening[0].endsWith('/>')) return null;
  const [start, end] = [opening.index + opening[0].length, xml.lastIndexOf(`</${opening[1]}sheetData`)];
  if (end < start) throw new Error('A sheet breaks off.');

  const pieces = [Buffer.from(xml.slice(0, start), 'latin1')];
  const used = new Set<number>();
  let [piece, rows, filled] = ['', 0, 0];
  for (const { row, cells } of rowsIn(xml.slice(start, end))) {
    [rows, filled] = [rows + 1, filled + cells.length];
    const columns = cells.map(({ column }) => column);
    for (const column of columns) used.add(column);
    piece += `<row r="${rows}"><c r="A${rows}" t="str"><v>${row} ${columns.join(' ')}</v></c>`;
    for (const [index, { attributes, content }] of cells.entries())
      piece += `<c r="${columnName(index + 1)}${rows}"${attributes}>${content}</c>`;
    piece += '</row>';
    if (piece.length < PIECE_LENGTH) continue;
    pieces.push(Buffer.from(mend(piece), 'latin1'));
    piece = '';
  }
  requireDense(name, { rows, columns: used.size, filled });
  return Buffer.concat([...pieces, Buffer.from(mend(piece) + xml.slice(end), 'latin1')]);
}

/** The rows that hold anything, under their own numbers, without the columns that are empty throughout. */
export function unpackSheet(packed: unknown[][], textOf: (value: unknown) => string): TableRow[] {
  const placeOf = ([leader]: unknown[]): number[] => String(leader).split(' ').map(Number);
  const used = new Set<number>();
  for (const values of packed) for (const column of placeOf(values).slice(1)) used.add(column);
  const indices = new Map([...used].sort((a, b) => a - b).map((column, index) => [column, index]));
  return packed.flatMap((values) => {
    const [row, ...columns] = placeOf(values);
    const cells = new Array<string>(used.size).fill('');
    columns.forEach((column, at) => (cells[indices.get(column) ?? 0] = textOf(values[at + 1]).trim()));
    return cells.some(Boolean) ? { row, cells } : [];
  });
}
