// Which column says who the animal was. Its header and its values each earn points, and the most points win.
import { groupBy } from '@/lib/collections';
import { quietly, wholePart } from '../../cells/cell';
import { isWholeDate } from '../../cells/known-date';
import { hasPhotoExtension } from '../../photo/format';
import { claimToIds, type ClaimToIds } from '../headers';
import { parseIdentity } from '../identities';
import { mostly, shareOf, YES_OR_NO, type Choice, type Column, type Judgement } from './sample';

const HEADER_POINTS: Record<ClaimToIds | 'usual' | 'none', number> = {
  usual: 14, // Shark ID, individualID
  animal: 10, // Marked Individual, Dolphin ID Number
  plain: 8, // ID, Catalog Number, Shark
  name: 6, // Name, Code
  qualified: 0, // Lab ID
  none: -2,
};

/** What the values look like: the points for that, and how it is said. */
const PATTERNS = {
  resighted: { points: 7, reason: 'its values come back on other days, as an animal’s ID does' },
  unrepeated: { points: 0, reason: 'none of its values comes back on another day' },
  few: { points: 0, reason: 'it has only a few different values' },
  counts: { points: -8, reason: 'it holds small numbers, most often 1, like a count' },
  rising: { points: -2, reason: 'its numbers never repeat, like those of records' },
  daily: { points: -2, reason: 'its values repeat only within a day, like those of sightings' },
  restarting: { points: -8, reason: 'it starts again from 1 each day, like the number of a sighting' },
  counter: { points: -8, reason: 'it just counts the rows' },
  machine: { points: -8, reason: 'it holds a database’s keys, a new one for each row' },
  empty: { points: -9, reason: 'it is empty' },
};
type Pattern = keyof typeof PATTERNS;

/** A usual header with resightings under it is not given up for a header that only sounds better. */
const CONFIRMED_POINTS = 5;
const FEWEST_ONES = 10;
const OTHERS_OFFERED = 3;

