import { z } from 'zod';
import { CENTRES, DETECTIONS, LIKELIHOODS } from '@/lib/estimation/spatial/model';
import { UNPLACED, type Reason } from '@/lib/geography/placing';
import { catalogueInput, rules } from './input';
import {
  fit,
  flag,
  interval,
  list,
  modelResult,
  number,
  object,
  orRefusal,
  point,
  tagEffect,
  text,
  texts,
  theta,
} from './parts';

const detection = object({ detection: z.enum(DETECTIONS), beta0: text, effort: flag });

export const model = z.union([
  detection.extend({ model: z.literal('scr'), N: text }),
  detection.extend({
    model: z.literal('open-scr'),
    likelihood: z.enum(LIKELIHOODS),
    centres: z.enum(CENTRES),
    phi: text,
    return: text,
    telemetry: flag,
  }),
]);

const mask = list(object({ x: number, y: number, area: number }));

export const design = object({
  primaries: number,
  detectors: list(object({ id: text, x: number, y: number })),
  usage: list(object({ detector: text, primary: number, K: number, effortKm: number.nullable() })),
  mask,
  factors: z.record(text, texts),
});

const lines = list(list(point));

const scene = object({
  centre: point,
  bounds: z.tuple([number, number, number, number]),
  land: lines,
  tracks: lines,
  encounters: list(
    object({ at: point, label: text, placed: z.enum(['by position', 'by time', 'left out']) }),
  ),
  receivers: list(object({ at: point, name: text, inArray: flag })),
  effort: object({ size: number, cells: list(object({ at: point, km: number, visits: number })) }).nullable(),
  mask: object({ size: number, points: list(point) }).nullable(),
  outline: lines,
});

const unplaced = object({
  encounterId: text,
  number,
  individual: text.nullable(),
  date: text,
  time: text.nullable(),
  reason: z.enum(Object.keys(UNPLACED) as Reason[]),
  why: text,
});

export const space = object({
  data: design.extend({
    captures: list(object({ individual: text, primary: number, secondary: text.nullable(), detector: text })),
    telemetry: list(object({ individual: text, primary: number, state: z.enum(['present', 'away']) })),
  }),
  occasions: texts,
  scene,
  bufferKm: number.nullable(),
  widerMasks: list(object({ bufferKm: number, mask })),
  unplaced: list(unplaced),
  warnings: texts,
  rules,
  theta: theta.optional(),
  catalogue: catalogueInput,
});

const examined = {
  result: modelResult.extend({ fit }),
  misfit: object({ FT1: list(number), FT2: list(number) }),
  curve: list(interval.extend({ metres: number, estimate: number })),
  centres: list(object({ individual: text, x: number, y: number })),
  density: list(number),
};

export const fits = object({
  attempts: list(orRefusal({ model }, examined)),
  ranking: list(
    object({
      attempt: number,
      label: text,
      basis: text,
      fit,
      delta: number.nullable(),
      weight: number.nullable(),
    }),
  ),
  buffer: object({
    rows: list(object({ bufferKm: number, density: number.nullable(), se: number.nullable() })),
    change: number.nullable(),
  }).nullable(),
  tagEffect: tagEffect.nullable(),
  warnings: texts,
  release: text,
});
