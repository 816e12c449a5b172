// Every encounter as an occurrence, and every group that has none, for OBIS and GBIF.
import { SEX_WORDS } from '@/lib/fields/encounter';
import { namesIn } from '@/lib/fields/field';
import { kept } from '@/lib/catalogue/kept';
import type { Taxon } from '@/lib/catalogue/study/presets';
import { coarseningNotice, uncertaintyMetres } from '@/lib/formats/coarsening';
import { darwinCoreFiles } from '@/lib/formats/darwin-core/archive';
import type { Cell } from '@/lib/formats/table/write';
import { todayIn } from '@/lib/histories/dates';
import { hasDay } from '@/lib/partial-dates';
import { db } from '@/lib/platform/database/client';
import { count } from '@/lib/wording';
import { listCell, tableOf, type Columns } from '@/lib/formats/writing/columns';
import { noticesOf, WITHHELD } from '@/lib/analysis/sharing/disclosure';
import { listSightings, requireAny, type EncounterList, type ExportedSighting } from './encounters';
import { groupsWithoutEncounter } from './groups';
import { SIMULATED } from '@/lib/analysis/sharing/simulated';
import { speciesOf } from './species';
import type { Order, Written } from './order';

type RankedTaxon = Taxon & { rank: string };

/** True of any study, and as much as can be said of one whose species nobody has named. */
const ANIMALS: RankedTaxon = { name: 'Animalia', aphiaId: 2, rank: 'kingdom' };

/** The same in every export, so that a portal updates a record instead of adding it again. */
const occurrenceId = ({ id }: ExportedSighting): string => `urn:uuid:${id}`;

function occurrenceTerms(order: Order, taxon: RankedTaxon): Columns<ExportedSighting, Cell> {
  const { study, simulated, options, disclosure } = order;
  const { grid } = disclosure;
  return {
    occurrenceID: occurrenceId,
    basisOfRecord: () => 'HumanObservation',
    occurrenceStatus: () => 'present',
    datasetName: () => study.name,
    recordNumber: ({ number }) => number,
    organismID: ({ individual }) => individual,
    organismName: ({ details }) => details?.nickname ?? null,
    individualCount: ({ number, groupSize }) => (number === null ? groupSize : 1),
    sex: ({ sex }) => sex && SEX_WORDS[sex],
    behavior: ({ behaviour }) => behaviour,
    // ISO 8601 takes a time without a zone as local, which is all that is known of it.
    eventDate: ({ date, time }) => (time && hasDay(date) ? `${date}T${time}` : date),
    samplingProtocol: () => 'photo-identification',
    countryCode: () => options.country,
    locality: ({ site }) => site,
    decimalLatitude: ({ latitude }) => latitude,
    decimalLongitude: ({ longitude }) => longitude,
    geodeticDatum: ({ latitude }) => (latitude === null ? null : 'EPSG:4326'),
    coordinateUncertaintyInMeters: ({ latitude, longitude }) =>
      grid && latitude !== null && longitude !== null ? uncertaintyMetres(latitude, grid, longitude) : null,
    scientificName: () => taxon.name,
    scientificNameID: () => taxon.aphiaId && `urn:lsid:marinespecies.org:taxname:${taxon.aphiaId}`,
    taxonRank: () => taxon.rank,
    kingdom: () => 'Animalia',
    occurrenceRemarks: ({ notes }) =>
      listCell([...(simulated ? [SIMULATED] : []), ...(notes ? [notes] : [])]),
    dataGeneralizations: ({ latitude }) => (grid && latitude !== null ? coarseningNotice(grid) : null),
    informationWithheld: () => (disclosure.details ? null : WITHHELD),
    eventID: ({ group }) => group && `finmark:group:${group.id}`,
    fieldNumber: ({ group }) => group && `Group ${group.number}`,
    recordedBy: ({ group }) => group?.photographer ?? null,
  };
}

const GROUP_COUNTS = {
  sizeLow: 'group size, low estimate',
  sizeBest: 'group size, best estimate',
  sizeHigh: 'group size, high estimate',
  calves: 'calves in the group',
};

