// What a team's own codes for sex, distinctiveness and quality mean on a study's scales.
import { gradeNames } from '@/lib/histories/scales/grades';
import { totalRange } from '@/lib/histories/scales/quality';
import { pointsIn, type Scales } from '@/lib/histories/scales/standard';
import { anyOf } from '@/lib/wording';
import { folded, wholePart } from '../../cells/cell';

export const CODED_FIELDS = ['sex', 'grade', 'quality'] as const;
export type CodedField = (typeof CODED_FIELDS)[number];

/** It has spaces, which no grade's name has. */
export const AS_NOTE = 'keep as a note';
export const UNKNOWN_SEX = 'U';

export interface CodeMeaning {
  field: CodedField;
  code: string;
  /** `M`, `F` or `U`; a grade's name; a total of points; or `AS_NOTE`. */
  meaning: string;
  /** For a total, the scale that it is on. On another it means nothing. */
  scale?: string;
}

export interface CodeCount {
  /** As it was first written. */
  code: string;
  rows: number;
  /** Null while nobody has said. */
  meaning: string | null;
  /** It is read without anybody's saying, as `F` is. */
  isPlain: boolean;
}

export interface CodedColumn {
  field: CodedField;
  header: string;
  codes: CodeCount[];
}

export const codeKey = (code: string): string =>
  wholePart(folded(code.normalize('NFKC')).replace(/\s|\.$/g, ''));

export const keyOf = ({ field, code }: Pick<CodeMeaning, 'field' | 'code'>): string =>
  `${field} ${codeKey(code)}`;

/** Of several meanings for one code, the last counts. */
export const latestMeanings = (meanings: CodeMeaning[]): CodeMeaning[] => [
  ...new Map(meanings.map((one) => [keyOf(one), one])).values(),
];

export const onScales = (one: CodeMeaning, { quality }: Scales): CodeMeaning =>
  one.field === 'quality' && one.meaning !== AS_NOTE ? { scale: pointsIn(quality), ...one } : one;

/** Without scales, as in `inspect`, any grade and any total pass. */
export function isPossible({ field, meaning, scale }: CodeMeaning, scales?: Scales): boolean {
  if (meaning === AS_NOTE) return true;
  if (field === 'sex') return ['M', 'F', UNKNOWN_SEX].includes(meaning);
  if (field === 'grade') return !scales || gradeNames(scales.grades).includes(meaning);
  if (!/^\d+$/.test(meaning) || !scales) return /^\d+$/.test(meaning);
  const [low, high] = totalRange(scales.quality);
  return (
    (scale ?? pointsIn(scales.quality)) === pointsIn(scales.quality) && +meaning >= low && +meaning <= high
  );
}

export function spellPossible(field: CodedField, scales?: Scales): string {
  if (field === 'sex') return anyOf(['M', 'F', UNKNOWN_SEX]);
  if (field === 'grade') return scales ? anyOf(gradeNames(scales.grades)) : 'one of the study’s grades';
  return `a total of points ${scales ? `from ${totalRange(scales.quality).join(' to ')}` : 'on the study’s scale'}`;
}

export const spellMeanings = (codes: CodeCount[]): string =>
  codes.map(({ code, meaning }) => `${code} = ${meaning === AS_NOTE ? 'note' : (meaning ?? '?')}`).join(', ');
