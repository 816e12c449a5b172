/** The frozen encounters and surveys, as far as a report may disclose them. */
import { naturalOrder } from '@/lib/collections';
import type { TextFile } from '@/lib/formats/spatial/write';
import { writeCsv } from '@/lib/formats/table/write';
import type { Histories } from '@/lib/histories/build';
import { scalesIn } from '@/lib/histories/rules';
import { totalFromQuality } from '@/lib/histories/scales/quality';
import { identifiedBy, type Sighting } from '@/lib/histories/sighting';
import type { CatalogueInput } from '../data/input';
import { listCell } from '@/lib/formats/writing/columns';
import type { Disclosure } from '../sharing/disclosure';
import { withheldValues } from '../sharing/groups';
import { coarsenAtSea } from '../sharing/positions';

/** One stand-in for each name throughout a report, so that effort and exchange by site can still be read. */
export function siteAliases(inputs: readonly CatalogueInput[]): Map<string, string> {
  const names = inputs.flatMap(({ sightings, trips, rules }) => [
    ...sightings.flatMap(({ site }) => site ?? []),
    ...trips.flatMap(({ sites }) => sites),
    ...rules.sites,
  ]);
  return new Map([...new Set(names)].sort(naturalOrder).map((name, index) => [name, `Site ${index + 1}`]));
}

/** Gives the same histories as the input itself. */
export function disclosed(
  input: CatalogueInput,
  { grid, details }: Disclosure,
  aliases: Map<string, string>,
): CatalogueInput {
  const named = (site: string): string => (details ? site : (aliases.get(site) ?? 'Site'));
  function placed(position: Sighting['position']): Sighting['position'] {
    if (!position || !grid) return position;
    const { longitude, latitude } = coarsenAtSea({ longitude: position[0], latitude: position[1] }, grid);
    return [longitude, latitude];
  }
  const { sightings, trips, rules } = details ? input : withheldValues(input, aliases);
  return {
    ...input,
    rules: {
      ...rules,
      sites: rules.sites.map(named),
      ...(rules.siteSets &&
        !details && {
          siteSets: rules.siteSets.map(({ sites }, index) => ({
            name: `Set ${index + 1}`,
            sites: sites.flatMap((site) => aliases.get(site) ?? []),
          })),
        }),
    },
    trips: trips.map((trip) => ({ ...trip, sites: trip.sites.map(named) })),
    sightings: sightings.map((one) => ({
      ...one,
      site: one.site && named(one.site),
      position: placed(one.position),
    })),
  };
}

export function recordFiles(
  { sightings, trips, rules, fields = [] }: CatalogueInput,
  { exclusions }: Histories,
): TextFile[] {
  const scale = scalesIn(rules).quality;
  const encounters = writeCsv(
    [
      ...'individual date time site latitude longitude best_quality grade sex length_m identified_by left_out'.split(
        ' ',
      ),
      ...fields.map(({ name }) => `field_${name}`),
    ],
    sightings.map((one) => [
      ...[one.individual, one.date, one.time, one.site, ...(one.position?.toReversed() ?? [null, null])],
      ...[
        one.quality === null ? null : totalFromQuality(one.quality, scale),
        one.grade,
        one.sex,
        one.lengthMetres,
      ],
      one.individual && identifiedBy(one),
      exclusions.get(one.encounterId) ?? null,
      ...(one.values ?? []).map((value) => (typeof value === 'boolean' ? Number(value) : value)),
    ]),
  );
  const surveys = writeCsv(
    ['date', 'sites', 'hours'],
    trips.map(({ date, sites, hours }) => [date, listCell(sites), hours]),
  );
  return [
    { name: 'encounters.csv', content: encounters },
    { name: 'surveys.csv', content: surveys },
  ];
}
