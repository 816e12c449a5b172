/** Puts a data set into the form that a plan's models take. */
import { InputError } from '@/lib/errors';
import { presenceOnly, withoutEmptyGroups, type HistoryData } from '@/lib/estimation/data';
import { usesGroups, variablesIn } from '@/lib/estimation/models/formula';
import { MODELS, takes } from '@/lib/estimation/models';
import { alphabetOf, codesIn } from '@/lib/estimation/models/alphabets';
import type { ComparisonRequest } from '@/lib/estimation/selection/compare';
import { groupedBySex, hasSexCodes } from '@/lib/estimation/sexes';
import { listed } from '@/lib/estimation/wording';
import { SEX_GROUPS, type Dataset } from '@/lib/histories/dataset';
import { concerns } from '@/lib/histories/fields/warnings';
import { KNOWN_SEX_BIAS, outsideSecondaries } from '@/lib/histories/warnings';
import { sum } from '@/lib/numerics/sum';
import { anyOf, count } from '@/lib/wording';
import type { Plan } from './plan';
import { recordsOf } from './recording';

/** Whether `g` in a formula stands for sex. Groups of another kind go before the sexes in the histories. */
export function isBySex(data: HistoryData): boolean {
  return data.groups.length > 1 ? data.groups.every((name) => SEX_GROUPS.includes(name)) : hasSexCodes(data);
}

/** In 0 and 1, with the unsexed where the plan puts them. */
export function inGroups(data: HistoryData, unsexed: Plan['unsexed'] | 'pool'): HistoryData {
  return presenceOnly(withUnsexed(data, unsexed));
}

export function withUnsexed(data: HistoryData, unsexed: Plan['unsexed'] | 'pool'): HistoryData {
  return isBySex(data) ? groupedBySex(data, unsexed) : data;
}

export function dividesByGroup({ candidates }: Plan): boolean {
  return candidates.some(({ formulas }) => usesGroups(formulas));
}

/** Whether every animal is put in a group by its sex, which makes it matter where the unsexed go. */
export function sortsBySex(data: HistoryData, plan: Plan): boolean {
  return takes(plan.candidates, 'unsexed') && dividesByGroup(plan) && isBySex(data);
}

const variablesOf = ({ candidates }: Plan): string[] =>
  variablesIn(candidates.flatMap(({ formulas = {} }) => Object.values(formulas)));

export function requestFor(dataset: Dataset, plan: Plan, cHat: number): ComparisonRequest {
  const { theta, secondary } = dataset;
  const { candidates, min, max, dropUninformative } = plan;
  const variables = variablesOf(plan);
  // The search tries every covariate that it is given, so it gets just those that the report's command will name.
  const ofSecondaries = takes(candidates, 'secondary') && secondary?.covariates;
  const occasionCovariates = Object.fromEntries(
    Object.entries({ ...dataset.occasionCovariates, ...ofSecondaries }).filter(([name]) =>
      variables.includes(name),
    ),
  );
  const separateGroups = dividesByGroup(plan);
  const options = { theta, occasionCovariates, cHat, min, max, dropUninformative, separateGroups };
  if ('histories' in dataset.data && takes(candidates, 'unsurveyed')) {
    const unsurveyed = dataset.states?.flatMap(({ code, unsurveyed }) =>
      unsurveyed.map((occasion) => ({ state: code, occasion })),
    );
    const data = withoutEmptySexes(withUnsexed(dataset.data, plan.unsexed));
    return { data, candidates, options: { ...options, unsurveyed } };
  }
  if ('counts' in dataset.data || MODELS[candidates[0].model].alphabet !== 'presence')
    return { data: dataset.data, candidates, options };

  const data = inGroups(dataset.data, plan.unsexed);

  if (!takes(candidates, 'secondary')) return { data: withoutEmptySexes(data), candidates, options };
  if (!secondary) {
    throw new InputError(
      'A robust design needs occasions that hold several survey days, or a file with its secondary occasions.',
    );
  }
  const occasions = sum(secondary.sizes, (size) => size);
  const histories = data.histories.flatMap((history, row) => {
    if (secondary.unplaced && secondary.seenOn[row].length === 0) return [];
    const captures = new Array<string>(occasions).fill('0');
    for (const occasion of secondary.seenOn[row]) captures[occasion] = '1';
    const unsurveyed = secondary.unsurveyed?.[row];
    return {
      ...history,
      captures: captures.join(''),
      unsurveyed: unsurveyed?.length ? unsurveyed : undefined,
    };
  });
  return {
    data: withoutEmptySexes({ ...data, occasions, intervals: null, histories }),
    candidates,
    options: { ...options, secondary: secondary.sizes, intervals: data.intervals ?? undefined },
  };
}

