// Wildbook's bulk import: a sheet with a row for each encounter, and the photos beside it.
import { SEX_WORDS } from '@/lib/fields/encounter';
import { writeRemarks } from '@/lib/formats/sightings/wildbook-remarks';
import { streamCsv, type Cell } from '@/lib/formats/table/write';
import type { NamedContent } from '@/lib/formats/writing/content';
import { writeXlsx } from '@/lib/formats/writing/xlsx';
import { kept, WITHOUT_ENCOUNTER } from '@/lib/catalogue/kept';
import { range } from '@/lib/numerics/sum';
import { db } from '@/lib/platform/database/client';
import { count } from '@/lib/wording';
import { tableOf, type Columns } from '@/lib/formats/writing/columns';
import { noticesOf, photoNoticesOf, withholdsAnything } from '@/lib/analysis/sharing/disclosure';
import { requireEncounters, type EncounterList, type ExportedEncounter } from './encounters';
import { extensionOf, photoBytes, readme, unlessLost } from './photos';
import { reimportWarnings } from './sightings';
import { SIMULATED } from '@/lib/analysis/sharing/simulated';
import { scalesOf } from '@/lib/catalogue/study/scales';
import { labelOfScale } from '@/lib/histories/scales/standard';
import { speciesOf } from './species';
import type { Order, Written } from './order';

/** The most that Wildbook takes in one import. */
export const ROWS_PER_PART = 1000;

const READ_BY_WILDBOOK = ['jpeg', 'png'];

const HOW_TO =
  'In Wildbook’s bulk import, upload the photos of a folder and then its encounters.xlsx. Add Encounter.submitterID and Encounter.locationID if your Wildbook asks for them: only it knows their values.';

function encounterColumns(order: Order): Columns<ExportedEncounter, Cell> {
  const [genus = null, epithet = null] = speciesOf(order)?.name.split(' ') ?? [];
  const comments = [...(order.simulated ? [SIMULATED] : []), ...noticesOf(order.disclosure)].join(' ');
  const scale = labelOfScale(scalesOf(order.study).quality);
  const part = (text: string | null, start: number, end: number): Cell =>
    text && text.length > start ? Number(text.slice(start, end)) : null;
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
    'Encounter.hour': ({ time }) => part(time, 0, 2),
    'Encounter.minutes': ({ time }) => part(time, 3, 5),
    'Encounter.genus': () => genus,
    'Encounter.specificEpithet': () => epithet,
    'Encounter.sex': ({ sex }) => (sex ? SEX_WORDS[sex] : 'unknown'),
    'Encounter.behavior': ({ behaviour }) => behaviour,
    'Encounter.researcherComments': ({ notes }) => notes,
    'Encounter.sightingRemarks': ({ time, lengthMetres, grade, statedQuality: quality, features }) =>
      writeRemarks({
        time: time?.endsWith(':00') ? null : time,
        lengthMetres,
        grade,
        quality,
        scale: quality === null ? null : scale,
        features,
      }),
    'Encounter.otherCatalogNumbers': ({ number }) => `Finmark encounter ${number}`,
    'Sighting.seaState': ({ seaState }) => seaState,
    'Sighting.groupSize': ({ groupSize }) => groupSize,
    ...(comments && { 'Sighting.comments': () => comments }),
  };
}

/** Wildbook calls a group a sighting. Its ID must differ from every other study's on the same server. */
const GROUP_COLUMNS: Columns<ExportedEncounter, Cell> = {
  'Encounter.sightingID': ({ group }) => group && `Finmark-${group.number}-${group.id.slice(-12)}`,
  'Sighting.minGroupSizeEstimate': ({ group }) => group?.sizeLow ?? null,
  'Sighting.bestGroupSizeEstimate': ({ group }) => group?.sizeBest ?? null,
  'Sighting.maxGroupSizeEstimate': ({ group }) => group?.sizeHigh ?? null,
  'Sighting.numCalves': ({ group }) => group?.calves ?? null,
  'Sighting.groupBehavior': ({ group }) => group?.behaviour ?? null,
  'Encounter.photographer0.fullName': ({ group }) => group?.photographer ?? null,
};

