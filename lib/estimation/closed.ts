/** What the estimators of a closed population share, whether direct or by likelihood. They pool the groups. */
import { InputError } from '@/lib/errors';
import { abundanceCautions, ignoredLosses, sampleCautions } from './cautions';
import type { CountData, HistoryData } from './data';
import type { Prior } from './direct/bayes';
import type { Findings } from './result';
import { summarise, type Sample } from './sample';
import { totalAbundances, type Theta } from './unrecognisable';

export interface ClosedOptions extends Prior {
  theta?: Theta;
}

export type ClosedEstimator = (data: HistoryData | CountData, options?: ClosedOptions) => Findings;

interface Limitations {
  /** The warning with which it answers when no animal was seen twice. Without one, it refuses. */
  withoutRecaptures?: string;
  ignoresLosses?: boolean;
}

const NO_RECAPTURES = 'No animal was seen on more than one occasion';
export const NO_UPPER_LIMIT = `${NO_RECAPTURES}, so the data set no upper limit. Only the lower limit means anything.`;
export const PRIOR_DECIDES = `${NO_RECAPTURES}, so the prior decides this estimate, not the data. Do not report it.`;

/** Adds the checks of the data, the warnings and the scaling by θ. */
export function closedEstimator(
  calculate: (sample: Sample, prior: Prior) => Findings,
  { withoutRecaptures, ignoresLosses }: Limitations = {},
): ClosedEstimator {
  return (data, { theta, ...prior } = {}) => {
    const sample = summarise(data);
    const cautions = [
      ...(sample.recaptures === 0 ? [withoutRecaptures ?? refuseWithoutRecaptures()] : []),
      ...sampleCautions(sample),
      ...(ignoresLosses ? ignoredLosses(sample) : []),
    ];
    const { estimates: rows, warnings, ...fitted } = calculate(sample, prior);
    const estimates = rows.map((row) =>
      /^N/.test(row.parameter) ? { ...row, seen: row.seen ?? sample.D } : row,
    );
    return {
      ...fitted,
      estimates: theta ? [...estimates, ...totalAbundances(estimates, theta)] : estimates,
      warnings: [...cautions, ...warnings, ...abundanceCautions(sample, estimates)],
    };
  };
}

function refuseWithoutRecaptures(): never {
  throw new InputError(
    `${NO_RECAPTURES}, and without resightings the population could be of any size. ` +
      'Survey again, or look for matches that were missed.',
  );
}
