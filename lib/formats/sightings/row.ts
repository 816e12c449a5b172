import { RANGES } from '@/lib/histories/plausibility';
import { MAX_QUALITY } from '@/lib/histories/sighting';
import { FaultyValue, isPlaceholder, parseWholeNumber, wholePart } from '../cells/cell';
import { parseCoordinate, type Axis } from '../cells/coordinate';
import { dateFromParts, parseDate, type DateOrder, type Moment } from '../cells/date';
import { parseLength, unitOfHeader } from '../cells/length';
import { parseTime } from '../cells/time';
import { parseIdentity } from './identities';
import { parseFeatures, parseFiles, parseGrade, parseSex } from './observations';
import type { RowReader } from './row-reader';
import type { Sighting, SightingField } from './types';

/** What a row says, or null if it is faulty; the reader then holds every fault, not just the first. */
export function readRow(reader: RowReader, order: DateOrder): Omit<Sighting, 'row' | 'extra'> | null {
  const moment = readDate(reader, order);
  const files = reader.cells('file').filter((cell) => !isPlaceholder(cell));
  const parseId = reader.isExport ? (id: string): string => id : parseIdentity;
  const fields = {
    individual: reader.strict(['individual'], parseId, reader.cells('individual').join()),
    time: readTime(reader) ?? moment?.time ?? null,
    files: [...new Set(files.flatMap(parseFiles))],
    site: reader.freeText('site'),
    ...readPosition(reader),
    sex: reader.lenient(['sex'], parseSex),
    lengthMetres: reader.lenient(['length'], (text, assume) =>
      parseLength(text, unitOfHeader(reader.headers('length')[0]), assume),
    ),
    grade: reader.lenient(['grade'], parseGrade),
    seaState: reader.lenient(['seaState'], (text) => parseWholeNumber(text, ...RANGES.seaState)),
    behaviour: reader.freeText('behaviour'),
    groupSize: reader.lenient(['groupSize'], (text) => parseWholeNumber(text, ...RANGES.groupSize)),
    tags: reader.freeText('tags'),
    notes: reader.freeText('notes'),
    quality: reader.lenient(['quality'], (text) => parseWholeNumber(text, 0, MAX_QUALITY)),
    features: reader.lenient(['features'], parseFeatures) ?? [],
  };
  return moment && reader.faults.length === 0 ? { date: moment.date, ...fields } : null;
}

function readDate(reader: RowReader, order: DateOrder): Moment | null {
  const fields: SightingField[] = reader.has('date') ? ['date'] : ['year', 'month', 'day'];
  if (!reader.text(...fields)) {
    reader.fault(fields, 'the date is missing');
    return null;
  }
  if (reader.has('date')) return reader.strict(fields, (text, assume) => parseDate(text, order, assume));

  const [year, month, day] = reader.cells(...fields).map(wholePart);
  return reader.strict(fields, (_, assume) => {
    // Wildbook writes an unknown year or day as 0, and an unknown month as -1.
    if ([year, month, day].some((part) => /^(0|-1|)$/.test(part)))
      throw new FaultyValue('is not a full date');
    return { date: dateFromParts(year, month, day, assume), time: null };
  });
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

function readPosition(reader: RowReader): Pick<Sighting, Axis> {
  const nowhere = { latitude: null, longitude: null };
  const axes: Axis[] = ['latitude', 'longitude'];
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
