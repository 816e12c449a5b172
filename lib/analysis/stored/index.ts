/** The JSON columns of an analysis, by its kind. */
import type { Bootstrap } from '@/lib/estimation/spatial/bootstrap';
import type { SpatialModel } from '@/lib/estimation/spatial/model';
import type { ModelPerformance } from '@/lib/estimation/validation/experiment';
import type { Additions, PlannedStudy } from '@/lib/estimation/validation/planning';
import type { Prisma } from '@/lib/platform/database/generated/client';
import type { Input } from '../data/input';
import type { Plan } from '../design/plan';
import type { Result } from '../results/run';
import type { SpatialFits } from '../spatial/fits';
import type { FrozenSpace } from '../spatial/freeze';
import { readStamped, stamp } from '../versioned';

const VERSION = 1;

/** Of one of the models that its basis fitted. */
interface CheckRequest {
  attempt: number;
  replicates: number;
}

export interface Columns {
  'capture-recapture': {
    /** Without a plan, it is a file that has been read and waits for its models. */
    request: { plan: Plan | null };
    input: Input & { fingerprint: string };
    result: Result;
  };
  spatial: { request: { space: FrozenSpace; models: SpatialModel[] }; input: null; result: SpatialFits };
  bootstrap: { request: CheckRequest; input: null; result: Bootstrap };
  simulation: { request: CheckRequest; input: null; result: { verdicts: ModelPerformance[] } };
  plan: {
    request: { study: PlannedStudy; additions: Additions; replicates: number };
    input: null;
    result: { scenarios: ModelPerformance[] };
  };
}

export type Kind = keyof Columns;

type Column = keyof Columns[Kind];

export function store<Name extends Kind, Which extends Column>(
  _kind: Name,
  _column: Which,
  value: Columns[Name][Which] & object,
): Prisma.InputJsonObject {
  return stamp(value, VERSION);
}

export function load<Name extends Kind, Which extends Column>(
  _kind: Name,
  column: Which,
  stored: unknown,
): Columns[Name][Which] {
  return readStamped(stored, VERSION, `The ${column} of this analysis`);
}
