import { z } from 'zod';
import { groupBy } from '@/lib/collections';
import { InputError } from '@/lib/errors';
import { splitIntoBursts } from '@/lib/histories/bursts';
import { checkDate } from '@/lib/histories/plausibility';
import { db } from '@/lib/platform/database/client';
import type { Encounter, Prisma, Survey } from '@/lib/platform/database/generated/client';
import { changeStudy, type Actor, type Change } from '../change';
import { takeEncounterNumbers } from './encounters';
import { FIN_VIEW, finView, IN_SHOOTING_ORDER, withoutTrace, type FinView } from '../fins/fins';
import { takenFrom, timeOn } from '../surveys/inherited';
import { localDate, parseInput } from '../input';
import { objectTo } from '../objections';
import { todayOf } from './plausibility';

export function unsorted(studyId: string): Prisma.FinWhereInput {
  return { photo: { studyId }, encounterId: null, setAside: false };
}

/** The unsorted fins of one survey, or of photos that came without one. */
export interface SortingSheet {
  survey: Survey | null;
  suggestions: FinView[][];
}

const BATCH_SIZE = 600;

export async function suggestEncounters(studyId: string, gapMinutes: number): Promise<SortingSheet[]> {
  const fins = await db().fin.findMany({
    where: unsorted(studyId),
    select: { ...FIN_VIEW, photo: { select: { ...FIN_VIEW.photo.select, surveyId: true } } },
    orderBy: IN_SHOOTING_ORDER,
    take: BATCH_SIZE,
  });
  const surveys = await db().survey.findMany({ where: { studyId } });
  return [...groupBy(fins, (fin) => fin.photo.surveyId)].map(([surveyId, own]) => {
    const shots = own.map((fin) => ({
      fin: withoutTrace(finView(fin)),
      takenAt: fin.photo.takenAt,
      isMainFin: fin.number === 1,
    }));
    return {
      survey: surveys.find(({ id }) => id === surveyId) ?? null,
      suggestions: splitIntoBursts(shots, gapMinutes).map((burst) => burst.map(({ fin }) => fin)),
    };
  });
}

const rowsSchema = z.array(z.object({ finIds: z.array(z.string()).min(1), date: localDate }));

async function createEncounter(
  change: Change,
  { finIds, date }: z.output<typeof rowsSchema>[number],
): Promise<Encounter> {
  const { tx, actor, record } = change;
  const fins = await tx.fin.findMany({
    where: { ...unsorted(actor.studyId), id: { in: finIds } },
    include: { photo: { include: { survey: true } } },
    orderBy: IN_SHOOTING_ORDER,
  });
  if (fins.length !== finIds.length)
    throw new InputError('Someone has just sorted some of these photos. Reload the page.');
  const photos = fins.map(({ photo }) => photo);
  const twice = [...groupBy(photos, ({ id }) => id).values()].find((same) => same.length > 1);
  if (twice)
    throw new InputError(`Two fins in ${twice[0].name} are two animals. Put them in separate encounters.`);

  const { survey } = photos[0];
  const placed = photos.find(({ latitude }) => latitude !== null);
  const encounter = await tx.encounter.create({
    data: {
      studyId: actor.studyId,
      number: await takeEncounterNumbers(change, 1),
      surveyId: survey?.id,
      ...(survey && takenFrom(survey)),
      date,
      time: timeOn(date, photos),
      latitude: placed?.latitude,
      longitude: placed?.longitude,
      fins: { connect: finIds.map((id) => ({ id })) },
    },
  });
  await record('encounter.created', encounter.id, { finIds });
  return encounter;
}

export function createEncounters(actor: Actor, input: unknown): Promise<Encounter[]> {
  const rows = parseInput(rowsSchema, input);
  return changeStudy(actor, async (change) => {
    const today = await todayOf(change);
    for (const { date } of rows) objectTo(checkDate(date, today));
    const encounters = [];
    for (const row of rows) encounters.push(await createEncounter(change, row));
    return encounters;
  });
}
