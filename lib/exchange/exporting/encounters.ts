// A study's encounters for any export: a batch at a time, and with nothing in them that may not be told.
import { LAST_CONFIRMATION } from '@/lib/catalogue/identity/animal';
import { BEST_FIRST } from '@/lib/catalogue/fins/fins';
import { inheritedFrom } from '@/lib/catalogue/groups/inherited';
import { takenFrom } from '@/lib/catalogue/surveys/inherited';
import { kept } from '@/lib/catalogue/kept';
import { scalesOf } from '@/lib/catalogue/study/scales';
import { WITH_DETAILS, withMergedDetails } from '@/lib/catalogue/individuals/merged-details';
import { bestQuality, totalFromQuality, type QualityScale } from '@/lib/histories/scales/quality';
import { InputError } from '@/lib/errors';
import { ENCOUNTER_FIELDS } from '@/lib/fields/encounter';
import { emptyValue, valuesFor } from '@/lib/fields/field';
import { INDIVIDUAL_FIELDS } from '@/lib/fields/individual';
import { SURVEY_FIELDS } from '@/lib/fields/survey';
import { identifiedBy } from '@/lib/histories/sighting';
import { attributesOf } from '@/lib/marks/attributes';
import { db } from '@/lib/platform/database/client';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { disclosePlace, discloseValues, type Disclosure } from '@/lib/analysis/sharing/disclosure';
import { exportedGroup, groupsWithoutEncounter } from './groups';
import type { Order } from './order';

const BATCH = 500;

const PHOTO = { select: { name: true, sha256: true, format: true } };

const RELATED = {
  proposals: LAST_CONFIRMATION,
  survey: true,
  group: true,
  cartoons: { select: { side: true, attributes: true } },
  fins: { select: { quality: true, photo: PHOTO }, orderBy: BEST_FIRST },
  // It is in these photos too, though nobody has said yet with which fin.
  finClaims: { where: { state: 'open' }, select: { photo: PHOTO }, orderBy: { photoId: 'asc' } },
} satisfies Prisma.EncounterInclude;

type Stored = Prisma.EncounterGetPayload<{ include: typeof RELATED }>;
type Names = Prisma.IndividualGetPayload<{ select: typeof WITH_DETAILS }>;

export type ExportedEncounter = ReturnType<typeof disclosed>;

/** Without a number, it stands for a group that has no encounter. */
export type ExportedSighting = Omit<ExportedEncounter, 'number'> & { number: number | null };

export interface EncounterList<Row = ExportedEncounter> {
  total: number;
  /** Earliest first. */
  read: () => AsyncGenerator<Row>;
}

export type ListedEncounter = Pick<Stored, 'id' | 'individualId' | 'groupId'>;

interface Encounters extends EncounterList {
  listed: ListedEncounter[];
  /** All of them, or some that were listed. */
  read: (some?: ListedEncounter[]) => AsyncGenerator<ExportedEncounter>;
}

/**
 * Which encounters there are, and who each is, is settled at once. So a merge during a long download is wholly
 * in or wholly out, and no transaction has to wait for a slow reader.
 */
async function listEncounters({ study, disclosure }: Order): Promise<Encounters> {
  const listed = await db().encounter.findMany({
    where: kept(study.id),
    select: { id: true, individualId: true, groupId: true },
    orderBy: [{ date: 'asc' }, { time: 'asc' }, { number: 'asc' }],
  });

  const scale = scalesOf(study).quality;

  async function* read(some = listed): AsyncGenerator<ExportedEncounter> {
    for (let start = 0; start < some.length; start += BATCH) {
      const batch = some.slice(start, start + BATCH);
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
        if (encounter) yield disclosed(encounter, names.get(individualId), scale, disclosure);
      }
    }
  }
  return { total: listed.length, listed, read };
}

/** The encounters, and after them the groups that have none, each as an encounter in it would be. */
export async function listSightings(order: Order): Promise<EncounterList<ExportedSighting>> {
  const { study, disclosure } = order;
  const [encounters, groups] = [await listEncounters(order), await groupsWithoutEncounter(study.id)];
  const nothing = valuesFor(ENCOUNTER_FIELDS, (_, field) => emptyValue(field));
  async function* read(): AsyncGenerator<ExportedSighting> {
    yield* encounters.read();
    for (const { survey, ...group } of groups) {
      const values = { ...nothing, ...(survey && takenFrom(survey)), ...inheritedFrom(group, []) };
      yield {
        ...discloseValues(ENCOUNTER_FIELDS, values, disclosure),
        ...disclosePlace(values, disclosure),
        ...{
          id: group.id,
          number: null,
          individual: null,
          identifiedBy: null,
          formerIds: [],
          details: null,
          photos: [],
        },
        survey: survey && discloseValues(SURVEY_FIELDS, survey, disclosure),
        group: exportedGroup(group, disclosure),
      };
    }
  }
  return { total: encounters.total + groups.length, read };
}

export function requireAny<List extends { total: number }>({ study }: Order, list: List): List {
  if (list.total > 0) return list;
  throw new InputError(`"${study.name}" has no encounters yet. Add a survey’s photos, or import a sheet.`);
}

export const requireEncounters = async (order: Order): Promise<Encounters> =>
  requireAny(order, await listEncounters(order));

/** Its attributes include those of its cartoons, and its quality is the total of its best scored photo. */
function disclosed(
  encounter: Stored,
  individual: Names | undefined,
  scale: QualityScale,
  disclosure: Disclosure,
) {
  const { id, number, survey, group, fins } = encounter;
  const best = bestQuality(fins);
  const completed = {
    ...encounter,
    attributes: attributesOf(encounter),
    statedQuality: best === null ? encounter.statedQuality : totalFromQuality(best, scale),
  };
  return {
    id,
    number,
    ...discloseValues(ENCOUNTER_FIELDS, completed, disclosure),
    ...disclosePlace(encounter, disclosure),
    individual: individual?.code ?? null,
    identifiedBy: individual ? authorityOf(encounter) : null,
    formerIds: individual?.formerIds.map(({ code }) => code) ?? [],
    details: individual ? discloseValues(INDIVIDUAL_FIELDS, individual, disclosure) : null,
    survey: survey && discloseValues(SURVEY_FIELDS, survey, disclosure),
    group: group && exportedGroup(group, disclosure),
    photos: [...fins, ...encounter.finClaims].map(({ photo }) => ({
      ...photo,
      name: disclosure.details ? photo.name : null,
    })),
  };
}

function authorityOf({ identityImported, proposals: [confirmation] }: Stored): string {
  return identifiedBy({
    imported: identityImported,
    reviewed: Boolean(confirmation),
    selfConfirmed: Boolean(confirmation?.selfConfirmed),
  });
}
