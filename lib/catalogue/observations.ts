import { z } from 'zod';
import { GRADES } from '@/lib/histories/sighting';
import { localDate, localTime, numberBetween, optional, text } from './input';

/** What people record about an encounter. */
export const observationsSchema = z
  .object({
    date: localDate,
    time: optional(localTime),
    site: optional(text('The site')),
    latitude: optional(numberBetween('The latitude', -90, 90)),
    longitude: optional(numberBetween('The longitude', -180, 180)),
    seaState: optional(numberBetween('The sea state', 0, 12, 'whole')),
    behaviour: optional(text('The behaviour', 1000)),
    groupSize: optional(numberBetween('The group size', 1, 100_000, 'whole')),
    lengthMetres: optional(numberBetween('The length in metres', 0.1, 35)),
    sex: optional(z.enum(['M', 'F'], 'The sex must be male, female or unknown.')),
    tags: optional(text('The list of tags', 1000)),
    notes: optional(text('The note', 20_000)),
  })
  .refine(
    ({ latitude, longitude }) => (latitude === null) === (longitude === null),
    'A position needs both latitude and longitude. Give both, or neither.',
  );
export type Observations = z.output<typeof observationsSchema>;

export const gradeSchema = optional(z.enum(GRADES, 'The grade must be A1, A2, B1, B2 or C.'));

export function observationsOf(encounter: Observations): Observations {
  const fields = Object.keys(observationsSchema.shape) as (keyof Observations)[];
  return Object.fromEntries(fields.map((field) => [field, encounter[field]])) as Observations;
}
