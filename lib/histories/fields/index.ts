/** The chosen fields of the animals that count, as groups and covariates. */
import { sum } from '@/lib/numerics/sum';
import { lastDayOf } from '@/lib/partial-dates';
import { inPeriod, type HistoryRules } from '../rules';
import type { Sighting } from '../sighting';
import { isBySexAlone, valueFrom, type AnimalField, type FieldChoice, type FieldValue } from './field';
import { groupingOf, type Column, type Grouping } from './groups';
import { biasWarnings, covariateNamed, meanWarning, omissionWarning, type Reading } from './warnings';

export interface RecordedAnimal {
  /** Earliest first, like `all`. */
  counted: Sighting[];
  all: Sighting[];
  /** The last day of each occasion on which it was seen. */
  occasionEnds: string[];
}

export interface AnimalTable {
  /** Null where the groups are the sexes. */
  grouping: Grouping | null;
  covariates: { field: AnimalField; values: number[] }[];
}

/** More would only fill a file, and keep animals that are alike from being fitted together. */
const DIGITS_OF_MEAN = 6;

/** A sighting that counts speaks first, so that the site where an animal was first seen is one of those chosen. */
function recordsFor(
  { reads }: AnimalField,
  { counted, all }: RecordedAnimal,
  rules: HistoryRules,
): Sighting[] {
  if (reads !== 'any') return [...counted, ...all];
  return all.filter(({ date }) => inPeriod(date, { from: null, to: rules.to }));
}

/** `index` is the field's place among a sighting's values. */
function read(field: AnimalField, index: number, animal: RecordedAnimal, rules: HistoryRules): Reading {
  const valueIn = (records: Sighting[]): FieldValue | null =>
    valueFrom(
      records.map(({ values }) => values?.[index] ?? null),
      field.reads,
    );
  const records = recordsFor(field, animal, rules);
  const [value, atFirst] = [
    valueIn(records),
    valueIn(records.filter(({ date }) => lastDayOf(date) <= animal.occasionEnds[0])),
  ];
  return { value, isLate: value !== null && (atFirst === null || (value === true && atFirst === false)) };
}

/** Yes is 1 and no is 0. */
function covariateOf({ field, values }: Column): AnimalTable['covariates'][number] & { missing: number } {
  const numbers = values.map((value) => (value === null || typeof value === 'string' ? null : Number(value)));
  const known = numbers.filter((value) => value !== null);
  const mean = Number((sum(known, (value) => value) / (known.length || 1)).toPrecision(DIGITS_OF_MEAN));
  return { field, values: numbers.map((value) => value ?? mean), missing: numbers.length - known.length };
}

export function tabulate(
  animals: readonly RecordedAnimal[],
  fields: readonly AnimalField[],
  choice: FieldChoice,
  rules: HistoryRules,
): { table: AnimalTable; omitted: RecordedAnimal[]; warnings: string[] } {
  const readings = fields.map((field, index) => animals.map((animal) => read(field, index, animal, rules)));
  const indexOf = (name: string): number => fields.findIndex((field) => field.name === name);
  const isKept = (_: unknown, animal: number): boolean =>
    !choice.omitsUnknown || choice.groups.every((name) => readings[indexOf(name)][animal].value !== null);
  const columnOf = (name: string): Column => ({
    field: fields[indexOf(name)],
    values: readings[indexOf(name)].filter(isKept).map(({ value }) => value),
  });

  const omitted = animals.filter((animal, index) => !isKept(animal, index));
  const covariates = choice.covariates.map(columnOf).map(covariateOf);
  const isResighted = animals.map(({ occasionEnds }) => occasionEnds.length > 1);
  const biasOf = (name: string, subject: string): string[] =>
    biasWarnings(subject, fields[indexOf(name)], readings[indexOf(name)], isResighted);
  // The sexes as they always are have warnings of their own, where a model uses them.
  const groups = isBySexAlone(choice) && !choice.omitsUnknown ? [] : choice.groups;
  return {
    table: { grouping: isBySexAlone(choice) ? null : groupingOf(choice.groups.map(columnOf)), covariates },
    omitted,
    warnings: [
      ...groups.flatMap((name) => biasOf(name, `“${fields[indexOf(name)].label}”`)),
      ...choice.covariates.flatMap((name) => biasOf(name, covariateNamed(name))),
      ...(omitted.length > 0 ? [omissionWarning(omitted.length)] : []),
      ...covariates.flatMap(({ field, missing }) => (missing > 0 ? meanWarning(field, missing) : [])),
    ],
  };
}
