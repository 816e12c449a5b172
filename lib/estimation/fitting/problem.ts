/** Joins a model to data: checks that they suit each other, and writes out the likelihood. */
import { InputError } from '@/lib/errors';
import { pooled, withoutEmptyGroups, type HistoryData } from '../data';
import { listed } from '../wording';
import { Design, type Predictor } from './design';
import { GROUP, TIME, TREND, variablesIn } from './formula';
import { FORMULA_NAMES, type FormulaName, type Formulas, type Likelihood } from './model';
import type { Model, OpenOptions, Structure } from './model';
import { stratify, checkedGaps, type StratifiedData } from './strata';

export interface Problem extends Likelihood {
  study: StratifiedData;
  /** The starting value of each coefficient. */
  start: number[];
  predictors: Predictor[];
  warnings: string[];
}

const CONSTANT = Object.fromEntries(FORMULA_NAMES.map((name) => [name, '.'])) as Required<Formulas>;

export function poseProblem(
  model: Model,
  data: HistoryData,
  structure: Structure,
  options: OpenOptions,
): Problem {
  const formulas = formulasOf(model, structure);
  const variables = variablesIn([...formulas.values()]);
  const covariates = animalCovariates(model, variables, data, options);
  const gaps =
    model.gaps?.(data, options) ?? checkedGaps(options.intervals ?? data.intervals, data.occasions);

  const isGrouped = !model.inferredGroups && (variables.includes(GROUP) || options.separateGroups === true);
  const arranged = stratify(isGrouped ? withoutEmptyGroups(data) : pooled(data), gaps, covariates);
  const study = { ...arranged, groups: model.inferredGroups ?? arranged.groups };
  const design = new Design(study, options.occasionCovariates);
  const formula = { ...CONSTANT, ...Object.fromEntries(formulas) };
  const likelihood = model.likelihood({ study, design, formula, structure, secondary: options.secondary });
  return {
    ...likelihood,
    study,
    start: design.start,
    predictors: design.predictors,
    quantities: [...likelihood.quantities, ...design.slopes],
    warnings: [
      ...(isGrouped ? groupWarnings(data.groups, study.groups) : []),
      ...study.covariates.map(
        ({ name, mean }) =>
          `The estimates are for an animal whose ${name} is the mean, ${Number(mean.toPrecision(4))}.`,
      ),
      ...(likelihood.warnings ?? []),
    ],
  };
}

/** Every formula of a model, given or not. One that the model would ignore is refused. */
export function formulasOf(model: Model, structure: Structure): Map<FormulaName, string> {
  const taken = model.formulas(structure);
  const stray = FORMULA_NAMES.find(
    (name) => structure.formulas?.[name] !== undefined && !taken.includes(name),
  );
  if (stray) {
    throw new InputError(`The ${model.title} model has no formula for ${stray}. It takes ${listed(taken)}.`);
  }
  return new Map(taken.map((name) => [name, structure.formulas?.[name]?.trim() ?? '.']));
}

function animalCovariates(
  model: Model,
  variables: string[],
  data: HistoryData,
  options: OpenOptions,
): string[] {
  const others = [GROUP, TIME, TREND, ...Object.keys(options.occasionCovariates ?? {})];
  const names = variables.filter((name) => !others.includes(name));
  const unknown = names.find((name) => !data.covariates.includes(name));
  if (unknown !== undefined) {
    throw new InputError(
      `A formula names "${unknown}", which these data do not have. Use ${listed([...others, ...data.covariates])}, ` +
        'joined by + or *, or "." for a constant. (g stands for the groups, t for time and T for a trend.)',
    );
  }
  if (names.length > 0 && !model.takesAnimalCovariates) {
    throw new InputError(
      `The ${model.title} model also describes animals that were never seen, whose ${names[0]} is unknown. ` +
        'Use the CJS model for covariates of animals, or sort the animals into groups.',
    );
  }
  return names;
}

function groupWarnings(given: readonly string[], kept: readonly string[]): string[] {
  const empty = given.filter((group) => !kept.includes(group));
  return [
    ...empty.map((group) => `Group ${group} has no animals and was left out.`),
    ...(kept.length === 1 ? ['There is only one group, so g in a formula has no effect.'] : []),
  ];
}
