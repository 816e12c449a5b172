import { strFromU8, unzipSync, zipSync } from 'fflate';
import readExcelFile from 'read-excel-file/node';
import { InputError, isInputError } from '@/lib/errors';
import { splitInstant } from '../calendar';
import type { TableRow } from './grid';
import { packSheet, unpackSheet } from './packed-sheet';

export interface Workbook {
  /** Those that hold anything. */
  sheets: { title: string; rows: TableRow[] }[];
  /** Only the top cell of such a block holds its value. */
  hasMergedRows: boolean;
}

const MAX_UNPACKED_BYTES = 400 * 1024 * 1024;

/** A workbook has to be read whole to tell what it holds, and should not be read again for that. */
const alreadyRead = new WeakMap<Uint8Array, Promise<Workbook>>();

/** Every sheet of an xlsx file as text, with dates and times in ISO form. */
export function readWorkbook(bytes: Uint8Array, name: string): Promise<Workbook> {
  const workbook = alreadyRead.get(bytes) ?? readAfresh(bytes, name);
  alreadyRead.set(bytes, workbook);
  return workbook;
}

async function readAfresh(bytes: Uint8Array, name: string): Promise<Workbook> {
  try {
    const { mended, hasMergedRows } = mend(bytes, name);
    const sheets = await readExcelFile(Buffer.from(mended.buffer, mended.byteOffset, mended.length));
    return {
      sheets: sheets
        .map(({ sheet, data }) => ({ title: sheet, rows: unpackSheet(data, cellText) }))
        .filter(({ rows }) => rows.length > 0),
      hasMergedRows,
    };
  } catch (error) {
    if (isInputError(error)) throw error;
    throw new InputError(`${name} is damaged or is not an Excel workbook. Save it again as .xlsx or CSV.`, {
      cause: error,
    });
  }
}

function mend(bytes: Uint8Array, name: string): { mended: Uint8Array; hasMergedRows: boolean } {
  const parts = unpack(bytes, name);
  const paddings = zeroPaddings(strFromU8(parts['xl/styles.xml'] ?? new Uint8Array()));
  let hasMergedRows = false;
  for (const [path, part] of Object.entries(parts)) {
    const xml = Buffer.from(part.buffer, part.byteOffset, part.length).toString('latin1');
    hasMergedRows ||= /mergeCell ref="[A-Z]+(\d+):[A-Z]+(?!\1")\d+"/.test(xml);
    parts[path] = packSheet(xml, name, (rows) => keepAsShown(rows, paddings)) ?? part;
  }
  return { mended: zipSync(parts, { level: 0 }), hasMergedRows };
}

function unpack(bytes: Uint8Array, name: string): Record<string, Uint8Array> {
  let unpacked = 0;
  return unzipSync(bytes, {
    filter({ name: path, originalSize }) {
      if (!/\.(xml|rels)$/.test(path)) return false;
      unpacked += originalSize;
      if (unpacked <= MAX_UNPACKED_BYTES) return true;
      throw new InputError(
        `${name} unpacks to over ${MAX_UNPACKED_BYTES / 2 ** 20} MB. Save its sheet as CSV.`,
      );
    },
  });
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
  if (!(cell instanceof Date))
    return String(cell ?? '')
      .normalize('NFC')
      .replace(/\r\n?/g, '\n');
  if (Number.isNaN(cell.getTime())) return '#NUM!';
  const { date, time } = splitInstant(cell.getTime());
  // A time of day is stored on day zero of the workbook's calendar, Windows' or the old Mac's.
  if (date === '1899-12-30' || date === '1904-01-01') return time;
  return time === '00:00:00' ? date : `${date} ${time}`;
}
