// When a row's sighting was, as far as the sheet knows it.
import { hasDay } from '@/lib/partial-dates';
import { wholePart, type Assume } from '../cells/cell';
import type { DateOrder, Moment } from '../cells/date';
import { isUnknownPart, knownDateFromParts, parseKnownDate } from '../cells/known-date';
import type { RowReader } from './row-reader';
import { FROM_CAMERA } from './types';

const PARTS = ['year', 'month', 'day'] as const;

function noted(moment: Moment, assume: Assume): Moment {
  if (!hasDay(moment.date)) assume('has no day, so it counts only in occasions that hold all of it');
  return moment;
}

const fromParts = ([year, month, day]: string[], assume: Assume): Moment =>
  noted({ date: knownDateFromParts(year, month, day, assume), time: null }, assume);

/** Null if the row is faulty. */
export function readDate(reader: RowReader, order: DateOrder, hasPhotos: boolean): Moment | null {
  const isWhole = reader.has('date');
  if (isWhole && reader.text('date'))
    return reader.strict(['date'], (text, assume) => noted(parseKnownDate(text, order, assume), assume));

  // Old records often fill only the column of years that stands beside the dates.
  const parts = PARTS.map((part) => wholePart((isWhole ? reader.spare(part) : reader.cells(part)[0]) ?? ''));
  // Wildbook's exports put some whole dates among the years.
  if (/^\d{4}\D\d\d?\D\d/.test(parts[0]) && !isWhole)
    return reader.strict(['year'], (text, assume) => noted(parseKnownDate(text, order, assume), assume));
  const fields = isWhole ? ['date' as const] : [...PARTS];
  const written = parts.filter(Boolean).join(' ');
  if (!parts.every(isUnknownPart))
    return reader.strict(fields, (_, assume) => fromParts(parts, assume), written);
  if (hasPhotos) return { date: FROM_CAMERA, time: null };
  if (isWhole || reader.has('year')) reader.fault(fields, 'the date is missing');
  else reader.fault(['file'], 'there is no photo to take the date from. Name one, or add a column of dates');
  return null;
}
