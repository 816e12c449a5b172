import type { Side } from '@/lib/marks/vocabulary';
import { firstDayOf, hasDay, lastDayOf, mayBeBetween } from '@/lib/partial-dates';
import type { CovariateTable } from './covariates';
import type { FieldChoice } from './fields/field';
import {
  occasionOf,
  touchesOccasion,
  usualSecondary,
  type OccasionRule,
  type SecondaryUnit,
} from './occasions';
import type { ThetaRule } from './recognisable';
import { STANDARD_SCALES, type Scales } from './scales/standard';
import type { Sex, Sighting, LifeStage } from './sighting';

export interface HistoryRules {
  occasion: OccasionRule;
  /** What divides an occasion in a robust design. Left out if it is the usual one. */
  secondary?: SecondaryUnit;
  /** Left out if the study has typed none for these occasions. */
  covariates?: CovariateTable;
  /** Local dates, both included. */
  from: string | null;
  to: string | null;
  /** With none, every site counts. */
  sites: readonly string[];
  /** Sites that count as one state. Left out if the study has none. */
  siteSets?: readonly { name: string; sites: readonly string[] }[];
  /** What a capture says besides presence, in the place of sex. The models of an analysis decide it. */
  records?: 'states' | 'sides';
  /** Only photos of this side count. With null, either side does. */
  side: Side | null;
  sex: Sex | null;
  /** With none, every animal counts, measured or not. */
  maturity: readonly LifeStage[];
  /** Left out if they are the standard ones. */
  scales?: Scales;
  /** A quality, not a total of points. With 0, photos need no score. */
  minQuality: number;
  /** Never an unmarked one. */
  grades: readonly string[];
  acceptUngraded: boolean;
  acceptUnscoredImports: boolean;
  /** Of the nine features. */
  minFeatures: number;
  /** A second record of an animal within this time is a duplicate. With 0, none is. */
  duplicateHours: number;
  /** Left out if the groups are the sexes, and length is the only covariate. */
  fields?: FieldChoice;
  theta?: ThetaRule;
}

export const scalesIn = ({ scales }: Pick<HistoryRules, 'scales'>): Scales => scales ?? STANDARD_SCALES;

export const secondaryIn = ({ occasion, secondary }: HistoryRules): SecondaryUnit =>
  secondary ?? usualSecondary(occasion);

/** Whether the occasions take more than a word to describe. */
export const hasOwnOccasions = ({ occasion: { unit }, secondary, covariates }: HistoryRules): boolean =>
  unit === 'dates' || unit === 'seasons' || secondary !== undefined || covariates !== undefined;

/** Why an encounter is left out. Each counts under the first reason that applies, in this order. */
export const EXCLUSIONS = {
  period: 'Outside the period',
  season: 'Outside the season',
  site: 'At a site not chosen',
  date: 'Date not known closely enough',
  side: 'No photo of the chosen side',
  unscored: 'Photos not scored yet',
  quality: 'Photos below the quality threshold',
  ungraded: 'Not graded yet',
  grade: 'Of a grade not chosen',
  unidentified: 'No confirmed identity yet',
  potential: 'Potential individual: too few features',
  sex: 'Not known to be of the chosen sex',
  maturity: 'Not known to be of the chosen maturity',
  duplicate: 'Duplicate of a record just before it',
  ungrouped: 'Of an animal without a group',
} as const;
export type Exclusion = keyof typeof EXCLUSIONS;

/** A month or a year must be in it whole. */
export function inPeriod(date: string, { from, to }: Pick<HistoryRules, 'from' | 'to'>): boolean {
  return (from === null || firstDayOf(date) >= from) && (to === null || lastDayOf(date) <= to);
}

/** Why a trip or a sighting lies outside the times and places that the rules cover, if it does. */
export function outOfScope(
  date: string,
  sites: readonly (string | null)[],
  rules: HistoryRules,
): Exclusion | null {
  if (!mayBeBetween(date, rules)) return 'period';
  if (!touchesOccasion(date, rules.occasion)) return 'season';
  if (rules.sites.length > 0 && !rules.sites.some((site) => sites.includes(site))) return 'site';
  return hasDay(date) || (inPeriod(date, rules) && occasionOf(date, rules.occasion)) ? null : 'date';
}

/** The rules that judge one sighting alone, given the sex of its animal: all but the one on duplicates. */
export function exclusionOf(sighting: Sighting, sex: Sex | null, rules: HistoryRules): Exclusion | null {
  const { date, site, grade, imported } = sighting;
  const outside = outOfScope(date, [site], rules);
  if (outside) return outside;
  const quality = rules.side ? sighting.sides[rules.side] : sighting.quality;
  if (quality === undefined) return 'side';
  if (quality === null) {
    if (imported ? !rules.acceptUnscoredImports : rules.minQuality > 0) return 'unscored';
  } else if (quality < rules.minQuality) return 'quality';
  if (grade === null) {
    if (!rules.acceptUngraded && !imported) return 'ungraded';
  } else if (!rules.grades.includes(grade)) return 'grade';
  if (sighting.individual === null) return 'unidentified';
  if (sighting.features < rules.minFeatures) return 'potential';
  if (rules.sex && sex !== rules.sex) return 'sex';
  const isOfStage =
    rules.maturity.length === 0 || rules.maturity.some((stage) => stage === sighting.maturity);
  return isOfStage ? null : 'maturity';
}

/**
 * The records that follow a counted record of the same animal within `hours`. Measuring from the counted
 * one keeps a long chain of records from hiding a true resighting. Without a day and a time, nothing is a duplicate.
 */
export function duplicatesAmong(sightings: readonly Sighting[], hours: number): Set<Sighting> {
  const duplicates = new Set<Sighting>();
  if (hours === 0) return duplicates;
  const timed = sightings
    .filter(({ date, time }) => hasDay(date) && time !== null)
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
