// Wildbook has no columns for some of what capture histories rest on, so it travels in a remark:
// "Finmark: time=10:04:31; lengthMetres=3.2; grade=A1; quality=7".
import { z } from 'zod';
import { gradeNames } from '@/lib/histories/scales/grades';
import { totalRange } from '@/lib/histories/scales/quality';
import { labelOfScale, STANDARD_SCALES, type Scales } from '@/lib/histories/scales/standard';
import type { SheetRow } from './types';

const PREFIX = 'Finmark: ';

/** How `Encounter.otherCatalogNumbers` starts. The ID in such a row is a catalogue's, and needs no tidying. */
export const OWN_ENCOUNTER = 'Finmark encounter ';

/** How the sighting's ID starts for an encounter that is in no group. */
export const LONE_SIGHTING = 'Finmark-encounter-';

const remarksSchema = z
  .strictObject({
    time: z.iso.time({ precision: 0 }),
    lengthMetres: z.coerce.number().positive(),
    seaState: z.coerce.number().int().min(0).max(12),
    grade: z.string(),
    quality: z.coerce.number().int().min(0),
    scale: z.string(),
    features: z.string().transform((list) => list.split(',').map(decodeURIComponent)),
  })
  .partial();

type Remarks = z.output<typeof remarksSchema>;

export function writeRemarks({
  features,
  ...values
}: { [Key in keyof Remarks]: Remarks[Key] | null }): string | null {
  const escaped = features?.map((score) => score.replace(/[%,;=\s]/g, encodeURIComponent)).join(',');
  const pairs = Object.entries({ ...values, features: escaped || null }).filter(([, value]) => value != null);
  return pairs.length > 0 ? PREFIX + pairs.map((pair) => pair.join('=')).join('; ') : null;
}

/** Null for any other remark, for one that somebody has edited out of shape, and for one on other scales. */
export function readRemarks(cell: string, scales: Scales = STANDARD_SCALES): Partial<SheetRow> | null {
  if (!cell.startsWith(PREFIX)) return null;
  const pairs = cell.slice(PREFIX.length).split('; ');
  try {
    const {
      quality,
      scale = null,
      ...stated
    } = remarksSchema.parse(Object.fromEntries(pairs.map((pair) => pair.split('='))));
    if (stated.grade !== undefined && !gradeNames(scales.grades).includes(stated.grade)) return null;
    if (quality === undefined) return stated;
    const [low, high] = totalRange(scales.quality);
    const fits = scale === labelOfScale(scales.quality) && quality >= low && quality <= high;
    return fits ? { ...stated, statedQuality: quality } : null;
  } catch {
    return null;
  }
}

/** Takes out of a row what Finmark put there for Wildbook, and gives what its remark stated. */
export function ownRowReader(header: readonly string[], scales?: Scales) {
  const [remarks, sighting] = ['sightingRemarks', 'sightingID'].map((name) =>
    header.indexOf(`Encounter.${name}`),
  );
  return (written: string[]): { cells: string[]; stated: Partial<SheetRow> | null } => {
    const stated = readRemarks(written[remarks] ?? '', scales);
    const cells = stated ? written.with(remarks, '') : written;
    return { cells: cells[sighting]?.startsWith(LONE_SIGHTING) ? cells.with(sighting, '') : cells, stated };
  };
}
