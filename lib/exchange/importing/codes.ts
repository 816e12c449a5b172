// What a study remembers of a team's codes, and what an import says about them.
import { InputError } from '@/lib/errors';
import {
  isPossible,
  keyOf,
  latestMeanings,
  onScales,
  spellMeanings,
  spellPossible,
  type CodeMeaning,
} from '@/lib/formats/sightings/codes/meanings';
import { findGrade } from '@/lib/histories/scales/grades';
import type { Scales } from '@/lib/histories/scales/standard';
import type { FileSummary } from './stored';

const REMEMBERED_CODES = 500;

/** For the command, which takes a grade in any case. A meaning that the study lacks is refused. */
export function checkedMeanings(typed: CodeMeaning[], scales: Scales): CodeMeaning[] {
  return typed.map((one) => {
    const { field, code } = one;
    const meaning = (field === 'grade' && findGrade(one.meaning, scales.grades)) || one.meaning;
    if (isPossible({ ...one, meaning }, scales)) return onScales({ ...one, meaning }, scales);
    throw new InputError(
      `The ${field} code "${code}" cannot mean "${meaning}" in this study. Give ${spellPossible(field, scales)}, or "note".`,
    );
  });
}

/** One that a change of scales has made void is kept, so that it holds again if that change is undone. */
export function meaningsToRemember(
  earlier: CodeMeaning[],
  given: CodeMeaning[],
  scales: Scales,
): CodeMeaning[] {
  const sound = given.filter((one) => isPossible(one, scales)).map((one) => onScales(one, scales));
  return latestMeanings([...earlier, ...sound]).slice(-REMEMBERED_CODES);
}

/** So that no meaning from an earlier import is applied unseen. */
export function rememberedCodesIn({ name, codes = [] }: FileSummary, given: CodeMeaning[] = []): string[] {
  const answered = new Set(given.map(keyOf));
  const columns = codes.flatMap(({ field, header, codes: all }) => {
    const remembered = all.filter(
      ({ code, meaning, isPlain }) => meaning !== null && !isPlain && !answered.has(keyOf({ field, code })),
    );
    return remembered.length > 0 ? `"${header}": ${spellMeanings(remembered)}` : [];
  });
  return columns.length > 0
    ? [`${name}: codes are read as in an earlier import. ${columns.join('; ')}.`]
    : [];
}
