/** The one way in to every model. Inputs and results are plain data, so they can cross to a worker thread. */
import { InputError } from '@/lib/errors';
import { CLOSED_MODELS, estimateClosed, type ClosedModel, type ClosedOptions } from './closed';
import type { CountData, HistoryData } from './data';
import type { OpenOptions, Structure } from './fitting/model';
import { estimateOpen, isOpenModel, OPEN_MODELS, type OpenModel } from './likelihood';
import { jollySeber } from './direct/jolly-seber';
import type { AnyResult } from './result';

export type ModelName = ClosedModel | 'jolly-seber' | OpenModel;

export const MODELS: ModelName[] = [...CLOSED_MODELS, 'jolly-seber', ...OPEN_MODELS];

export interface Candidate extends Structure {
  model: ModelName;
}

/** Each model takes the options that apply to it. */
export type EstimateOptions = ClosedOptions & OpenOptions & { dropUninformative?: boolean };

export interface EstimateRequest {
  data: HistoryData | CountData;
  candidate: Candidate;
  options?: EstimateOptions;
}

/** Throws an InputError where the data cannot support the model. */
export function estimate({
  data,
  candidate: { model, ...structure },
  options = {},
}: EstimateRequest): AnyResult {
  if (isOpenModel(model)) return estimateOpen(model, requireHistories(data), structure, options);
  if (model !== 'jolly-seber') return estimateClosed(model, data, options);
  const histories = requireHistories(data);
  return jollySeber({ ...histories, intervals: options.intervals ?? histories.intervals }, options);
}

export function requireHistories(data: HistoryData | CountData): HistoryData {
  if ('histories' in data) return data;
  throw new InputError(
    "This needs each animal's capture history, and these are totals by occasion. Give the histories.",
  );
}
