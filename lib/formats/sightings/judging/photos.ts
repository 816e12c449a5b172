// A column headed "Photos" may say which frames were shot, how many, or whether any were.
import { hasPhotoExtension } from '../../photo/format';
import { shareOf, YES_OR_NO, type Column, type Judgement } from './sample';

const RANGE = /^(.*?)(?<!\d-?)(\d+) ?(?:[-–—]|to|\.\.+) ?(?:\1)?(\d+)$/i;
const SIDE_OR_QUALITY = /^([lrbx✓]|excellent|good|ok|fair|poor|bad|left|right|both|l ?[/&+,]? ?r)$/;

/** "0012-0087" and "IMG_0012-87" are ranges, and "2019-0012" is a name. */
function isRange(text: string): boolean {
  const [, , first, last] = RANGE.exec(text.trim()) ?? [];
  if (!first || Math.abs(first.length - last.length) > 2) return false;
  return Number(first.slice(0, Math.max(0, first.length - last.length)) + last) > Number(first);
}

/** What it holds instead of names, if anything. A name may be a bare number, since its extension can be left off. */
function heldInstead({ key, values }: Column): string | null {
  if (values.length === 0 || values.some(hasPhotoExtension)) return null;
  if (shareOf(values, YES_OR_NO) + shareOf(values, SIDE_OR_QUALITY) >= 0.8)
    return 'says only whether there are photos';
  if (/file|asset|path|name/.test(key)) return null;
  const frames = values.map((value) => value.replace(/[,;].*/s, ''));
  const ranges = shareOf(frames, isRange);
  if (ranges >= 0.3 && ranges + shareOf(frames, /^\D*\d+$/) >= 0.8) return 'holds ranges of frames';
  const isCounted = key.endsWith('s') || values.includes('0') || values.every((value) => value === '1');
  return isCounted && shareOf(values, /^(0|[1-9]\d{0,2})$/) >= 0.8 ? 'counts the photos' : null;
}

export function judgePhotos(columns: Column[]): Judgement {
  const headed = columns.filter(({ named }) => named === 'file');
  const others = headed.flatMap((column) => {
    const held = heldInstead(column);
    return held ? { column, held } : [];
  });
  const named = headed.filter((column) => !others.some((other) => other.column === column));
  const filled = named.filter(({ values }) => values.length > 0);
  const candidates = filled.length > 0 ? filled : named;
  const surest = Math.min(...candidates.map(({ looseness }) => looseness));
  return {
    choice: candidates.filter(({ looseness }) => looseness === surest).map(({ index }) => ['file', index]),
    others: [],
    reasons: others.map(({ column, held }) => [column.index, `Names no files: it ${held}.`]),
    warning: others
      .map(({ column, held }) => `The column "${column.header}" ${held}, so it is kept as a note`)
      .at(0),
  };
}
