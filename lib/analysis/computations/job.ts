import { InputError } from '@/lib/errors';
import { resamplingOf, type Resampling } from '@/lib/estimation/spatial/bootstrap';
import { distinctModels } from '@/lib/estimation/spatial/compare';
import { CENTRES, FIVE_VARIANTS, type SpatialModel } from '@/lib/estimation/spatial/model';
import { scenariosOf } from '@/lib/estimation/validation/planning';
import { db } from '@/lib/platform/database/client';
import type { Computation } from '@/lib/platform/database/generated/client';
import { requireWanted, type Job } from '@/lib/platform/jobs/job';
import { runBootstrap, runExperiments, type OnProgress } from '../spatial/replicates';
import { fitSpatialModels } from '../spatial/fits';
import { load, store, type Kind, type Kinds } from './stored';
import { fittedModel } from './views';

/** Cancelling clears the progress, and deleting removes the row. Either way this no longer matches. */
const running = (id?: string) => ({ id, progress: { not: null } });

export const computationJob: Job = {
  name: 'compute',
  urgency: 'awaited',
  // So that a fit need not wait for a long simulation.
  atOnce: 3,
  unfinished: (id) => db().computation.findMany({ where: running(id), select: { id: true } }),
  async run({ id }) {
    const row = await db().computation.findUniqueOrThrow({ where: { id } });
    const onProgress = async (progress: number): Promise<void> =>
      requireWanted(await db().computation.updateMany({ where: running(id), data: { progress } }));
    const result = store(await resultOf(row, (done, total) => onProgress(done / total)));
    await db().computation.updateMany({
      where: running(id),
      data: { progress: null, result, finishedAt: new Date() },
    });
  },
  giveUp: (id, failure) =>
    db().computation.updateMany({ where: running(id), data: { progress: null, failure } }),
};

async function resultOf(row: Computation, onProgress: OnProgress): Promise<Kinds[Kind]['result']> {
  const { kind, studyId, basisId, seed } = row;
  if (kind === 'spatial') {
    const { space, models } = load(kind, 'request', row.request);
    return fitSpatialModels(space, models, onProgress);
  }
  if (kind === 'plan') {
    const { study, additions, replicates } = load(kind, 'request', row.request);
    const scenarios = scenariosOf(study, additions);
    const verdicts = await runExperiments(
      scenarios.map(({ experiment }) => experiment),
      { replicates, seed },
      onProgress,
    );
    return { scenarios: verdicts.map(([verdict], index) => ({ ...verdict, label: scenarios[index].label })) };
  }
  if ((kind !== 'bootstrap' && kind !== 'simulation') || basisId === null)
    throw new InputError('This job was started by a newer Finmark. Upgrade to run it.');

  const { attempt, replicates } = load(kind, 'request', row.request);
  const fitted = await fittedModel(studyId, basisId, attempt);
  if (kind === 'bootstrap') return runBootstrap(fitted, fitted, { replicates, seed }, onProgress);
  const truth = resamplingOf(fitted.data, fitted.model, fitted);
  const experiment = { ...truth, models: rivalsOf(truth, fitted.data.telemetry.length > 0) };
  const [verdicts] = await runExperiments([experiment], { replicates, seed }, onProgress);
  return { verdicts };
}

/** The model itself, the joint one with each kind of centre, and the paper's variants. */
function rivalsOf({ model }: Resampling, hasTelemetry: boolean): SpatialModel[] {
  if (model.model === 'scr') return distinctModels([model, { ...model, detection: 'flat' }], false);
  const joint = CENTRES.map((centres) => ({ ...model, centres, likelihood: 'joint' as const }));
  const variants = FIVE_VARIANTS.map((variant) => ({ ...variant, beta0: model.beta0 }));
  return distinctModels([model, ...joint, ...variants], hasTelemetry);
}
