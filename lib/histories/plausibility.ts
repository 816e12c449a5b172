// The one set of checks on what comes from the field, for forms, the API and imports alike.
// The impossible is refused. The implausible is queried, and then people decide.
import { geoDistance } from 'd3-geo';
import { EARTH_RADIUS_KM } from '@/lib/marks/conflicts';
import { lastDayOf } from '@/lib/partial-dates';
import { count, spellDate } from '@/lib/wording';
import { isUnsetClock } from './camera-clock';
import { daysApart, isInFuture } from './dates';
import { LONGEST_METRES } from './sighting';

export interface BadValue {
  level: 'impossible' | 'implausible';
  /** Those that it rests on. It concerns only someone who sets one of them. */
  fields: string[];
  /** The same for all flaws of one sort, so that a long sheet can report them once. */
  sort: string;
  message: string;
}

export interface SpeciesLimits {
  /** With its article. */
  animal: string;
  usualMetres: [shortest: number, longest: number];
  /** Well beyond any on record. */
  mostMetres: number;
  usualGroup: number;
}

export const ANY_SPECIES: SpeciesLimits = {
  animal: 'an animal with a fin',
  usualMetres: [0.3, 20],
  mostMetres: LONGEST_METRES,
  usualGroup: 5000,
};

interface Position {
  latitude: number;
  longitude: number;
}

/** What values are held against. */
export interface PlausibleLimits {
  /** In the study's zone, by this computer's clock. */
  today: string;
  species: SpeciesLimits;
  /** Roughly where the study's other encounters were. */
  places: readonly Position[];
}

/** Photo-identification is younger. */
const FIRST_USUAL_DAY = '1950-01-01';
/** Many cameras count on from here when they have lost their clock, though a few took real photos then. */
const FACTORY_MONTH = '2000-01';
const GALE = 8;
const LONG_DAY_HOURS = 18;
const FAR_KILOMETRES = 1000;

const flaw =
  (level: BadValue['level']) =>
  (sort: string, fields: string[], message: string): BadValue => ({ level, sort, fields, message });
const [impossible, implausible] = [flaw('impossible'), flaw('implausible')];
const present = (...flaws: (BadValue | false)[]): BadValue[] => flaws.filter((one) => one !== false);

export function checkDate(date: string, today: string, field = 'date'): BadValue[] {
  if (lastDayOf(date) < FIRST_USUAL_DAY)
    return [implausible('early', [field], `${spellDate(date)} is before 1950. Check the year.`)];
  if (date <= today) return [];
  const message = `${spellDate(date)} is in the future: by the clock of the computer that runs Finmark, today is ${spellDate(today)}. Correct the date, or else that clock.`;
  return [(isInFuture(date, today) ? impossible : implausible)('future', [field], message)];
}

/** A photo is never refused for its camera's clock, which can be corrected. */
export function checkCameraClock(takenAt: string | null, today: string): BadValue[] {
  if (takenAt === null) return [];
  const date = takenAt.slice(0, 10);
  const says = `The camera’s clock says ${spellDate(date)}`;
  return present(
    isInFuture(date, today) && implausible('camera ahead', ['takenAt'], `${says}, which is in the future.`),
    (isUnsetClock(takenAt) || date.startsWith(FACTORY_MONTH)) &&
      implausible('camera unset', ['takenAt'], `${says}, so it was probably never set.`),
  );
}

/** A trip may run past midnight. */
export function checkDayOfSurvey(date: string, surveyDate: string | undefined): BadValue[] {
  const days = daysApart(surveyDate ?? date, date);
  if (!surveyDate || !(days > 1)) return [];
  const message = `${spellDate(date)} is ${days.toLocaleString('en')} days from its survey, of ${spellDate(surveyDate)}. The date decides the occasion.`;
  return [implausible('off its survey', ['date'], message)];
}

const kilometresApart = (one: Position, other: Position): number =>
  EARTH_RADIUS_KM * geoDistance([one.longitude, one.latitude], [other.longitude, other.latitude]);

type Given<Values> = { [Field in keyof Values]?: Values[Field] | null };

export function checkPosition(
  { latitude = null, longitude = null }: Given<Position>,
  places: PlausibleLimits['places'],
): BadValue[] {
  const fields = ['latitude', 'longitude'];
  if (latitude === null && longitude === null) return [];
  if (latitude === null || longitude === null)
    return [
      impossible('half', fields, 'A position needs both latitude and longitude. Give both, or neither.'),
    ];
  if (latitude === 0 && longitude === 0) {
    const message = '0°, 0° is what a GPS shows without a fix. If the position is unknown, leave it empty.';
    return [implausible('no fix', fields, message)];
  }
  const isNear = (place: Position): boolean =>
    kilometresApart(place, { latitude, longitude }) <= FAR_KILOMETRES;
  if (places.length === 0 || places.some(isNear)) return [];
  const message = `${latitude}°, ${longitude}° is over 1,000 km from every other encounter. South and west are negative.`;
  return [implausible('far', fields, message)];
}

function checkLength(
  metres: number | null | undefined,
  { animal, usualMetres, mostMetres }: SpeciesLimits,
): BadValue[] {
  const [[shortest, longest], fields] = [usualMetres, ['lengthMetres']];
  if (metres == null || (metres >= shortest && metres <= longest)) return [];
  const usual = `${shortest} to ${longest} m is usual. Check the unit and the decimal point.`;
  return metres > mostMetres
    ? [impossible('length', fields, `${metres} m is too long for ${animal}: ${usual}`)]
    : [implausible('length', fields, `${metres} m is an unlikely length for ${animal}: ${usual}`)];
}

