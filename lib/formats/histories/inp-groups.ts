/** An .inp file does not say where its frequencies end and its covariates begin. This decides, and owns up to doubt. */
import { InputError } from '@/lib/errors';
import { range, sum } from '@/lib/numerics/sum';
import { count } from '@/lib/wording';
import { hasRepeats, wholeNumber } from './fields';

/** A record: its history, and the columns after it. */
export interface InpRow {
  captures: string;
  columns: string[];
}

interface Grouping {
  groups: string[];
  warnings: string[];
}

export function namedGroups(groups: string[], rows: readonly InpRow[], name: string): Grouping {
  const width = rows[0].columns.length;
  if (groups.length === 0 || groups.includes('') || hasRepeats(groups)) {
    throw new InputError(
      `${name}: each group needs a name of its own, and "${groups.join(',')}" does not give one.`,
    );
  }
  if (groups.length > width) {
    throw new InputError(
      `${name}: ${groups.length} groups are named (${groups.join(', ')}), but each history is followed by only ` +
        `${count(width, 'column')}. Name one group for each column of frequencies.`,
    );
  }
  return { groups, warnings: vacancyWarnings(rows, groups) };
}

/** The leading columns of whole numbers are frequencies, unless fewer already give one animal to every line. */
export function guessedGroups(rows: readonly InpRow[]): Grouping {
  const whole = Math.max(1, wholeColumns(rows));
  const oneEach = range(1, whole).findLast((width) => rows.every((row) => animalsIn(row, width) === 1));
  if (oneEach === undefined || oneEach === whole) {
    const groups = numbered(whole);
    return { groups, warnings: vacancyWarnings(rows, groups) };
  }

  // A file with a line per animal repeats histories; a file of totals has no need to.
  const groupCount = hasRepeats(rows.map(({ captures }) => captures)) ? oneEach : whole;
  const doubt =
    `Column ${oneEach + 1} after the history could hold frequencies or a covariate, and was read as ` +
    `${groupCount === whole ? 'frequencies' : 'a covariate'}. Name the groups to settle it.`;
  return { groups: numbered(groupCount), warnings: [doubt] };
}

/** How many leading columns hold only whole numbers, written as such: "12.0" is a measurement. */
function wholeColumns(rows: readonly InpRow[]): number {
  const isWhole = (text: string): boolean => wholeNumber(text) !== null && !/[.,]/.test(text);
  const { columns } = rows[0];
  const first = columns.findIndex((_, column) => !rows.every(({ columns }) => isWhole(columns[column])));
  return first < 0 ? columns.length : first;
}

/** Lines that hold no animal, beside a further column, suggest that the column was a group. */
function vacancyWarnings(rows: readonly InpRow[], groups: string[]): string[] {
  const vacant = rows.filter((row) => animalsIn(row, groups.length) === 0).length;
  if (vacant === 0 || rows[0].columns.length === groups.length) return [];
  return [
    `Left out: ${count(vacant, 'line')} with no animal in any group (${groups.join(', ')}). ` +
      'If the next column holds frequencies too, name its group as well.',
  ];
}

function animalsIn({ columns }: InpRow, groupCount: number): number {
  return sum(columns.slice(0, groupCount), (text) => Math.abs(wholeNumber(text) ?? 0));
}

function numbered(groupCount: number): string[] {
  return range(1, groupCount).map(String);
}
