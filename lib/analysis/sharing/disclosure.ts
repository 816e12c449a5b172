// How much an export tells of where the animals are.
import { ENCOUNTER_FIELDS } from '@/lib/fields/encounter';
import { emptyValue, valuesFor, type FieldTable, type Values } from '@/lib/fields/field';
import { GROUP_FIELDS } from '@/lib/fields/group';
import { coarseningNotice, PUBLIC_GRID, type Grid, type Coordinates } from '@/lib/formats/coarsening';
import type { ExportOptions } from './options';
import { coarsenAtSea } from './positions';

export type Audience = 'team' | 'public';

export interface Disclosure {
  /** Null for exact positions. */
  grid: Grid | null;
  /** Words that can give a place away: site names, notes, tags and the names of files. Also people's names. */
  details: boolean;
}

export function disclosureFor(audience: Audience, { positions, details }: ExportOptions): Disclosure {
  const chosen = positions ?? (audience === 'public' ? PUBLIC_GRID : 'exact');
  const grid = chosen === 'exact' ? null : chosen;
  return { grid, details: details ? details === 'keep' : grid === null };
}

/** If so, photos lose their metadata, which holds both a position and words. */
export const withholdsAnything = ({ grid, details }: Disclosure): boolean => grid !== null || !details;

export const WITHHELD = 'Site names, notes, tags and original file names are withheld.';
const UNCOARSENED = 'Site names, notes and file names stand as written, and may give exact places away.';
export const STRIPPED = 'Photos are stripped of their positions and all other metadata.';

export function noticesOf({ grid, details }: Disclosure): string[] {
  if (!grid) return details ? [] : [WITHHELD];
  return [coarseningNotice(grid), details ? UNCOARSENED : WITHHELD];
}

/** For an export that holds photos. */
export const photoNoticesOf = (disclosure: Disclosure): string[] => [
  ...noticesOf(disclosure),
  withholdsAnything(disclosure) ? STRIPPED : 'Positions are exact, and photos keep their metadata.',
];

/** The sites that a choice of sightings was narrowed to. That it was narrowed is never withheld. */
export const discloseSites = (sites: readonly string[], { details }: Disclosure): readonly string[] =>
  details || sites.length === 0 ? sites : ['some sites only'];

/** Only the table's fields, so that a column that is added to the database is not published by oversight. */
export function discloseValues<Table extends FieldTable>(
  table: Table,
  row: NoInfer<Values<Table>>,
  { details }: Pick<Disclosure, 'details'>,
): Values<Table> {
  return valuesFor(table, (name, field) =>
    details || field.seenBy === 'everyone' ? row[name] : emptyValue(field),
  );
}

type Located = Coordinates & { site: string | null };

export function disclosePlace(located: Located, disclosure: Disclosure): Located {
  const { site, latitude, longitude } = ENCOUNTER_FIELDS;
  const place = discloseValues({ site, latitude, longitude }, located, disclosure);
  return disclosure.grid ? coarsenAtSea(place, disclosure.grid) : place;
}

type GroupValues = Values<typeof GROUP_FIELDS>;

export function discloseGroup(group: GroupValues, disclosure: Disclosure): GroupValues {
  const { latitude, longitude } = disclosePlace({ ...group, site: null }, disclosure);
  return { ...discloseValues(GROUP_FIELDS, group, disclosure), latitude, longitude };
}
