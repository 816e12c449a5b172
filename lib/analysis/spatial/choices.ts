/** From the form of a spatial analysis to the models that it fits. */
import { z } from 'zod';
import { listOf, parseInput } from '@/lib/catalogue/input';
import { distinctModels } from '@/lib/estimation/spatial/compare';
import {
  CENTRES,
  CLOSED_SCR,
  DETECTIONS,
  FIVE_VARIANTS,
  LIKELIHOODS,
  OPEN_SCR,
  SPATIAL_MODELS,
} from '@/lib/estimation/spatial/model';
import type { OpenSpatialModel, SpatialModel } from '@/lib/estimation/spatial/model';

const FORMULAS = ['.', 't', 'year', 'month'] as const;

const schema = z.object({
  model: z.enum(SPATIAL_MODELS),
  beta0: z.enum(FORMULAS).default('.'),
  detection: z.enum(DETECTIONS).default('halfnormal'),
  N: z.enum(FORMULAS).default('.'),
  phi: z.enum(FORMULAS).default('.'),
  return: z.enum([...FORMULAS, 'none']).default('.'),
  centres: z.enum([...CENTRES, 'both']).default('both'),
  likelihood: z.enum(LIKELIHOODS).default('joint'),
  /** Of effort, telemetry, tag and variants. */
  with: listOf(z.string(), ','),
});

/** The models that answer the question come first. */
export function modelsChosen(fields: unknown, hasTelemetry: boolean): SpatialModel[] {
  const {
    model,
    beta0,
    detection,
    N,
    phi,
    return: back,
    centres,
    likelihood,
    with: extras,
  } = parseInput(schema, fields);
  const common = { beta0, detection, effort: extras.includes('effort') };
  if (model === 'scr') return [{ ...CLOSED_SCR, ...common, N }];

  // Without tags in the data, "no telemetry" in every name would say nothing.
  const telemetry = extras.includes('telemetry') || !hasTelemetry;
  const kinds =
    likelihood === 'published' || detection === 'flat'
      ? (['moving'] as const)
      : centres === 'both'
        ? CENTRES
        : [centres];
  const plain = kinds.map((centres) => ({
    ...OPEN_SCR,
    ...common,
    phi,
    return: back,
    likelihood,
    centres,
    telemetry,
  }));
  const variants = FIVE_VARIANTS.map((variant) => ({ ...variant, beta0 }));
  return distinctModels(
    [
      ...plain,
      ...(extras.includes('tag') ? plain.map(withTagEffect) : []),
      ...(extras.includes('variants') ? variants : []),
    ],
    hasTelemetry,
  );
}

export function withTagEffect(model: OpenSpatialModel): OpenSpatialModel {
  const tagged = (formula: string): string =>
    formula === 'none' ? formula : formula === '.' ? 'tag' : `${formula}+tag`;
  return { ...model, phi: tagged(model.phi), return: tagged(model.return) };
}
