// Which kind of workbook a file is. Its name says little: databases and web sites call HTML and XML ".xls".
import { decodeText } from '../../text';

/** Both .xlsx and .ods are zips. "xml" is Excel 2003's, and "fods" is .ods without its zip. */
export type WorkbookFormat = 'zip' | 'xls' | 'xml' | 'fods' | 'html';

const SNIFFED_BYTES = 65_536;
const FIRST_ELEMENT = /<(?:\w+:)?([a-z][\w-]*)/i;
const HTML_START = /^(html|head|meta|title|link|style|body|div|span|font|center|h\d|p|b|br|table)$/i;

export function workbookFormat(opening: Uint8Array): WorkbookFormat | null {
  const magic = String.fromCharCode(...opening.subarray(0, 4));
  if (magic === 'PK\x03\x04') return 'zip';
  if (magic === '\xd0\xcf\x11\xe0') return 'xls';

  const text = decodeText(opening.subarray(0, SNIFFED_BYTES));
  const root = (/^\s*</.test(text) && FIRST_ELEMENT.exec(text)?.[1]) || '';
  if (root === 'Workbook' && text.includes('office:spreadsheet')) return 'xml';
  if (root === 'document' && text.includes('opendocument.spreadsheet')) return 'fods';
  // Excel's own pages may open with more styles than are sniffed.
  return HTML_START.test(root) && /<table\b|office:excel/i.test(text) ? 'html' : null;
}
