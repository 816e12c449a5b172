/** Turns the options of `estimate` into the models to fit. */
import { InputError } from '@/lib/errors';
import type { Candidate, EstimateOptions, ModelName } from '@/lib/estimation/estimate';
import { FORMULA_NAMES } from '@/lib/estimation/fitting/model';
import type { OccasionCovariates } from '@/lib/estimation/fitting/variables';
import { isOpenModel } from '@/lib/estimation/open';
import { crossed, MODEL_SETS, type Choices, type SetName } from '@/lib/estimation/selection/sets';
import { checkTheta } from '@/lib/estimation/unrecognisable';
import { refuseUnused, type DataFlags } from './estimate-input';

export interface Flags extends DataFlags, Choices {
  model?: ModelName[];
  set?: SetName;
  min?: number;
  max?: number;
  intervals?: number[];
  secondary?: number[];
  occasionCovariate?: OccasionCovariates;
  cHat?: number;
  theta?: number;
  thetaN?: number;
  json?: boolean;
}

/** The options that only some models take, and the test of whether one does. */
const LIMITED: [(keyof Flags)[], (model: ModelName) => boolean][] = [
  [['min', 'max'], (model) => model === 'bayes'],
  [[...FORMULA_NAMES, 'occasionCovariate', 'cHat'], isOpenModel],
  [['intervals'], (model) => isOpenModel(model) || model === 'jolly-seber'],
  [['secondary', 'emigration'], (model) => model === 'robust'],
  [['theta', 'thetaN'], (model) => !['cjs', 'pradel', 'unknown-sex'].includes(model)],
  [['unknown'], (model) => model !== 'unknown-sex'],
];

export function planOf(flags: Flags): { candidates: Candidate[]; options: EstimateOptions } {
  const chosen = flags.set ? `--set ${flags.set}` : `--model ${flags.model?.join()}`;
  if (flags.set) refuseUnused(flags, ['model', ...FORMULA_NAMES], chosen);
  const candidates = flags.set
    ? MODEL_SETS[flags.set].candidates
    : flags.model?.flatMap((model) => crossed(model, flags));
  if (!candidates)
    throw new InputError('Choose a model with --model, or a set of models with --set. --help lists them.');
  for (const [names, takes] of LIMITED) {
    if (!candidates.some(({ model }) => takes(model))) refuseUnused(flags, names, chosen);
  }

  const { min, max, intervals, secondary, cHat, occasionCovariate: occasionCovariates } = flags;
  return {
    candidates,
    options: { min, max, intervals, secondary, cHat, occasionCovariates, theta: thetaOf(flags) },
  };
}

function thetaOf({ theta: share, thetaN: sampleSize }: Flags): EstimateOptions['theta'] {
  if (share === undefined) {
    if (sampleSize !== undefined)
      throw new InputError('--theta-n needs --theta, the recognisable share itself.');
    return undefined;
  }
  checkTheta({ share, sampleSize });
  return { share, sampleSize };
}
