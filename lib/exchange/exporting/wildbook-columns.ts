// The columns of Wildbook's bulk import.
import { noticesOf } from '@/lib/analysis/sharing/disclosure';
import { SIMULATED } from '@/lib/analysis/sharing/simulated';
import { scalesOf } from '@/lib/catalogue/study/scales';
import { SEX_WORDS } from '@/lib/fields/encounter';
import { LONE_SIGHTING, OWN_ENCOUNTER, writeRemarks } from '@/lib/formats/sightings/wildbook-remarks';
import type { Cell } from '@/lib/formats/table/write';
import type { Columns } from '@/lib/formats/writing/columns';
import { labelOfScale } from '@/lib/histories/scales/standard';
import { hasDay } from '@/lib/partial-dates';
import type { ExportedEncounter } from './encounters';
import type { Order } from './order';
import { speciesOf } from './species';

type WildbookColumns = Columns<ExportedEncounter, Cell>;

function encounterColumns(order: Order): WildbookColumns {
  const [genus = null, epithet = null] = speciesOf(order)?.name.split(' ') ?? [];
  const comments = [...(order.simulated ? [SIMULATED] : []), ...noticesOf(order.disclosure)].join(' ');
  const scale = labelOfScale(scalesOf(order.study).quality);
  const part = (text: string | null, start: number, end: number): Cell =>
    text && text.length > start ? Number(text.slice(start, end)) : null;
  // Wildbook refuses a time without a day.
  const timeOf = ({ date, time }: ExportedEncounter): string | null => (hasDay(date) ? time : null);
  return {
    'MarkedIndividual.individualID': ({ individual }) => individual,
    'MarkedIndividual.nickname': ({ details }) => details?.nickname ?? null,
    // Wildbook refuses a row that has neither a place nor a position.
    'Encounter.verbatimLocality': ({ site, latitude }) => site ?? (latitude === null ? 'n/a' : null),
    'Encounter.decimalLatitude': ({ latitude }) => latitude,
    'Encounter.decimalLongitude': ({ longitude }) => longitude,
    'Encounter.year': ({ date }) => part(date, 0, 4),
    'Encounter.month': ({ date }) => part(date, 5, 7),
    'Encounter.day': ({ date }) => part(date, 8, 10),
    'Encounter.hour': (encounter) => part(timeOf(encounter), 0, 2),
    'Encounter.minutes': (encounter) => part(timeOf(encounter), 3, 5),
    'Encounter.genus': () => genus,
    'Encounter.specificEpithet': () => epithet,
    'Encounter.sex': ({ sex }) => (sex ? SEX_WORDS[sex] : 'unknown'),
    'Encounter.behavior': ({ behaviour }) => behaviour,
    'Encounter.researcherComments': ({ notes }) => notes,
    // Wildbook has a column Sighting.seaState, but stores it as the observer.
    'Encounter.sightingRemarks': ({
      date,
      time,
      lengthMetres,
      seaState,
      grade,
      statedQuality: quality,
      features,
    }) =>
      writeRemarks({
        time: hasDay(date) && time?.endsWith(':00') ? null : time,
        lengthMetres,
        grade,
        quality,
        scale: quality === null ? null : scale,
        features,
        seaState,
      }),
    'Encounter.otherCatalogNumbers': ({ number }) => `${OWN_ENCOUNTER}${number}`,
    'Sighting.groupSize': ({ groupSize }) => groupSize,
    ...(comments && { 'Sighting.comments': () => comments }),
  };
}

/** Wildbook calls a group a sighting, and makes a new one at each import for a row that names none. Its IDs hold across a server. */
const GROUP_COLUMNS: WildbookColumns = {
  'Encounter.sightingID': ({ id, group }) => (group ? `Finmark-group-${group.id}` : LONE_SIGHTING + id),
  'Sighting.minGroupSizeEstimate': ({ group }) => group?.sizeLow ?? null,
  'Sighting.bestGroupSizeEstimate': ({ group }) => group?.sizeBest ?? null,
  'Sighting.maxGroupSizeEstimate': ({ group }) => group?.sizeHigh ?? null,
  'Sighting.numCalves': ({ group }) => group?.calves ?? null,
  'Sighting.groupBehavior': ({ group }) => group?.behaviour ?? null,
  'Encounter.photographer0.fullName': ({ group }) => group?.photographer ?? null,
};

export const wildbookColumns = (order: Order, photos: WildbookColumns = {}): WildbookColumns => ({
  ...encounterColumns(order),
  ...photos,
  ...GROUP_COLUMNS,
  // Wildbook updates the encounter that has this UUID, and without one adds it again.
  'Encounter.catalogNumber': ({ id }) => id,
  // Only the server knows its values. Its review needs the column, and lets a person fill it.
  'Encounter.locationID': () => order.options.locationId,
});
