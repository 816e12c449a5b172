import { isWorkbook, openingOf, type InputFile } from '../input-file';
import { decodeBlocks } from '../text';
import { DelimitedParser } from './delimited';
import { filledRows, type TableRow } from './grid';

/** The rows that hold anything, in batches. CSV and TSV are streamed; of a workbook, the longest sheet is read. */
export async function* streamRows(file: InputFile): AsyncGenerator<TableRow[]> {
  if (isWorkbook(await openingOf(file))) {
    const { readWorkbook } = await import('./workbook');
    const { sheets } = await readWorkbook(await file.bytes(), file.name);
    yield sheets.map(({ grid }) => filledRows(grid)).sort((a, b) => b.length - a.length)[0] ?? [];
    return;
  }
  const parser = new DelimitedParser(file.name);
  let nextRow = 1;
  for await (const block of decodeBlocks(file.chunks())) {
    const records = parser.parse(block, { last: false });
    yield filledRows(records, nextRow);
    nextRow += records.length;
  }
  yield filledRows(parser.parse('', { last: true }), nextRow);
}

export async function firstRows(file: InputFile, limit: number): Promise<TableRow[]> {
  let rows: TableRow[] = [];
  for await (const batch of streamRows(file)) {
    rows = rows.concat(batch.slice(0, limit - rows.length));
    if (rows.length === limit) break;
  }
  return rows;
}
