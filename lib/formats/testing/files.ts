// Files for the readers' tests, made in memory.
import { strToU8, zipSync } from 'fflate';
import { fileInMemory, type InputFile } from '../input-file';

/** For fast-check: the same cases on every run. */
export const SEEDED = { seed: 20_110_411, numRuns: 200 };

export const lines = (...rows: string[]): Buffer => Buffer.from(`${rows.join('\n')}\n`);

export const textFile = (...rows: string[]): InputFile => fileInMemory(lines(...rows), 'log.csv');

export const ENCODERS = {
  'UTF-8': (text: string): Buffer => Buffer.from(text),
  'UTF-8 with a mark': (text: string): Buffer => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text: string): Buffer => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16BE': (text: string): Buffer => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
};

/** A number in one of the workbook's number formats, or an error such as #REF!. */
type SheetCell = string | number | { number: number; format: keyof typeof STYLES } | { error: string };

const STYLES = { date: 1, time: 2, '000': 3 };
const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';

export function workbook(sheets: Record<string, SheetCell[][]>, { date1904 = false } = {}): Uint8Array {
  const each = (write: (id: number, title: string) => string): string =>
    Object.keys(sheets)
      .map((title, index) => write(index + 1, title))
      .join('');
  const parts: Record<string, string> = {
    'xl/workbook.xml': `<workbook xmlns:r="${RELATION}"><workbookPr date1904="${Number(date1904)}"/><sheets>${each(
      (id, title) => `<sheet name="${title}" sheetId="${id}" r:id="r${id}"/>`,
    )}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each(
      (id) => `<Relationship Id="r${id}" Type="${RELATION}/worksheet" Target="worksheets/sheet${id}.xml"/>`,
    )}<Relationship Id="s" Type="${RELATION}/styles" Target="styles.xml"/></Relationships>`,
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts><cellXfs>${[
      0, 14, 20, 164,
    ]
      .map((id) => `<xf numFmtId="${id}"/>`)
      .join('')}</cellXfs></styleSheet>`,
  };
  Object.values(sheets).forEach((rows, index) => {
    parts[`xl/worksheets/sheet${index + 1}.xml`] =
      `<worksheet><sheetData>${rows.map(rowXml).join('')}</sheetData></worksheet>`;
  });
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])));
}

function rowXml(cells: SheetCell[], index: number): string {
  const xml = cells.map((cell, column) => {
    const start = `<c r="${String.fromCharCode(65 + column)}${index + 1}"`;
    if (typeof cell === 'string') return `${start} t="inlineStr"><is><t>${cell}</t></is></c>`;
    if (typeof cell === 'number') return `${start}><v>${cell}</v></c>`;
    if ('error' in cell) return `${start} t="e"><v>${cell.error}</v></c>`;
    return `${start} s="${STYLES[cell.format]}"><v>${cell.number}</v></c>`;
  });
  return `<row r="${index + 1}">${xml.join('')}</row>`;
}
