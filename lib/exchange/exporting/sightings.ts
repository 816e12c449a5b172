// Every encounter with every field, and every group, whatever the rules.
import { kept, WITHOUT_ENCOUNTER } from '@/lib/catalogue/kept';
import { protocolOf } from '@/lib/catalogue/study/protocol';
import { scalesOf } from '@/lib/catalogue/study/scales';
import { InputError } from '@/lib/errors';
import { ENCOUNTER_FIELDS } from '@/lib/fields/encounter';
import { namesIn, type Field, type Value } from '@/lib/fields/field';
import { GROUP_FIELDS } from '@/lib/fields/group';
import { INDIVIDUAL_FIELDS } from '@/lib/fields/individual';
import { SURVEY_FIELDS } from '@/lib/fields/survey';
import { RECORD_COLUMN, writeRecord } from '@/lib/formats/sightings/export-record';
import { inExportOrder, SCALE_COLUMN } from '@/lib/formats/sightings/export-header';
import { streamCsv, type Cell } from '@/lib/formats/table/write';
import { MAX_XLSX_ROWS, writeXlsx, type SheetCell } from '@/lib/formats/writing/xlsx';
import { occasionOf, parseOccasionRule } from '@/lib/histories/occasions';
import { labelOfScale } from '@/lib/histories/scales/standard';
import { db } from '@/lib/platform/database/client';
import type { Study } from '@/lib/platform/database/generated/client';
import { count } from '@/lib/wording';
import { listCell, tableOf, type Columns } from '@/lib/formats/writing/columns';
import { noticesOf } from '@/lib/analysis/sharing/disclosure';
import { listSightings, type ExportedSighting } from './encounters';
import type { Order, Written } from './order';

type SightingColumns = Columns<ExportedSighting, Cell>;

function columnsOf<Name extends string>(
  table: Record<Name, Field>,
  valuesOf: (encounter: ExportedSighting) => Record<NoInfer<Name>, Value> | null,
): SightingColumns {
  const columns: SightingColumns = {};
  for (const name of namesIn(table)) {
    const { column } = table[name];
    if (column) columns[column] = (encounter) => cellOf(valuesOf(encounter)?.[name] ?? null);
  }
  return columns;
}

const cellOf = (value: Value): Cell => (Array.isArray(value) ? listCell(value) : value);

const COLUMNS: SightingColumns = {
  ...columnsOf(ENCOUNTER_FIELDS, (encounter) => encounter),
  ...columnsOf(INDIVIDUAL_FIELDS, ({ details }) => details),
  ...columnsOf(SURVEY_FIELDS, ({ survey }) => survey),
  individual: ({ individual }) => individual,
  encounter_number: ({ number }) => number,
  identified_by: ({ identifiedBy }) => identifiedBy,
  // Not "file", which would send an import looking for the photos beside the sheet.
  original_names: ({ photos }) => listCell(photos.flatMap(({ name }) => name ?? [])),
  former_ids: ({ formerIds }) => listCell(formerIds),
};

const GROUP_COLUMNS: SightingColumns = {
  group_number: ({ group }) => group?.number ?? null,
  ...columnsOf(GROUP_FIELDS, ({ group }) => group),
};

const CHECKED = { ...COLUMNS, ...GROUP_COLUMNS };

/** A format's `own` columns were released before those of groups. */
export function sightingColumns(
  { study, simulated, disclosure }: Order,
  own: SightingColumns = {},
): SightingColumns {
  const scale = labelOfScale(scalesOf(study).quality);
  const withheld = noticesOf(disclosure).join(' ');
  const { traits, ...earlier } = COLUMNS;
  return {
    ...inExportOrder(earlier, (header) => header),
    ...(withheld && { withheld: () => withheld }),
    ...(simulated && { simulated: () => 'yes' }),
    ...own,
    ...GROUP_COLUMNS,
    ...(scale && { [SCALE_COLUMN]: () => scale }),
    traits,
    [RECORD_COLUMN]: (sighting) => writeRecord(sighting.id, (column) => CHECKED[column](sighting)),
  };
}

export async function exportSightings(order: Order): Promise<Written> {
  const { header, rows } = tableOf(sightingColumns(order), (await listSightings(order)).read());
  return { content: streamCsv(header, rows), ...(await remarksOn(order)) };
}

export async function exportWorkbook(order: Order): Promise<Written> {
  const encounters = await listSightings(order);
  if (encounters.total > MAX_XLSX_ROWS)
    throw new InputError(
      `Excel holds ${count(MAX_XLSX_ROWS, 'row')}, and this study has more. Export it as CSV.`,
    );
  const columns: Columns<ExportedSighting, SheetCell> = {
    ...sightingColumns(order),
    date: ({ date }) => ({ date }),
  };
  const sheet = { title: 'Sightings', ...tableOf(columns, encounters.read()) };
  return { content: writeXlsx([sheet]), ...(await remarksOn(order)) };
}

const remarksOn = async ({ study, disclosure }: Order) => ({
  notices: noticesOf(disclosure),
  warnings: await reimportWarnings(study, 'with empty groups'),
});

/** The two ways in which a study made from these rows would have other capture histories. */
export async function reimportWarnings(study: Study, rows?: 'with empty groups'): Promise<string[]> {
  const { minQuality, acceptUngraded } = protocolOf(study);
  const unscored = { statedQuality: null, fins: { none: { quality: { not: null } } } };
  const waiting = await db().encounter.count({
    where: {
      ...kept(study.id),
      individualId: { not: null },
      identityImported: false,
      OR: [...(minQuality > 0 ? [unscored] : []), ...(acceptUngraded ? [] : [{ grade: null }])],
    },
  });
  const lost = await occasionsInVain(study, rows !== undefined);
  return [
    waiting > 0 &&
      `Still to be scored or graded: ${count(waiting, 'identified encounter')}. A study that imports this file counts them, while this one does not yet.`,
    lost.length > 0 &&
      `Surveyed without an encounter, and so missing from a study that imports this file: ${count(lost.length, 'occasion')}, the first being ${lost[0]}. Add those surveys there.`,
  ].filter((warning) => warning !== false);
}

async function occasionsInVain(study: Study, hasEmptyGroups: boolean): Promise<string[]> {
  const rule = parseOccasionRule(protocolOf(study).occasion);
  const labelsOf = (days: { date: string }[]): Set<string> =>
    new Set(days.flatMap(({ date }) => occasionOf(date, rule)?.label ?? []));
  const sightingDays = await db().encounter.groupBy({ by: ['date'], where: kept(study.id) });
  const groupDays = await db().group.groupBy({
    by: ['date'],
    where: { ...kept(study.id), ...WITHOUT_ENCOUNTER },
  });
  const met = labelsOf([...sightingDays, ...(hasEmptyGroups ? groupDays : [])]);
  const surveys = await db().survey.findMany({
    where: kept(study.id),
    select: { date: true },
    orderBy: { date: 'asc' },
  });
  return [...labelsOf([...surveys, ...groupDays])].filter((label) => !met.has(label));
}
