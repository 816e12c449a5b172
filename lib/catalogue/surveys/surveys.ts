import { SURVEY_FIELDS } from '@/lib/fields/survey';
import { checkSurvey } from '@/lib/histories/plausibility';
import { db } from '@/lib/platform/database/client';
import type { Prisma, Survey } from '@/lib/platform/database/generated/client';
import { changeStudy, type Actor } from '../change';
import { edit } from '../audit/edits';
import { formSchemaOf } from '../fields';
import { parseChanged, parseInput } from '../input';
import { kept, KEPT_PHOTO } from '../kept';
import { newFlaws, objectTo, refuseOverwriting, type Replies } from '../objections';
import { requireSurvey } from '../rows';
import { carryOver } from './corrections';
import { todayOf } from '../encounters/plausibility';

const surveySchema = formSchemaOf(SURVEY_FIELDS);

/** `warnings` are about its implausible values. */
export function createSurvey(
  actor: Actor,
  input: unknown,
  replies?: Replies,
): Promise<Survey & { warnings: string[] }> {
  const fields = parseInput(surveySchema, input);
  return changeStudy(actor, async (change) => {
    const { tx, record } = change;
    const warnings = objectTo(checkSurvey(fields, await todayOf(change)), replies);
    const survey = await tx.survey.create({
      data: { ...fields, studyId: actor.studyId, createdById: actor.userId },
    });
    await record('survey.created', survey.id, fields);
    return { ...survey, warnings };
  });
}

export function updateSurvey(actor: Actor, id: string, changed: object, replies?: Replies): Promise<void> {
  return changeStudy(actor, async (change) => {
    const survey = await requireSurvey(change, id);
    const fields = parseChanged(surveySchema, changed);
    const corrected = { ...survey, ...fields };
    refuseOverwriting(survey, changed, replies, '; ');
    objectTo(newFlaws(checkSurvey(corrected, await todayOf(change)), survey, fields), replies);
    await edit(change, 'survey.changed', id, fields);
    await carryOver(change, survey, corrected);
  });
}

const WITH_COUNTS = {
  _count: {
    select: {
      photos: { where: KEPT_PHOTO },
      groups: { where: { binnedAt: null } },
      encounters: { where: { binnedAt: null } },
      tracks: { where: { binnedAt: null } },
    },
  },
} satisfies Prisma.SurveyInclude;
export type SurveyWithCounts = Prisma.SurveyGetPayload<{ include: typeof WITH_COUNTS }>;

export function listSurveys(studyId: string): Promise<SurveyWithCounts[]> {
  return db().survey.findMany({
    where: kept(studyId),
    include: WITH_COUNTS,
    orderBy: [{ date: 'desc' }, { id: 'desc' }],
  });
}

/** By date, how many encounters are on no survey, as are those of a sheet. */
export async function encountersWithoutSurvey(
  studyId: string,
  dates: string[],
): Promise<Map<string, number>> {
  const days = await db().encounter.groupBy({
    by: ['date'],
    where: { ...kept(studyId), surveyId: null, date: { in: [...new Set(dates)] } },
    _count: true,
  });
  return new Map(days.map(({ date, _count }) => [date, _count]));
}

export function findSurvey(studyId: string, id: string): Promise<SurveyWithCounts | null> {
  return db().survey.findFirst({ where: { id, ...kept(studyId) }, include: WITH_COUNTS });
}
