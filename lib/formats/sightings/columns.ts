import { InputError } from '@/lib/errors';
import type { Table } from '../table/grid';
import { guessCodeColumns } from './codes/columns';
import { isExportHeader } from './export-header';
import { guessGroupColumns } from './group-columns';
import { coordinateColumns, headerKey } from './headers';
import { judgeAnimal } from './judging/animal';
import { judgeDate } from './judging/date';
import { DATE_PARTS } from './judging/date-sources';
import { judgePhotos } from './judging/photos';
import { judgePosition, partnerOf } from './judging/position';
import { sampleColumns, sampleRows, type Column, type Judgement } from './judging/sample';
import { guessTime } from './judging/time';
import { ColumnDoubt, suggest } from './questions';
import { rolesIn, sameHeader, viewColumns } from './roles';
import { SIGHTING_FIELDS, type SightingField } from './sheet-columns';
import type { ColumnRole, SheetOptions } from './types';
import { canDoWithoutDates } from './undated';

export { ColumnDoubt };

/** Where each field is. Only photos and coordinates can spread over several columns. */
export type Columns = Map<SightingField, number[]>;

type Chosen = NonNullable<SheetOptions['columns']>;

const AXES = ['latitude', 'longitude'] as const;
/** The other fields go by their headers alone. */
const JUDGED: readonly SightingField[] = ['individual', 'date', 'file', ...DATE_PARTS, ...AXES];

export const quoted = (names: readonly string[]): string => names.map((name) => `"${name}"`).join(', ');

export interface Mapping {
  columns: Columns;
  /** The fields that were not left to a guess. */
  chosen: Chosen;
  roles: Map<number, ColumnRole>;
  /** How the guesses came about. That of the position is under its latitude. */
  judgements: Partial<Record<'individual' | 'date' | 'file' | 'latitude', Judgement>>;
}

/** The user's choices, then guesses from the headers and the values for the other fields. */
export function mapColumns(table: Table, name: string, options: SheetOptions): Mapping {
  const mapping = readChoices(table, name, options);
  const { columns, chosen, roles, judgements } = mapping;
  const sample = sampleColumns(table);
  const isExport = isExportHeader(table.header);
  const isOpen = (field: SightingField): boolean => chosen[field] === undefined;
  const takenNow = (): number[] => [...roles.keys(), ...[...columns.values()].flat()];
  function free(): Column[] {
    const taken = new Set(takenNow());
    // Finmark's own export is known to the last column.
    return sample.filter(({ index, named }) => !taken.has(index) && (named !== null || !isExport));
  }
  function adopt(subject: keyof Mapping['judgements'], judgement: Judgement): void {
    judgements[subject] = judgement;
    for (const [field, column] of judgement.choice.filter(([field]) => field === 'file' || isOpen(field)))
      columns.set(
        field,
        [...(columns.get(field) ?? []), column].sort((a, b) => a - b),
      );
  }
  const guessGroups = (): void => guessGroupColumns(table, columns, { taken: takenNow(), isOpen, isExport });

  // An empty "behaviour" would otherwise lose to "group_behaviour".
  if (isExport) guessGroups();
  if (AXES.every(isOpen)) adopt('latitude', judgePosition(free()));
  completePosition(mapping, sample, free());
  for (const axis of AXES) {
    const [first] = columns.get(axis) ?? [];
    if (first !== undefined) columns.set(axis, partsOfCoordinate(table, sample[first], takenNow()));
  }
  if (!chosen.date) {
    const chosenParts = DATE_PARTS.flatMap((part) => columns.get(part) ?? []).map((at) => sample[at]);
    const wanted = { parts: chosenParts, mayBeWhole: isOpen('date') };
    adopt('date', judgeDate([...chosenParts, ...free()], sampleRows(table), wanted));
  }
  for (const field of SIGHTING_FIELDS.filter((one) => isOpen(one) && !JUDGED.includes(one))) {
    const column = byHeader(field, free());
    if (column) columns.set(field, [column.index]);
  }
  if (options.columns?.file === undefined) adopt('file', judgePhotos(free()));
  settleDateColumns(columns, chosen);
  const time = isOpen('time') && !columns.has('time') && !columns.has('hour') && guessTime(free());
  if (time) columns.set('time', [time.index]);
  if (isOpen('individual')) {
    const needsIds = !columns.has('file') && !columns.has('groupSize');
    const tags = isOpen('tags') ? (columns.get('tags') ?? []).map((at) => sample[at]) : [];
    adopt('individual', judgeAnimal([...free(), ...tags], daysOf(sample, columns), needsIds));
  }
  if (!isExport) guessGroups();
  guessCodeColumns(table, columns, { taken: takenNow(), isOpen });
  requireEssentials(table, name, mapping);
  return mapping;
}

