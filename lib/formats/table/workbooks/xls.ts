// Excel's workbooks from version 5 to 2003, after Microsoft's [MS-XLS]. The libraries for them drop the number
// formats, and with those the zeros of 007.
import CFB from 'cfb';
import { InputError } from '@/lib/errors';
import { DAY_ZERO, numberText, passwordRefusal, serialText, WorkbookBuilder, type Workbook } from './sheets';
import { BEGIN, recordsFrom, TextReader, type XlsRecord } from './xls-records';

const SETTING = {
  calendar: 0x22,
  password: 0x2f,
  codePage: 0x42,
  sheet: 0x85,
  style: 0xe0,
  texts: 0xfc,
  format: 0x41e,
};
const CELL = {
  formula: 0x06,
  shortNumbers: 0xbd,
  richText: 0xd6,
  merged: 0xe5,
  sharedText: 0xfd,
  number: 0x203,
  text: 0x204,
  truthOrError: 0x205,
  formulaText: 0x207,
  shortNumber: 0x27e,
};
const EXCEL_97 = 0x600;
const WORKSHEET = 0;
const ERRORS: Partial<Record<number, string>> = {
  0x00: '#NULL!',
  0x07: '#DIV/0!',
  0x0f: '#VALUE!',
  0x17: '#REF!',
  0x1d: '#NAME?',
  0x24: '#NUM!',
};
/** The built-in formats of dates and times, East Asia's and Thailand's too. */
const DATE_FORMATS = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];
/** Quoted words, escaped letters, padding, and colours or countries in brackets. */
const FORMAT_LITERALS = /"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard/gi;

interface Settings {
  codePage: number | null;
  dayZero: string;
  sheets: { title: string; start: number }[];
  texts: string[];
  /** By cell style. */
  formats: { code: string; isDate: boolean }[];
}

export function readXls(bytes: Uint8Array, name: string): Workbook {
  const stream = workbookStream(bytes, name);
  const settings = readSettings(stream, name);
  const builder = new WorkbookBuilder(name);
  for (const { title, start } of settings.sheets) {
    builder.startSheet(title);
    readCells(recordsFrom(stream, start), settings, builder);
  }
  return builder.finish();
}

function workbookStream(bytes: Uint8Array, name: string): Buffer {
  const container = CFB.parse(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
  const find = (part: string) => CFB.find(container, `/${part}`);
  // An .xlsx file with a password is wrapped in the same container.
  if (find('EncryptedPackage')) throw passwordRefusal(name);
  const stream = find('Workbook') ?? find('Book');
  if (stream) return Buffer.from(stream.content);
  throw new InputError(
    `${name} is an Office file, but no workbook. If it holds a table, save that as CSV or .xlsx.`,
  );
}

function readSettings(stream: Buffer, name: string): Settings {
  const settings: Settings = { codePage: null, dayZero: DAY_ZERO[1900], sheets: [], texts: [], formats: [] };
  const [codes, styles] = [new Map<number, string>(), new Array<number>()];
  for (const record of recordsFrom(stream, 0)) {
    const { type, data } = record;
    const isOld = settings.codePage !== null;
    const textsFrom = (at: number): TextReader => new TextReader(record, at, settings.codePage);
    if (type === SETTING.password) throw passwordRefusal(name);
    else if (type === BEGIN && data.readUInt16LE(0) !== EXCEL_97) settings.codePage = 1252;
    else if (type === SETTING.codePage && isOld) settings.codePage = data.readUInt16LE(0);
    else if (type === SETTING.calendar && data[0] === 1) settings.dayZero = DAY_ZERO[1904];
    else if (type === SETTING.format) codes.set(data.readUInt16LE(0), textsFrom(2).next(isOld ? 1 : 2));
    else if (type === SETTING.style) styles.push(data.readUInt16LE(2));
    else if (type === SETTING.sheet && data[5] === WORKSHEET)
      settings.sheets.push({ title: textsFrom(6).next(1), start: data.readUInt32LE(0) });
    else if (type === SETTING.texts) {
      const [texts, total] = [textsFrom(8), data.readUInt32LE(4)];
      while (settings.texts.length < total && !texts.isDone) settings.texts.push(texts.next(2));
    }
  }
  settings.formats = styles.map((id) => ({ code: codes.get(id) ?? '', isDate: isDate(id, codes.get(id)) }));
  return settings;
}

function isDate(id: number, code: string | undefined): boolean {
  if (code) return /[dmyhs]/i.test(code.replace(FORMAT_LITERALS, ''));
  return DATE_FORMATS.some(([first, last]) => id >= first && id <= last);
}

function readCells(records: Iterable<XlsRecord>, settings: Settings, builder: WorkbookBuilder): void {
  const put = (cell: Buffer, text: string, along = 0): void =>
    builder.put(cell.readUInt16LE(0) + 1, cell.readUInt16LE(2) + along, text);
  let formula: Buffer | undefined;
  for (const record of records) {
    const { type, data } = record;
    if (type === CELL.formula) formula = data;
    if (type === CELL.formulaText && formula)
      put(formula, new TextReader(record, 0, settings.codePage).next(2));
    else if (type === CELL.merged) builder.hasMergedRows ||= spansRows(data);
    else textsOf(record, settings).forEach((text, along) => put(data, text, along));
  }
}

/** Of the cells that a record holds, side by side. Each record opens with a row, a column and a style. */
function textsOf(record: XlsRecord, { codePage, dayZero, texts, formats }: Settings): string[] {
  const { type, data } = record;
  function shown(value: number, styleAt = 4): string {
    const format = formats.at(data.readUInt16LE(styleAt));
    return format?.isDate ? serialText(value, dayZero) : numberText(value, format?.code);
  }
  switch (type) {
    case CELL.sharedText: {
      const text = texts.at(data.readUInt32LE(6));
      if (text === undefined) throw new Error('A cell names a text that the workbook lacks.');
      return [text];
    }
    case CELL.text:
    case CELL.richText:
      return [new TextReader(record, 6, codePage).next(2)];
    case CELL.number:
      return [shown(data.readDoubleLE(6))];
    case CELL.shortNumber:
    case CELL.shortNumbers:
      return Array.from({ length: Math.floor((data.length - 4) / 6) }, (_, along) =>
        shown(unpackNumber(data.readInt32LE(6 + 6 * along)), 4 + 6 * along),
      );
    case CELL.truthOrError:
      return [data[7] ? errorText(data[6]) : String(data[6] !== 0)];
    case CELL.formula:
      // A result that is no number ends in FFFF and opens with its kind. A text follows in a record of its own.
      if (data.readUInt16LE(12) !== 0xffff) return [shown(data.readDoubleLE(6))];
      return [['', String(data[8] !== 0), errorText(data[8])][data[6]] ?? ''];
    default:
      return [];
  }
}

const errorText = (code: number): string => ERRORS[code] ?? '#N/A';

const double = new DataView(new ArrayBuffer(8));

/** Thirty bits of a whole number or of a double's top, and two that say which, and whether it is in hundredths. */
function unpackNumber(packed: number): number {
  double.setInt32(0, packed & ~3);
  const value = packed & 2 ? packed >> 2 : double.getFloat64(0);
  return packed & 1 ? value / 100 : value;
}

/** After their count, each merged block has its first and last row and column. */
function spansRows(data: Buffer): boolean {
  for (let at = 2; at + 8 <= data.length; at += 8)
    if (data.readUInt16LE(at) !== data.readUInt16LE(at + 2)) return true;
  return false;
}
