/** Ranks spatial models, each only against those whose likelihood describes the same observations. */
import { groupBy } from '@/lib/collections';
import { InputError } from '@/lib/errors';
import { sum } from '@/lib/numerics/sum';
import type { Fit } from '../result';
import { TRY_BOTH_CENTRES } from './cautions';
import type { SpatialAttempt } from './examine';
import { labelOf, type SpatialModel } from './model';

export interface SpatialStanding {
  /** Its place among the attempts, from 0. */
  attempt: number;
  label: string;
  /** AICc compares the models that share this. */
  basis: string;
  fit: Fit;
  /** Null for a fit that did not converge or has no AICc. */
  delta: number | null;
  weight: number | null;
}

export function basisOf(model: SpatialModel, hasTelemetry: boolean): string {
  if (model.model === 'scr') return 'closed';
  return `${model.likelihood}, ${model.telemetry && hasTelemetry ? 'with' : 'without'} telemetry`;
}

export function scoreOf({ converged, aicc }: Fit): number {
  return converged && aicc !== null ? aicc : Infinity;
}

/** The bases keep the order of the attempts; within each the best model is first. */
export function rankSpatial(attempts: readonly SpatialAttempt[], hasTelemetry: boolean): SpatialStanding[] {
  const fitted = attempts.flatMap((entry, attempt) => {
    if (!('result' in entry)) return [];
    const { label, fit } = entry.result;
    return [{ attempt, label, basis: basisOf(entry.model, hasTelemetry), fit }];
  });
  const [first] = attempts;
  if (fitted.length === 0 && 'refusal' in first) throw new InputError(first.refusal);

  return [...groupBy(fitted, ({ basis }) => basis).values()].flatMap((rivals) => {
    const sorted = rivals.toSorted((a, b) => scoreOf(a.fit) - scoreOf(b.fit) || 0);
    const deltas = sorted.map(({ fit }) =>
      scoreOf(fit) < Infinity ? scoreOf(fit) - scoreOf(sorted[0].fit) : null,
    );
    const support = (delta: number | null): number => Math.exp(-(delta ?? Infinity) / 2);
    const total = sum(deltas, support);
    return sorted.map((rival, rank) => {
      const delta = deltas[rank];
      return { ...rival, delta, weight: delta === null ? null : support(delta) / total };
    });
  });
}

/** What holds for the set as a whole. */
export function setCautions(attempts: readonly SpatialAttempt[]): string[] {
  const joint = attempts.flatMap(({ model }) =>
    model.model === 'open-scr' && model.likelihood === 'joint' && model.detection !== 'flat' ? [model] : [],
  );
  return [
    ...attempts.flatMap((entry) =>
      'refusal' in entry ? [`${labelOf(entry.model)} gave no estimate. ${entry.refusal}`] : [],
    ),
    ...(joint.length > 0 && joint.every(({ centres }) => centres === 'moving') ? [TRY_BOTH_CENTRES] : []),
  ];
}

/** Without the models that are the same on these data. */
export function distinctModels(models: readonly SpatialModel[], hasTelemetry: boolean): SpatialModel[] {
  const signatureOf = (model: SpatialModel): string =>
    labelOf(model.model === 'open-scr' && !hasTelemetry ? { ...model, telemetry: false } : model);
  return [...groupBy(models, signatureOf).values()].map(([model]) => model);
}
