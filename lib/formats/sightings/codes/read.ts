// Reads the columns that can hold a team's codes. A code gets a meaning only from a person, and stays in the notes.
import { naturalOrder } from '@/lib/collections';
import { gradeNames } from '@/lib/histories/scales/grades';
import { STANDARD_SCALES } from '@/lib/histories/scales/standard';
import { count } from '@/lib/wording';
import { isPlaceholder, parseChoice, saysUnknown, UnclearValue } from '../../cells/cell';
import { unguardFormula } from '../../table/formula-guard';
import { headerKey, recognise } from '../headers';
import { parseSex } from '../observations';
import type { SightingTable } from '../source';
import type { SheetOptions, SheetRow } from '../types';
import { MOST_CODES } from './columns';
import {
  AS_NOTE,
  CODED_FIELDS,
  codeKey,
  isPossible,
  keyOf,
  spellPossible,
  UNKNOWN_SEX,
  type CodeCount,
  type CodedColumn,
  type CodedField,
} from './meanings';

const ROLES = { sex: 'sex', grade: 'grade', quality: 'qualityCode' } as const;
const CODE_LENGTH = 60;
const CODES_NAMED = 6;

/** A total is never plain: a team's quality 3 is not this study's. */
function plainMeaning(
  field: CodedField,
  text: string,
  { scales = STANDARD_SCALES }: SheetOptions,
): string | null {
  try {
    if (field === 'sex') return parseSex(text) ?? UNKNOWN_SEX;
    return field === 'grade' ? parseChoice(text, gradeNames(scales.grades), 'grade') : null;
  } catch (error) {
    if (error instanceof UnclearValue) return null;
    throw error;
  }
}

/** "None" is an answer where marks are asked for. */
const isBlank = (field: CodedField, text: string): boolean =>
  isPlaceholder(text) || (saysUnknown(text) && !(field === 'grade' && /^(none|nil)$/i.test(text)));

type Reading = Omit<CodeCount, 'rows'>;

/** For each coded column, what a row's cell in it means. */
function readersOf(table: SightingTable, options: SheetOptions) {
  const possible = (options.codes ?? []).filter((one) => isPossible(one, options.scales));
  const said = new Map(possible.map((one) => [keyOf(one), one.meaning]));
  return CODED_FIELDS.flatMap((field) => {
    const column = table.columns.get(ROLES[field])?.[0];
    if (column === undefined) return [];
    const known = new Map<string, Reading | null>();
    function interpret(cell: string): Reading | null {
      const text = unguardFormula(cell);
      if (isBlank(field, text)) return null;
      const [code, plain] = [text.slice(0, CODE_LENGTH), plainMeaning(field, text, options)];
      // Finmark's own export is in nobody's codes, though it may have another study's grades.
      const meaning = (table.isExport ? plain : null) ?? said.get(keyOf({ field, code })) ?? plain;
      return { code, meaning, isPlain: plain !== null && meaning === plain };
    }
    function read(cells: readonly string[]): Reading | null {
      const cell = cells[column ?? 0];
      if (known.has(cell)) return known.get(cell) ?? null;
      const reading = interpret(cell);
      if (known.size < 10 * MOST_CODES) known.set(cell, reading);
      return reading;
    }
    return { field, column, header: table.header[column], read };
  });
}

/** Gives a row the meanings of its codes. */
export function decoderOf(
  table: SightingTable,
  options: SheetOptions,
): (sighting: SheetRow, cells: readonly string[]) => void {
  const readers = readersOf(table, options);
  // A column such as "Dist" was once only a note, and so is no part of a row's key either.
  const hasOwnGrades = readers.some(
    ({ field, header }) => field === 'grade' && !table.chosen.grade && recognise(header)?.field !== 'grade',
  );
  return (sighting, cells) => {
    const [sex, grade] = [sighting.sex, hasOwnGrades ? null : sighting.grade];
    if (hasOwnGrades) sighting.undecoded = { sex, grade };
    for (const { field, column, header, read } of readers) {
      const reading = read(cells);
      if (!reading || reading.isPlain) continue;
      sighting.extra[header] = unguardFormula(cells[column]);
      if (reading.meaning === null) continue;
      const meaning = reading.meaning === AS_NOTE ? null : reading.meaning;
      if (field === 'quality') sighting.statedQuality = meaning === null ? sighting.statedQuality : +meaning;
      else if (field === 'grade') sighting.grade = meaning;
      else sighting.sex = meaning === 'M' || meaning === 'F' ? meaning : null;
      if (field !== 'quality') sighting.undecoded = { sex, grade };
    }
  };
}

function warningAbout(
  { field, header, codes }: CodedColumn,
  firstRow: number,
  { scales }: SheetOptions,
): string {
  const unknown = codes.filter(({ meaning }) => meaning === null);
  const named = unknown.slice(0, CODES_NAMED).map(({ code, rows }) => `"${code}" (${count(rows, 'row')})`);
  const meaning = spellPossible(field, scales);
  return (
    `Row ${firstRow}, column "${header}": codes that are kept as notes until you say what they mean: ` +
    `${named.join(', ')}${unknown.length > CODES_NAMED ? ', …' : ''}. Do so now or later, under Codes in the sheet’s preview, or with ` +
    `--codes "${field}:${unknown[0].code}=MEANING", where a meaning is ${meaning}, or "note".`
  );
}

/** A person has called this column totals, which few and small numbers seldom are. */
function doubtsAboutTotals({ header, rows, columns }: SightingTable): string[] {
  const column = columns.get('quality')?.[0];
  if (column === undefined || headerKey(header[column]) === 'bestquality') return [];
  const areSmall = rows.every(
    ({ cells }) => isPlaceholder(cells[column]) || /^[0-5]$/.test(codeKey(cells[column])),
  );
  return areSmall
    ? [
        `The column "${header[column]}" is read as totals of points on the study’s scale, but none is over 5. If they are your own codes, read it as "Photo quality, in your own codes" (--column "qualityCode=${header[column]}").`,
      ]
    : [];
}

/** The columns in which some value is not plain, with the commonest of their values. */
export function surveyCodes(
  tables: SightingTable[],
  options: SheetOptions,
): { codes: CodedColumn[]; warnings: string[] } {
  const found = new Map<CodedField, { header: string; counts: Map<string, CodeCount>; firstRow?: number }>();
  for (const table of tables) {
    for (const { field, header, read } of readersOf(table, options)) {
      const tally = found.get(field) ?? { header, counts: new Map<string, CodeCount>() };
      found.set(field, tally);
      for (const { row, cells } of table.rows) {
        const reading = read(cells);
        if (!reading) continue;
        if (reading.meaning === null) tally.firstRow ??= row;
        const key = codeKey(reading.code);
        const counted = tally.counts.get(key);
        if (counted) counted.rows += 1;
        else if (tally.counts.size < 10 * MOST_CODES) tally.counts.set(key, { ...reading, rows: 1 });
      }
    }
  }
  const [codes, warnings] = [[] as CodedColumn[], tables.flatMap(doubtsAboutTotals)];
  for (const [field, { header, counts, firstRow }] of found) {
    const commonest = [...counts.values()].sort((a, b) => b.rows - a.rows).slice(0, MOST_CODES);
    const column = { field, header, codes: commonest.sort((a, b) => naturalOrder(a.code, b.code)) };
    if (commonest.some(({ isPlain }) => !isPlain)) codes.push(column);
    if (firstRow !== undefined && commonest.some(({ meaning }) => meaning === null))
      warnings.push(warningAbout(column, firstRow, options));
  }
  return { codes, warnings };
}
