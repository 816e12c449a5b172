import { z } from 'zod';
import { CENTRES } from '@/lib/estimation/spatial/model';
import { list, number, numbers, object, text } from './parts';
import { design, model } from './spatial';

const detection = object({ beta0: numbers, beta1: number, sigma: number.nullable() });

const population = z.union([
  detection.extend({ N: numbers }),
  detection.extend({
    Nsuper: number,
    pent: numbers,
    phi: numbers,
    return: numbers,
    centres: z.enum(CENTRES),
    tagging: object({ chance: number, heard: number }),
    tagEffect: object({ phi: number, return: number }),
  }),
]);

export const plannedStudy = z.union([
  object({ design, population, model }),
  object({ N: number, p: number, phi: number, occasions: number }),
]);

export const additions = object({ trips: number, occasions: number, tags: number });

const performance = object({
  parameter: text,
  truth: number,
  mean: number,
  sd: number.nullable(),
  studies: number,
  intervals: number,
  covering: number,
  cv: number.nullable(),
});

export const performances = list(
  object({ label: text, failed: number, chosen: number.nullable(), parameters: list(performance) }),
);
