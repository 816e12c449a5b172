// Capture histories under the chosen rules, for MARK, RMark and models of unknown sex.
import { InputError } from '@/lib/errors';
import { requireHistories } from '@/lib/estimation/data';
import { namedOccasions } from '@/lib/estimation/wording';
import { thetaLists } from '@/lib/estimation/theta';
import { writeInp } from '@/lib/formats/histories/write-inp';
import { writeCsv } from '@/lib/formats/table/write';
import type { Histories } from '@/lib/histories/build';
import { type Dataset, datasetOf } from '@/lib/histories/dataset';
import { describeOccasionRule } from '@/lib/histories/occasions';
import { EXCLUSIONS, scalesIn, type Exclusion } from '@/lib/histories/rules';
import { restrictionsOf, spellExclusion } from '@/lib/histories/rules-text';
import { spellThreshold } from '@/lib/histories/scales/quality';
import { outsideSecondaries } from '@/lib/histories/warnings';
import { count } from '@/lib/wording';
import { discloseSites } from '@/lib/analysis/sharing/disclosure';
import { SIMULATED } from '@/lib/analysis/sharing/simulated';
import { columnsOf } from './occasions';
import type { Order } from './order';

interface Text {
  content: string;
  warnings: string[];
}

/** What the rules left out, and what to beware of. Refuses histories without an animal. */
export function warningsOn({ study, rules }: Order, { animals, leftOut, warnings }: Histories): string[] {
  const omissions = (Object.keys(EXCLUSIONS) as Exclusion[])
    .filter((reason) => leftOut[reason] > 0)
    .map(
      (reason) =>
        `Left out, ${spellExclusion(reason, rules).replace(/^./, (initial) => initial.toLowerCase())}: ${count(leftOut[reason], 'encounter')}.`,
    );
  if (animals.length > 0) return [...omissions, ...warnings];
  const advice = 'Confirm some matches, or loosen the rules.';
  throw new InputError(
    [`"${study.name}" has no capture histories under these rules.`, ...omissions, advice].join(' '),
  );
}

export function provenanceOf(
  { study, simulated, rules, disclosure }: Order,
  { occasions, counted }: Histories,
): string[] {
  const restrictions = restrictionsOf({ ...rules, sites: discloseSites(rules.sites, disclosure) });
  return [
    `Finmark: ${study.name}`,
    ...(simulated ? [SIMULATED] : []),
    `Occasions by ${describeOccasionRule(rules.occasion)}: ${occasions.join(', ')}`,
    `Quality ${spellThreshold(rules.minQuality, scalesIn(rules).quality)}, grades ${rules.grades.join(' ')}: ${count(counted, 'encounter')} counted.`,
    ...(restrictions.length > 0 ? [`Restricted: ${restrictions.join(', ')}.`] : []),
  ];
}

/** The covariates are those that Finmark's own models get, so that the two can be compared. */
function animalsOf(order: Order, histories: Histories) {
  const warnings = warningsOn(order, histories);
  const dataset = datasetOf(histories, order.rules.occasion);
  const { data, unmeasured } = dataset;
  const { history, intervals, notes } = columnsOf(order, histories, dataset);
  const withLength = order.options.covariates?.split(',').includes('length') ?? false;
  if (withLength && unmeasured === histories.animals.length)
    throw new InputError('None of these animals has a length on record. Export them without that covariate.');
  if (withLength && unmeasured > 0)
    warnings.push(`Never measured, and given the mean length of the others: ${count(unmeasured, 'animal')}.`);
  const isWanted = (_: unknown, column: number): boolean =>
    withLength || data.covariates[column] !== 'length';
  const animals = histories.animals.map(({ individual, captures, sexed }, index) => ({
    ...{ id: individual, captures: history(captures, index), sexed: history(sexed, index) },
    row: index,
    group: data.histories[index].group,
    covariates: data.histories[index].covariates.filter(isWanted),
  }));
  const unplaced = order.options.columns === 'secondaries' && dataset.secondary?.unplaced;
  if (unplaced) warnings.push(outsideSecondaries(unplaced));
  return {
    animals: animals.filter(({ captures }) => captures.includes('1')),
    groups: data.groups,
    covariates: data.covariates.filter(isWanted),
    intervals,
    notes,
    warnings,
  };
}

