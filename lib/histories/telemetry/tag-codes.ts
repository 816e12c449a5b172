/** Some receivers, and most crews, leave out a tag's code space. Two tags in different spaces can share a number. */
import { groupBy } from '@/lib/collections';

/** Without its code space: 32054 for A69-9001-32054. */
export function tagNumber(code: string): string {
  return code.slice(code.lastIndexOf('-') + 1);
}

export const isBare = (code: string): boolean => !code.includes('-');

export interface Respelling {
  /** The code on the animal. */
  entered: string;
  logged: string;
  /** It was logged without a code space, and the study knows one code with that number. A logged code space may be another team's. */
  isCertain: boolean;
}

/** The logged codes that differ from an entered one only in that one of the two has no code space. */
export function respellings(entered: Set<string>, logged: string[], rivals: string[]): Respelling[] {
  const enteredBy = groupBy([...entered], tagNumber);
  return logged.flatMap((code) => {
    const namesakes = entered.has(code) ? [] : (enteredBy.get(tagNumber(code)) ?? []);
    if (namesakes.length === 0) return [];
    const known = [code, ...namesakes, ...rivals.filter((rival) => tagNumber(rival) === tagNumber(code))];
    const isCertain = isBare(code) && new Set(known.filter((one) => !isBare(one))).size === 1;
    return namesakes
      .filter((own) => isBare(own) || isBare(code))
      .map((own) => ({ entered: own, logged: code, isCertain }));
  });
}
