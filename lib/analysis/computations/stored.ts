/** The two JSON columns of a computation, by its kind. */
import type { Bootstrap } from '@/lib/estimation/spatial/bootstrap';
import type { SpatialModel } from '@/lib/estimation/spatial/model';
import type { ModelPerformance } from '@/lib/estimation/validation/experiment';
import type { Additions, PlannedStudy } from '@/lib/estimation/validation/planning';
import type { Prisma } from '@/lib/platform/database/generated/client';
import type { FrozenSpace } from '../spatial/freeze';
import type { SpatialFits } from '../spatial/fits';
import { readStamped, stamp } from '../versioned';

const VERSION = 1;

/** Of one of the models that its basis fitted. */
export interface CheckRequest {
  attempt: number;
  replicates: number;
}

export interface Kinds {
  spatial: { request: { space: FrozenSpace; models: SpatialModel[] }; result: SpatialFits };
  bootstrap: { request: CheckRequest; result: Bootstrap };
  simulation: { request: CheckRequest; result: { verdicts: ModelPerformance[] } };
  plan: {
    request: { study: PlannedStudy; additions: Additions; replicates: number };
    result: { scenarios: ModelPerformance[] };
  };
}

export type Kind = keyof Kinds;

export function store(value: Kinds[Kind]['request' | 'result']): Prisma.InputJsonObject {
  return stamp(value, VERSION);
}

export function load<Name extends Kind, Column extends 'request' | 'result'>(
  kind: Name,
  column: Column,
  stored: unknown,
): Kinds[Name][Column] {
  return readStamped(stored, VERSION, `The ${column} of this ${kind} job`);
}
