import { z } from 'zod';
import { localDate, maybe, numberBetween, parseInput, text } from '@/lib/catalogue/input';
import { GRIDS, type Grid } from '@/lib/formats/coarsening';
import { LICENCES, type Licence } from '@/lib/formats/darwin-core/eml';

const positions = z
  .enum(
    ['exact', ...GRIDS.map(String)],
    `For positions, choose exact, or a grid of ${GRIDS.join(', ')} degrees.`,
  )
  .transform((choice): Grid | 'exact' => GRIDS.find((grid) => String(grid) === choice) ?? 'exact');

const species = z
  .string()
  .trim()
  .regex(
    /^[A-Z][a-z]+ [a-z-]+( [a-z-]+)?$/,
    'Give the species by its scientific name, as Tursiops truncatus.',
  );

const country = z
  .string()
  .trim()
  .toUpperCase()
  .regex(/^[A-Z]{2}$/, 'Give the country by its two-letter code, as ZA.');

const names = z.string().transform((list) => list.toLowerCase().replace(/\s/g, ''));

const optionsSchema = z.object({
  /** The rules check these two. Only an export heeds "none" among the groups, and "length" among the covariates. */
  groupBy: maybe(names),
  covariates: maybe(names),
  columns: maybe(z.enum(['occasions', 'secondaries'], 'For the columns, choose occasions or secondaries.')),
  positions: maybe(positions),
  details: maybe(z.enum(['keep', 'withhold'], 'For details, choose keep or withhold.')),
  species: maybe(species),
  aphiaId: maybe(numberBetween('The AphiaID', 1, 99_999_999, 'whole')),
  country: maybe(country),
  licence: maybe(
    z.enum(Object.keys(LICENCES) as Licence[], 'For the licence, choose CC0, CC-BY or CC-BY-NC.'),
  ),
  organisation: maybe(text('The organisation')),
  email: maybe(z.email('The contact must be an e-mail address.')),
  citation: maybe(text('The citation', 1000)),
  locationId: maybe(text('The location ID')),
  photosPerPart: maybe(numberBetween('The number of photos in one import', 1, 100_000, 'whole')),
  seenSince: maybe(localDate),
  sidecarNames: maybe(z.enum(['short', 'full'], 'For the sidecars’ names, choose short or full.')),
});

/** Null is the format's own default. The same names serve in a page's address and as options. */
export type ExportOptions = z.output<typeof optionsSchema>;

export const parseOptions = (input: unknown): ExportOptions => parseInput(optionsSchema, input);