/** Sorting by sex always makes three groups, so an empty one is nothing to warn of. */
function withoutEmptySexes(data: HistoryData): HistoryData {
  return isBySex(data) && data.histories.length > 0 ? withoutEmptyGroups(data) : data;
}

const infersSex = ({ candidates }: Plan): boolean => MODELS[candidates[0].model].alphabet === 'sexes';

const quotedLabels = (labels: readonly string[]): string => listed(labels.map((label) => `“${label}”`));

/** Refuses a name in a formula that would not mean what it seems to. */
export function refuseMisleadingNames({ data, groupedBy, occasionCovariates }: Dataset, plan: Plan): void {
  const words = plan.candidates.flatMap(({ formulas = {} }) =>
    Object.values(formulas)
      .join('+')
      .split(/[~+*\s]+/),
  );
  if (groupedBy && !infersSex(plan) && words.includes('sex')) {
    throw new InputError(
      `These data are grouped by ${quotedLabels(groupedBy)}. Write g for those groups in a formula, or group the data by sex.`,
    );
  }
  const twin = Object.keys(occasionCovariates).find(
    (name) => words.includes(name) && 'covariates' in data && data.covariates.includes(name),
  );
  if (twin)
    throw new InputError(
      `“${twin}” is a covariate both of animals and of occasions. Rename that of the occasions.`,
    );
}

/** Those of the data, less what concerns only a covariate that no formula names. */
export function dataWarnings({ data, individuals, secondary, warnings }: Dataset, plan: Plan): string[] {
  // A file's covariates were not chosen, and every catalogue has its lengths.
  const chosen =
    'covariates' in data && individuals.length > 0 ? data.covariates.filter((name) => name !== 'length') : [];
  const unused = chosen.filter((name) => !variablesOf(plan).includes(name));
  return [
    ...warnings.filter((warning) => !unused.some((name) => concerns(warning, name))),
    ...(secondary?.unplaced && takes(plan.candidates, 'secondary')
      ? [outsideSecondaries(secondary.unplaced)]
      : []),
    ...(unused.length > 0 ? [`No formula has ${anyOf(unused)} in it, so that played no part.`] : []),
  ];
}

/** What follows from using these data in these models, which neither knows alone. */
export function planWarnings({ data, unmeasured, groupedBy }: Dataset, plan: Plan): string[] {
  if ('counts' in data) return [];
  const hasUnsexed = (): boolean => withoutEmptyGroups(inGroups(data, 'U')).groups.includes('U');
  const ignored = recordsOf(plan) ? 'presence' : alphabetOf(data.histories);
  return [
    ignored === 'states' &&
      `These models take the file’s states, ${listed(codesIn(data.histories))}, all for plain sightings. If they are places that differ, fit a multistate model.`,
    ignored === 'sides' &&
      'These models take each row of left or right sides for an animal, so numbers are too high. Fit the model of left and right sides.',
    sortsBySex(data, plan) &&
      hasUnsexed() &&
      `Some animals were never sexed. ${KNOWN_SEX_BIAS} The unknown-sex model avoids this.`,
    groupedBy !== undefined &&
      infersSex(plan) &&
      `The unknown-sex model divides the animals by sex alone, so it pools the groups by ${quotedLabels(groupedBy)}.`,
    groupedBy !== undefined &&
      !infersSex(plan) &&
      !dividesByGroup(plan) &&
      `No formula has g in it, so the groups by ${quotedLabels(groupedBy)} were pooled.`,
    variablesOf(plan).includes('length') &&
      unmeasured > 0 &&
      `${count(unmeasured, 'animal')} without a length had the mean put in, which weakens any effect of length.`,
  ].filter((warning) => warning !== false);
}
