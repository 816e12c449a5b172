// The text that Lotek's WHS Host writes: settings, then sections in columns of fixed width, of which one has the tags.
import type { InputFile } from '../input-file';
import type { TableRow } from '../table/grid';
import { decodeBlocks } from '../text';

const TAG_HEADING = /^ *(Serial Number +)?Date +Time +(.*?)Tag ID\S*( +\S)?/im;
const SETTING = /^(Serial Number|GMT Correction): *(.*)$/i;
/** As in "Receiver Sensor Messages:", and that section's own heading. */
const OTHER_SECTION = /^[a-z][a-z ]+:$|^(Serial Number +)?Date +Time\b/i;
const FILE_TITLE = /Receiver Data File$/i;
/** Other programs leave the model out of WHS3K-1234567. */
const MODEL = /^WHS\w*-/i;

export const LOTEK_HEADER = ['Date', 'Time', 'Tag ID', 'Receiver', 'Time zone'];

export const isLotekText = (opening: string): boolean =>
  TAG_HEADING.test(opening) || /^\s*WHS .*Receiver Data File/.test(opening);

export const withoutLotekModel = (serial: string): string => serial.replace(MODEL, '');

interface Section {
  hasSerial: boolean;
  /** How many columns lie between the time and the tag. */
  between: number;
  /** More follow the tag, so a line that ends with it was cut short. */
  hasMore: boolean;
}

function sectionHeadedBy(line: string): Section | null {
  const [heading, serial, between, more] = TAG_HEADING.exec(line) ?? [];
  if (!heading) return null;
  return {
    hasSerial: Boolean(serial),
    between: between.split(/ {2,}/).filter(Boolean).length,
    hasMore: Boolean(more),
  };
}

/** Only columns after the tag are ever empty, so the words can be counted. */
function cellsOf(line: string, { hasSerial, between, hasMore }: Section, serial: string): string[] {
  const words = line.split(/\s+(?![ap]m\b)/i);
  const receiver = hasSerial ? (words.shift() ?? '') : serial;
  const [date = '', time = '', ...rest] = words;
  const isWhole = rest.length > between + Number(hasMore);
  return [date, time, isWhole ? rest[between] : '', withoutLotekModel(receiver)];
}

/** The detections as rows under `LOTEK_HEADER`. Several files may have been joined. */
export async function* lotekRows(file: InputFile): AsyncGenerator<TableRow[]> {
  let [row, serial, zone] = [0, '', ''];
  let section: Section | null = null;
  for await (const block of decodeBlocks(file.chunks())) {
    const rows: TableRow[] = [];
    for (const written of block.match(/[^\r\n]*(?:\r*\n|\r)|[^\r\n]+/g) ?? []) {
      const line = written.trim();
      const [, setting, value] = SETTING.exec(line) ?? [];
      row += 1;
      if (FILE_TITLE.test(line)) [section, serial, zone] = [null, '', ''];
      else if (setting) [serial, zone] = /^s/i.test(setting) ? [value, zone] : [serial, value];
      else if (OTHER_SECTION.test(line)) section = sectionHeadedBy(line);
      else if (section && /\d/.test(line))
        rows.push({ row, cells: [...cellsOf(line, section, serial), zone] });
    }
    yield rows;
  }
}
