// How a row says which of a photo's fins is its animal's.
import { folded, wholePart } from '../cells/cell';

/** Around the fin or the whole animal, on the upright photo. */
export interface BoxHint {
  /** Fractions run from 0 to 1. */
  unit: 'fraction' | 'pixel';
  left: number;
  top: number;
  width: number;
  height: number;
}

/** The second from the left is `{ from: 'left', nth: 2 }`. The middle is the second of three. */
export interface PlaceHint {
  from: 'left' | 'right' | 'middle';
  nth: number;
}

export type FinHint = BoxHint | PlaceHint;

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth'];

/** Numbers count from the left, unless the cell or its header says otherwise. "Front" and the like are no place. */
export function parsePlace(text: string, header: string): PlaceHint | null {
  const words = wholePart(folded(text)).replace(/[^a-z\d]/g, '');
  if (/^(m|mid|middle|c|cent(er|re))$/.test(words)) return { from: 'middle', nth: 2 };
  const [, number, ordinal, side] =
    /^(?:([1-9])(?:st|nd|rd|th)?|(first|second|third|fourth|fifth))?(?:from(?:the)?|far)?(l|left|r|right)?(?:most)?$/.exec(
      words,
    ) ?? [];
  if (!number && !ordinal && !side) return null;
  const fromRight = side
    ? side.startsWith('r')
    : /from\W*(the)?\W*right|r(ight)?\W*(to|-)\W*l(eft)?\b/i.test(header.replaceAll('_', ' '));
  return {
    from: fromRight ? 'right' : 'left',
    nth: number ? Number(number) : Math.max(1, ORDINALS.indexOf(ordinal) + 1),
  };
}

/** Wildbook's `[x, y, width, height]`. */
export function parseBox(text: string): BoxHint | null {
  const numbers = (text.match(/-?\d+(\.\d+)?/g) ?? []).map(Number);
  const [left, top, width, height] = numbers;
  return numbers.length === 4 && width > 0 && height > 0 ? { unit: 'pixel', left, top, width, height } : null;
}
