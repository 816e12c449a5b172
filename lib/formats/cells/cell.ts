// What the parsers of single cells share. Their messages complete the sentence `"<value>" …`.

/** The value cannot be right, and its row cannot be trusted. */
export class FaultyValue extends Error {}

/** The value may well be true, like a length of "3 to 4 m", but is in no form that can be computed with. */
export class UnclearValue extends FaultyValue {}

/** Told of a reading that is the usual one but not the only one, so that the user can be shown it. */
export type Assume = (assumption: string) => void;

/** For a reading whose assumptions nobody is shown. */
export const quietly = (): void => undefined;

/** As R, databases and people write "no value". Only `NaN` is matched by case: Nan is a name. */
export function isPlaceholder(text: string): boolean {
  return /^([-–—_.?\s]*|#?n\/?a|n\.a\.?|<na>|null|<null>|\\N)$/i.test(text) || /^(NaN|nan)$/.test(text);
}

export function saysUnknown(text: string): boolean {
  return (
    isPlaceholder(text) ||
    /^(unk(nown|own|n)?|none|nil|missing|n\/?d|no data|not (known|recorded|determined)|[ui]ndet(erm\w+)?)[.?]?$/i.test(
      text,
    )
  );
}

/** Lower case without accents, for comparing words. */
export function folded(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** A plain number with a decimal point or comma, or null. */
export function parseDecimal(text: string): number | null {
  const plain = text.replace(',', '.').replace('−', '-');
  return /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(plain) ? Number(plain) : null;
}

/** pandas writes 2019.0 in a column that has gaps. */
export function wholePart(text: string): string {
  return text.replace(/(?<=^-?\d+)[.,]0$/, '');
}

export function parseNumber(text: string, [min, max]: readonly number[], kind: 'whole' | 'decimal'): number {
  const value = parseDecimal(text);
  // In a count, 1,000 and 1.000 are more likely a thousand than one.
  const isWhole = Number.isInteger(value) && !/[.,]\d{3}$/.test(text);
  if (kind === 'whole' && !isWhole) throw new UnclearValue('is not a whole number');
  if (value === null) throw new UnclearValue('is not a number');
  if (value < min || value > max) throw new UnclearValue(`is not from ${min} to ${max}`);
  return value;
}

/** Whatever its case, hyphens and spaces. */
export function parseChoice(text: string, choices: readonly string[], noun: string): string {
  const plain = (word: string): string => word.toUpperCase().replace(/[-\s]/g, '');
  const choice = choices.find((one) => plain(one) === plain(text));
  if (!choice) throw new UnclearValue(`is not one of the ${noun}s ${choices.join(', ')}`);
  return choice;
}
