/** Two checks of one model of a spatial fit, which both simulate studies from it. */
import { found, parseInput } from '@/lib/catalogue/input';
import { resamplingOf } from '@/lib/estimation/spatial/bootstrap';
import { distinctModels } from '@/lib/estimation/spatial/compare';
import { CENTRES, FIVE_VARIANTS, type SpatialModel } from '@/lib/estimation/spatial/model';
import { fittedModel, type FittedModel } from '../spatial/fitted-model';
import { runBootstrap, runExperiments } from '../spatial/replicates';
import type { Analysis } from '../views';
import type { Definition, Draft } from './definition';
import { replicationSchema } from './fields';

type Check = 'bootstrap' | 'simulation';

export async function draftCheck(
  studyId: string,
  kind: Check,
  { basisId, attempt }: { basisId: string; attempt: number },
  fields: unknown,
): Promise<Draft<Check>> {
  const { replicates, seed } = parseInput(replicationSchema, fields);
  const fitted = await fittedModel(studyId, basisId, attempt);
  // A fit that cannot be simulated from is refused here, before it is queued.
  resamplingOf(fitted.data, fitted.model, fitted);
  return { kind, title: fitted.result.label, seed, basisId, request: { attempt, replicates }, input: null };
}

const modelChecked = ({ studyId, basisId, request }: Analysis<Check>): Promise<FittedModel> =>
  fittedModel(studyId, found(basisId, 'spatial analysis'), request.attempt);

export const bootstrap: Definition<'bootstrap'> = {
  async run(check, onProgress) {
    const fitted = await modelChecked(check);
    return runBootstrap(fitted, fitted, { ...check.request, seed: check.seed }, onProgress);
  },
};

export const simulation: Definition<'simulation'> = {
  async run(check, onProgress) {
    const fitted = await modelChecked(check);
    const truth = resamplingOf(fitted.data, fitted.model, fitted);
    const experiment = { ...truth, models: rivalsOf(truth.model, fitted.data.telemetry.length > 0) };
    const [verdicts] = await runExperiments([experiment], { ...check.request, seed: check.seed }, onProgress);
    return { verdicts };
  },
};

/** The model itself, the joint one with each kind of centre, and the paper's variants. */
function rivalsOf(model: SpatialModel, hasTelemetry: boolean): SpatialModel[] {
  if (model.model === 'scr') return distinctModels([model, { ...model, detection: 'flat' }], false);
  const joint = CENTRES.map((centres) => ({ ...model, centres, likelihood: 'joint' as const }));
  const variants = FIVE_VARIANTS.map((variant) => ({ ...variant, beta0: model.beta0 }));
  return distinctModels([model, ...joint, ...variants], hasTelemetry);
}
