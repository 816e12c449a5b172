// .xls and .ods files for the readers' tests, made in memory.
import CFB from 'cfb';
import { strToU8, zipSync } from 'fflate';

export const shorts = (...values: number[]): Buffer => Buffer.from(new Uint16Array(values).buffer);
export const double = (value: number): Buffer => Buffer.from(new Float64Array([value]).buffer);
export const xlsText = (text: string): Buffer =>
  Buffer.concat([shorts(text.length), Buffer.of(1), Buffer.from(text, 'utf16le')]);

export function record(type: number, ...parts: Buffer[]): Buffer {
  const data = Buffer.concat(parts);
  return Buffer.concat([shorts(type, data.length), data]);
}

export function officeFile(part: string, content: Buffer): Buffer {
  const container = CFB.utils.cfb_new();
  CFB.utils.cfb_add(container, part, content);
  return CFB.write(container, { type: 'buffer' }) as Buffer;
}

/** A workbook of one sheet, "Log", from the records of its settings and of its cells. */
export function xlsFile(settings: Buffer[], cells: Buffer[], { isExcel95 = false } = {}): Buffer {
  const [begin, end] = [record(0x809, shorts(isExcel95 ? 0x500 : 0x600, 0)), record(0x0a)];
  const title = Buffer.from(isExcel95 ? '\x03Log' : '\x03\0Log');
  const head = (start: number): Buffer =>
    Buffer.concat([begin, ...settings, record(0x85, shorts(start % 65_536, start >> 16, 0), title), end]);
  const stream = Buffer.concat([head(head(0).length), begin, ...cells, end]);
  return officeFile(isExcel95 ? 'Book' : 'Workbook', stream);
}

/** From the XML of the rows of its one sheet, "Log". */
export function odsFile(rows: string, manifest = ''): Uint8Array {
  const sheet = `<table:table table:name="Log">${rows}</table:table>`;
  const content = `<office:document-content><office:spreadsheet>${sheet}</office:spreadsheet></office:document-content>`;
  return zipSync({
    mimetype: [strToU8('application/vnd.oasis.opendocument.spreadsheet'), { level: 0 }],
    'content.xml': strToU8(content),
    'META-INF/manifest.xml': strToU8(manifest),
  });
}
