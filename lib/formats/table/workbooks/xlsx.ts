// Excel's workbooks since 2007.
import { strFromU8, zipSync } from 'fflate';
import readExcelFile from 'read-excel-file/node';
import { packSheet, unpackSheet } from './packed-sheet';
import { instantText, plainText, type Workbook } from './sheets';

/** `parts` are the files in the workbook's zip, and are used up. */
export async function readXlsx(parts: Record<string, Uint8Array>, name: string): Promise<Workbook> {
  const { mended, hasMergedRows } = mend(parts, name);
  const sheets = await readExcelFile(Buffer.from(mended.buffer, mended.byteOffset, mended.length));
  return {
    sheets: sheets.map(({ sheet, data }) => ({ title: sheet, rows: unpackSheet(data, cellText) })),
    hasMergedRows,
  };
}

function mend(
  parts: Record<string, Uint8Array>,
  name: string,
): { mended: Uint8Array; hasMergedRows: boolean } {
  const paddings = zeroPaddings(strFromU8(parts['xl/styles.xml'] ?? new Uint8Array()));
  let hasMergedRows = false;
  for (const [path, part] of Object.entries(parts)) {
    const xml = Buffer.from(part.buffer, part.byteOffset, part.length).toString('latin1');
    hasMergedRows ||= /mergeCell ref="[A-Z]+(\d+):[A-Z]+(?!\1")\d+"/.test(xml);
    parts[path] = packSheet(xml, name, (rows) => keepAsShown(rows, paddings)) ?? part;
  }
  const mended = zipSync(parts, { level: 1 });
  // A long sheet must not be held twice.
  for (const path of Object.keys(parts)) parts[path] = new Uint8Array();
  return { mended, hasMergedRows };
}

/** For each cell style, the digits that its number format pads to: 3 for `000`, otherwise 0. */
function zeroPaddings(styles: string): number[] {
  const formatId = (tag: string): string | undefined => /numFmtId="(\d+)"/.exec(tag)?.[1];
  const formats = styles.match(/<numFmt [^>]*>/g) ?? [];
  const digits = new Map(
    formats.map((tag) => [formatId(tag), /formatCode="(0{1,255})"/.exec(tag)?.[1].length]),
  );
  const cellStyles = /<cellXfs.*?<\/cellXfs>/s.exec(styles)?.[0].match(/<xf\b[^>]*>/g) ?? [];
  return cellStyles.map((tag) => digits.get(formatId(tag)) ?? 0);
}

/**
 * Retypes as text the cells that the library would change: it reads ISO dates in the machine's time zone,
 * blanks errors such as #REF!, and gives 7 for an ID that the sheet shows as 007.
 */
function keepAsShown(xml: string, paddings: number[]): string {
  const retyped = xml.replace(/(<(?:\w+:)?c\b[^>]*\st=)"[de]"/g, '$1"str"');
  if (!paddings.some(Boolean)) return retyped;
  return retyped.replace(/<c ([^>]*)><v>(\d+)<\/v>/g, (cell, attributes: string, value: string) => {
    const digits = paddings[Number(/\bs="(\d+)"/.exec(attributes)?.[1])];
    const untyped = attributes.replace(/\s*\bt="n"/, '');
    return digits && !/\bt=/.test(untyped)
      ? `<c ${untyped} t="str"><v>${value.padStart(digits, '0')}</v>`
      : cell;
  });
}

function cellText(cell: unknown): string {
  return cell instanceof Date ? instantText(cell.getTime()) : plainText(String(cell ?? ''));
}
