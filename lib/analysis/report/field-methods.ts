/** How photos became capture histories, told from the rules that were used and the records that passed them. */
import { listed } from '@/lib/estimation/wording';
import type { Histories } from '@/lib/histories/build';
import { describeOccasionRule, timeUnitOf } from '@/lib/histories/occasions';
import { scalesIn, secondaryIn, type HistoryRules } from '@/lib/histories/rules';
import { restrictionsOf } from '@/lib/histories/rules-text';
import { gradesWith, spellGradeRange } from '@/lib/histories/scales/grades';
import { bestTotal, spellLimit, worstTotal, type QualityScale } from '@/lib/histories/scales/quality';
import { areStandardGrades, isStandardQuality } from '@/lib/histories/scales/standard';
import { identifiedBy, type Authority, type Sighting } from '@/lib/histories/sighting';
import { hasDay } from '@/lib/partial-dates';
import { count, spellDate } from '@/lib/wording';
import { fieldsMethods } from './animal-methods';
import { cite } from './sources';

export const paragraph = (...sentences: (string | false | null | undefined)[]): string =>
  sentences.filter(Boolean).join(' ');

export const countedIn = ({ animals }: Histories): Sighting[] =>
  animals.flatMap(({ sightings }) => sightings.flat());

export function fieldMethods(rules: HistoryRules, histories: Histories): string[] {
  const counted = countedIn(histories);
  return [
    sampling(rules, histories),
    paragraph(quality(rules, counted, histories), distinctiveness(rules, counted), identity(rules, counted)),
    ...(rules.fields && histories.table
      ? [fieldsMethods(rules.fields, histories.table, histories.leftOut.ungrouped)]
      : []),
  ];
}

function sampling(rules: HistoryRules, histories: Histories): string {
  const { effort, occasions, intervals, secondaries, covariates = [] } = histories;
  const typed = covariates.flatMap((covariate) => ('values' in covariate ? covariate.name : []));
  const days = effort.flatMap(({ days }) => days);
  const withoutDay = countedIn(histories).filter(({ date }) => !hasDay(date)).length;
  const restrictions = restrictionsOf(rules);
  return paragraph(
    days.length > 0 &&
      `Surveys took place on ${count(days.length, 'day')} from ${spellDate(days[0])} to ${spellDate(days[days.length - 1])}.`,
    restrictions.length > 0 && `The data were restricted: ${listed(restrictions)}.`,
    `Sightings were pooled into ${count(occasions.length, 'occasion')}, by ${describeOccasionRule(rules.occasion)}.`,
    withoutDay + histories.leftOut.date > 0 &&
      `An encounter known only to the month or the year counted if all of that lay within one occasion: ${withoutDay} did, and ${histories.leftOut.date} did not.`,
    ['seasons', 'dates'].includes(rules.occasion.unit)
      ? `Intervals were counted in ${timeUnitOf(rules.occasion)}s, from the middle of each occasion to the middle of the next one with a survey.`
      : intervals.some((gap) => gap !== 1) &&
          'Periods without a survey were not taken as occasions, so the intervals are unequal.',
    secondaries &&
      `They held ${count(secondaries.flat().length, 'secondary occasion')}, each ${secondaryIn(rules) === 'week' ? 'a week from Monday' : 'a range of dates'}.`,
    typed.length > 0 &&
      `The table of occasions gives ${listed(typed)}, which the study had recorded for use as ${typed.length > 1 ? 'covariates' : 'a covariate'}.`,
    rules.duplicateHours > 0 &&
      `A second record of an animal within ${rules.duplicateHours} h was dropped as a duplicate.`,
  );
}

function scoring(scale: QualityScale): string {
  const names = listed(scale.criteria.map(({ name }) => name.toLowerCase()));
  if (isStandardQuality(scale))
    return `Photos were scored out of ${bestTotal(scale)} for ${names}, without regard to the animal’s marks ${cite('chapple')}.`;
  const criteria = scale.criteria.map(
    ({ name, levels }) => `${name.toLowerCase()} (${levels.map(({ points }) => points).join(', ')})`,
  );
  return `Photos were given points for ${listed(criteria)}, without regard to the animal’s marks. These were summed, from ${bestTotal(scale)} for the best photo to ${worstTotal(scale)} for the worst.`;
}

function grading(rules: HistoryRules): string {
  const { grades } = scalesIn(rules);
  const counted = `${listed(rules.grades)} counted`;
  if (areStandardGrades(grades))
    return `Fins were graded for distinctiveness from ${spellGradeRange(grades)} ${cite('gore')}, and ${counted}.`;
  const meanings = grades.map(({ name, meaning }) => `${name} (“${meaning}”)`);
  const unmarked = gradesWith('none', grades);
  return `Fins were graded for distinctiveness as ${listed(meanings)}. ${counted}${unmarked.length > 0 ? `, and fins of ${listed(unmarked)} were taken as unmarked` : ''}.`;
}

function quality(rules: HistoryRules, counted: Sighting[], { leftOut }: Histories): string {
  const [{ minQuality }, scale] = [rules, scalesIn(rules).quality];
  const unscored = counted.filter((sighting) => sighting.quality === null).length;
  if (unscored === counted.length && leftOut.quality === 0)
    return 'No counted encounter had a score for photo quality.';
  return paragraph(
    scoring(scale),
    minQuality > 0
      ? `An encounter counted if its best photo scored ${spellLimit(minQuality, scale)}; once one had, its other photos needed no score.`
      : 'No threshold was applied.',
    unscored > 0 && `Counted without a score: ${count(unscored, 'encounter')}.`,
  );
}

function distinctiveness(rules: HistoryRules, counted: Sighting[]): string {
  const { minFeatures } = rules;
  const ungraded = counted.filter(({ grade }) => grade === null).length;
  return paragraph(
    ungraded < counted.length && grading(rules),
    ungraded > 0 && `Counted without a grade for distinctiveness: ${count(ungraded, 'encounter')}.`,
    minFeatures > 0 &&
      `An animal counted once at least ${minFeatures} of nine body features had been scored ${cite('winton')}.`,
  );
}

function identity({ side }: HistoryRules, counted: Sighting[]): string {
  const { imported, alone, checked } = confirmationsOf(counted);
  return paragraph(
    alone + checked > 0 &&
      'Software ranked the candidates for each encounter, and people decided every identity.',
    checked > 0 &&
      `For ${count(checked, 'encounter')}, one person proposed the identity and a second confirmed it.`,
    alone > 0 && `For ${count(alone, 'encounter')}, one person did both.`,
    imported > 0 &&
      `The identities of ${count(imported, 'encounter')} were taken over from earlier records, as they stood.`,
    !side && 'Photos of either side were used.',
  );
}

export function confirmationsOf(counted: Sighting[]): Record<'imported' | 'alone' | 'checked', number> {
  const by = (authority: Authority): number =>
    counted.filter((one) => identifiedBy(one) === authority).length;
  return { imported: by('import'), alone: by('one reviewer'), checked: by('two reviewers') };
}
