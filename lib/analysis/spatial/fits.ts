/** Fits and ranks a set of spatial models, and refits the leading one on wider state spaces. */
import { isDeepStrictEqual } from 'node:util';
import { rankSpatial, setCautions, type SpatialStanding } from '@/lib/estimation/spatial/compare';
import type { SpatialAttempt } from '@/lib/estimation/spatial/examine';
import type { SpatialModel } from '@/lib/estimation/spatial/model';
import { mean } from '@/lib/numerics/moments';
import { release } from '@/lib/platform/release';
import { runInThread } from '@/lib/platform/threads/pool';
import type { TagEffect } from '../data/tag-effect';
import { withTagEffect } from './choices';
import type { FrozenSpace } from './freeze';
import { inThreads, type OnProgress } from './replicates';

export interface BufferCheck {
  /** The first is the buffer in use. `density` is the mean over the occasions, and null if the refit failed. */
  rows: { bufferKm: number; density: number | null; se: number | null }[];
  /** The largest relative change in density; null if no refit succeeded. */
  change: number | null;
}

export interface SpatialFits {
  attempts: SpatialAttempt[];
  /** Its first model is the one that answers. */
  ranking: SpatialStanding[];
  buffer: BufferCheck | null;
  tagEffect: TagEffect | null;
  warnings: string[];
  /** The version of Finmark that computed it. */
  release: string;
}

/** A density that moves less than this when the buffer is widened has settled. */
export const SETTLED = 0.02;

export async function fitSpatialModels(
  space: FrozenSpace,
  models: SpatialModel[],
  onProgress: OnProgress,
): Promise<SpatialFits> {
  const { data, bufferKm, widerMasks } = space;
  const total = models.length + widerMasks.length;
  const attempts = await inThreads(
    models,
    (model) => runInThread('attemptSpatial', { data, model }),
    (done) => onProgress(done, total),
  );
  const ranking = rankSpatial(attempts, data.telemetry.length > 0);

  const leader = attempts[ranking[0].attempt];
  const wider = await inThreads(
    leader.model.detection === 'flat' ? [] : widerMasks,
    async ({ bufferKm, mask }) => ({
      bufferKm,
      ...densityOf(await runInThread('attemptSpatial', { data: { ...data, mask }, model: leader.model })),
    }),
    (done) => onProgress(models.length + done, total),
  );
  const buffer =
    bufferKm !== null && wider.length > 0
      ? bufferCheck([{ bufferKm, ...densityOf(leader) }, ...wider])
      : null;
  return {
    attempts,
    ranking,
    buffer,
    tagEffect: tagEffectIn(attempts, ranking),
    warnings: setCautions(attempts),
    release: release(),
  };
}

function densityOf(attempt: SpatialAttempt): Omit<BufferCheck['rows'][number], 'bufferKm'> {
  if ('refusal' in attempt || !attempt.result.fit.converged) return { density: null, se: null };
  const rows = attempt.result.estimates.filter(({ parameter }) => parameter === 'density');
  const errors = rows.flatMap(({ se }) => se ?? []);
  return { density: mean(rows.map(({ estimate }) => estimate)), se: errors.length > 0 ? mean(errors) : null };
}

function bufferCheck(rows: BufferCheck['rows']): BufferCheck {
  const [{ density: used }, ...wider] = rows;
  const changes = wider.flatMap(({ density }) =>
    density === null || used === null ? [] : Math.abs(density / used - 1),
  );
  return { rows, change: changes.length > 0 ? Math.max(...changes) : null };
}

/** Holds the best model without an effect of tagging against its twin with one. */
function tagEffectIn(attempts: SpatialAttempt[], ranking: SpatialStanding[]): TagEffect | null {
  for (const without of ranking) {
    const { model } = attempts[without.attempt];
    if (model.model === 'scr') continue;
    const twin = ranking.find(({ attempt }) =>
      isDeepStrictEqual(attempts[attempt].model, withTagEffect(model)),
    );
    const fitted = twin && attempts[twin.attempt];
    if (!fitted || 'refusal' in fitted || twin.delta === null || without.delta === null) continue;
    const offsets = fitted.result.estimates.filter(({ parameter }) => parameter.endsWith('.tag'));
    return { deltaAic: without.delta - twin.delta, offsets };
  }
  return null;
}
