// Dates and times that can be read, and may still not be what was meant.
import { orderShownBy } from '../cells/date';
import type { SightingTable } from './source';

const ISO_DATE = /^\d{4}-(\d\d)-(\d\d)/;

/** A spreadsheet set to the other order converts 03/11/2019 wrongly, and leaves 23/10/2019 as text. */
function halfConverted({ header, rows, columns }: SightingTable): string[] {
  const column = columns.get('date')?.[0];
  if (column === undefined) return [];
  let [converted, asText] = ['', ''];
  for (const { row, cells } of rows) {
    const [, month, day] = ISO_DATE.exec(cells[column]) ?? [];
    const order = orderShownBy(cells[column]);
    if (Number(day) > 12 || order === 'either') return [];
    if (month !== day) converted ||= `${cells[column]} in row ${row}`;
    if (order) asText ||= `"${cells[column]}" in row ${row}`;
  }
  if (!converted || !asText) return [];
  return [
    `In the column "${header[column]}", only days up to the 12th are stored as dates (${converted}), and later ones as text (${asText}). A spreadsheet may have swapped day and month in the former. Check them against the field notes.`,
  ];
}

/** Fewer could be chance. */
const FIRSTS = 4;

/** A spreadsheet that is given "July 2019" stores the first of July. */
function allFirsts({ header, rows, columns }: SightingTable): string[] {
  const column = columns.get('date')?.[0];
  if (column === undefined) return [];
  const firsts = new Set<string>();
  for (const { cells } of rows) {
    if (/^\d{4}-\d\d-01$/.test(cells[column])) firsts.add(cells[column]);
    else if (cells[column]) return [];
  }
  if (firsts.size < FIRSTS) return [];
  return [
    `Every date in the column "${header[column]}" is the first of a month, and counts as that day. If they stand for months or years, write them as text, such as 2019-07 or 2019.`,
  ];
}

function inUtc({ header, columns }: SightingTable): string[] {
  return (['time', 'date'] as const)
    .flatMap((field) => columns.get(field) ?? [])
    .filter((column) => /(utc|gmt)(?! ?[-+−–] ?\d)/i.test(header[column]))
    .slice(0, 1)
    .map(
      (column) =>
        `The column "${header[column]}" is kept as written, and counts as the study’s local time. Unless that is UTC, convert it first, or encounters will be misplaced on tracks.`,
    );
}

export const doubtsAboutDates = (table: SightingTable): string[] => [
  ...halfConverted(table),
  ...allFirsts(table),
  ...inUtc(table),
];
