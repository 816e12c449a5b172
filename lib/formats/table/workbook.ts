import { unzipSync } from 'fflate';
import { InputError, isInputError } from '@/lib/errors';
import { workbookFormat, type WorkbookFormat } from './workbooks/format';
import { passwordRefusal, type Workbook } from './workbooks/sheets';

export type { Workbook };

const MAX_UNPACKED_BYTES = 400 * 1024 * 1024;

/** A workbook has to be read whole to tell what it holds, and should not be read again for that. */
const alreadyRead = new WeakMap<Uint8Array, Promise<Workbook>>();

/** Every sheet of an .xlsx, .xls or .ods file as text, with dates and times in ISO form. */
export function readWorkbook(bytes: Uint8Array, name: string): Promise<Workbook> {
  const workbook = alreadyRead.get(bytes) ?? readAfresh(bytes, name);
  alreadyRead.set(bytes, workbook);
  return workbook;
}

/** Each is loaded when such a file is met. */
const READERS: Record<WorkbookFormat, (bytes: Uint8Array, name: string) => Promise<Workbook>> = {
  zip: readZipped,
  xls: async (bytes, name) => (await import('./workbooks/xls')).readXls(bytes, name),
  fods: async (bytes, name) => (await import('./workbooks/ods')).readOds(bytes, name),
  xml: async (bytes, name) => (await import('./workbooks/excel-xml')).readExcelXml(bytes, name),
  html: async (bytes, name) => (await import('./workbooks/html')).readHtml(bytes, name),
};

async function readAfresh(bytes: Uint8Array, name: string): Promise<Workbook> {
  try {
    const { sheets, hasMergedRows } = await READERS[workbookFormat(bytes) ?? 'zip'](bytes, name);
    return { sheets: sheets.filter(({ rows }) => rows.length > 0), hasMergedRows };
  } catch (error) {
    if (isInputError(error)) throw error;
    throw new InputError(`${name} is damaged or is not a workbook. Save it again as .xlsx or CSV.`, {
      cause: error,
    });
  }
}

async function readZipped(bytes: Uint8Array, name: string): Promise<Workbook> {
  const parts = unpack(bytes, name);
  const manifest = Buffer.from(parts['META-INF/manifest.xml'] ?? []);
  if (manifest.includes('encryption-data')) throw passwordRefusal(name);
  if ('content.xml' in parts) return READERS.fods(parts['content.xml'], name);
  if ('xl/_rels/workbook.bin.rels' in parts)
    throw new InputError(`${name} is a binary workbook (.xlsb). Save it as .xlsx or CSV.`);
  return (await import('./workbooks/xlsx')).readXlsx(parts, name);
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
