// Every encounter as an occurrence, for OBIS and GBIF.
import { SEX_WORDS } from '@/lib/fields/encounter';
import { kept } from '@/lib/catalogue/kept';
import type { Taxon } from '@/lib/catalogue/study/presets';
import { coarseningNotice, uncertaintyMetres } from '@/lib/formats/coarsening';
import { darwinCoreFiles } from '@/lib/formats/darwin-core/archive';
import type { Cell } from '@/lib/formats/table/write';
import { todayIn } from '@/lib/histories/dates';
import { db } from '@/lib/platform/database/client';
import { count } from '@/lib/wording';
import { listCell, tableOf, type Columns } from '@/lib/formats/writing/columns';
import { noticesOf, WITHHELD } from '@/lib/analysis/sharing/disclosure';
import { requireEncounters, type EncounterList, type ExportedEncounter } from './encounters';
import { SIMULATED } from '@/lib/analysis/sharing/simulated';
import { speciesOf } from './species';
import type { Order, Written } from './order';

type RankedTaxon = Taxon & { rank: string };

/** True of any study, and as much as can be said of one whose species nobody has named. */
const ANIMALS: RankedTaxon = { name: 'Animalia', aphiaId: 2, rank: 'kingdom' };

/** The same in every export, so that a portal updates a record instead of adding it again. */
const occurrenceId = ({ id }: ExportedEncounter): string => `urn:uuid:${id}`;

function occurrenceTerms(order: Order, taxon: RankedTaxon): Columns<ExportedEncounter, Cell> {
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
    individualCount: () => 1,
    sex: ({ sex }) => sex && SEX_WORDS[sex],
    behavior: ({ behaviour }) => behaviour,
    // ISO 8601 takes a time without a zone as local, which is all that is known of it.
    eventDate: ({ date, time }) => (time ? `${date}T${time}` : date),
    samplingProtocol: () => 'photo-identification',
    countryCode: () => options.country,
    locality: ({ site }) => site,
    decimalLatitude: ({ latitude }) => latitude,
    decimalLongitude: ({ longitude }) => longitude,
    geodeticDatum: ({ latitude }) => (latitude === null ? null : 'EPSG:4326'),
    coordinateUncertaintyInMeters: ({ latitude }) =>
      grid && latitude !== null ? uncertaintyMetres(latitude, grid) : null,
    scientificName: () => taxon.name,
    scientificNameID: () => taxon.aphiaId && `urn:lsid:marinespecies.org:taxname:${taxon.aphiaId}`,
    taxonRank: () => taxon.rank,
    kingdom: () => 'Animalia',
    occurrenceRemarks: ({ notes }) =>
      listCell([...(simulated ? [SIMULATED] : []), ...(notes ? [notes] : [])]),
    dataGeneralizations: ({ latitude }) => (grid && latitude !== null ? coarseningNotice(grid) : null),
    informationWithheld: () => (disclosure.details ? null : WITHHELD),
  };
}

async function* lengths(encounters: EncounterList): AsyncGenerator<Cell[]> {
  for await (const encounter of encounters.read())
    if (encounter.lengthMetres !== null)
      yield [occurrenceId(encounter), 'estimated length', encounter.lengthMetres, 'm'];
}

export async function exportDarwinCore(order: Order): Promise<Written> {
  const { study, simulated, options, disclosure } = order;
  const encounters = await requireEncounters(order);
  const { _min, _max, _count } = await db().encounter.aggregate({
    where: kept(study.id),
    _min: { date: true },
    _max: { date: true },
    _count: { latitude: true, id: true },
  });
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
      `${count(encounters.total, 'encounter')} with ${taxon.name}, from a photo-identification catalogue kept in Finmark. Records that share an organismID are of one animal. Times are local (${study.timezone}).`,
      ...notices,
    ],
    organisation: options.organisation ?? study.name,
    email: options.email,
    licence: options.licence,
    published: today,
    firstDate: _min.date ?? today,
    lastDate: _max.date ?? today,
    taxon,
  };
  const { header, rows } = tableOf(occurrenceTerms(order, taxon), encounters.read());
  const measurements = {
    terms: ['occurrenceID', 'measurementType', 'measurementValue', 'measurementUnit'],
    rows: lengths(encounters),
  };
  const unplaced = _count.id - _count.latitude;
  const warnings = [
    !species &&
      'No species is named, so the records say only "Animalia". Give its scientific name before you publish.',
    species && !species.aphiaId && 'OBIS asks for the species’ AphiaID. Look it up at marinespecies.org.',
    !options.licence && 'No licence is chosen, and GBIF and OBIS take no data without one.',
    !(options.organisation && options.email) &&
      'Name your organisation and a contact address before you publish.',
    unplaced > 0 && `Without a position, which OBIS requires: ${count(unplaced, 'encounter')}.`,
  ].filter((warning) => typeof warning === 'string');
  return { files: darwinCoreFiles(about, { terms: header, rows }, measurements), notices, warnings };
}
