// A study's encounters for any export: a batch at a time, and with nothing in them that may not be told.
import { LAST_CONFIRMATION } from '@/lib/catalogue/identity/animal';
import { BEST_FIRST } from '@/lib/catalogue/fins/fins';
import { kept } from '@/lib/catalogue/kept';
import { WITH_DETAILS, withMergedDetails } from '@/lib/catalogue/individuals/merged-details';
import { bestQuality } from '@/lib/catalogue/photos/rubric';
import { InputError } from '@/lib/errors';
import { identifiedBy } from '@/lib/histories/sighting';
import { attributesOf } from '@/lib/marks/attributes';
import { db } from '@/lib/platform/database/client';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { disclosePlace, type Disclosure } from '@/lib/analysis/sharing/disclosure';
import type { Order } from './types';

const BATCH = 500;

const RELATED = {
  proposals: LAST_CONFIRMATION,
  survey: { select: { boat: true, crew: true, hours: true, conditions: true, notes: true } },
  cartoons: { select: { side: true, attributes: true } },
  fins: {
    select: { quality: true, photo: { select: { name: true, sha256: true, format: true } } },
    orderBy: BEST_FIRST,
  },
} satisfies Prisma.EncounterInclude;

type Stored = Prisma.EncounterGetPayload<{ include: typeof RELATED }>;
type Names = Prisma.IndividualGetPayload<{ select: typeof WITH_DETAILS }>;

export type ExportedEncounter = ReturnType<typeof disclosed>;

export interface EncounterList {
  total: number;
  /** Earliest first. */
  read: () => AsyncGenerator<ExportedEncounter>;
}

/**
 * Which encounters there are, and who each is, is settled at once. So a merge during a long download is wholly
 * in or wholly out, and no transaction has to wait for a slow reader.
 */
export async function listEncounters({ study, disclosure }: Order): Promise<EncounterList> {
  const listed = await db().encounter.findMany({
    where: kept(study.id),
    select: { id: true, individualId: true },
    orderBy: [{ date: 'asc' }, { time: 'asc' }, { number: 'asc' }],
  });

  async function* read(): AsyncGenerator<ExportedEncounter> {
    for (let start = 0; start < listed.length; start += BATCH) {
      const batch = listed.slice(start, start + BATCH);
      const among = (ids: string[]) => ({ studyId: study.id, id: { in: ids } });
      const [encounters, individuals] = await Promise.all([
        db().encounter.findMany({ where: among(batch.map(({ id }) => id)), include: RELATED }),
        db().individual.findMany({
          where: among(batch.flatMap(({ individualId }) => individualId ?? [])),
          select: WITH_DETAILS,
        }),
      ]);
      const stored = new Map(encounters.map((encounter) => [encounter.id, encounter]));
      const names = new Map<string | null, Names>(individuals.map((one) => [one.id, withMergedDetails(one)]));
      for (const { id, individualId } of batch) {
        const encounter = stored.get(id);
        if (encounter) yield disclosed(encounter, names.get(individualId), disclosure);
      }
    }
  }
  return { total: listed.length, read };
}

export async function requireEncounters(order: Order): Promise<EncounterList> {
  const encounters = await listEncounters(order);
  if (encounters.total > 0) return encounters;
  throw new InputError(
    `"${order.study.name}" has no encounters yet. Add a survey’s photos, or import a sheet.`,
  );
}

/** Names each field, so that one added to the database is not published by oversight. */
function disclosed(encounter: Stored, individual: Names | undefined, disclosure: Disclosure) {
  const { id, number, date, time, sex, lengthMetres, grade, seaState, behaviour, groupSize } = encounter;
  const { markGroup, features, survey, fins } = encounter;
  const detail = (text: string | null | undefined): string | null => (disclosure.details && text) || null;
  return {
    ...{
      id,
      number,
      date,
      time,
      sex,
      lengthMetres,
      grade,
      seaState,
      behaviour,
      groupSize,
      markGroup,
      features,
    },
    ...disclosePlace(encounter, disclosure),
    tags: detail(encounter.tags),
    notes: detail(encounter.notes),
    attributes: attributesOf(encounter),
    quality: bestQuality(fins) ?? encounter.statedQuality,
    individual: individual?.code ?? null,
    identifiedBy: individual ? authorityOf(encounter) : null,
    nickname: individual?.nickname ?? null,
    formerIds: individual?.formerIds.map(({ code }) => code) ?? [],
    knownBy: detail(individual?.knownBy),
    individualNotes: detail(individual?.notes),
    boat: detail(survey?.boat),
    crew: detail(survey?.crew),
    surveyHours: survey?.hours ?? null,
    conditions: detail(survey?.conditions),
    surveyNotes: detail(survey?.notes),
    photos: fins.map(({ photo }) => ({ ...photo, name: detail(photo.name) })),
  };
}

function authorityOf({ identityImported, proposals: [confirmation] }: Stored): string {
  return identifiedBy({
    imported: identityImported,
    reviewed: Boolean(confirmation),
    selfConfirmed: Boolean(confirmation?.selfConfirmed),
  });
}
