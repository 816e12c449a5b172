import { z } from 'zod';
import { RANGES } from '@/lib/histories/plausibility';
import { GRADES } from '@/lib/histories/sighting';
import { localDate, localTime, numberBetween, optional, text } from '../input';

/** What people record about an encounter. */
export const observationsSchema = z.object({
  date: localDate,
  time: optional(localTime),
  site: optional(text('The site')),
  latitude: optional(numberBetween('The latitude', -90, 90)),
  longitude: optional(numberBetween('The longitude', -180, 180)),
  seaState: optional(numberBetween('The sea state', ...RANGES.seaState, 'whole')),
  behaviour: optional(text('The behaviour', 1000)),
  groupSize: optional(numberBetween('The group size', ...RANGES.groupSize, 'whole')),
  lengthMetres: optional(numberBetween('The length in metres', ...RANGES.lengthMetres)),
  sex: optional(z.enum(['M', 'F'], 'The sex must be male, female or unknown.')),
  tags: optional(text('The list of tags', 1000)),
  notes: optional(text('The note', 20_000)),
});
export type Observations = z.output<typeof observationsSchema>;

export const gradeSchema = optional(z.enum(GRADES, 'The grade must be A1, A2, B1, B2 or C.'));

export function observationsOf(encounter: Observations): Observations {
  const fields = Object.keys(observationsSchema.shape) as (keyof Observations)[];
  return Object.fromEntries(fields.map((field) => [field, encounter[field]])) as Observations;
}
