import { emptyValue, namesIn, nounOf, valuesFor, type Field, type Value } from '@/lib/fields/field';
import { GROUP_FIELDS } from '@/lib/fields/group';
import { gradeNames } from '@/lib/histories/scales/grades';
import { totalRange } from '@/lib/histories/scales/quality';
import { hasDay } from '@/lib/partial-dates';
import { parseChoice, parseNumber, saysUnknown, UnclearValue, wholePart } from '../cells/cell';
import { parseCoordinate, parsePosition, splitPosition, type Axis, type Position } from '../cells/coordinate';
import { parseDate, type DateOrder } from '../cells/date';
import { parseLength, unitOfHeader } from '../cells/length';
import { parseTime } from '../cells/time';
import { readBeyondEncounter } from './exported-row';
import { idInKey, parseIdentity } from './identities';
import { parseFeatures, parseFiles, parseSex } from './observations';
import { readDate } from './row-date';
import type { RowReader } from './row-reader';
import { groupRoleOf, IMPORTED_FIELDS, roleOf, type SightingField } from './sheet-columns';
import { FROM_CAMERA, type SheetGroup, type SheetRow } from './types';
import { OWN_ENCOUNTER } from './wildbook-remarks';

/** What a row says, or null if it is faulty; the reader then holds every fault, not just the first. */
export function readRow(
  reader: RowReader,
  order: DateOrder,
  isGroup: boolean,
): Omit<SheetRow, 'row' | 'extra'> | null {
  const files = reader.cells('file').filter((cell) => !saysUnknown(cell) && !/^no( [a-z]+)?$/i.test(cell));
  const moment = readDate(reader, order, files.length > 0);
  const isOwn =
    reader.isExport || reader.cellUnder('Encounter.otherCatalogNumbers')?.startsWith(OWN_ENCOUNTER);
  const parseId = isOwn ? (id: string): string => id : parseIdentity;
  const individual = isGroup
    ? null
    : reader.strict(['individual'], parseId, reader.cells('individual').join());
  const keyId = reader.isExport || isGroup ? individual : idInKey(reader.cells('individual').join());
  // "see crops" tells where to look for the animal.
  if (individual === null && keyId) reader.unclear.push([reader.headers('individual').join(' '), keyId]);
  const whenAndWhere: Partial<Record<string, Value>> = {
    date: moment?.date ?? null,
    time: readTime(reader) ?? moment?.time ?? null,
    ...readPosition(reader),
  };
  const values = valuesFor(IMPORTED_FIELDS, (name, field) =>
    name in whenAndWhere ? (whenAndWhere[name] ?? null) : readDetail(reader, roleOf(name), field, order),
  );
  const numbered = readGroup(reader, order, individual === null && files.length === 0, isGroup);
  if (!moment || reader.faults.length > 0) return null;
  // A group's number holds for a day, so without the day it tells nothing, and is kept as a note.
  const isPlaced = moment.date === FROM_CAMERA || hasDay(numbered?.stated.date ?? moment.date);
  const group = isPlaced && numbered;
  const row = {
    ...values,
    individual,
    ...(keyId && keyId !== individual && { keyId }),
    files: [...new Set(files.flatMap(parseFiles))],
    ...(group && { group }),
  };
  return Object.assign(row, readBeyondEncounter(reader, row));
}

function readGroup(
  reader: RowReader,
  order: DateOrder,
  showsNoAnimal: boolean,
  isGroup: boolean,
): SheetGroup | null {
  const number = reader.freeText('group') ?? (isGroup ? '' : null);
  if (number === null) return null;
  const stated = namesIn(GROUP_FIELDS).flatMap((name) => {
    const role = groupRoleOf(name);
    const value =
      name === 'latitude' || name === 'longitude'
        ? reader.strict([role], (text) => parseCoordinate(text, name, reader.headers(role)[0]))
        : readDetail(reader, role, GROUP_FIELDS[name], order);
    return value === null ? [] : [[name, value]];
  });
  const { isExport } = reader;
  const isEmpty = isExport && showsNoAnimal && reader.cellUnder('encounter_number') === '';
  return { number, stated: Object.fromEntries(stated), isExported: isExport, isEmpty };
}

/** By its kind of value, unless people have more ways of writing it. */
function readDetail(reader: RowReader, role: SightingField, field: Field, order: DateOrder): Value {
  if (!reader.has(role)) return emptyValue(field);
  if (role === 'sex') return reader.coded(role, parseSex);
  if (role === 'features') return reader.lenient([role], parseFeatures) ?? [];
  if (role === 'grade')
    return reader.coded(role, (text) => parseChoice(text, gradeNames(reader.scales.grades), 'grade'));
  if (role === 'quality')
    return reader.lenient([role], (text) => {
      if (reader.isOnAnotherScale) throw new UnclearValue('is on another scale than this study’s');
      return parseNumber(text, totalRange(reader.scales.quality), 'whole');
    });
  if (role === 'length')
    return reader.lenient([role], (text, assume) =>
      parseLength(text, unitOfHeader(reader.headers(role)[0]), assume),
    );
  const { value } = field;
  switch (value.kind) {
    case 'date':
      return reader.lenient([role], (text, assume) => parseDate(text, order, assume).date);
    case 'time':
      return reader.lenient([role], parseTime);
    case 'text':
      return reader.freeText(role);
    case 'list':
      return reader.freeText(role)?.split(' | ') ?? [];
    case 'whole':
    case 'decimal':
      return reader.lenient([role], (text) => parseNumber(text, value.range, value.kind));
    case 'choice':
      return reader.lenient([role], (text) => parseChoice(text, value.choices, nounOf(field)));
  }
}

function readTime(reader: RowReader): string | null {
  // Access and R put a dummy date before a time of day.
  const withoutDate = (text: string): string => text.replace(/^\d+[-/]\d+[-/]\d+[ T]/, '');
  if (reader.has('time'))
    return reader.lenient(['time'], (text, assume) => parseTime(withoutDate(text), assume));

  const [hour, minute] = [reader.text('hour'), reader.text('minute')].map(wholePart);
  if (hour === '' || hour === '-1') return null;
  return reader.lenient(
    ['hour', 'minute'],
    parseTime,
    `${hour}:${minute.replace('-1', '').padStart(2, '0')}`,
  );
}

function parseBoth(text: string): Position | null {
  const halves = splitPosition(text);
  if (!halves) throw new UnclearValue('is not a position such as -34.5, 19.25');
  return parsePosition(...halves);
}

function readPosition(reader: RowReader): Pick<SheetRow, Axis> {
  const nowhere = { latitude: null, longitude: null };
  const axes: Axis[] = ['latitude', 'longitude'];
  const [north, east] = axes.map((axis) => reader.headers(axis)[0]);
  if (reader.has('latitude') && north === east) return reader.lenient(['latitude'], parseBoth) ?? nowhere;
  const [latitude, longitude] = axes.map((axis) =>
    reader.strict([axis], (text) => parseCoordinate(text, axis, reader.headers(axis)[0])),
  );
  const given = axes.filter((axis) => reader.text(axis));
  if (given.length === 1) {
    const absent = given[0] === 'latitude' ? 'longitude' : 'latitude';
    reader.fault(given, `"${reader.text(...given)}" has no ${absent} to go with it`);
  }
  if (latitude !== 0 || longitude !== 0) return { latitude, longitude };
  reader.remark(axes, reader.text(...axes), 'is taken as no position');
  return nowhere;
}
