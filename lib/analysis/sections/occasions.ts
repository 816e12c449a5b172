/** A study's own occasions, as the models were given them. */
import { rounded } from '@/lib/exhibits/cells';
import type { Section, Table } from '@/lib/exhibits/section';
import type { Histories } from '@/lib/histories/build';
import { hoursIn } from '@/lib/histories/dataset';
import { timeUnitOf } from '@/lib/histories/occasions';
import { hasOwnOccasions, type HistoryRules } from '@/lib/histories/rules';
import { datesIn } from '@/lib/histories/sampling';
import { spanOf, type Primary, type Span } from '@/lib/histories/schedule';

const PREVIEW = 6;

/** Null where the calendar alone makes the occasions. */
export function occasionsSection(histories: Histories, rules: HistoryRules): Section | null {
  if (!hasOwnOccasions(rules) || histories.occasions.length === 0) return null;
  const tables = [occasionTable(histories, rules), secondaryTable(histories, rules)];
  return { title: 'Occasions', blocks: tables.flatMap((table) => (table ? { table } : [])) };
}

const primaryNamed = (name: string, { occasion }: HistoryRules): Primary | undefined =>
  occasion.unit === 'dates' ? occasion.primaries.find((primary) => primary.name === name) : undefined;

const surveyed = (days: string[]): Span => ({ from: days[0], to: days[days.length - 1] });

function occasionTable(
  { occasions, intervals, effort, covariates = [] }: Histories,
  rules: HistoryRules,
): Table {
  const typed = covariates.filter((covariate) => 'values' in covariate);
  const notes = [
    rules.occasion.unit !== 'dates' && 'Dates are those of the first and the last survey.',
    'An interval runs from the middle of an occasion to the middle of the next.',
    typed.some(({ bySecondary }) => bySecondary) &&
      'Of a covariate of secondaries, an occasion has the mean; of effort, the total.',
  ];
  return {
    title: 'Dates, intervals and covariates',
    note: notes.filter(Boolean).join(' '),
    columns: [
      'Occasion',
      'From',
      'To',
      `Interval, ${timeUnitOf(rules.occasion)}s`,
      ...typed.map(({ name }) => name),
    ],
    rows: occasions.map((label, t) => {
      const primary = primaryNamed(label, rules);
      const { from, to } = primary ? spanOf(primary) : surveyed(datesIn(effort[t]));
      return [label, from, to, rounded(intervals.at(t) ?? null, 4), ...typed.map(({ values }) => values[t])];
    }),
    preview: PREVIEW,
  };
}

function secondaryTable(
  { occasions, secondaries, animals, covariates = [] }: Histories,
  rules: HistoryRules,
): Table | null {
  if (!secondaries) return null;
  const typed = covariates.flatMap((one) =>
    'values' in one && one.bySecondary ? { name: one.name, values: one.bySecondary } : [],
  );
  const all = secondaries.flatMap((own, t) => own.map((secondary) => ({ ...secondary, t })));
  return {
    title: 'Secondary occasions',
    columns: [
      'Occasion',
      'Secondary',
      'From',
      'To',
      'Survey days',
      'Hours',
      'Animals',
      ...typed.map(({ name }) => name),
    ],
    rows: all.map(({ name, t, ...own }, place) => {
      const dates = datesIn(own);
      const range = primaryNamed(occasions[t], rules)?.ranges.find((one) => one.name === name);
      const { from, to } = range ?? surveyed(dates);
      const seen = animals.filter(({ sightings }) => sightings[t].some(({ date }) => dates.includes(date)));
      const effort = [own.days.length || null, rounded(hoursIn(own), 1), seen.length];
      return [occasions[t], name, from, to, ...effort, ...typed.map(({ values }) => values[place])];
    }),
    preview: PREVIEW,
  };
}
