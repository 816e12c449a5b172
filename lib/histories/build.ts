import { groupBy, naturalOrder } from '@/lib/collections';
import { occasionOf, type Occasion } from './occasions';
import {
  duplicatesAmong,
  EXCLUSIONS,
  exclusionOf,
  inPeriod,
  type Exclusion,
  type HistoryRules,
} from './rules';
import { sexOf, type Sex, type Sighting } from './sighting';
import { warningsAbout } from './warnings';

export interface AnimalHistory {
  individual: string;
  sex: Sex | null;
  /** "1" for each occasion on which it was seen, else "0". */
  captures: string;
  /** The counted encounters behind each occasion. */
  encounterIds: string[][];
}

export interface Histories {
  occasions: string[];
  /** The gap after each occasion but the last, in the occasion rule's unit. */
  intervals: number[];
  animals: AnimalHistory[];
  counted: number;
  leftOut: Record<Exclusion, number>;
  /** By encounter id: why it is left out, or null if it counts. */
  exclusions: Map<string, Exclusion | null>;
  /** θ's counts: graded encounters that pass the quality threshold, and those of the chosen grades. */
  recognisable: { graded: number; chosen: number };
  warnings: string[];
}

/** An occasion exists if anyone looked: a survey in vain is a column of zeros, a gap is a longer interval. */
function occasionsOn(dates: string[], rules: HistoryRules): Occasion[] {
  const occasions = dates
    .filter((date) => inPeriod(date, rules))
    .flatMap((date) => occasionOf(date, rules.occasion) ?? []);
  return [...new Map(occasions.map((occasion) => [occasion.index, occasion])).values()].sort(
    (a, b) => a.index - b.index,
  );
}

export function buildHistories(sightings: Sighting[], surveyDates: string[], rules: HistoryRules): Histories {
  const verdicts = new Map(sightings.map((sighting) => [sighting, exclusionOf(sighting, rules)]));
  const judged = (...reasons: (Exclusion | null)[]): Sighting[] =>
    sightings.filter((sighting) => reasons.includes(verdicts.get(sighting) ?? null));
  for (const duplicate of duplicatesAmong(judged(null), rules.duplicateHours))
    verdicts.set(duplicate, 'duplicate');
  const counted = judged(null);

  const occasions = occasionsOn([...surveyDates, ...sightings.map(({ date }) => date)], rules);
  const everyRecordOf = groupBy(sightings, ({ individual }) => individual);
  const sexConflicts: string[] = [];
  const animals = [...groupBy(counted, ({ individual }) => individual ?? '')].map(
    ([individual, own]): AnimalHistory => {
      const byOccasion = groupBy(own, ({ date }) => occasionOf(date, rules.occasion)?.index);
      const encounterIds = occasions.map(({ index }) =>
        (byOccasion.get(index) ?? []).map(({ encounterId }) => encounterId),
      );
      // Claspers seen in a poor photo still tell the sex.
      const sex = sexOf(everyRecordOf.get(individual) ?? []);
      if (sex === 'conflict') sexConflicts.push(individual);
      const captures = encounterIds.map((ids) => (ids.length > 0 ? '1' : '0')).join('');
      return { individual, sex: sex === 'conflict' ? null : sex, captures, encounterIds };
    },
  );

  // Repeat records of C fins cannot be spotted, so duplicates and unidentified fins count on both sides of θ.
  const chosen = judged(null, 'duplicate', 'unidentified', 'potential').filter(
    ({ grade }) => grade !== null,
  ).length;
  const reasons = Object.keys(EXCLUSIONS) as Exclusion[];
  const leftOut = Object.fromEntries(
    reasons.map((reason) => [reason, judged(reason).length]),
  ) as Histories['leftOut'];
  return {
    occasions: occasions.map(({ label }) => label),
    intervals: occasions.slice(1).map(({ index }, previous) => index - occasions[previous].index),
    animals: animals.sort((a, b) => naturalOrder(a.individual, b.individual)),
    counted: counted.length,
    leftOut,
    exclusions: new Map([...verdicts].map(([{ encounterId }, reason]) => [encounterId, reason])),
    recognisable: { graded: chosen + leftOut.grade, chosen },
    warnings: warningsAbout(counted, leftOut, sexConflicts),
  };
}
