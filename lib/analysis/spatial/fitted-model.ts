import { found } from '@/lib/catalogue/input';
import { InputError } from '@/lib/errors';
import type { Examined, SpatialRequest } from '@/lib/estimation/spatial/examine';
import { findAnalysis, findChecks, type Analysis } from '../views';

export type FittedModel = SpatialRequest & Examined;

/** One model of a finished spatial analysis: by default, the one that answers. */
export function modelOf({ request, result }: Analysis<'spatial'>, attempt?: number): FittedModel {
  const fitted = result?.attempts[attempt ?? result.ranking[0].attempt];
  if (!fitted || 'refusal' in fitted)
    throw new InputError('That model has no fit to start from. Choose one that has.');
  return { ...fitted, data: request.space.data };
}

export async function fittedModel(studyId: string, id: string, attempt?: number): Promise<FittedModel> {
  return modelOf(found(await findAnalysis(studyId, id, 'spatial'), 'spatial analysis'), attempt);
}

/** The newest finished bootstrap of the model that answers. */
export async function leadersBootstrap(fit: Analysis<'spatial'>): Promise<Analysis<'bootstrap'> | undefined> {
  const all = await findChecks(fit.studyId, fit.id, 'bootstrap');
  return all.find(({ request, result }) => result && request.attempt === fit.result?.ranking[0].attempt);
}
