/** Models of a population that gains and loses animals between occasions, fitted by maximum likelihood. */
import { InputError } from '@/lib/errors';
import type { HistoryData } from '../data';
import { fitModel } from '../fitting/fit';
import type { Model, OpenOptions, Structure } from '../fitting/model';
import { formulasOf } from '../fitting/problem';
import type { Fit, ModelResult } from '../result';
import { cjs } from './cjs';
import { popan } from './popan';
import { pradel } from './pradel';
import { robust } from './robust';
import { unknownSex } from './unknown-sex';

export const OPEN = { cjs, popan, pradel, robust, 'unknown-sex': unknownSex } satisfies Record<string, Model>;

export type OpenModel = keyof typeof OPEN;

export const OPEN_MODELS = Object.keys(OPEN) as OpenModel[];

export function isOpenModel(name: string): name is OpenModel {
  return Object.hasOwn(OPEN, name);
}

/** Throws an InputError where the data or the formulas do not suit the model. */
export function estimateOpen(
  model: OpenModel,
  data: HistoryData,
  structure: Structure = {},
  options: OpenOptions = {},
): ModelResult & { fit: Fit } {
  if (structure.emigration && model !== 'robust') {
    throw new InputError('Only the robust design can estimate temporary emigration.');
  }
  return { model, label: labelOf(model, structure), ...fitModel(OPEN[model], data, structure, options) };
}

/** "phi(g) p(t)". */
function labelOf(model: OpenModel, structure: Structure): string {
  const parts = [...formulasOf(OPEN[model], structure)].map(([name, formula]) => `${name}(${formula})`);
  return [...parts, ...(model === 'robust' ? [`emigration(${structure.emigration ?? 'none'})`] : [])].join(
    ' ',
  );
}
