/** Reads the input file of Program MARK. A record is a history, a frequency for each group, and any covariates. */
import { InputError } from '@/lib/errors';
import type { CaptureHistory } from '@/lib/estimation/data';
import { range } from '@/lib/numerics/sum';
import { count } from '@/lib/wording';
import { commonest, countOccasions, decimalNumber, quoted, wholeNumber } from './fields';
import type { HistoryFile, WrittenHistory } from './fields';
import { guessedGroups, namedGroups, type InpRow } from './inp-groups';
import { splitInp, type InpComment } from './inp-syntax';

type Row = InpRow & WrittenHistory;

// Only a whole comment of this form is a setting. Prose that mentions groups or intervals is not.
const GROUPS = /^groups:([^;\n]+)$/;
const INTERVALS = /^intervals:([-+\d.e,\s]+)$/;

export function readInp(text: string, name: string, groupNames?: string[]): HistoryFile {
  const { records, comments } = splitInp(text, name);
  if (records.length === 0) {
    throw new InputError(`${name} holds no capture histories. It needs lines like "0110 1;".`);
  }
  const rows = records.map(({ fields: [captures, ...columns], place }) => ({ captures, columns, place }));
  const occasions = countOccasions(rows, 'Every history must cover the same occasions.');
  const width = countColumns(rows);

  const named = groupNames ?? setting(GROUPS, comments)?.values;
  const { groups, warnings } = named ? namedGroups(named, rows, name) : guessedGroups(rows);
  return {
    occasions,
    groups,
    covariates: range(1, width - groups.length).map((number) => `cov${number}`),
    intervals: intervalsOf(comments, occasions),
    histories: rows.flatMap((row) => historiesOf(row, groups.length)),
    warnings,
  };
}

function countColumns(rows: readonly Row[]): number {
  const bare = rows.find(({ columns }) => columns.length === 0);
  if (bare) {
    throw new InputError(
      `${bare.place}: the history has no frequency. For one animal, write "${bare.captures} 1;".`,
    );
  }
  const width = commonest(rows.map(({ columns }) => columns.length));
  const odd = rows.find(({ columns }) => columns.length !== width);
  if (odd) {
    throw new InputError(
      `${odd.place}: the history is followed by ${count(odd.columns.length, 'value')}, where others have ` +
        `${width}. Give every line a frequency for each group, then each covariate, then a semicolon.`,
    );
  }
  return width;
}

function historiesOf({ captures, columns, place }: Row, groupCount: number): CaptureHistory[] {
  const refuse = (text: string, expected: string): never => {
    throw new InputError(`${place}: ${quoted(text)} should be ${expected}. Correct it or remove the line.`);
  };
  const frequencies = columns
    .slice(0, groupCount)
    .map((text) => wholeNumber(text) ?? refuse(text, 'a whole number of animals'));
  const covariates = columns.slice(groupCount).map((text) => decimalNumber(text) ?? refuse(text, 'a number'));
  return frequencies
    .map((frequency, group) => ({ captures, frequency, group, covariates }))
    .filter(({ frequency }) => frequency !== 0);
}

function intervalsOf(comments: readonly InpComment[], occasions: number): number[] | null {
  const written = setting(INTERVALS, comments);
  if (!written) return null;
  const gaps = written.values.map((text) => decimalNumber(text) ?? NaN);
  if (gaps.length === occasions - 1 && gaps.every((gap) => gap >= 0)) return gaps;
  throw new InputError(
    `${written.place}: the intervals do not fit. With ${count(occasions, 'occasion')} the comment must list ` +
      `${count(occasions - 1, 'gap')}, none negative, with commas between them. Correct it or remove it.`,
  );
}

/** Two files joined into one may each bring a setting, and it would be wrong to apply the first to both. */
function setting(
  form: RegExp,
  comments: readonly InpComment[],
): { values: string[]; place: string } | undefined {
  const found = comments.flatMap(({ text, place }) => {
    const list = form.exec(text)?.[1];
    return list ? [{ values: list.split(',').map((value) => value.trim()), place }] : [];
  });
  const rival = found.find(({ values }) => values.join() !== found[0].values.join());
  if (rival)
    throw new InputError(`${rival.place}: this comment contradicts an earlier one. Keep one of them.`);
  return found.at(0);
}
