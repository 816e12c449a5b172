/** Everything that models are fitted to, in one shape whether it came from the catalogue or from a file. */
import type { CountData, HistoryData } from '@/lib/estimation/data';
import type { OccasionCovariates } from '@/lib/estimation/fitting/variables';
import type { DataFacts } from '@/lib/estimation/models/advice';
import type { Theta } from '@/lib/estimation/unrecognisable';
import { sum } from '@/lib/numerics/sum';
import type { Histories } from './build';
import { timeUnitOf, type OccasionRule } from './occasions';
import { datesIn, hasAllDays, type Effort } from './sampling';
import { meanLength, type Trip } from './sighting';
import type { State } from './states';

export interface Dataset {
  data: HistoryData | CountData;
  /** The individual behind each history. A file names none. */
  individuals: string[];
  occasions: string[];
  /** What a rate is per. A file does not say. */
  timeUnit: string | null;
  occasionCovariates: OccasionCovariates;
  theta?: Theta;
  /**
   * For a robust design: the secondary occasions in each occasion, and those on which each history was seen.
   * Only secondaries of the team’s own choosing have `covariates`.
   */
  secondary?: {
    sizes: number[];
    seenOn: number[][];
    unsurveyed?: number[][];
    covariates?: OccasionCovariates;
    /** Counted encounters whose month or year lies within no secondary. Left out if there are none. */
    unplaced?: number;
  };
  /** The labels of the fields that give the groups, where these are not the sexes or a file's. */
  groupedBy?: string[];
  /** What the letters in a catalogue's histories of states stand for. */
  states?: State[];
  /** Whether the data have states or sides, for the advice. No model sees it. */
  offers?: Pick<DataFacts, 'states' | 'tooManyStates' | 'sides'>;
  /** Animals that were never measured, and whose `length` is the mean of the others. */
  unmeasured: number;
  warnings: string[];
}

export const SEX_GROUPS = ['F', 'M', 'U'];

export function datasetOf(histories: Histories, rule: OccasionRule): Dataset & { data: HistoryData } {
  const { occasions, intervals, animals, warnings } = histories;
  const { grouping, covariates: chosen = [] } = histories.table ?? {};
  const usualLength = meanLength(animals);
  const rows = animals.map(({ sexed, sex, lengthMetres }, row) => ({
    captures: sexed,
    frequency: 1,
    group: grouping?.ofAnimals[row] ?? SEX_GROUPS.indexOf(sex ?? 'U'),
    // Lengths are judged by eye, and animals that share one are fitted together.
    covariates: [
      ...(usualLength === null ? [] : [Math.round(10 * (lengthMetres ?? usualLength)) / 10]),
      ...chosen.map(({ values }) => values[row]),
    ],
  }));
  const covariates = [...(usualLength === null ? [] : ['length']), ...chosen.map(({ field }) => field.name)];
  return {
    data: {
      occasions: occasions.length,
      groups: grouping?.names ?? SEX_GROUPS,
      covariates,
      intervals,
      histories: rows,
    },
    individuals: animals.map(({ individual }) => individual),
    occasions,
    timeUnit: timeUnitOf(rule),
    occasionCovariates: covariatesBy('values', histories.effort, histories),
    theta: histories.theta,
    secondary: secondariesOf(histories),
    ...(grouping && { groupedBy: grouping.factors.map(({ field }) => field.label) }),
    unmeasured: animals.filter(({ lengthMetres }) => lengthMetres === null).length,
    warnings,
  };
}

/** Null unless every day has a trip and every trip its hours: a partial sum would pass for low effort. */
export function hoursOf(days: readonly string[], trips: readonly Trip[]): number | null {
  const timed = new Set(trips.map(({ date }) => date));
  if (!days.every((day) => timed.has(day)) || trips.some(({ hours }) => hours === null)) return null;
  return Math.round(100 * sum(trips, ({ hours }) => hours ?? 0)) / 100;
}

export const hoursIn = (effort: Effort): number | null =>
  hasAllDays(effort) ? hoursOf(effort.days, effort.trips) : null;

/** Hours and days of search, unless the team has typed something under those names, and whatever else it has typed. */
function covariatesBy(
  level: 'values' | 'bySecondary',
  effort: readonly Effort[],
  { covariates: typed = [] }: Histories,
): OccasionCovariates {
  const counted = {
    effort: effort.flatMap((own) => hoursIn(own) ?? []),
    days: effort.filter(hasAllDays).map(({ days }) => days.length),
  };
  const isUsable = ([name, values]: [string, number[]]): boolean =>
    values.length === effort.length && new Set(values).size > 1 && !typed.some((one) => one.name === name);
  return Object.fromEntries([
    ...Object.entries(counted).filter(isUsable),
    ...typed.flatMap((one) => ('values' in one && one[level] ? [[one.name, one[level]]] : [])),
  ]);
}

function secondariesOf(histories: Histories): Dataset['secondary'] {
  const { effort, secondaries, animals } = histories;
  const parts =
    secondaries ??
    // An occasion in which no day is known stays whole.
    effort.map((own) => (own.days.length > 0 ? own.days.map((day) => ({ days: [day] })) : [own]));
  if (parts.every(({ length }) => length === 1)) return undefined;
  const places = new Map(parts.flat().flatMap((part, place) => datesIn(part).map((date) => [date, place])));
  const unplaced = animals
    .flatMap(({ sightings }) => sightings.flat())
    .filter(({ date }) => !places.has(date)).length;
  return {
    sizes: parts.map(({ length }) => length),
    seenOn: animals.map(({ sightings }) => [
      ...new Set(sightings.flat().flatMap(({ date }) => places.get(date) ?? [])),
    ]),
    ...(secondaries && { covariates: covariatesBy('bySecondary', secondaries.flat(), histories) }),
    ...(unplaced > 0 && { unplaced }),
  };
}