function readChoices(table: Table, name: string, options: SheetOptions): Mapping {
  const roles = rolesIn(table.header, options);
  const chosen = { ...options.columns };
  const columns: Columns = new Map();
  for (const field of SIGHTING_FIELDS) {
    const header = chosen[field];
    const byRole = [...roles.keys()].filter((column) => roles.get(column) === field);
    const found = header ? [findChosen(table, name, header)] : byRole;
    if (found.length === 0) continue;
    columns.set(field, found);
    chosen[field] = table.header[found[0]];
  }
  return { columns, chosen, roles, judgements: {} };
}

/** Choosing a latitude is enough to have its longitude read. */
function completePosition({ columns, chosen }: Mapping, sample: Column[], free: Column[]): void {
  for (const [axis, other] of [AXES, AXES.toReversed()]) {
    const [known] = chosen[axis] === undefined && !columns.has(axis) ? (columns.get(other) ?? []) : [];
    const partner = known === undefined ? undefined : partnerOf(sample[known], axis, free);
    if (partner) columns.set(axis, [partner.index]);
  }
}

/** After decimal degrees, "Min" is a group's lowest size, not minutes of arc. */
function partsOfCoordinate({ header }: Table, { index, values }: Column, taken: number[]): number[] {
  const isDecimal = values.some((value) => /\d[.,]\d*[1-9]/.test(value.normalize('NFKC')));
  if (headerKey(header[index + 1] ?? '') === 'min' && isDecimal) return [index];
  const parts = coordinateColumns(header, index);
  const end = parts.findIndex((column) => column !== index && taken.includes(column));
  return end < 0 ? parts : parts.slice(0, end);
}

/** For each sampled row, something that tells its day from the others. */
function daysOf(sample: Column[], columns: Columns): string[] {
  const dated = (['date', ...DATE_PARTS] as const).flatMap((field) => columns.get(field) ?? []);
  const withoutTime = (cell: string): string => cell.replace(/[ T]\d\d?:.*|(?<=^\d{5})[.,]\d+$/, '');
  return sample[0].cells.map((_, at) => dated.map((column) => withoutTime(sample[column].cells[at])).join());
}

export function findChosen({ header }: Table, name: string, wanted: string): number {
  const exact = header.indexOf(wanted.normalize('NFC'));
  const column = exact >= 0 ? exact : header.findIndex((candidate) => sameHeader(candidate, wanted));
  if (column >= 0) return column;
  throw new InputError(`${name} has no column "${wanted}". Choose one of ${quoted(header)}.`);
}

/** The one with the most usual header, unless it is empty and another is not. */
function byHeader(field: SightingField, free: Column[]): Column | undefined {
  const isEmpty = ({ cells, values }: Column): number => Number(values.length === 0 && !cells.some(Boolean));
  return free
    .filter(({ named }) => named === field)
    .sort((a, b) => isEmpty(a) - isEmpty(b) || a.looseness - b.looseness)
    .at(0);
}

/** Keeps one source for the date, whole or in parts, and one for the time. */
function settleDateColumns(columns: Columns, chosen: Chosen): void {
  const drop = (...fields: SightingField[]): void => fields.forEach((field) => columns.delete(field));
  const rename = (from: SightingField, to: SightingField): void => {
    const found = columns.get(from);
    if (found && !columns.has(to) && chosen[to] === undefined) columns.set(to, found).delete(from);
  };

  if (!columns.has('year')) rename('day', 'date');
  if (columns.has('date') || !columns.has('year')) drop(...DATE_PARTS);
  else if (!columns.has('month')) drop('day');

  if (!columns.has('minute')) rename('hour', 'time');
  if (chosen.hour && columns.has('hour')) drop('time');
  else if (columns.has('time') || !columns.has('hour')) drop('hour', 'minute');
}

function requireEssentials(table: Table, name: string, mapping: Mapping): void {
  const [{ header }, { columns, chosen, roles, judgements }] = [table, mapping];
  function ask(field: 'individual' | 'date', finding: string): ColumnDoubt {
    const doubt = new ColumnDoubt('columns', name, {
      finding,
      suggestions: (judgements[field]?.others ?? []).map((choice) => suggest(header, choice)),
      otherwise: `Any column can be named with --column ${field}=NAME.`,
    });
    doubt.columns = viewColumns(table, mapping);
    return doubt;
  }

  for (const field of ['date', 'individual'] as const) {
    const question = judgements[field]?.question;
    if (question) throw ask(field, question);
  }
  const isDated =
    columns.has('date') || DATE_PARTS.every((part) => columns.has(part)) || Boolean(chosen.year);
  if (
    !isDated &&
    !canDoWithoutDates(table, columns, chosen.date === '' ? [...header.keys()] : [...roles.keys()])
  ) {
    throw ask('date', `no column of dates was recognised among ${quoted(header)}`);
  }
  if (!columns.has('individual') && !columns.has('file') && chosen.individual !== '') {
    throw ask('individual', `no column of animal IDs was recognised among ${quoted(header)}`);
  }
}
