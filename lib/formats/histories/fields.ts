/** The values that every kind of history file holds, and the checks on them. */
import { commonest } from '@/lib/collections';
import { InputError } from '@/lib/errors';
import type { HistoryData } from '@/lib/estimation/data';
import { ALPHABETS, alphabetOf, codesIn, type Alphabet } from '@/lib/estimation/models/alphabets';
import { fromDotted } from '@/lib/estimation/unsurveyed';

/** What a file held, and anything about the way it was read that its owner should check. */
export interface HistoryFile extends HistoryData {
  warnings: string[];
}

/** Where a history stands in its file, and what else the file says of the animal. */
export interface Origin {
  row: number;
  id: string | null;
  extra: Record<string, string>;
}

export interface TracedHistories {
  file: HistoryFile;
  /** One for each of the file's histories. */
  origins: Origin[];
  /** Empty unless each occasion has a column. */
  occasionNames: string[];
  /** The header over the IDs, in a table that has them. */
  idColumn?: string;
}

export interface ReadOptions {
  /** Names the frequency columns of an .inp file. The columns after them are covariates. */
  groups?: string[];
  /** Admits its codes besides 0, 1, U, M and F. Without it, any other character is taken for a slip. */
  alphabet?: Alphabet | 'as-written';
}

/** Capture codes as a file has them, and where: "sharks.inp, line 12". */
export interface WrittenHistory {
  captures: string;
  place: string;
}

/** "3.0" is three; "3.000" may be three thousand, and is not guessed at. */
const WHOLE_NUMBER = /^([-+]?\d{1,12})(?:[.,]0{1,2})?$/;
const NUMBER = /^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i;

export function wholeNumber(text: string): number | null {
  const match = WHOLE_NUMBER.exec(withPlainMinus(text));
  return match && Number(match[1]);
}

/** With a decimal point or a decimal comma. */
export function decimalNumber(text: string): number | null {
  const plain = withPlainMinus(text);
  const value = NUMBER.test(plain) ? Number(plain.replace(',', '.')) : NaN;
  return Number.isFinite(value) ? value : null;
}

export function isCaptureHistory(text: string): boolean {
  return ALPHABETS.presence.codes.test(fromDotted(text).captures);
}

/** Other codes in fewer histories than this, among ordinary ones, are slips. */
const FEWEST_OF_STATES = 3;

/** Sides or states, if the histories are plainly written in them. A letter beside 1 is a slip, like O for 0. */
export function meantAlphabet(written: readonly { captures: string }[]): Alphabet {
  const histories = written.map(({ captures }) => fromDotted(captures));
  const others = histories.filter(({ captures }) => !isCaptureHistory(captures));
  const codes = codesIn(histories).join('');
  const isPlain = others.length >= Math.min(FEWEST_OF_STATES, histories.length) && !/1.*[A-Za-z]/.test(codes);
  return isPlain ? alphabetOf(histories) : 'presence';
}

/** Checks the codes of every history, and returns the length that they share. */
export function countOccasions(
  histories: readonly WrittenHistory[],
  advice: string,
  alphabet: ReadOptions['alphabet'] = 'presence',
): number {
  const { codes, advice: spelling } =
    ALPHABETS[alphabet === 'as-written' ? meantAlphabet(histories) : alphabet];
  const invalid = histories.find(
    ({ captures }) => !isCaptureHistory(captures) && !codes.test(fromDotted(captures).captures),
  );
  if (invalid) {
    throw new InputError(
      `${invalid.place}: ${quoted(invalid.captures)} is not a capture history. Write a character for each ` +
        `occasion: ${spelling}; or a dot if it was not surveyed. ${advice}`,
    );
  }
  // So that the odd line out takes the blame, even if it is the first.
  const occasions = commonest(histories.map(({ captures }) => captures.length));
  const ragged = histories.find(({ captures }) => captures.length !== occasions);
  if (ragged) {
    throw new InputError(
      `${ragged.place}: the history ${quoted(ragged.captures)} has length ${ragged.captures.length}, ` +
        `where others have ${occasions}. ${advice}`,
    );
  }
  return occasions;
}

export function hasRepeats(values: readonly string[]): boolean {
  return new Set(values).size < values.length;
}

/** For a message: a file that is not what it seems may hold anything, at any length. */
export function quoted(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text);
}

function withPlainMinus(text: string): string {
  return text.replace(/^[−–]/, '-');
}
