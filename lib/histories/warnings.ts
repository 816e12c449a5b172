import { firstDayOf, lastDayOf } from '@/lib/partial-dates';
import { count, spellDate } from '@/lib/wording';
import { daysBetween } from './dates';
import { scalesIn, type Exclusion, type HistoryRules } from './rules';
import { hasAllDays, type Sampling } from './sampling';
import { gradesWith, isUnmarked } from './scales/grades';
import type { Sighting } from './sighting';
import { abridged } from './wording';

/** Longer than any one field season. */
export const SEASON_DAYS = 240;

export const ONE_REVIEWER = 'One reviewer';

export const KNOWN_SEX_BIAS =
  'Animals seen often are likelier to have been sexed, so those of known sex overstate survival and understate numbers.';

/** What a reader of these histories has to know before trusting them. */
export function warningsAbout(
  counted: Sighting[],
  leftOut: Record<Exclusion, number>,
  sexConflicts: string[],
  rules: HistoryRules,
  awaitingScores: Sighting[] = [],
): string[] {
  const dates = counted.map(({ date }) => date).sort();
  const spansSeasons =
    dates.length > 0 && daysBetween(firstDayOf(dates[0]), lastDayOf(dates[dates.length - 1])) > SEASON_DAYS;
  const passingMarks = gradesWith('passing', spansSeasons ? scalesIn(rules).grades : []).map((name) => ({
    name,
    encounters: counted.filter(({ grade }) => grade === name).length,
  }));
  const unscored = counted.filter(({ quality }) => quality === null).length;
  const unmarked = awaitingScores.filter(({ grade }) => isUnmarked(grade, scalesIn(rules).grades)).length;
  const unchecked = counted.filter(({ selfConfirmed }) => selfConfirmed).length;
  const unfinished = leftOut.unscored + leftOut.ungraded + leftOut.unidentified;
  return [
    unfinished > 0 &&
      `Left out for now: ${count(unfinished, 'encounter')} still to be scored, graded or identified. The histories will change when that is done.`,
    unmarked > 0 &&
      `Unmarked, and without a quality score: ${count(unmarked, 'encounter')}. Until scored they are missing from θ, the recognisable share, so that it is too high and the total too low.`,
    unscored > 0 &&
      `Counted without a quality score: ${count(unscored, 'encounter')}. Poor photos among them would favour well-marked animals and lower an estimate.`,
    unchecked > 0 &&
      `${ONE_REVIEWER}: ${count(unchecked, 'encounter')} identified by one person alone, with no independent check. Wrong and missed matches are likelier.`,
    ...passingMarks.map(
      ({ name, encounters }) =>
        encounters > 0 &&
        `Grade ${name} is used across seasons, in ${count(encounters, 'encounter')}. Passing marks may be lost in between, which inflates an estimate.`,
    ),
    rules.sex !== null && `One sex only. ${KNOWN_SEX_BIAS}`,
    rules.maturity.length > 0 &&
      'Chosen by maturity: animals that were never measured are left out, and so are those of unknown sex whose length fits two stages.',
    sexConflicts.length > 0 &&
      `Recorded as both male and female, so treated as of unknown sex: ${sexConflicts.join(', ')}. Check for a wrong match.`,
  ].filter((warning) => warning !== false);
}

/** `leftOut` are the encounters whose month or year does not lie within one occasion, earliest first. */
export function dateWarnings(
  leftOut: Sighting[],
  { occasions, effort }: Sampling,
  rules: HistoryRules,
): string[] {
  const dates = [...new Set(leftOut.map(({ date }) => spellDate(date)))];
  const limits = rules.from || rules.to ? 'one occasion and the period' : 'one occasion';
  // A study that has recorded no trips has no hours to lose.
  const unmeasured = effort.some(({ trips }) => trips.length > 0)
    ? occasions.filter((_, t) => !hasAllDays(effort[t]))
    : [];
  return [
    leftOut.length > 0 &&
      `Left out for want of a day: ${count(leftOut.length, 'encounter')} dated only ${abridged(dates)}, which is not within ${limits}. Complete their dates, or choose longer occasions.`,
    unmeasured.length > 0 &&
      `Effort is not known in ${abridged(unmeasured)}: encounters without a day have no survey in their month or year. Add those surveys to use effort as a covariate.`,
  ].filter((warning) => warning !== false);
}

/** For whatever goes by secondary occasions. */
export const outsideSecondaries = (encounters: number): string =>
  `Left out for want of a day: ${count(encounters, 'encounter')} whose month or year is not within one secondary occasion. Complete their dates, or use a model without secondary occasions.`;
