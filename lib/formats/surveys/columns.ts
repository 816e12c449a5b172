// Which column of a survey log holds what.
import { FaultyValue, folded, isPlaceholder, parseDecimal } from '../cells/cell';
import { isWholeDate } from '../cells/known-date';
import { sameHeader, SKIPPED_HEADERS } from '../sightings/roles';
import { findColumn } from '../table/find-column';
import type { Table } from '../table/grid';
import { minutesBetween, parseClock } from './clock';
import type { LogField, LogRole, LogRoles } from './roles';

const TRIP = '(survey|trip|cruise|dive|voyage|flight|watch|outing|salida)';
const EVENT = `(${TRIP}|effort|search|leg|transect|obs|observation|local)?`;
const CODE = '(id|no|nr|num|number|code)';
const HOURS = 'h|hrs?|hours?|horas|heures|stunden';
const MINUTES = 'mins?|minutes?|minutos|minuten';
const UNIT = `(in)?(dec|decimal)?(${HOURS}|${MINUTES}|hh?mm(ss)?)`;
const SEARCH = '((on)?effort|search(ing|ed)?|obs|observ(ation|ing|ed)|esfuerzo)';
const OUT = `(${TRIP}|surveyed|surveying|total|boat|field|(at)?sea|on(the)?water|elapsed)`;
const SPAN = '(duration|duracion|duree|dauer|time)';
const clock = (words: string): string =>
  `${EVENT}(time|hora)?(of|de)?(${words})${EVENT}(date)?(time|hour)?(local|utc)?`;

type Guessed = Exclude<LogField, 'hours' | 'minutes'> | 'duration';

/** For a header reduced to its letters and digits, from the surest to the loosest. Time on effort outranks time at sea. */
const HEADERS: Record<Guessed, string[]> = {
  date: [`${EVENT}date(local)?|dateof${TRIP}|fecha|datum|data`, 'startdate|datestart'],
  year: ['year|yr|yyyy|ano|annee|jahr'],
  month: ['month|mon|mo|mes|mois|monat'],
  day: ['day|dayofmonth|dd|dia|jour'],
  start: [
    'oneffort(start|time)?|(start|begin)effort|effort(start|begin)(time)?',
    clock('start(ed)?|begin|beg|inicio|inicial|debut|beginn'),
    clock('depart(ure|ed)?|launch(ed)?|left|from|salida'),
  ],
  end: [
    'offeffort(time)?|(end|stop)effort|effort(end|stop)(time)?',
    clock('end(ed)?|stop|finish(ed)?|fin|final|ende'),
    clock('return(ed)?|arriv(al|e|ed)|back|to|until|llegada'),
  ],
  duration: [
    `(total|${TRIP})?(${SPAN}|${UNIT})?(of|spent|de)?${SEARCH}${SPAN}?(${UNIT})?`,
    `${OUT}?(duration|duracion|duree|dauer)(of)?${OUT}?(${UNIT})?`,
    `${OUT}(${SPAN})?${UNIT}|(${SPAN}|${UNIT})${OUT}(${UNIT})?|(total|elapsed|${TRIP})time|time${UNIT}`,
    '(dec|decimal)?(hrs|hours|horas|heures|stunden)',
    'mins|minutes|minutos|minuten',
  ],
  onEffort: ['(on)?(off)?effort(status|type|mode|onoff)?|onoff'],
  trip: [`${TRIP}${CODE}?|${CODE}${TRIP}`],
  site: [`(study|${TRIP})?(sites?|area|location|locality|zone|region)(name)?|sitio|lugar|zona|lieu|ort`],
  boat: [`(boat|vessel|platform|ship|embarcacion|barco|bateau|boot)(name|${CODE})?`],
  crew: [
    `(n|no|num|number)?(of)?(crew|observers?|team|staff|skipper|captain|personnel|photographers?|researchers?|observadores)(members|names?|\\d)?`,
  ],
  seaState: ['(mean|avg|max|start)?(seastate|beaufort|bft|bss)(seastate|scale|start)?'],
  conditions: ['(sea|sighting)?(conditions?|weather|wind|swell|visibility|vis|cloud|glare|tide|rain).*'],
  notes: ['notes?|comments?|remarks?|notas|observaciones'],
};

const PATTERNS = Object.entries(HEADERS).map(([field, headers]) => ({
  field: field as Guessed,
  patterns: headers.map((header) => new RegExp(`^(${header})$`)),
}));

const IN_SEVERAL: string[] = ['crew', 'conditions', 'notes', 'note', 'drop'];
const SAMPLE_ROWS = 200;
const DISTANCE = /\b(km|nmi?|miles|kilomet\w+|distance)\b/;

const ON = /^(on( effort)?|y|yes|true|1)$/i;
export const OFF = /^(off( effort)?|n|no|false|0)$/i;

const wordsOf = (header: string): string =>
  folded(header.replace(/(?<=[a-z])(?=[A-Z])/g, ' ')).replace(/[^a-z]+/g, ' ');

