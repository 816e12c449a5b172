import { found } from '@/lib/catalogue/input';
import { InputError } from '@/lib/errors';
import type { Examined, SpatialRequest } from '@/lib/estimation/spatial/examine';
import { findAnalysis } from '../views';

export type FittedModel = SpatialRequest & Examined;

/** One model of a finished spatial analysis: by default, the one that answers. */
export async function fittedModel(studyId: string, id: string, attempt?: number): Promise<FittedModel> {
  const { request, result } = found(await findAnalysis(studyId, id, 'spatial'), 'spatial analysis');
  const fitted = result?.attempts[attempt ?? result.ranking[0].attempt];
  if (!fitted || 'refusal' in fitted)
    throw new InputError('That model has no fit to start from. Choose one that has.');
  return { ...fitted, data: request.space.data };
}