function checkSeaState(seaState: number | null | undefined): BadValue[] {
  const message = `Sea state ${seaState} is a gale or worse. The scale is Beaufort’s, not knots.`;
  return (seaState ?? 0) >= GALE ? [implausible('gale', ['seaState'], message)] : [];
}

function checkHours(hours: number | null | undefined): BadValue[] {
  const message = `${hours} hours of searching is a very long day. A survey is one day’s trip.`;
  return (hours ?? 0) > LONG_DAY_HOURS ? [implausible('hours', ['hours'], message)] : [];
}

function checkGroupSize(
  size: number | null | undefined,
  { animal, usualGroup }: SpeciesLimits,
  field = 'groupSize',
): BadValue[] {
  const message = `A group of ${size} is unusually large for ${animal}.`;
  return (size ?? 0) > usualGroup ? [implausible('group', [field], message)] : [];
}

export function checkSurvey(
  { date, hours, seaState }: { date: string } & Given<{ hours: number; seaState: number }>,
  today: string,
): BadValue[] {
  return [...checkDate(date, today), ...checkHours(hours), ...checkSeaState(seaState)];
}

type Observed = { date: string } & Given<
  Position & Record<'lengthMetres' | 'groupSize' | 'seaState', number>
>;

export function checkEncounter(
  observed: Observed,
  { today, species, places }: PlausibleLimits,
  surveyDate?: string,
): BadValue[] {
  const { date, lengthMetres, groupSize, seaState } = observed;
  return [
    ...checkDate(date, today),
    ...checkDayOfSurvey(date, surveyDate),
    ...checkPosition(observed, places),
    ...checkLength(lengthMetres, species),
    ...checkGroupSize(groupSize, species),
    ...checkSeaState(seaState),
  ];
}

const ESTIMATES = { sizeLow: 'low', sizeBest: 'best', sizeHigh: 'high' } as const;
type Estimate = keyof typeof ESTIMATES;
type Sizes = Given<Record<Estimate | 'calves', number>>;

function checkSizes(sizes: Sizes): BadValue[] {
  const given = (Object.keys(ESTIMATES) as Estimate[]).flatMap((field) => {
    const size = sizes[field];
    return size == null ? [] : { field, size, words: `${ESTIMATES[field]} estimate of ${size}` };
  });
  const backward = given.slice(1).flatMap((upper, before) => {
    const lower = given[before];
    const message = `The ${lower.words} is above the ${upper.words}. They go low, best, high.`;
    return lower.size > upper.size ? impossible('sizes', [lower.field, upper.field], message) : [];
  });
  const { calves } = sizes;
  const limits = given.filter(({ field }) => field !== 'sizeLow');
  const exceeded = limits.findLast(({ size }) => size < (calves ?? 0));
  if (!exceeded) return backward;
  const message = `${calves} calves are more than the ${exceeded.words}. A group’s size includes its calves.`;
  const level = exceeded === limits.at(-1) ? impossible : implausible;
  return [...backward, level('calves', ['calves', exceeded.field], message)];
}

function checkSpan({ start, end }: Given<Record<'start' | 'end', string>>): BadValue[] {
  if (end == null || (start != null && start <= end)) return [];
  const message =
    start == null
      ? 'A group with an end needs a start.'
      : `The end, ${end}, comes before the start, ${start}. If the group lasted past midnight, leave the end empty.`;
  return [impossible('backward', ['start', 'end'], message)];
}

/** Either the estimate was too low, or one animal has two IDs. */
export function checkIdentified({ sizeHigh }: Sizes, identified: number): BadValue[] {
  if (sizeHigh == null || identified <= sizeHigh) return [];
  const message = `${count(identified, 'animal')} are identified in this group, more than its high estimate of ${sizeHigh}. Raise that, or look for an animal with two IDs.`;
  return [implausible('identified', ['sizeHigh'], message)];
}

export function checkGroup(
  group: { date: string } & Sizes & Given<Position & Record<'start' | 'end', string>>,
  { today, species, places }: PlausibleLimits,
  { surveyDate, identified = 0 }: { surveyDate?: string; identified?: number } = {},
): BadValue[] {
  return [
    ...checkDate(group.date, today),
    ...checkDayOfSurvey(group.date, surveyDate),
    ...checkSpan(group),
    ...checkPosition(group, places),
    ...checkSizes(group),
    ...checkGroupSize(group.sizeBest, species, 'sizeBest'),
    ...checkIdentified(group, identified),
  ];
}

/** `seenOn` is the animal's encounter nearest to the tagging. */
export function checkTagging(
  { taggedOn, endedOn }: { taggedOn: string; endedOn: string | null },
  today: string,
  seenOn?: string,
): BadValue[] {
  return [
    ...checkDate(taggedOn, today, 'taggedOn'),
    ...(endedOn ? checkDate(endedOn, today, 'endedOn') : []),
    ...present(
      endedOn !== null &&
        endedOn < taggedOn &&
        impossible('backward', ['taggedOn', 'endedOn'], 'The end comes before the tagging.'),
      seenOn !== undefined &&
        daysApart(seenOn, taggedOn) > 366 &&
        implausible(
          'unseen',
          ['taggedOn', 'individual'],
          `This animal has no encounter within a year of ${spellDate(taggedOn)}. Check the year and the ID.`,
        ),
    ),
  ];
}