const nerc = (collection: string, code: string): string =>
  `http://vocab.nerc.ac.uk/collection/${collection}/current/${code}/`;

/** A unit, and the IDs of a type and a unit in the NERC vocabularies, by which OBIS finds measurements. */
const LENGTH = ['m', nerc('P01', 'OBSINDLX'), nerc('P06', 'ULAA')];
const COUNT = ['individuals', nerc('P01', 'OCOUNT01'), nerc('P06', 'UUUU')];

/** A group's counts stand with its first occurrence only, so that a sum of counts has each group once. */
async function* measurementsOf(sightings: EncounterList<ExportedSighting>): AsyncGenerator<Cell[]> {
  const counted = new Set<string>();
  for await (const sighting of sightings.read()) {
    const [id, { lengthMetres, group }] = [occurrenceId(sighting), sighting];
    if (lengthMetres !== null) yield [id, 'estimated length', lengthMetres, ...LENGTH];
    if (!group || counted.has(group.id)) continue;
    counted.add(group.id);
    for (const name of namesIn(GROUP_COUNTS))
      if (group[name] !== null) yield [id, GROUP_COUNTS[name], group[name], ...COUNT];
  }
}

export async function exportDarwinCore(order: Order): Promise<Written> {
  const { study, simulated, options, disclosure } = order;
  const encounters = requireAny(order, await listSightings(order));
  const { _min, _max, _count } = await db().encounter.aggregate({
    where: kept(study.id),
    _min: { date: true },
    _max: { date: true },
    _count: { latitude: true, id: true },
  });
  const groups = await groupsWithoutEncounter(study.id);
  const dates = [_min.date, _max.date, groups.at(0)?.date, groups.at(-1)?.date]
    .flatMap((date) => date ?? [])
    .sort();
  const ofGroups = groups.length > 0 ? ` and ${count(groups.length, 'group')} without one,` : '';
  const species = speciesOf(order);
  const taxon = species
    ? { ...species, rank: species.name.split(' ').length > 2 ? 'subspecies' : 'species' }
    : ANIMALS;
  const notices = noticesOf(disclosure);
  const today = todayIn(study.timezone);
  const about = {
    id: study.id,
    title: study.name,
    abstract: [
      ...(simulated ? [SIMULATED] : []),
      `${count(_count.id, 'encounter')}${ofGroups} with ${taxon.name}, from a photo-identification catalogue kept in Finmark. Records that share an organismID are of one animal. Times are local (${study.timezone}).`,
      ...notices,
    ],
    organisation: options.organisation ?? study.name,
    email: options.email,
    licence: options.licence,
    citation: options.citation,
    published: today,
    firstDate: dates.at(0) ?? today,
    lastDate: dates.at(-1) ?? today,
    taxon,
  };
  const { header, rows } = tableOf(occurrenceTerms(order, taxon), encounters.read());
  const measurements = {
    terms: [
      'occurrenceID',
      'measurementType',
      'measurementValue',
      'measurementUnit',
      'measurementTypeID',
      'measurementUnitID',
    ],
    rows: measurementsOf(encounters),
  };
  const unplaced = _count.id - _count.latitude;
  const unplacedGroups = groups.filter(({ latitude }) => latitude === null).length;
  const warnings = [
    !species &&
      'No species is named, so the records say only "Animalia". Give its scientific name before you publish.',
    species && !species.aphiaId && 'OBIS asks for the species’ AphiaID. Look it up at marinespecies.org.',
    !options.licence && 'No licence is chosen, and GBIF and OBIS take no data without one.',
    !(options.organisation && options.email) &&
      'Name your organisation and a contact address before you publish.',
    unplaced > 0 && `Without a position, which OBIS requires: ${count(unplaced, 'encounter')}.`,
    unplacedGroups > 0 && `Without a position, which OBIS requires: ${count(unplacedGroups, 'group')}.`,
  ].filter((warning) => typeof warning === 'string');
  return { files: darwinCoreFiles(about, { terms: header, rows }, measurements), notices, warnings };
}