export const isDistance = (header: string): boolean => DISTANCE.test(wordsOf(header));

/** How many of a log's fields a row names, were it the header. */
export const fieldsNamedIn = (cells: string[]): number =>
  PATTERNS.filter(({ patterns }) => findColumn(cells, ...patterns) !== undefined).length;

export const sampleOf = ({ rows }: Table, column: number): string[] =>
  rows.slice(0, SAMPLE_ROWS).flatMap(({ cells }) => (isPlaceholder(cells[column]) ? [] : cells[column]));

const mostly = (values: string[], test: (value: string) => boolean): boolean =>
  values.filter(test).length > values.length / 2;

function isClock(text: string): boolean {
  try {
    return Boolean(parseClock(text));
  } catch (error) {
    if (error instanceof FaultyValue) return false;
    throw error;
  }
}

/** "Effort" may head hours, kilometres or on and off, and "From" a time or a harbour. */
function fits(field: Guessed, header: string, values: string[]): boolean {
  const isSwitch = mostly(values, (value) => /^\D/.test(value) && (ON.test(value) || OFF.test(value)));
  if (field === 'onEffort')
    return isSwitch || (values.includes('0') && values.every((value) => /^[01]$/.test(value)));
  if (field === 'start' || field === 'end') return mostly(values, isClock);
  if (field === 'duration') return !isDistance(header) && mostly(values, (value) => /^[\d.]/.test(value));
  return true;
}

/** By the header; else by which agrees with the start and the end; else hours, unless a day has too few. */
function unitOf(table: Table, column: number, roles: LogRole[]): 'hours' | 'minutes' {
  const words = wordsOf(table.header[column]);
  if (new RegExp(`\\b(${HOURS}|hh)\\b`).test(words)) return 'hours';
  if (new RegExp(`(${MINUTES})\\b`).test(words)) return 'minutes';
  const [start, end] = [roles.indexOf('start'), roles.indexOf('end')];
  const votes = table.rows.slice(0, SAMPLE_ROWS).flatMap(({ cells }) => {
    const number = parseDecimal(cells[column]);
    if (!number) return [];
    const isTimed = [start, end].every((at) => at >= 0 && isClock(cells[at]));
    return number > (isTimed ? minutesBetween(parseClock(cells[start]), parseClock(cells[end])) / 30 : 24);
  });
  return votes.filter(Boolean).length > votes.length / 2 ? 'minutes' : 'hours';
}

/** The role of each column: a person's choice, of which the later outranks the earlier, or else a guess. */
export function logRolesOf(table: Table, chosen: LogRoles = []): LogRole[] {
  const { header } = table;
  const roles = header.map((): LogRole => 'note');
  const free = new Set(header.keys());
  function give(column: number, role: LogRole): void {
    if (!free.has(column) || (roles.includes(role) && !IN_SEVERAL.includes(role))) return;
    roles[column] = role;
    free.delete(column);
  }
  for (const [name, role] of [...SKIPPED_HEADERS.map((name) => [name, 'drop'] as const), ...chosen].reverse())
    give(
      header.findIndex((one) => sameHeader(one, name)),
      role,
    );

  const headedAs = (wanted: Guessed): number[] =>
    PATTERNS.filter(({ field }) => field === wanted)
      .flatMap(({ patterns }) => patterns)
      .flatMap((pattern) => [...free].filter((column) => findColumn([header[column]], pattern) === 0))
      .filter((column) => fits(wanted, header[column], sampleOf(table, column)));
  for (const { field } of PATTERNS)
    if (field !== 'duration') for (const column of headedAs(field)) give(column, field);

  const [duration, ...others] = roles.some((role) => role === 'hours' || role === 'minutes')
    ? []
    : headedAs('duration');
  if (duration !== undefined) {
    give(duration, unitOf(table, duration, roles));
    // Whole hours, and the minutes over in the next column.
    const isBelow = (column: number, limit: number): boolean =>
      sampleOf(table, column).every((value) => /^\d+$/.test(value) && Number(value) < limit);
    const next = duration + 1;
    if (others.includes(next) && /min/i.test(header[next]) && isBelow(duration, 25) && isBelow(next, 60))
      give(next, 'minutes');
  }
  if (!isDated(table, roles)) {
    const dates = [...free, roles.indexOf('day')].find(
      (column) => column >= 0 && mostly(sampleOf(table, column), isWholeDate),
    );
    if (dates !== undefined) roles[dates] = 'date';
  }
  return roles;
}

/** By a column of its own, by three, or by a start that has its date. */
export function isDated(table: Table, roles: LogRole[]): boolean {
  const start = roles.indexOf('start');
  return (
    roles.includes('date') ||
    (['year', 'month', 'day'] as const).every((part) => roles.includes(part)) ||
    (start >= 0 && mostly(sampleOf(table, start), isWholeDate))
  );
}
