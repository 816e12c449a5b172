// What a code most likely means. It is offered to a person, and never applied unasked.
import { gradeNames, gradesWith, recognisableGrades, type GradeScale } from '@/lib/histories/scales/grades';
import { bestTotal, totalFromQuality, worstTotal } from '@/lib/histories/scales/quality';
import type { Scales } from '@/lib/histories/scales/standard';
import { codeKey, UNKNOWN_SEX, type CodedColumn } from './meanings';

const HEDGE =
  '(p|pr|prob|probable|probably|poss|possible|possibly|presumed|likely|suspected|confirmed|adult)';

function likelySex(code: string, all: string[]): string | undefined {
  // As in ISO 5218. With only 0 and 1, either could be the males.
  if (all.includes('2')) {
    const numbered = new Map([
      ['1', 'M'],
      ['2', 'F'],
      ['0', UNKNOWN_SEX],
      ['9', UNKNOWN_SEX],
    ]).get(code);
    if (numbered) return numbered;
  }
  const word = code.replace(/[^a-z]/g, '');
  if (/^(uk|un|ukn|nk|unsure|uncertain)$/.test(word)) return UNKNOWN_SEX;
  // With a letter for the age class, as in FemaleJ.
  if (/^(fe)?male.$/.test(word)) return word.startsWith('f') ? 'F' : 'M';
  if (new RegExp(`^${HEDGE}?(f|fem|female)${HEDGE}?$`).test(word)) return 'F';
  return new RegExp(`^${HEDGE}?(m|male)${HEDGE}?$`).test(word) ? 'M' : undefined;
}

function likelyGrade(code: string, all: string[], grades: GradeScale): string | undefined {
  const [marked, [unmarked]] = [recognisableGrades(grades), gradesWith('none', grades)];
  const middling = marked[Math.floor(marked.length / 2)];
  if (/^(high(ly)?|very|well)(distinct(ive)?|marked)?$/.test(code)) return marked[0];
  if (/^(medium|moderate(ly)?|average)(distinct(ive)?|marked)?$/.test(code)) return middling;
  if (/^(none|nil|clean|unmarked|(not|non|in)-?(distinct(ive)?|marked))$/.test(code)) return unmarked;
  // On the usual scale of three, D3 is a clean fin. Longer ones often count the other way.
  const numbered = all.flatMap((one) => /^d?-?(\d)$/.exec(one)?.[1] ?? []);
  if (numbered.some((number) => number < '1' || number > '3')) return undefined;
  const [, letter, number] = /^(d?)-?([1-3])$/.exec(code) ?? [];
  if (letter) return [marked[0], middling, unmarked][Number(number) - 1];
  return number && gradeNames(grades).find((name) => name === `D${number}`);
}

/** Numbers get none, since teams count both ways. */
function likelyTotal(
  code: string,
  { quality, minQuality }: Scales & { minQuality: number },
): number | undefined {
  if (/^(excellent|best|perfect)$/.test(code)) return bestTotal(quality);
  if (/^(poor|bad|verypoor|unusable)$/.test(code)) return worstTotal(quality);
  return code === 'good' && minQuality > 0 ? totalFromQuality(minQuality, quality) : undefined;
}

/** By code, for those that have no meaning yet. */
export function proposeMeanings(
  { field, codes }: CodedColumn,
  scales: Scales & { minQuality: number },
): Map<string, string> {
  const all = codes.map(({ code }) => codeKey(code));
  const proposals = new Map<string, string>();
  for (const [at, { code, meaning }] of codes.entries()) {
    const likely =
      field === 'sex'
        ? likelySex(all[at], all)
        : field === 'grade'
          ? likelyGrade(all[at], all, scales.grades)
          : likelyTotal(all[at], scales);
    if (meaning === null && likely !== undefined) proposals.set(code, String(likely));
  }
  return proposals;
}