async function warningsFor(order: Order): Promise<string[]> {
  const unnamed = 'No species is named, and Wildbook requires one. Give its scientific name.';
  const empty = await db().group.count({ where: { ...kept(order.study.id), ...WITHOUT_ENCOUNTER } });
  const lost = `Left out, since each of Wildbook’s rows is an encounter: ${count(empty, 'group')} without one.`;
  return [
    ...(speciesOf(order) ? [] : [unnamed]),
    ...(empty > 0 ? [lost] : []),
    ...(await reimportWarnings(order.study)),
  ];
}

export async function exportWildbook(order: Order): Promise<Written> {
  const encounters = await requireEncounters(order);
  const [notices, warnings] = [photoNoticesOf(order.disclosure), await warningsFor(order)];
  const bare = await db().encounter.count({ where: { ...kept(order.study.id), fins: { none: {} } } });
  if (bare > 0) warnings.push(`Without a photo, which some Wildbooks require: ${count(bare, 'encounter')}.`);
  if (encounters.total > ROWS_PER_PART)
    notices.push(`Wildbook takes ${count(ROWS_PER_PART, 'row')} at a time, so each folder is one import.`);

  async function* files(): AsyncGenerator<NamedContent> {
    for await (const { folder, rows } of inParts(encounters)) yield* partFiles(order, folder, rows, warnings);
    yield readme(order, [HOW_TO, ...notices, ...warnings]);
  }
  return { files: files(), notices, warnings };
}

/** All rows in one sheet, without photos. */
export async function exportWildbookSheet(order: Order, form: 'csv' | 'xlsx'): Promise<Written> {
  const table = tableOf(
    { ...encounterColumns(order), ...GROUP_COLUMNS },
    (await requireEncounters(order)).read(),
  );
  return {
    content:
      form === 'csv' ? streamCsv(table.header, table.rows) : writeXlsx([{ title: 'Encounters', ...table }]),
    notices: [...noticesOf(order.disclosure), 'This is the sheet alone. For the photos too, export a .zip.'],
    warnings: await warningsFor(order),
  };
}

async function* inParts({
  total,
  read,
}: EncounterList): AsyncGenerator<{ folder: string; rows: ExportedEncounter[] }> {
  let [number, rows]: [number, ExportedEncounter[]] = [1, []];
  const part = () => ({ folder: total > ROWS_PER_PART ? `part-${number}/` : '', rows });
  for await (const encounter of read()) {
    if (rows.push(encounter) < ROWS_PER_PART) continue;
    yield part();
    [number, rows] = [number + 1, []];
  }
  if (rows.length > 0) yield part();
}

/** The sheet follows its photos, so that it names none that could not be read. */
async function* partFiles(
  order: Order,
  folder: string,
  rows: ExportedEncounter[],
  warnings: string[],
): AsyncGenerator<NamedContent> {
  const filesOf = new Map<ExportedEncounter, string[]>();
  for (const encounter of rows) {
    const names: string[] = [];
    filesOf.set(encounter, names);
    for (const photo of encounter.photos) {
      const asItIs = !withholdsAnything(order.disclosure) && READ_BY_WILDBOOK.includes(photo.format);
      const content = await unlessLost(
        photoBytes(photo, asItIs ? 'original' : 'bare JPEG'),
        encounter.number,
        warnings,
      );
      if (!content) continue;
      // Wildbook drops or changes other characters, and then cannot find the file.
      const name = `E${encounter.number}P${names.length + 1}.${asItIs ? extensionOf(photo) : 'jpg'}`;
      names.push(name);
      yield { name: folder + name, content };
    }
  }
  const most = Math.max(1, ...[...filesOf.values()].map(({ length }) => length));
  const assets: Columns<ExportedEncounter, Cell> = Object.fromEntries(
    range(0, most - 1).map((place) => [
      `Encounter.mediaAsset${place}`,
      (encounter: ExportedEncounter) => filesOf.get(encounter)?.[place] ?? null,
    ]),
  );
  const table = tableOf({ ...encounterColumns(order), ...assets, ...GROUP_COLUMNS }, rows);
  yield { name: `${folder}encounters.xlsx`, content: writeXlsx([{ title: 'Encounters', ...table }]) };
}
