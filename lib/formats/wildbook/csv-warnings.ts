// Wildbook reads a CSV with SheetJS, which takes its bytes for Latin-1 and guesses each cell's type, quoted or not.
import { groupBy, naturalOrder } from '@/lib/collections';
import { guardFormula } from '../table/formula-guard';

const NAMED = 8;
const MONTHS = 'january february march april may june july august september october november december';

/** It allows separators of thousands, dollars, per cent and an accountant's brackets. */
function numberIn(id: string): number {
  const bare = id.replace(/(\d),(\d)/g, '$1$2').replace(/[$%]/g, '');
  const unbracketed = bare.replace(/\((.*)\)/, '$1');
  const factor = (unbracketed === bare ? 1 : -1) / 100 ** (id.split('%').length - 1);
  return /\d/.test(id) ? Number(unbracketed) * factor : NaN;
}

function dateIn(id: string): number {
  const letters = id.toLowerCase().replace(/[^a-z]/g, '');
  const names = MONTHS.split(' ').flatMap((month) => [month, month.slice(0, 3)]);
  return letters === '' || names.includes(letters) ? Date.parse(id) : NaN;
}

/** Equal for IDs that become one, and the ID itself only if that arrives whole. */
function readingOf(id: string): string {
  if (guardFormula(id) !== id) return guardFormula(id);
  if (/\P{ASCII}/u.test(id)) return Buffer.from(id).toString('latin1');
  if (id === 'TRUE' || id === 'FALSE') return id.toLowerCase();
  if (Number.isFinite(numberIn(id))) return String(numberIn(id));
  return Number.isNaN(dateIn(id)) ? id : `date ${dateIn(id)}`;
}

const some = (items: string[], separator: string): string =>
  items.slice(0, NAMED).join(separator) +
  (items.length > NAMED ? `${separator}and ${items.length - NAMED} more` : '');

export function csvWarnings(individuals: readonly string[]): string[] {
  const ids = individuals.toSorted(naturalOrder);
  const quoted = (id: string): string => `"${id}"`;
  const joined = [...groupBy(ids, readingOf).values()]
    .filter(({ length }) => length > 1)
    .map((alike) => alike.map(quoted).join(' and '));
  const changed = ids.filter((id) => readingOf(id) !== id).map(quoted);
  return [
    'From a CSV, Wildbook garbles accents and changes text that looks like a number or a date. Give it a workbook instead: export an .xlsx or a .zip.',
    ...(joined.length > 0 ? [`From this CSV it would make one animal of ${some(joined, '; ')}.`] : []),
    ...(changed.length > 0 ? [`From this CSV it would change these IDs: ${some(changed, ', ')}.`] : []),
  ];
}
