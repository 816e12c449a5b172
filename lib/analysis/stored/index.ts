/** The JSON columns of an analysis, by its kind. */
import { z } from 'zod';
import type { Bootstrap } from '@/lib/estimation/spatial/bootstrap';
import type { SpatialModel } from '@/lib/estimation/spatial/model';
import type { ModelPerformance } from '@/lib/estimation/validation/experiment';
import type { Additions, Baseline } from '@/lib/estimation/validation/planning';
import { versioned, type Format, type JsonObject } from '@/lib/versioned';
import type { Input } from '../data/input';
import type { Plan } from '../design/plan';
import type { Result } from '../results/run';
import type { SpatialFits } from '../spatial/fits';
import type { FrozenSpace } from '../spatial/freeze';
import { plan, result } from './capture-recapture';
import { catalogueInput, fileInput } from './input';
import { estimate, list, number, object, testResult, text } from './parts';
import { additions, performances, plannedStudy } from './simulations';
import { fits, model, space } from './spatial';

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
    request: { study: Baseline; additions: Additions; replicates: number };
    input: null;
    result: { scenarios: ModelPerformance[] };
  };
}

export type Kind = keyof Columns;

type Column = keyof Columns[Kind];

const [REQUEST, RESULT] = ['The request of this analysis', 'The result of this analysis'];
const fingerprint = text;
const check = versioned(REQUEST, object({ attempt: number, replicates: number }));
const none: Format<null> = { store: () => ({}), load: () => null };

type Formats<Name extends Kind> = { [Which in keyof Columns[Name]]: Format<Columns[Name][Which]> };

const FORMATS: { [Name in Kind]: Formats<Name> } = {
  'capture-recapture': {
    request: versioned(REQUEST, object({ plan: plan.nullable() })),
    input: versioned(
      'The data of this analysis',
      z.discriminatedUnion('kind', [
        catalogueInput.extend({ fingerprint }),
        fileInput.extend({ fingerprint }),
      ]),
    ),
    result: versioned(RESULT, result),
  },
  spatial: {
    request: versioned(REQUEST, object({ space, models: list(model) })),
    input: none,
    result: versioned(RESULT, fits),
  },
  bootstrap: {
    request: check,
    input: none,
    result: versioned(
      RESULT,
      testResult.extend({ estimates: list(estimate), replicates: number, failed: number }),
    ),
  },
  simulation: { request: check, input: none, result: versioned(RESULT, object({ verdicts: performances })) },
  plan: {
    request: versioned(REQUEST, object({ study: plannedStudy, additions, replicates: number })),
    input: none,
    result: versioned(RESULT, object({ scenarios: performances })),
  },
};

export function store<Name extends Kind, Which extends Column>(
  kind: Name,
  column: Which,
  value: Columns[Name][Which],
): JsonObject {
  const formats: Formats<Name> = FORMATS[kind];
  return formats[column].store(value);
}

export function load<Name extends Kind, Which extends Column>(
  kind: Name,
  column: Which,
  stored: unknown,
): Columns[Name][Which] {
  const formats: Formats<Name> = FORMATS[kind];
  return formats[column].load(stored);
}
