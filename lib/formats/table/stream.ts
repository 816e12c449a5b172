import { InputError } from '@/lib/errors';
import { folded } from '../cells/cell';
import { isWorkbook, openingOf, type InputFile } from '../input-file';
import { decodeBlocks } from '../text';
import { DelimitedParser } from './delimited';
import { filledRows, type TableRow } from './grid';

/** Those that a person has chosen, or all. */
export function sheetsNamed<Sheet extends { title: string }>(
  sheets: Sheet[],
  name: string,
  chosen: string[] = [],
): Sheet[] {
  const isNamed = ({ title }: Sheet, wanted: string): boolean =>
    folded(title.trim()) === folded(wanted.trim());
  const absent = chosen.find((wanted) => !sheets.some((sheet) => isNamed(sheet, wanted)));
  if (absent !== undefined) {
    const titles = sheets.map(({ title }) => `"${title}"`).join(', ');
    throw new InputError(`${name} has no sheet "${absent}" that holds anything. Choose among ${titles}.`);
  }
  return sheets.filter((sheet) => chosen.length === 0 || chosen.some((wanted) => isNamed(sheet, wanted)));
}

async function longestSheetsFirst(file: InputFile): Promise<{ title: string; rows: TableRow[] }[]> {
  const { readWorkbook } = await import('./workbook');
  const { sheets } = await readWorkbook(await file.bytes(), file.name);
  return sheetsNamed(sheets, file.name, file.sheets).toSorted((a, b) => b.rows.length - a.rows.length);
}

/** Names what `streamRows` passes over. */
export async function unreadSheetWarnings(file: InputFile): Promise<string[]> {
  if (!isWorkbook(await openingOf(file))) return [];
  const [read, ...others] = (await longestSheetsFirst(file)).map(({ title }) => `"${title}"`);
  if (others.length === 0) return [];
  return [
    `Only the sheet ${read} is read, not ${others.join(', ')}. Save any other that you need as a file of its own, or choose it alone (--sheet).`,
  ];
}

/** The rows that hold anything, in batches. CSV and TSV are streamed; of a workbook, the longest sheet is read. */
export async function* streamRows(file: InputFile): AsyncGenerator<TableRow[]> {
  if (isWorkbook(await openingOf(file))) {
    yield (await longestSheetsFirst(file)).at(0)?.rows ?? [];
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
