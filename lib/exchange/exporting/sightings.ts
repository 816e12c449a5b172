// Every encounter with every field, whatever the rules.
import { kept } from '@/lib/catalogue/kept';
import { protocolOf } from '@/lib/catalogue/study/protocol';
import { InputError } from '@/lib/errors';
import { streamCsv, type Cell } from '@/lib/formats/table/write';
import { MAX_XLSX_ROWS, writeXlsx, type SheetCell } from '@/lib/formats/writing/xlsx';
import { occasionOf, parseOccasionRule } from '@/lib/histories/occasions';
import { db } from '@/lib/platform/database/client';
import type { Study } from '@/lib/platform/database/generated/client';
import { count } from '@/lib/wording';
import { listCell, tableOf, type Columns } from '@/lib/formats/writing/columns';
import { noticesOf } from '@/lib/analysis/sharing/disclosure';
import { listEncounters, type ExportedEncounter } from './encounters';
import type { Order, Written } from './types';

export function sightingColumns({ simulated, disclosure }: Order): Columns<ExportedEncounter, Cell> {
  const withheld = noticesOf(disclosure).join(' ');
  return {
    individual: ({ individual }) => individual,
    date: ({ date }) => date,
    time: ({ time }) => time,
    site: ({ site }) => site,
    latitude: ({ latitude }) => latitude,
    longitude: ({ longitude }) => longitude,
    sex: ({ sex }) => sex,
    length_m: ({ lengthMetres }) => lengthMetres,
    grade: ({ grade }) => grade,
    sea_state: ({ seaState }) => seaState,
    behaviour: ({ behaviour }) => behaviour,
    group_size: ({ groupSize }) => groupSize,
    tags: ({ tags }) => tags,
    notes: ({ notes }) => notes,
    encounter_number: ({ number }) => number,
    identified_by: ({ identifiedBy }) => identifiedBy,
    best_quality: ({ quality }) => quality,
    // Not "file", which would send an import looking for the photos beside the sheet.
    original_names: ({ photos }) => listCell(photos.flatMap(({ name }) => name ?? [])),
    body_features: ({ features }) => listCell(features),
    attributes: ({ attributes }) => listCell(attributes),
    mark_group: ({ markGroup }) => markGroup,
    nickname: ({ nickname }) => nickname,
    former_ids: ({ formerIds }) => listCell(formerIds),
    known_by: ({ knownBy }) => knownBy,
    individual_notes: ({ individualNotes }) => individualNotes,
    boat: ({ boat }) => boat,
    crew: ({ crew }) => crew,
    survey_hours: ({ surveyHours }) => surveyHours,
    conditions: ({ conditions }) => conditions,
    survey_notes: ({ surveyNotes }) => surveyNotes,
    ...(withheld && { withheld: () => withheld }),
    ...(simulated && { simulated: () => 'yes' }),
  };
}

export async function exportSightings(order: Order): Promise<Written> {
  const { header, rows } = tableOf(sightingColumns(order), (await listEncounters(order)).read());
  return { content: streamCsv(header, rows), ...(await remarksOn(order)) };
}

export async function exportWorkbook(order: Order): Promise<Written> {
  const encounters = await listEncounters(order);
  if (encounters.total > MAX_XLSX_ROWS)
    throw new InputError(
      `Excel holds ${count(MAX_XLSX_ROWS, 'row')}, and this study has more. Export it as CSV.`,
    );
  const columns: Columns<ExportedEncounter, SheetCell> = {
    ...sightingColumns(order),
    date: ({ date }) => ({ date }),
  };
  const sheet = { title: 'Sightings', ...tableOf(columns, encounters.read()) };
  return { content: writeXlsx([sheet]), ...(await remarksOn(order)) };
}

const remarksOn = async ({ study, disclosure }: Order) => ({
  notices: noticesOf(disclosure),
  warnings: await reimportWarnings(study),
});

/** The two ways in which a study made from these rows would have other capture histories. */
export async function reimportWarnings(study: Study): Promise<string[]> {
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
  const lost = await occasionsInVain(study);
  return [
    waiting > 0 &&
      `Still to be scored or graded: ${count(waiting, 'identified encounter')}. A study that imports this file counts them, while this one does not yet.`,
    lost.length > 0 &&
      `Surveyed without an encounter, and so missing from a study that imports this file: ${count(lost.length, 'occasion')}, the first being ${lost[0]}. Add those surveys there.`,
  ].filter((warning) => warning !== false);
}

async function occasionsInVain(study: Study): Promise<string[]> {
  const rule = parseOccasionRule(protocolOf(study).occasion);
  const labelsOf = (days: { date: string }[]): Set<string> =>
    new Set(days.flatMap(({ date }) => occasionOf(date, rule)?.label ?? []));
  const sightingDays = await db().encounter.groupBy({ by: ['date'], where: kept(study.id) });
  const met = labelsOf(sightingDays);
  const surveys = await db().survey.findMany({
    where: kept(study.id),
    select: { date: true },
    orderBy: { date: 'asc' },
  });
  return [...labelsOf(surveys)].filter((label) => !met.has(label));
}
