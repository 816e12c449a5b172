import { groupBy, naturalOrder } from '@/lib/collections';
import type { Theta } from '@/lib/estimation/theta';
import { lastDayOf } from '@/lib/partial-dates';
import { tabulate, type AnimalTable } from './fields';
import { occasionOf } from './occasions';
import { gradeCounts, thetaUnder, type GradeCounts } from './recognisable';
import {
  duplicatesAmong,
  EXCLUSIONS,
  exclusionOf,
  inPeriod,
  type Exclusion,
  type HistoryRules,
} from './rules';
import { datesIn, samplingOf, samplingWarnings, type Sampling } from './sampling';
import { meanLength, sexOf, type Fieldwork, type Sex, type Sighting } from './sighting';
import { dateWarnings, warningsAbout } from './warnings';

export interface AnimalHistory {
  individual: string;
  sex: Sex | null;
  /** The mean of its estimates within the period. */
  lengthMetres: number | null;
  /** "1" for each occasion on which it was seen, else "0". */
  captures: string;
  /** The same with "U" until it is sexed, and "M" or "F" from then on. */
  sexed: string;
  /** The counted sightings of each occasion, earliest first. */
  sightings: Sighting[][];
}

export interface Histories extends Sampling {
  animals: AnimalHistory[];
  counted: number;
  leftOut: Record<Exclusion, number>;
  /** By encounter id: why it is left out, or null if it counts. */
  exclusions: Map<string, Exclusion | null>;
  /** θ's counts: graded encounters that pass the quality threshold, and those of the chosen grades. */
  recognisable: GradeCounts;
  theta?: Theta;
  /** The chosen fields of the `animals`, in their order. */
  table?: AnimalTable;
  warnings: string[];
}

export function buildHistories(fieldwork: Fieldwork, rules: HistoryRules): Histories {
  const sightings = fieldwork.sightings.toSorted((a, b) => momentOf(a).localeCompare(momentOf(b)));
  const recordsOf = groupBy(sightings, ({ individual }) => individual);
  // Claspers seen in a poor photo still tell the sex.
  const sexes = new Map([...recordsOf].map(([individual, records]) => [individual, sexOf(records)]));
  const knownSex = (individual: string | null): Sex | null => {
    const sex = sexes.get(individual) ?? null;
    return sex === 'conflict' ? null : sex;
  };

  const exclusions = new Map(
    sightings.map((sighting) => [sighting, exclusionOf(sighting, knownSex(sighting.individual), rules)]),
  );
  const judged = (...reasons: (Exclusion | null)[]): Sighting[] =>
    sightings.filter((sighting) => reasons.includes(exclusions.get(sighting) ?? null));
  for (const duplicate of duplicatesAmong(judged(null), rules.duplicateHours))
    exclusions.set(duplicate, 'duplicate');

  const sampling = samplingOf(fieldwork, rules);
  const lastDays = sampling.effort.map((effort) => datesIn(effort).map(lastDayOf).sort().at(-1) ?? '');
  const identified = [...groupBy(judged(null), ({ individual }) => individual ?? '')]
    .sort(([a], [b]) => naturalOrder(a, b))
    .map(([individual, own]): AnimalHistory => {
      const [records, sex] = [recordsOf.get(individual) ?? [], knownSex(individual)];
      const byOccasion = groupBy(own, ({ date }) => occasionOf(date, rules.occasion)?.label);
      const seen = sampling.occasions.map((label) => byOccasion.get(label) ?? []);
      const sexedOn =
        records
          .flatMap((record) => (record.sex ? lastDayOf(record.date) : []))
          .sort()
          .at(0) ?? '';
      const codes = lastDays.map((lastDay) => (sex && sexedOn <= lastDay ? sex : 'U'));
      return {
        individual,
        sex,
        lengthMetres: meanLength(records.filter(({ date }) => inPeriod(date, rules))),
        captures: seen.map(({ length }) => (length > 0 ? '1' : '0')).join(''),
        sexed: seen.map(({ length }, index) => (length > 0 ? codes[index] : '0')).join(''),
        sightings: seen,
      };
    });

  const recorded = ({ individual, sightings: seen }: AnimalHistory) => ({
    counted: seen.flat(),
    all: recordsOf.get(individual) ?? [],
    occasionEnds: lastDays.filter((_, index) => seen[index].length > 0),
  });
  const fields =
    fieldwork.fields &&
    rules.fields &&
    tabulate(identified.map(recorded), fieldwork.fields, rules.fields, rules);
  for (const sighting of fields?.omitted.flatMap(({ counted }) => counted) ?? [])
    exclusions.set(sighting, 'ungrouped');
  const counted = judged(null);
  const counting = new Set(counted.map(({ individual }) => individual));
  const animals = identified.filter(({ individual }) => counting.has(individual));

  // Unmarked fins have no identity, so what depends on one (duplicates, sex, maturity) counts on both sides of θ.
  const chosen = judged(null, 'duplicate', 'unidentified', 'potential', 'sex', 'maturity', 'ungrouped');
  const graded = gradeCounts(
    chosen.filter(({ grade }) => grade !== null),
    judged('grade'),
    sampling.effort.map((effort) => ({ days: datesIn(effort) })),
  );
  const { theta, warnings: ofTheta } = thetaUnder(rules.theta, graded, sampling.occasions);
  const reasons = Object.keys(EXCLUSIONS) as Exclusion[];
  const leftOut = Object.fromEntries(
    reasons.map((reason) => [reason, judged(reason).length]),
  ) as Histories['leftOut'];
  const sexConflicts = animals.flatMap(({ individual }) =>
    sexes.get(individual) === 'conflict' ? individual : [],
  );
  return {
    ...sampling,
    animals,
    counted: counted.length,
    leftOut,
    exclusions: new Map([...exclusions].map(([{ encounterId }, reason]) => [encounterId, reason])),
    recognisable: graded.all,
    theta,
    ...(fields && { table: fields.table }),
    warnings: [
      ...warningsAbout(counted, leftOut, sexConflicts, rules, judged('unscored')),
      ...dateWarnings(judged('date'), sampling, rules),
      ...(fields?.warnings ?? []),
      ...ofTheta,
      ...samplingWarnings(sampling, judged('season'), rules),
    ],
  };
}

const momentOf = ({ date, time }: Sighting): string => `${date} ${time ?? ''}`;
