/** The facts about a data set that decide which models it can bear. */
import { occasionCounts } from '@/lib/estimation/closed';
import { countAnimals, withoutEmptyGroups, type HistoryData } from '@/lib/estimation/data';
import { SIGNIFICANT } from '@/lib/estimation/fit-tests/result';
import { hasSexCodes } from '@/lib/estimation/sexes';
import type { Dataset } from '@/lib/histories/dataset';
import { sum } from '@/lib/numerics/sum';
import { runInThread } from '@/lib/platform/threads/pool';
import { inGroups, isBySex } from './model-data';

export interface Size {
  animals: number;
  occasions: number;
  resightings: number;
}

export interface Outline extends Size {
  hasHistories: boolean;
  /** From the first occasion to the last. Null where the unit of time is unknown. */
  years: number | null;
  failsClosure: boolean;
  /** Animals whose histories say when they were sexed. */
  sexed: { F: number; M: number };
  groups: string[];
  hasSecondary: boolean;
  /** The names that a formula can use. */
  variables: string[];
}

const PER_YEAR: Record<string, number> = { day: 365, week: 52, month: 12, year: 1 };

export function sizeOf({ data }: Pick<Dataset, 'data'>): Size {
  const counts = occasionCounts(data);
  return {
    animals: sum(counts, ({ caught, recaptured }) => caught - recaptured),
    occasions: counts.length,
    resightings: sum(counts, ({ recaptured }) => recaptured),
  };
}

export function variablesOf({ data, occasionCovariates }: Dataset): string[] {
  if ('counts' in data) return [];
  const groups = hasSexCodes(data) || groupsOf(data).length > 1 ? [isBySex(data) ? 'sex' : 'g'] : [];
  return ['t', 'T', ...groups, ...Object.keys(occasionCovariates), ...data.covariates];
}

export async function outlineOf(dataset: Dataset): Promise<Outline> {
  const { timeUnit, secondary } = dataset;
  const data = 'histories' in dataset.data ? dataset.data : null;
  const closure = data && (await runInThread('attemptTest', { data, test: 'closure' }, 'interactive'));
  const tests = closure && 'result' in closure ? closure.result.tests : [];
  const coded = (code: string): number =>
    countAnimals(data?.histories.filter(({ captures }) => captures.includes(code)) ?? []);
  return {
    ...sizeOf(dataset),
    hasHistories: data !== null,
    years: timeUnit ? sum(data?.intervals ?? [], (gap) => gap) / PER_YEAR[timeUnit] : null,
    failsClosure: tests.some(({ p }) => p !== null && p < SIGNIFICANT),
    sexed: { F: coded('F'), M: coded('M') },
    groups: data ? groupsOf(data) : [],
    hasSecondary: secondary !== undefined,
    variables: variablesOf(dataset),
  };
}

function groupsOf(data: HistoryData): string[] {
  return withoutEmptyGroups(inGroups(data, 'U')).groups;
}
