// Wildbook's bulk import: a sheet with a row for each encounter, and the photos beside it.
import { noticesOf, photoNoticesOf, withholdsAnything } from '@/lib/analysis/sharing/disclosure';
import { kept, WITHOUT_ENCOUNTER } from '@/lib/catalogue/kept';
import { streamCsv, type Cell } from '@/lib/formats/table/write';
import { csvWarnings } from '@/lib/formats/wildbook/csv-warnings';
import { inParts, PHOTOS_PER_PART, ROWS_PER_PART } from '@/lib/formats/wildbook/parts';
import { tableOf, type Columns } from '@/lib/formats/writing/columns';
import type { NamedContent, Sequence } from '@/lib/formats/writing/content';
import { writeXlsx } from '@/lib/formats/writing/xlsx';
import { range } from '@/lib/numerics/sum';
import { db } from '@/lib/platform/database/client';
import { count } from '@/lib/wording';
import { requireEncounters, type ExportedEncounter, type ListedEncounter } from './encounters';
import type { Order, Written } from './order';
import { extensionOf, photoBytes, readme, unlessLost } from './photos';
import { reimportWarnings } from './sightings';
import { speciesOf } from './species';
import { wildbookColumns } from './wildbook-columns';

const READ_BY_WILDBOOK = ['jpeg', 'png'];

const HOW_TO = [
  'In Wildbook’s bulk import, upload the photos of a folder and then its encounters.xlsx. Do not save that as CSV, from which Wildbook reads 007 as 7 and garbles accents.',
  'Wildbook marks any location, species or behaviour that is not in its own lists, for you to choose another. An ID that it already has for this species joins that animal, whichever team named it.',
  'An encounter that is sent again is updated, but its photos are added a second time. To correct records, export the sheet alone.',
];

async function warningsFor(order: Order): Promise<string[]> {
  const unnamed = 'No species is named, and Wildbook requires one. Give its scientific name.';
  const unlocated =
    'No location ID is given, and Wildbook requires one. Give one from its list, or fill in the column Encounter.locationID there.';
  const empty = await db().group.count({ where: { ...kept(order.study.id), ...WITHOUT_ENCOUNTER } });
  const lost = `Left out, since each of Wildbook’s rows is an encounter: ${count(empty, 'group')} without one.`;
  return [
    ...(speciesOf(order) ? [] : [unnamed]),
    ...(order.options.locationId ? [] : [unlocated]),
    ...(empty > 0 ? [lost] : []),
    ...(await reimportWarnings(order.study)),
  ];
}

/** The encounters of each import, and what to know about them. */
async function partsOf({ study, options }: Order, listed: ListedEncounter[]) {
  const most = options.photosPerPart ?? PHOTOS_PER_PART;
  const fins = await db().fin.groupBy({
    by: ['encounterId'],
    where: { encounter: kept(study.id) },
    _count: true,
  });
  const counts = new Map(fins.map(({ encounterId, _count }) => [encounterId, _count]));
  const claims = await db().finClaim.findMany({ where: { state: 'open', encounter: kept(study.id) } });
  for (const { encounterId } of claims) counts.set(encounterId, (counts.get(encounterId) ?? 0) + 1);
  const photosOf = ({ id }: ListedEncounter): number => counts.get(id) ?? 0;
  const parts = inParts(listed, photosOf, most);
  const bare = listed.filter((encounter) => photosOf(encounter) === 0).length;
  const large = listed.filter((encounter) => photosOf(encounter) > most).length;
  const limits = `${count(most, 'photo')} and ${count(ROWS_PER_PART, 'row')}`;
  return {
    parts,
    notices:
      parts.length > 1
        ? [`Each of the ${count(parts.length, 'folder')} is one import, cut to ${limits}.`]
        : [],
    warnings: [
      bare > 0 && `Without a photo, which some Wildbooks require: ${count(bare, 'encounter')}.`,
      large > 0 &&
        `With more than ${count(most, 'photo')}, and so too large for one import: ${count(large, 'encounter')}. Each has a folder to itself. Ask Wildbook’s administrator for a higher limit.`,
    ].filter((warning) => warning !== false),
  };
}

export async function exportWildbook(order: Order): Promise<Written> {
  const { listed, read } = await requireEncounters(order);
  const { parts, ...about } = await partsOf(order, listed);
  const notices = [...photoNoticesOf(order.disclosure), ...about.notices];
  const warnings = [...(await warningsFor(order)), ...about.warnings];

  async function* files(): AsyncGenerator<NamedContent> {
    for (const [index, part] of parts.entries())
      yield* partFiles(order, parts.length > 1 ? `part-${index + 1}/` : '', read(part), warnings);
    yield readme(order, [...HOW_TO, ...notices, ...warnings]);
  }
  return { files: files(), notices, warnings };
}

/** All rows in one sheet, without photos. */
export async function exportWildbookSheet(order: Order, form: 'csv' | 'xlsx'): Promise<Written> {
  const table = tableOf(wildbookColumns(order), (await requireEncounters(order)).read());
  const notices = [
    ...noticesOf(order.disclosure),
    'This is the sheet alone. For the photos too, export a .zip.',
  ];
  const warnings = await warningsFor(order);
  if (form === 'xlsx') return { content: writeXlsx([{ title: 'Encounters', ...table }]), notices, warnings };
  const individuals = await db().individual.findMany({
    where: { studyId: order.study.id, encounters: { some: kept(order.study.id) } },
    select: { code: true },
  });
  // People fill this in with a spreadsheet, so its formulas are guarded.
  const content = streamCsv(table.header, table.rows);
  return { content, notices, warnings: [...csvWarnings(individuals.map(({ code }) => code)), ...warnings] };
}

/** The sheet follows its photos, so that it names none that could not be read. */
async function* partFiles(
  order: Order,
  folder: string,
  rows: Sequence<ExportedEncounter>,
  warnings: string[],
): AsyncGenerator<NamedContent> {
  const filesOf = new Map<ExportedEncounter, string[]>();
  for await (const encounter of rows) {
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
  const table = tableOf(wildbookColumns(order, assets), filesOf.keys());
  yield { name: `${folder}encounters.xlsx`, content: writeXlsx([{ title: 'Encounters', ...table }]) };
}
