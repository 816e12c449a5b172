import { unlessRefused } from '@/lib/errors';
import type { ClosedOptions } from './closed';
import type { HistoryData } from './data';
import { DIRECT } from './direct';
import { posteriorsByOccasion, type PosteriorCurve } from './direct/bayes';
import { labelOf, takes } from './models';
import type { ModelResult } from './result';
import { occasionCounts } from './sample';

/** The first leads: it is the one to quote. */
const COMPARED = ['bayes', 'schnabel', 'schumacher', 'chapman'] as const;
export type ComparedModel = (typeof COMPARED)[number];

/** With fewer, one match more or less moves the estimate by a third or more. */
export const MIN_RESIGHTINGS = 3;

export type Compared = { model: ComparedModel } & ({ result: ModelResult } | { refusal: string });

export interface Abundance {
  counts: ReturnType<typeof occasionCounts>;
  resightings: number;
  /** Empty when there are too few resightings to say anything. */
  outcomes: Compared[];
  posteriors: PosteriorCurve[];
}

function attempt(model: ComparedModel, data: HistoryData, options: ClosedOptions): Compared {
  return unlessRefused(
    () => ({ model, result: { model, label: labelOf({ model }), ...DIRECT[model](data, options) } }),
    (refusal) => ({ model, refusal }),
  );
}

/** Four closed-population estimates of the same histories, to be read side by side. */
export function estimateAbundance({
  data,
  options,
}: {
  data: HistoryData;
  options: ClosedOptions;
}): Abundance {
  const counts = data.occasions > 1 && data.histories.length > 0 ? occasionCounts(data) : [];
  const resightings = counts.reduce((sum, { recaptured }) => sum + recaptured, 0);
  const outcomes =
    resightings < MIN_RESIGHTINGS ? [] : COMPARED.map((model) => attempt(model, data, options));
  const hasPosterior = takes(
    outcomes.filter((outcome) => 'result' in outcome),
    'prior',
  );
  return {
    counts,
    resightings,
    outcomes,
    posteriors: hasPosterior ? posteriorsByOccasion(data, options) : [],
  };
}
