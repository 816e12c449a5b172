/** Abundance of a closed population: no animal is born, dies, arrives or leaves between the occasions. */
import { InputError } from '@/lib/errors';
import type { CountData, HistoryData } from './data';
import type { Findings, ModelResult } from './result';
import { totalAbundances, type Theta } from './unrecognisable';
import { bayes, type Prior } from './direct/bayes';
import { abundanceCautions, ignoredLosses, sampleCautions } from './cautions';
import { chao } from './direct/chao';
import { chapman } from './direct/chapman';
import { jackknife } from './direct/jackknife';
import { m0 } from './likelihood/m0';
import { mb } from './likelihood/mb';
import { mt } from './likelihood/mt';
import { summarise, type Sample } from './sample';
import { schnabel, schnabelChapman } from './direct/schnabel';
import { schumacher } from './direct/schumacher';

export { posteriorsByOccasion, type PosteriorCurve } from './direct/bayes';
export { occasionCounts } from './sample';

export interface ClosedOptions extends Prior {
  theta?: Theta;
}

interface Estimator {
  label: string;
  estimate: (sample: Sample, prior: Prior) => Findings;
  /** The warning with which it answers when no animal was seen twice. Without one, it refuses. */
  withoutRecaptures?: string;
  ignoresLosses?: boolean;
}

const NO_RECAPTURES = 'No animal was seen on more than one occasion';
const NO_UPPER_LIMIT = `${NO_RECAPTURES}, so the data set no upper limit. Only the lower limit means anything.`;
const PRIOR_DECIDES = `${NO_RECAPTURES}, so the prior decides this estimate, not the data. Do not report it.`;

const ESTIMATORS = {
  chapman: { label: 'Chapman', estimate: chapman, withoutRecaptures: NO_UPPER_LIMIT },
  schnabel: { label: 'Schnabel', estimate: schnabel },
  'schnabel-chapman': {
    label: "Schnabel with Chapman's correction",
    estimate: schnabelChapman,
    withoutRecaptures: NO_UPPER_LIMIT,
  },
  schumacher: { label: 'Schumacher-Eschmeyer', estimate: schumacher },
  bayes: { label: 'Bayesian', estimate: bayes, withoutRecaptures: PRIOR_DECIDES },
  m0: { label: 'M0', estimate: m0, ignoresLosses: true },
  mt: { label: 'Mt', estimate: mt, ignoresLosses: true },
  mb: { label: 'Mb', estimate: mb, ignoresLosses: true },
  jackknife: { label: 'Jackknife', estimate: jackknife, ignoresLosses: true },
  chao: { label: 'Chao', estimate: chao, ignoresLosses: true },
} satisfies Record<string, Estimator>;

export type ClosedModel = keyof typeof ESTIMATORS;

export const CLOSED_MODELS = Object.keys(ESTIMATORS) as ClosedModel[];

/** Pools the groups. Throws an InputError where the data cannot support the model. */
export function estimateClosed(
  model: ClosedModel,
  data: HistoryData | CountData,
  { theta, ...prior }: ClosedOptions = {},
): ModelResult {
  const estimator: Estimator = ESTIMATORS[model];
  const sample = summarise(data);
  const cautions = [
    ...(sample.recaptures === 0 ? [warnOrRefuseWithoutRecaptures(estimator)] : []),
    ...sampleCautions(sample),
    ...(estimator.ignoresLosses ? ignoredLosses(sample) : []),
  ];
  const { estimates: rows, warnings, ...fitted } = estimator.estimate(sample, prior);
  const estimates = rows.map((row) =>
    /^N/.test(row.parameter) ? { ...row, seen: row.seen ?? sample.D } : row,
  );
  return {
    model,
    label: estimator.label,
    ...fitted,
    estimates: theta ? [...estimates, ...totalAbundances(estimates, theta)] : estimates,
    warnings: [...cautions, ...warnings, ...abundanceCautions(sample, estimates)],
  };
}

function warnOrRefuseWithoutRecaptures({ withoutRecaptures }: Estimator): string {
  if (withoutRecaptures) return withoutRecaptures;
  throw new InputError(
    `${NO_RECAPTURES}, and without resightings the population could be of any size. ` +
      'Survey again, or look for matches that were missed.',
  );
}
