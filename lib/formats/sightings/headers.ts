// Which field a column's header names.
import { range } from '@/lib/numerics/sum';
import { folded } from '../cells/cell';
import { GROUP_ROLES, SHEET_COLUMNS, SIGHTING_FIELDS, type SightingField } from './sheet-columns';

/** Dates of the office's work or of the animal's life, in a header's words. */
export const CLERICAL_DATES =
  /birth|born|death|died|first|last|enter|entry|creat|modif|up ?dat|upload|submi|vali ?d|verif|added|match|candi ?date|identif|prev|prior|export|import|receiv|process|edit|review|(^| )tag|\b(end|id|dob|next)\b/;

export const ANIMALS =
  'individuals?|indiv|ind|animal|shark|dolphin|whale|orca|porpoise|manta|ray|turtle|seal|manatee|dugong|fish|fin|fluke|delfin|ballena|tiburon|tortuga|golfinho|baleia|dauphin|baleine|requin|tortue';

const ANIMAL = new RegExp(`^(${ANIMALS})$`);
const ID_WORD = /^(ids?|identity|identifier)$/;
const NUMBER_WORD = /^(code|codigo|no|nr|num|number|name|nombre|nom)$/;
/** "Mother ID" is another animal's, "Survey ID" no animal's, and "ID quality" says something about one. */
const OF_OTHER_THINGS =
  /^(rec(ord)?|row|object|global|uu|gu|[gu]uid|sight.*|enc(ounter)?|event|occurrence|obs.*|survey|trip|dive|cruise|transect|group|pod|school|site|station|location.*|area|zone|region|boat|vessel|user|submitter|photographer|camera|project|sample|species|tax.*|image|media|annot.*|file|mother|mom|father|calf|altern.*|grid|valid|transmitter|receiver|method|quality|confidence|certainty|status|type|date|year|by|count|total|est|estimated?|actual|length|size|sex|age|class|side|notes?|comments?)$/;

/** How plainly a header says that its column holds the animals' IDs. */
export type ClaimToIds = 'animal' | 'plain' | 'name' | 'qualified';

/** "none" if it says nothing either way, and null if it names something else. */
export function claimToIds(header: string): ClaimToIds | 'none' | null {
  const words = headerWords(header.replace('#', ' no '));
  const isCount = /^(n|no|nr|num|number) (of )?\w+s\b/.test(words.join(' '));
  if (isCount || header.endsWith('?') || words.some((word) => OF_OTHER_THINGS.test(word))) return null;
  const [hasId, last] = [words.some((word) => ID_WORD.test(word)), words.at(-1) ?? ''];
  const isNamed = hasId || NUMBER_WORD.test(last) || /^(name|nombre|nom)$/.test(words[0] ?? '');
  const isKnownAnimal = /^((marked|identified|known|matched|focal) )?\S+$/.test(words.join(' '));
  if (words.some((word) => ANIMAL.test(word)) && (isNamed || isKnownAnimal)) return 'animal';
  if (/^(name|nombre|code|codigo)$/.test(words.join())) return 'name';
  return hasId ? 'qualified' : 'none';
}

const DATE_HINT = /^(data|when|.+date|date.+)$/;

/** A header that only hints at a field is tried last, and the user is told when it is used. */
function hintIn(header: string): SightingField | null {
  if (!['none', null].includes(claimToIds(header))) return 'individual';
  return DATE_HINT.test(headerKey(header)) && !CLERICAL_DATES.test(headerWords(header).join(' '))
    ? 'date'
    : null;
}

export const HINTED = Number.MAX_SAFE_INTEGER;

/** A group's fields get only the columns that these leave, so that every row keeps the key it has always had. */
const PATTERNS = SIGHTING_FIELDS.filter((field) => !GROUP_ROLES.includes(field)).map((field) => ({
  field,
  patterns: SHEET_COLUMNS[field].headers.map((header) => new RegExp(`^(${header})$`)),
}));

/** A header reduced to letters and digits, without bracketed remarks or Wildbook's prefix. */
export function headerKey(header: string): string {
  // Wildbook's id and catalogNumber are the encounter's, not the animal's, so they keep their prefix.
  const named = folded(header)
    .replace(/^(encounter|sighting|occurrence)\.(?!id$|catalognumber$)/, '')
    .replace(/^size\W+(m|cm|ft)\W*$/, 'size$1');
  return named.replace(/\(.*?\)|\[.*?\]|[^\p{L}\p{N}]/gu, '');
}

/** Its words in lower case, however they were joined: "TurtleID", "turtle_id" and "turtleid" give the same. */
export function headerWords(header: string): string[] {
  return folded(
    header.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/(\p{Lu}{2})(\p{Lu}\p{Ll}{2})/gu, '$1 $2'),
  )
    .replace(/\(.*?\)|\[.*?\]/g, ' ')
    .replace(/year|month|day|dates?|\d+|(?<!val|gr|[gu]u|hybr|hum)id(?![a-z])/g, ' $& ')
    .split(/[^\p{L}\p{N}]+/u)
    .filter(Boolean);
}

/** The field that a header names, and how loosely: 0 is the surest. */
export function recognise(header: string): { field: SightingField; looseness: number } | null {
  const key = headerKey(header);
  for (const { field, patterns } of PATTERNS) {
    const looseness = patterns.findIndex((pattern) => pattern.test(key));
    if (looseness >= 0) return { field, looseness };
  }
  const field = hintIn(header);
  return field && { field, looseness: HINTED };
}

const COORDINATE_PART =
  /^(lat|latitude|lon|long|longitude)?((dec|decimal)?min(ute)?s?|sec(ond)?s?|ns|ew|hem(isphere)?)$|^l[a-z]+(ref|dir)$/;

/** A coordinate's first column and those that carry it on, as "Lat min" and "N/S" do after "Lat deg". */
export function coordinateColumns(header: readonly string[], first: number): number[] {
  const wordsAt = (column: number): string[] =>
    headerWords((header[column] ?? '').replace(/\(column \d+\)$/, '').replace(/[()[\]\d]/g, ' '));
  // "Start lat min" carries on "Start lat".
  const isOwn = (word: string): boolean => COORDINATE_PART.test(word) || !wordsAt(first).includes(word);
  const carriesOn = (words: string[]): boolean =>
    [words, words.filter(isOwn)].some((some) => COORDINATE_PART.test(some.join('')));
  let last = first;
  while (carriesOn(wordsAt(last + 1))) last += 1;
  return range(first, last);
}
