import { folded } from './cell';

/** English, Spanish, Portuguese, French, German, Italian and Dutch, without accents. */
const MONTH_NAMES = [
  'january enero janeiro janvier januari gennaio',
  'february febrero fevereiro fevrier februari febbraio',
  'march marzo marco mars marz mrz maart mrt',
  'april abril avril aprile',
  'may mayo maio maggio mei',
  'june junio junho juin giugno',
  'july julio julho juillet luglio',
  'august agosto aout augustus',
  'september septiembre setembro septembre settembre',
  'october octubre outubro octobre oktober ottobre',
  'november noviembre novembro novembre',
  'december diciembre dezembro decembre dezember dicembre',
].map((names) => names.split(' '));

/** From 1 to 12, for a month's name or any abbreviation of three letters or more that fits only one month. */
export function monthNumber(word: string): number | null {
  const start = folded(word).replace(/\.$/, '');
  const fits = (names: string[]): boolean => names.some((name) => name.startsWith(start));
  const index = MONTH_NAMES.findIndex(fits);
  return start.length >= 3 && index >= 0 && index === MONTH_NAMES.findLastIndex(fits) ? index + 1 : null;
}
