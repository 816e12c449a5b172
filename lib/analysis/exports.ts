import { bestQuality } from '@/lib/catalogue/rubric';
import { InputError } from '@/lib/errors';
import { writeInp } from '@/lib/formats/histories/write-inp';
import { writeCsv } from '@/lib/formats/table/write';
import type { Histories } from '@/lib/histories/build';
import { SEX_GROUPS } from '@/lib/histories/dataset';
import { describeOccasionRule } from '@/lib/histories/occasions';
import { EXCLUSIONS, type Exclusion, type HistoryRules } from '@/lib/histories/rules';
import { restrictionsOf } from '@/lib/histories/rules-text';
import { db } from '@/lib/platform/database/client';
import type { Study } from '@/lib/platform/database/generated/client';
import { count } from '@/lib/wording';
import { historiesOf } from './histories';
import { kept } from '@/lib/catalogue/kept';
import { LAST_CONFIRMATION } from '@/lib/catalogue/identity/animal';

export interface Export {
  content: string;
  warnings: string[];
}

export const SIMULATED = 'Simulated data, from a demo study. No real animal is in it.';

export const isSimulated = async ({ id }: Study): Promise<boolean> =>
  (await db().simulation.count({ where: { studyId: id } })) > 0;

async function exportInp(study: Study, rules: HistoryRules): Promise<Export> {
  return inpOf(study, rules, await historiesOf(study.id, rules));
}

export async function inpOf(study: Study, rules: HistoryRules, histories: Histories): Promise<Export> {
  const { occasions, intervals, animals, counted, leftOut, warnings } = histories;
  const restrictions = restrictionsOf(rules);
  const omissions = (Object.keys(EXCLUSIONS) as Exclusion[])
    .filter((reason) => leftOut[reason] > 0)
    .map(
      (reason) => `Left out, ${EXCLUSIONS[reason].toLowerCase()}: ${count(leftOut[reason], 'encounter')}.`,
    );
  if (animals.length === 0) {
    const advice = 'Confirm some matches, or loosen the rules.';
    throw new InputError(
      [`"${study.name}" has no capture histories under these rules.`, ...omissions, advice].join(' '),
    );
  }
  const notes = [
    `Finmark: ${study.name}`,
    ...((await isSimulated(study)) ? [SIMULATED] : []),
    `Occasions by ${describeOccasionRule(rules.occasion)}: ${occasions.join(', ')}`,
    `Quality at least ${rules.minQuality} of 8, grades ${rules.grades.join(' ')}: ${count(counted, 'encounter')} counted.`,
    ...(restrictions.length > 0 ? [`Restricted: ${restrictions.join(', ')}.`] : []),
    ...omissions,
    ...warnings,
  ];
  const rows = animals.map(({ individual, captures, sex }) => ({
    id: individual,
    captures,
    group: SEX_GROUPS.indexOf(sex ?? 'U'),
  }));
  return {
    content: writeInp({ notes, groups: SEX_GROUPS, intervals, animals: rows }),
    warnings: [...omissions, ...warnings],
  };
}

/** Every encounter, whatever the rules. */
async function exportSightings(study: Study): Promise<Export> {
  const encounters = await db().encounter.findMany({
    where: kept(study.id),
    include: {
      individual: true,
      proposals: LAST_CONFIRMATION,
      fins: { select: { quality: true, photo: { select: { name: true } } } },
    },
    orderBy: [{ date: 'asc' }, { time: 'asc' }, { number: 'asc' }],
  });
  const simulated = await isSimulated(study);
  const columns: Record<string, (encounter: (typeof encounters)[number]) => string | number | null> = {
    individual: ({ individual }) => individual?.code ?? null,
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
    identified_by: ({ individual, importedId, proposals: [confirmation] }) => {
      if (!individual) return null;
      if (importedId && !confirmation) return 'import';
      return confirmation?.selfConfirmed ? 'one reviewer' : 'two reviewers';
    },
    best_quality: ({ fins }) => bestQuality(fins),
    // Not "file", which would send an import looking for the photos beside the sheet.
    original_names: ({ fins }) => fins.map(({ photo }) => photo.name).join(' | ') || null,
    ...(simulated && { simulated: () => 'yes' }),
  };
  const rows = encounters.map((encounter) => Object.values(columns).map((cell) => cell(encounter)));
  return { content: writeCsv(Object.keys(columns), rows), warnings: simulated ? [SIMULATED] : [] };
}

export const EXPORTS = {
  inp: { extension: 'inp', mediaType: 'text/plain', write: exportInp },
  sightings: { extension: 'csv', mediaType: 'text/csv', write: exportSightings },
};
export type ExportFormat = keyof typeof EXPORTS;
export const EXPORT_FORMATS = Object.keys(EXPORTS) as ExportFormat[];
