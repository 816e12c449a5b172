// Sightings from the way that photos are filed: one for each animal, day and site.
import { groupBy } from '@/lib/collections';
import { dateOfFolders, datesUnder, onlyDayOf } from '@/lib/formats/names/found-dates';
import { isNoAnimal } from '@/lib/formats/names/layouts';
import type { NamedPhoto, NameReading } from '@/lib/formats/names/read';
import { SightingPacker, type PackedSightings } from '@/lib/formats/sightings/packed';
import { NOTHING_OBSERVED, type SheetRow } from '@/lib/formats/sightings/types';
import { clockReading } from '@/lib/histories/camera-clock';
import { todayIn } from '@/lib/histories/dates';
import { isInFuture } from '@/lib/histories/dates';
import { checkCameraClock } from '@/lib/histories/plausibility';
import { hasDay } from '@/lib/partial-dates';
import type { Box } from '@/lib/vision/geometry/curve';
import { count } from '@/lib/wording';
import { looseForm } from '@/lib/catalogue/individuals/typed-ids';
import type { ReceivedPhoto } from '@/lib/catalogue/photos/photos';
import type { FiledBefore } from './filed-before';
import type { RowProblem } from './stored';

export interface FiledPhoto {
  name: string;
  photo: ReceivedPhoto;
  reading: NameReading;
  /** Its ID is from a keyword or the like, and not from its path. */
  isLabelled?: boolean;
  /** Where its animal is, in fractions of the upright photo. */
  box?: Box | null;
  /** The number of the encounter that has it already. */
  encounter?: number;
  /** What its stars stand for on the study's scale. */
  score?: { total: number; quality: number };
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
  return { fault: `${cause} Put the date in its name, as 2019-10-23, or give a day for undated photos.` };
}

/** The rest of its path dates a photo only where nothing else does. */
function withPathsDate(reading: NamedPhoto, { name, photo }: FiledPhoto, today: string): NamedPhoto {
  const isDated = reading.date || (photo.takenAt && checkCameraClock(photo.takenAt, today).length === 0);
  if (isDated) return reading;
  const individual = reading.individual ?? '';
  const date = onlyDayOf(datesUnder(individual, name)) ?? dateOfFolders(individual, name);
  return date ? { ...reading, date, inferred: 'date' } : reading;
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
  const boxed = shots.flatMap(({ name, box }) =>
    box ? [[name, { ...box, unit: 'fraction' }] as const] : [],
  );
  const best = shots
    .flatMap(({ score }) => score ?? [])
    .sort((a, b) => b.quality - a.quality)
    .at(0);
  return {
    ...NOTHING_OBSERVED,
    ...(boxed.length > 0 && { finHints: Object.fromEntries(boxed) }),
    statedQuality: best?.total ?? null,
    row: 0,
    individual,
    date,
    site,
    notes,
    time: times.sort().at(0) ?? null,
    files,
  };
}

/** The study may have met an animal twice in one day. Its new photos then go with the first of these encounters. */
function byEncounter(shots: Shot[]): Shot[][] {
  const first = shots.find(({ encounter }) => encounter)?.encounter;
  return [...groupBy(shots, ({ encounter }) => encounter ?? first).values()];
}

function warningsAbout(photos: FiledPhoto[], shots: Shot[]): string[] {
  const misfits = photos.filter(({ reading }) => !reading);
  const dated = (source: Day['from']): number =>
    new Set(shots.filter(({ from }) => from === source).map(({ photo }) => photo)).size;
  const withoutDay = shots.filter(({ date }) => !hasDay(date));
  const found = shots.filter(({ inferred, date }) => inferred === 'date' && hasDay(date));
  const disputed = found.find(({ date, photo: { takenAt } }) => takenAt && !takenAt.startsWith(date));
  const odd = shots.find(({ individual, isLabelled }) => !isLabelled && isNoAnimal(individual ?? ''));
  return [
    misfits.length > 0 &&
      `The pattern does not fit ${count(misfits.length, 'photo')}, such as ${misfits[0].name}. They come in without an ID.`,
    odd && `The pattern takes "${odd.individual}" in ${odd.name} for an animal. Check that it is one.`,
    found.length > 0 &&
      `A date in the path dates ${count(found.length, 'photo')}, such as ${found[0].date} for ${found[0].name}. Check that it is the day of the sighting.`,
    disputed &&
      `The camera says ${disputed.photo.takenAt?.slice(0, 10)} for ${disputed.name}, but the date in its path is used.`,
    dated('camera') > 0 &&
      `The camera’s clock dates ${count(dated('camera'), 'photo')}. Check that the dates are plausible.`,
    withoutDay.length > 0 &&
      `Dated only by the year or month in the path, since the camera gives no day within it: ${count(withoutDay.length, 'photo')}, such as ${withoutDay[0].name}. Each counts only in occasions that hold all of that time.`,
    dated('user') > 0 &&
      `Your day for undated photos dates ${count(dated('user'), 'photo')}. Each counts as a sighting on that day, so keep it out of the period that you analyse.`,
  ].filter((text) => typeof text === 'string');
}

const isFiledAs = (shot: Shot, { individual, date }: NonNullable<FiledBefore>): boolean =>
  shot.date === date && looseForm(shot.individual ?? '') === looseForm(individual ?? '');

function unmovedWarnings([first, ...others]: Shot[]): string[] {
  if (!first) return [];
  const more = others.length > 0 ? ` So do ${count(others.length, 'more photo')}.` : '';
  return [
    `${first.name} reads as ${first.individual} on ${first.date}, but stays in the encounter that it is in.${more} To file them anew, undo the earlier import first.`,
  ];
}

/** `before` has the photos that the study has already. */
export function fileByName(
  photos: FiledPhoto[],
  undated: string | undefined,
  before = new Map<string, FiledBefore>(),
): Filing {
  const unmoved: Shot[] = [];
  const [loose, problems, shots]: [ReceivedPhoto[], RowProblem[], Shot[]] = [[], [], []];
  const today = todayIn('UTC');
  for (const filed of photos) {
    const { name, photo, reading } = filed;
    if (reading && 'fault' in reading) problems.push({ file: name, row: null, message: reading.fault });
    else if (!reading?.individual) loose.push(photo);
    else {
      const named = withPathsDate(reading, filed, today);
      const day = dayOf(named, photo, undated, today);
      const earlier = named.inferred && before.get(photo.sha256);
      if (!('fault' in day)) {
        const shot = { ...filed, ...named, ...day };
        (earlier && !isFiledAs(shot, earlier) ? unmoved : shots).push(shot);
      } else if (earlier !== undefined) loose.push(photo);
      else problems.push({ file: name, row: null, message: day.fault });
    }
  }
  const packer = new SightingPacker();
  const together = groupBy(shots, ({ individual, date, site }) => JSON.stringify([individual, date, site]));
  for (const group of [...together.values()].flatMap(byEncounter)) packer.add(sightingOf(group));
  return {
    sightings: packer.packed,
    loose: loose.concat(unmoved.map(({ photo }) => photo)),
    problems,
    warnings: [...warningsAbout(photos, shots), ...unmovedWarnings(unmoved)],
  };
}
