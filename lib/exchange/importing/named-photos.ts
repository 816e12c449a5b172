// Sightings from the way that photos are filed: one for each animal, day and site.
import { groupBy } from '@/lib/collections';
import { NO_ANIMAL } from '@/lib/formats/names/layouts';
import type { NamedPhoto, NameReading } from '@/lib/formats/names/read';
import { SightingPacker, type PackedSightings } from '@/lib/formats/sightings/packed';
import { NOTHING_OBSERVED, type SheetRow } from '@/lib/formats/sightings/types';
import { clockReading } from '@/lib/histories/camera-clock';
import { todayIn } from '@/lib/histories/dates';
import { isInFuture } from '@/lib/histories/dates';
import { checkCameraClock } from '@/lib/histories/plausibility';
import { hasDay } from '@/lib/partial-dates';
import { count } from '@/lib/wording';
import type { ReceivedPhoto } from '@/lib/catalogue/photos/photos';
import type { RowProblem } from './stored';

export interface FiledPhoto {
  name: string;
  photo: ReceivedPhoto;
  reading: NameReading;
}

interface Filing {
  sightings: PackedSightings;
  /** Of no named animal, and so left for people to sort. */
  loose: ReceivedPhoto[];
  problems: RowProblem[];
  warnings: string[];
}

type Day = { date: string; from: 'name' | 'camera' | 'user' };
type Shot = NamedPhoto & Day & Omit<FiledPhoto, 'reading'>;

/**
 * The name's date outranks the camera's. `undated` stands in where neither gives the day, moved to any year that the
 * name gives. Without it, the name's year or month is all that is known.
 */
function dayOf(
  { date }: NamedPhoto,
  photo: ReceivedPhoto,
  undated: string | undefined,
  today: string,
): Day | { fault: string } {
  if (date && hasDay(date)) return { date, from: 'name' };
  const takenAt = clockReading(photo);
  const day = takenAt?.slice(0, 10);
  const isPlausible = day && checkCameraClock(takenAt, today).length === 0;
  if (isPlausible && day.startsWith(date ?? '')) return { date: day, from: 'camera' };
  if (date && (!undated || date.length > 4)) return { date, from: 'name' };
  const standIn = undated && (date ? date + undated.slice(4).replace('02-29', '02-28') : undated);
  if (standIn && standIn >= '1900' && !isInFuture(standIn, today)) return { date: standIn, from: 'user' };
  const cause = day
    ? `Its camera says ${day}, which ${day.startsWith(date ?? '') ? 'cannot be right' : `is not in ${date}`}.`
    : 'Neither its name nor its camera gives the day.';
  return { fault: `${cause} Put the date in its name, or give a day for undated photos.` };
}

function sightingOf(shots: Shot[]): SheetRow {
  const [{ individual, date, site }] = shots;
  // A camera that has the day wrong cannot be trusted with the hour.
  const times = shots.flatMap(({ photo: { takenAt } }) =>
    takenAt?.startsWith(`${date}T`) ? takenAt.slice(11) : [],
  );
  const notes = shots.every(({ from }) => from === 'user')
    ? 'The day is not known: this date was given at import.'
    : null;
  const files = shots.map(({ name }) => name);
  return {
    ...NOTHING_OBSERVED,
    row: 0,
    individual,
    date,
    site,
    notes,
    time: times.sort().at(0) ?? null,
    files,
  };
}

function warningsAbout(photos: FiledPhoto[], shots: Shot[]): string[] {
  const misfits = photos.filter(({ reading }) => !reading);
  const dated = (source: Day['from']): number => shots.filter(({ from }) => from === source).length;
  const withoutDay = shots.filter(({ date }) => !hasDay(date));
  const odd = shots.find(({ individual }) => NO_ANIMAL.test(individual ?? ''));
  return [
    misfits.length > 0 &&
      `The pattern does not fit ${count(misfits.length, 'photo')}, such as ${misfits[0].name}. They come in without an ID.`,
    odd && `The pattern takes "${odd.individual}" in ${odd.name} for an animal. Check that it is one.`,
    dated('camera') > 0 &&
      `The camera’s clock dates ${count(dated('camera'), 'photo')}. Check that the dates are plausible.`,
    withoutDay.length > 0 &&
      `Dated only by the year or month in the path, since the camera gives no day within it: ${count(withoutDay.length, 'photo')}, such as ${withoutDay[0].name}. Each counts only in occasions that hold all of that time.`,
    dated('user') > 0 &&
      `Your day for undated photos dates ${count(dated('user'), 'photo')}. Each counts as a sighting on that day, so keep it out of the period that you analyse.`,
  ].filter((text) => typeof text === 'string');
}

export function fileByName(photos: FiledPhoto[], undated: string | undefined): Filing {
  const [loose, problems, shots]: [ReceivedPhoto[], RowProblem[], Shot[]] = [[], [], []];
  const today = todayIn('UTC');
  for (const { name, photo, reading } of photos) {
    if (reading && 'fault' in reading) problems.push({ file: name, row: null, message: reading.fault });
    else if (!reading?.individual) loose.push(photo);
    else {
      const day = dayOf(reading, photo, undated, today);
      if ('fault' in day) problems.push({ file: name, row: null, message: day.fault });
      else shots.push({ ...reading, ...day, name, photo });
    }
  }
  const packer = new SightingPacker();
  const together = groupBy(shots, ({ individual, date, site }) => JSON.stringify([individual, date, site]));
  for (const group of together.values()) packer.add(sightingOf(group));
  return { sightings: packer.packed, loose, problems, warnings: warningsAbout(photos, shots) };
}
