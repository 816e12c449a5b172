// Several IDs in one cell. "D11 D12" is a list and "WS 12" is not, which only the whole column can show.
import { groupBy } from '@/lib/collections';
import { isPlaceholder } from '../../cells/cell';
import type { Separator } from './choices';

export type Splitter = (cell: string) => string[];

const MARKS: Record<Exclude<Separator, 'space'>, string> = {
  comma: ',',
  semicolon: ';',
  slash: '/',
  line: '\\n',
  bar: '\\|',
  and: '[&+]|\\sand\\s',
};
/** Hardly any ID holds one of these. */
const PLAIN = ['comma', 'semicolon', 'line', 'bar', 'and'] as const;

const REMARK = /\s*(\([^()]*\)|\[[^[\]]*\])/g;
const ENCLOSED = /^c?[[({](.*)[\])}]$/s;
const QUOTED = /^['"](.+)['"]$/;

/** "D11" and "D7" have the form "d9"; all names have the form "a". */
export function formOf(id: string): string {
  return /\d/.test(id) ? id.toLowerCase().replace(/\d+/g, '9').replace(/\?$/, '') : 'a';
}

const looseFormOf = (id: string): string => formOf(id).replace(/\p{L}+/gu, 'a');
const hasDigit = (text: string): boolean => /\d/.test(text);
const wordsIn = (text: string): string[] => text.split(/\s+/);

function cut(cell: string, separators: readonly Separator[]): string[] {
  const marks = separators.flatMap((name) => (name === 'space' ? [] : MARKS[name]));
  const bare = cell.replace(ENCLOSED, '$1').replace(REMARK, '');
  const parts = marks.length > 0 ? bare.replace(/\bn\/a\b/gi, '').split(new RegExp(marks.join('|'))) : [bare];
  return parts.map((part) => part.trim().replace(QUOTED, '$1')).filter((part) => !isPlaceholder(part));
}

/** Words that stand before several numbers and nothing else, as in "WS 12 WS 13". */
function prefixesIn(cells: readonly string[]): Set<string> {
  const pairs = cells.flatMap((cell) => wordsIn(cell).map((word, at, words) => [word, words[at + 1] ?? '']));
  const followers = groupBy(
    pairs.filter(([word]) => !hasDigit(word)),
    ([word]) => word,
  );
  const isPrefix = (uses: string[][]): boolean => uses.every(([, next]) => /^\d/.test(next));
  return new Set([...followers].flatMap(([word, uses]) => (isPrefix(uses) ? word : [])));
}

/** `cells` are a sample of the column. Beside other separators, a space that nobody chose parts only codes: "Top Notch, D11 D12" is three. */
export function splitterFor(
  separators: readonly Separator[],
  cells: readonly string[],
  areChosen = false,
): Splitter {
  if (separators.length === 0) return (cell) => (isPlaceholder(cell) ? [] : [cell]);
  if (!separators.includes('space')) return (cell) => cut(cell, separators);
  const prefixes = prefixesIn(cells.flatMap((cell) => cut(cell, separators)));
  function atSpaces(part: string): string[] {
    const ids: string[] = [];
    for (const word of wordsIn(part)) {
      if (prefixes.has(ids.at(-1) ?? '')) ids[ids.length - 1] += ` ${word}`;
      else ids.push(word);
    }
    return areChosen || separators.length === 1 || ids.every(hasDigit) ? ids : [part];
  }
  return (cell) => cut(cell, separators).flatMap(atSpaces);
}

/** As "D11, Nick" and "WS/12" are: one animal, whose parts each have their own form and place. */
function areCompounds(lists: string[][]): boolean {
  const several = lists.filter((ids) => ids.length > 1);
  const firsts = new Set(several.map(([first]) => looseFormOf(first)));
  return several.every((ids) => ids.length === several[0].length && !firsts.has(looseFormOf(ids[1])));
}

/** The share of the listed IDs that also turn up alone, or in another place of a list. */
function shareThatMoves(lists: string[][]): number {
  const places = groupBy(
    lists.flatMap((ids) => ids.map((id, at) => ({ id, place: ids.length === 1 ? -1 : at }))),
    ({ id }) => id,
  );
  const listed = [...places.values()].filter((uses) => uses.some(({ place }) => place >= 0));
  return listed.filter((uses) => uses.some(({ place }) => place !== uses[0].place)).length / listed.length;
}

/** Slashes and spaces stand inside many IDs, so these need evidence. */
function partsIds(lists: string[][], separator: Separator, isPlural: boolean): boolean {
  const several = lists.filter((ids) => ids.length > 1);
  if (several.length === 0 || areCompounds(lists)) return false;
  const mostly = (holds: (ids: string[]) => boolean): boolean =>
    several.filter(holds).length > several.length / 2;
  const longest = Math.max(...several.map(({ length }) => length));
  const varies = lists.some(({ length }) => length !== longest);
  if (mostly((ids) => ids.every((id) => /\p{L}.*\d/u.test(id) && looseFormOf(id) === looseFormOf(ids[0]))))
    return isPlural || longest > 2 || shareThatMoves(lists) > 0;
  if (isPlural && mostly((ids) => ids.every((id) => /^(\d+|\p{Lu}{1,4})$/u.test(id)))) return true;
  // Names hold spaces, but hardly slashes.
  if (separator === 'slash' && mostly((ids) => ids.every((id) => /^\D{3,}$/.test(id))))
    return isPlural || varies;
  return (
    varies &&
    (isPlural || (longest > 2 && several.length > 1)) &&
    shareThatMoves(lists) >= (isPlural ? 0.25 : 0.5)
  );
}

/** What parts the IDs in these distinct cells. `isPlural` is for a header such as "IDs". */
export function findSeparators(cells: readonly string[], isPlural: boolean): Separator[] {
  const listsBy = (separators: Separator[], texts: readonly string[]): string[][] =>
    texts.map(splitterFor(separators, texts)).filter((ids) => ids.length > 0);
  const used = PLAIN.filter((name) => {
    const lists = listsBy([name], cells).filter((ids) => ids.length > 1);
    // One "Salt and Pepper" is a name.
    const mayBeName = name === 'and' && !isPlural && !lists.flat().some(hasDigit);
    return lists.length > (mayBeName ? 1 : 0);
  });
  const found: Separator[] = isPlural || !areCompounds(listsBy(used, cells)) ? used : [];
  for (const doubtful of ['slash', 'space'] as const) {
    const parts = cells.flatMap((cell) => cut(cell, found));
    if (partsIds(listsBy([doubtful], parts), doubtful, isPlural)) found.push(doubtful);
  }
  return found;
}

/** In a sheet of single IDs, a cell is a list only if each part is another row's ID, or a code like theirs. */
export function straySplitter(cells: readonly string[]): Splitter {
  const singles = new Set(cells.filter((cell) => cut(cell, PLAIN).length === 1));
  const forms = new Set([...singles].filter(hasDigit).map(formOf));
  const anyMark = new RegExp(PLAIN.map((name) => MARKS[name]).join('|'));
  return (cell) => {
    const ids = anyMark.test(cell) ? cut(cell, PLAIN) : [];
    return ids.length > 1 && ids.every((id) => singles.has(id) || forms.has(formOf(id))) ? ids : [cell];
  };
}
