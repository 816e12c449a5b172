// Which of the columns that nothing else has taken hold a team's codes.
import { isPlaceholder } from '../../cells/cell';
import type { Table } from '../../table/grid';
import { parsePlace } from '../fin-hints';
import { headerKey } from '../headers';
import type { SightingField } from '../sheet-columns';

/** More different values are a measurement or free text. The widest scale in use has totals from 6 to 33. */
export const MOST_CODES = 40;
const SAMPLE = 2000;

const OF = '(best|max|overall|total|photo|image|img|picture|pic|fin|mark)*';
const SCORE = '(score|code|rating|grade|class|category|cat|level|rank|index|value)?';
const header = (pattern: string): RegExp => new RegExp(`^(${pattern})$`);

const isFew = (values: string[]): boolean => new Set(values).size <= MOST_CODES;
const mostly = (values: string[], test: (value: string) => boolean): boolean =>
  values.filter(test).length > 0.8 * values.length;

/** "Dist" is also a distance, "D" a depth and "Q" a quarter. */
const areShortCodes = (values: string[]): boolean =>
  new Set(values).size <= 12 &&
  mostly(values, (value) => /^(\p{L}{0,2}[- ]?\d([.,]0)?[+-]?|[\p{L} -]{1,24})[.?]?$/u.test(value));

const arePlaces = (values: string[]): boolean => mostly(values, (value) => parsePlace(value, '') !== null);

/** The surest first. */
const CANDIDATES: [SightingField, RegExp, fits: (values: string[]) => boolean][] = [
  [
    'qualityCode',
    header(`${OF}(quality|calidad|qualite|qualita|qualitat|qualidade)${SCORE}|pq${SCORE}`),
    isFew,
  ],
  ['qualityCode', header(`${OF}(q|qual)${SCORE}|(photo|image)(grade|rating|score)`), areShortCodes],
  [
    'grade',
    header(
      `${OF}(distinct(ive)?(ness)?|distinctivity|distintividade?|markedness|marking(level|class))${SCORE}`,
    ),
    isFew,
  ],
  ['grade', header(`${OF}(d|dist)${SCORE}`), areShortCodes],
  [
    'finPlace',
    header(
      '(fin|animal|dolphin|shark)?(position|pos|place|order|location)(in|within|on)(the)?(frame|photo|image|picture)(from(the)?(left|right))?|(frame|photo|image)(position|pos)|whichfin|(fin|position|pos)from(the)?(left|right)',
    ),
    arePlaces,
  ],
];

interface Context {
  taken: number[];
  isOpen: (field: SightingField) => boolean;
}

export function guessCodeColumns(
  table: Table,
  columns: Map<SightingField, number[]>,
  { taken, isOpen }: Context,
): void {
  for (const [field, pattern, fits] of CANDIDATES) {
    if (columns.has(field) || !isOpen(field)) continue;
    if (field === 'qualityCode' && (columns.has('quality') || !isOpen('quality'))) continue;
    if (field === 'finPlace' && !columns.has('file')) continue;
    const column = table.header.findIndex((name, at) => {
      if (taken.includes(at) || !pattern.test(headerKey(name))) return false;
      const values: string[] = [];
      for (const { cells } of table.rows)
        if (!isPlaceholder(cells[at]) && values.push(cells[at]) === SAMPLE) break;
      return values.length > 0 && fits(values);
    });
    if (column >= 0) columns.set(field, [column]);
  }
}