const MACHINE_KEY = /^([{(]?[\da-f]{8}(-?[\da-f]{4}){3}-?[\da-f]{12}[)}]?|[\da-f]{20,}|-\d{4,})$/;
const CODE = /^(?=.*\d)(?=.*[a-z])[\w#./ -]{2,20}$/;
const NO_ID = /^-?\d+[.,]\d*[1-9]|^\d\d?:\d\d?|:\/\/|@|^[01]$/;

interface Candidate {
  column: Column;
  claim: keyof typeof HEADER_POINTS;
  pattern: Pattern;
  points: number;
}

interface Seen {
  id: string;
  day: string;
}

function claimOf({ header, key, named, looseness }: Column): Candidate['claim'] | null {
  if (named === 'individual') return looseness <= 2 && !key.startsWith('cat') ? 'usual' : 'plain';
  // Turtles are known by their tags, but so few other animals are that a person has to say so.
  return named === null || named === 'tags' ? claimToIds(header) : null;
}

/** Under a usual header, an ID may look like anything but a yes or a no. */
function couldBeIds({ named, values }: Column): boolean {
  if (values.length > 2 && shareOf(values, YES_OR_NO) === 1) return false;
  const isOther = (value: string): boolean =>
    NO_ID.test(value) || hasPhotoExtension(value) || (/\D/.test(value) && isWholeDate(value));
  return named === 'individual' || shareOf(values, isOther) < 0.9;
}

function restartsDaily(seen: Seen[]): boolean {
  const days = [...groupBy(seen, ({ day }) => day).values()].map((rows) => new Set(rows.map(({ id }) => id)));
  const counted = days.filter((ids) => [...ids].every((id) => /^\d+$/.test(id) && Number(id) <= ids.size));
  return days.length >= 5 && counted.length >= 0.8 * days.length;
}

/** Whether they run 1, 2, 3 and on, as the "ID" of a database's rows does. */
export const countsRows = (cells: string[]): boolean =>
  cells.length > 2 && cells.every((cell, at) => cell === String(Number(cells[0]) + at));

/** For IDs that never repeat. A sheet may have been sorted or cut since its rows were numbered. */
function patternOfUnique(ids: string[]): Pattern {
  if (mostly(ids, MACHINE_KEY)) return 'machine';
  const numbers = ids.map((id) => Number(/\d+(?=\D*$)/.exec(id)?.[0]));
  if (ids.length < 3 || numbers.some(Number.isNaN)) return 'unrepeated';
  if (countsRows(ids)) return 'counter';
  const steps = new Set(numbers.slice(1).map((number, at) => Math.sign(number - numbers[at])));
  const sorted = numbers.toSorted((a, b) => a - b);
  const closeSteps = sorted.slice(1).filter((number, at) => number - sorted[at] <= 2);
  return steps.size === 1 || closeSteps.length >= ids.length / 2 ? 'rising' : 'unrepeated';
}

function patternOf({ cells, values }: Column, days: string[]): Pattern {
  if (values.length === 0) return 'empty';
  const seen = cells.flatMap((cell, at) =>
    cell.split(/[,;|]/).flatMap((part) => {
      const id = part ? parseIdentity(wholePart(part), quietly) : null;
      return id === null ? [] : { id, day: days[at] };
    }),
  );
  const byId = groupBy(seen, ({ id }) => id);
  if (byId.size === seen.length) return patternOfUnique([...byId.keys()]);
  if (byId.size > 1 && restartsDaily(seen)) return 'restarting';
  const ones = byId.get('1')?.length ?? 0;
  if (ones >= Math.max(FEWEST_ONES, seen.length / 3) && shareOf(values, /^\d\d?$/) >= 0.9) return 'counts';
  if (byId.size < Math.min(5, Math.max(2, seen.length / 10))) return 'few';
  const isOneDay = days.every((day) => day === days[0]);
  const comesBack = [...byId.values()].some((rows) => rows.some(({ day }) => day !== rows[0].day));
  if (isOneDay || comesBack) return 'resighted';
  return mostly(values, MACHINE_KEY) ? 'machine' : 'daily';
}

function scored(column: Column, days: string[]): Candidate[] {
  const claim = claimOf(column);
  if (claim === null || !couldBeIds(column)) return [];
  const pattern = patternOf(column, days);
  const isConfirmed = pattern === 'resighted' && column.named === 'individual';
  const points = HEADER_POINTS[claim] + PATTERNS[pattern].points + (isConfirmed ? CONFIRMED_POINTS : 0);
  // Wildbook gives each animal a key as well as a name.
  return [{ column, claim, pattern, points: points - Number(mostly(column.values, MACHINE_KEY)) }];
}

/** The others are only offered. */
function mayBeChosen({ column, claim, pattern }: Candidate, needsIds: boolean): boolean {
  if (column.named === 'tags') return false;
  if (pattern === 'machine') return claim === 'usual';
  if (pattern === 'counts') return column.named !== null;
  if (claim !== 'none') return true;
  const { values } = column;
  return needsIds && pattern === 'resighted' && shareOf(values, CODE) >= 0.8 && !mostly(values, MACHINE_KEY);
}

/** Under a header that says nothing, a few small numbers are more likely counts or scores. */
function isWorthOffering({ column: { values }, claim, pattern }: Candidate): boolean {
  if (!['resighted', 'unrepeated', 'rising'].includes(pattern)) return false;
  if (claim !== 'none' || mostly(values, CODE)) return true;
  return pattern === 'resighted' && (!mostly(values, /^\d\d?$/) || new Set(values).size >= 20);
}

const choiceOf = ({ column }: Candidate): Choice => [['individual', column.index]];
const byPoints = (a: Candidate, b: Candidate): number =>
  b.points - a.points || Math.sign(a.column.looseness - b.column.looseness);

function warningAbout({ column, claim, pattern }: Candidate): string | undefined {
  const guess = `The individual is read from the column "${column.header}"`;
  if (['counter', 'counts', 'machine'].includes(pattern))
    return `${guess}, although ${PATTERNS[pattern].reason}`;
  return column.named === null && claim !== 'animal' ? guess : undefined;
}

/**
 * `days` tells the sampled rows' days apart. A header that says nothing is chosen only if the sheet `needsIds`,
 * having neither photos nor groups to be about.
 */
export function judgeAnimal(columns: Column[], days: string[], needsIds: boolean): Judgement {
  const ranked = columns.flatMap((column) => scored(column, days)).sort(byPoints);
  const eligible = ranked.filter((candidate) => mayBeChosen(candidate, needsIds));
  const best = eligible.at(0);
  const differs = ({ column }: Candidate): boolean =>
    column.cells.some((cell, at) => cell !== best?.column.cells[at]);
  const tied = eligible.filter((one) => one === best || (best && byPoints(one, best) === 0 && differs(one)));
  if (tied.length > 1) {
    const headers = tied.map(({ column }) => `"${column.header}"`).join(', ');
    const question = `the individual could be in any of the columns ${headers}`;
    return { choice: [], others: tied.map(choiceOf), reasons: [], question };
  }

  const rest = ranked.filter((one) => one !== best);
  const passedOver = rest.filter(({ claim, pattern }) => claim !== 'none' && pattern !== 'resighted');
  const rival = rest.find(({ claim, pattern }) => claim !== 'none' && pattern === 'resighted');
  const isSurprising = best?.pattern === 'resighted' && best.column.named === null;
  return {
    choice: best ? choiceOf(best) : [],
    others: rest.filter(isWorthOffering).slice(0, OTHERS_OFFERED).map(choiceOf),
    reasons: [...(isSurprising ? [best] : []), ...passedOver].map((one) => [
      one.column.index,
      `${one === best ? 'The ID' : 'Not the ID'}: ${PATTERNS[one.pattern].reason}.`,
    ]),
    warning: best && warningAbout(best),
    contradiction: best && rival && `the values of "${rival.column.header}" come back on other days`,
  };
}