/** What the file's groups and covariates stand for, and the θ that it has no place for. */
function designNotes({ rules }: Order, { table, theta }: Histories): string[] {
  const factors = table?.grouping?.factors.map(({ field }) => field.label) ?? [];
  const lists = rules.theta && theta && thetaLists(theta);
  return [
    ...(factors.length > 0 ? [`Grouped by: ${factors.join(' × ')}`] : []),
    ...(table?.covariates.map(({ field }) => `The covariate ${field.name}: ${field.label}`) ?? []),
    ...(lists
      ? [`For finmark estimate: --theta ${lists.shares}${lists.sizes ? ` --theta-n ${lists.sizes}` : ''}`]
      : []),
  ];
}

/** The histories of an analysis that took states or sides from the catalogue. */
export function recordedInpOf(
  order: Order,
  histories: Histories,
  { data, individuals, states = [], warnings }: Dataset,
): Text {
  const { groups, histories: rows } = requireHistories(data);
  const key = states.map(
    ({ code, name, unsurveyed }) =>
      `${code} is ${name}${unsurveyed.length > 0 ? `, not surveyed on ${namedOccasions(unsurveyed)}` : ''}.`,
  );
  const animals = rows.map(({ captures, group }, row) => ({ id: individuals[row], captures, group }));
  const notes = [...provenanceOf(order, histories), ...key, ...warnings];
  return { content: writeInp({ notes, groups, intervals: histories.intervals, animals }), warnings };
}

export function inpOf(order: Order, histories: Histories): Text {
  const { warnings, ...rows } = animalsOf(order, histories);
  const notes = [
    ...provenanceOf(order, histories),
    ...rows.notes,
    ...designNotes(order, histories),
    ...warnings,
  ];
  // One named group: without the comment, a covariate of whole numbers would pass for frequencies.
  const pooling = order.options.groupBy === 'none' && {
    groups: ['all'],
    animals: rows.animals.map((animal) => ({ ...animal, group: 0 })),
  };
  return { content: writeInp({ ...rows, ...pooling, notes }), warnings };
}

export function sexedInpOf(order: Order, histories: Histories): Text {
  const { warnings, covariates, animals, intervals, notes } = animalsOf(order, histories);
  const key = '0: not seen. U: seen, sex not yet known. M, F: seen, and known by then to be male or female.';
  const content = writeInp({
    notes: [...provenanceOf(order, histories), key, ...notes, ...warnings],
    groups: ['all'],
    covariates,
    intervals,
    animals: animals.map((animal) => ({ ...animal, captures: animal.sexed, group: 0 })),
  });
  return { content, warnings };
}

export function rmarkOf(order: Order, histories: Histories): Text {
  const { warnings, covariates, animals, intervals } = animalsOf(order, histories);
  const [{ simulated }, { table }] = [order, histories];
  const sexes = { field: { name: 'sex' }, levels: histories.animals.map(({ sex }) => sex ?? 'U') };
  const factors = order.options.groupBy === 'none' ? [] : (table?.grouping?.factors ?? [sexes]);
  // A field may be both, and two columns cannot share a name.
  const groupColumns = factors.map(({ field: { name } }) =>
    covariates.includes(name) ? `${name}_group` : name,
  );
  const header = ['ch', 'freq', ...groupColumns, ...covariates, 'individual'];
  const rows = animals.map(({ id, captures, covariates: values, row }) => [
    ...[captures, 1, ...factors.map(({ levels }) => levels[row]), ...values, id],
    ...(simulated ? ['yes'] : []),
  ]);
  if (simulated) header.push('simulated');
  if (intervals.some((gap) => gap !== 1))
    warnings.push(
      `The intervals are not all 1, and a CSV has no place for them. Give process.data() time.intervals = c(${intervals.join(', ')}).`,
    );
  return { content: writeCsv(header, rows, 'program'), warnings };
}
