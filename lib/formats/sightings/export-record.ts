// The last cell of an exported row names its encounter or group, and has a short checksum of each other cell. When the
// row comes back, that tells what was edited in the sheet from what was withheld, or has changed in the study since.
import type { Value } from '@/lib/fields/field';
import { listCell } from '../writing/columns';

export const RECORD_COLUMN = 'finmark_record';

/** Exported files hold their checksums in this order, so a column can only be added at the end. */
export const CHECKED_COLUMNS = [
  'individual,date,time,site,latitude,longitude,sex,length_m,grade,sea_state,behaviour,group_size,tags,notes',
  'best_quality,body_features,attributes,mark_group,nickname,former_ids,known_by,individual_notes,traits',
  'boat,crew,survey_hours,conditions,survey_notes,group_number,group_size_low,group_size_best,group_size_high',
  'group_calves,group_behaviour,photographer,group_date,group_start,group_end,group_latitude,group_longitude',
  'group_label,group_notes',
].flatMap((columns) => columns.split(','));

export interface ExportRecord {
  id: string;
  /** Unless the row is as it was exported: each cell that could be read, with the checksum of what it held. */
  cells?: Record<string, [value: Value, checksum: string]>;
}

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';
const EMPTY = '.';
const RECORD = /^([\da-f-]{36}):([\w-]{5})((?:\.|[\w-]{2})+)$/;
const NUMBER = /^-?\d+(\.\d+)?(e[-+]?\d+)?$/i;
const TIME = /^\d\d:\d\d:\d\d$/;

/** FNV-1a, mixed once more so that its low bits depend on every character. */
function hashOf(text: string, digits: number): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  hash = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d);
  hash ^= hash >>> 16;
  let written = '';
  for (let digit = 0; digit < digits; digit++) written += DIGITS[(hash >>> (6 * digit)) & 63];
  return written;
}

function textOf(value: Value): string {
  const text = String((Array.isArray(value) ? listCell(value) : value) ?? '');
  return (
    text &&
    text
      .normalize()
      .replace(/[\s\p{Cc}]+/gu, ' ')
      .trim()
  );
}

/** It holds through what a spreadsheet does unasked: dropping zeros, seconds and the last decimals. */
export function checksumOf(value: Value): string {
  const text = textOf(value);
  if (!text) return EMPTY;
  if (TIME.test(text)) return hashOf(text.slice(0, 5), 2);
  return hashOf(NUMBER.test(text) ? Number(text).toFixed(4) : text, 2);
}

/** Whether a cell is that value, as a spreadsheet may have saved it. */
export function readsAs(cell: Value, value: Value): boolean {
  const [written, kept] = [textOf(cell), textOf(value)];
  if (NUMBER.test(written) && NUMBER.test(kept)) return Math.abs(Number(written) - Number(kept)) < 6e-6;
  return written === kept || (TIME.test(kept) && written === `${kept.slice(0, 5)}:00`);
}

const checksumOfRow = (values: Value[]): string => hashOf(values.map(textOf).join('\n'), 5);

export function writeRecord(id: string, valueIn: (column: string) => Value): string {
  const values = CHECKED_COLUMNS.map(valueIn);
  return `${id}:${checksumOfRow(values)}${values.map(checksumOf).join('')}`;
}

/** `valueIn` gives undefined for a column that the sheet lacks, or whose cell was not understood. */
export function readRecord(
  cell: string,
  valueIn: (column: string) => Value | undefined,
): ExportRecord | null {
  const [, id, ofRow, ofCells] = RECORD.exec(cell) ?? [];
  if (!id) return null;
  const checksums = ofCells.match(/\.|../g) ?? [];
  const values = CHECKED_COLUMNS.slice(0, checksums.length).map(valueIn);
  if (checksumOfRow(values.map((value) => value ?? null)) === ofRow) return { id };
  const cells = values.flatMap((value, at) =>
    value === undefined ? [] : [[CHECKED_COLUMNS[at], [value, checksums[at]]]],
  );
  return { id, cells: Object.fromEntries(cells) };
}
