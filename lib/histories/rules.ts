import { occasionOf, type OccasionRule } from './occasions';
import type { RecognisableGrade, Sighting } from './sighting';

export interface HistoryRules {
  occasion: OccasionRule;
  /** Local dates, both included. */
  from: string | null;
  to: string | null;
  /** Out of 8. With 0, photos need no score. */
  minQuality: number;
  grades: readonly RecognisableGrade[];
  acceptUngraded: boolean;
  acceptUnscoredImports: boolean;
  /** Of the nine features. */
  minFeatures: number;
  /** A second record of an animal within this time is a duplicate. With 0, none is. */
  duplicateHours: number;
}

/** Why an encounter is left out. Each counts under the first reason that applies, in this order. */
export const EXCLUSIONS = {
  period: 'Outside the period',
  season: 'Outside the season',
  unscored: 'Photos not scored yet',
  quality: 'Photos below the quality threshold',
  ungraded: 'Not graded yet',
  grade: 'Grade C, or a grade not chosen',
  unidentified: 'No confirmed identity yet',
  potential: 'Potential individual: too few features',
  duplicate: 'Duplicate of a record just before it',
} as const;
export type Exclusion = keyof typeof EXCLUSIONS;

export function inPeriod(date: string, { from, to }: HistoryRules): boolean {
  return (from === null || date >= from) && (to === null || date <= to);
}

/** The rules that judge one sighting alone: all but the one on duplicates. */
export function exclusionOf(sighting: Sighting, rules: HistoryRules): Exclusion | null {
  const { date, quality, grade, imported } = sighting;
  if (!inPeriod(date, rules)) return 'period';
  if (!occasionOf(date, rules.occasion)) return 'season';
  if (quality === null) {
    if (imported ? !rules.acceptUnscoredImports : rules.minQuality > 0) return 'unscored';
  } else if (quality < rules.minQuality) return 'quality';
  if (grade === null) {
    if (!rules.acceptUngraded && !imported) return 'ungraded';
  } else if (grade === 'C' || !rules.grades.includes(grade)) return 'grade';
  if (sighting.individual === null) return 'unidentified';
  return sighting.features < rules.minFeatures ? 'potential' : null;
}

/**
 * The records that follow a counted record of the same animal within `hours`. Measuring from the counted
 * one keeps a long chain of records from hiding a true resighting. Without a time, nothing is a duplicate.
 */
export function duplicatesAmong(sightings: readonly Sighting[], hours: number): Set<Sighting> {
  const duplicates = new Set<Sighting>();
  if (hours === 0) return duplicates;
  const timed = sightings
    .filter(({ time }) => time !== null)
    .map((sighting) => ({ sighting, at: Date.parse(`${sighting.date}T${sighting.time}Z`) }))
    .sort((a, b) => a.at - b.at);
  const lastCounted = new Map<string | null, number>();
  for (const { sighting, at } of timed) {
    if (at - (lastCounted.get(sighting.individual) ?? -Infinity) <= hours * 3_600_000)
      duplicates.add(sighting);
    else lastCounted.set(sighting.individual, at);
  }
  return duplicates;
}
