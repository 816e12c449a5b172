import { z } from 'zod';
import { db } from '@/lib/platform/database/client';
import type { Prisma, Survey } from '@/lib/platform/database/generated/client';
import { changeStudy, type Actor } from './change';
import { edit } from './edits';
import { found, listOf, localDate, numberBetween, optional, parseInput, text } from './input';
import { kept } from './kept';
import { carryOver } from './survey-corrections';

const surveySchema = z.object({
  date: localDate,
  sites: listOf(text('A site'), ';'),
  boat: optional(text('The boat')),
  crew: optional(text('The crew', 1000)),
  hours: optional(numberBetween('The hours of searching', 0, 24)),
  seaState: optional(numberBetween('The sea state', 0, 12, 'whole')),
  conditions: optional(text('The conditions', 1000)),
  notes: optional(text('The note', 5000)),
});

export const SURVEY_FIELDS = Object.keys(surveySchema.shape);

export function createSurvey(actor: Actor, input: unknown): Promise<Survey> {
  const fields = parseInput(surveySchema, input);
  return changeStudy(actor, async ({ tx, record }) => {
    const survey = await tx.survey.create({
      data: { ...fields, studyId: actor.studyId, createdById: actor.userId },
    });
    await record('survey.created', survey.id, fields);
    return survey;
  });
}

export function updateSurvey(actor: Actor, id: string, changed: object): Promise<void> {
  return changeStudy(actor, async (change) => {
    const survey = found(
      await change.tx.survey.findFirst({ where: { id, ...kept(actor.studyId) } }),
      'survey',
    );
    const fields = parseInput(surveySchema, { ...survey, ...changed });
    await edit(change, 'survey.changed', id, fields);
    await carryOver(change, survey, { ...survey, ...fields });
  });
}

const WITH_COUNTS = {
  _count: {
    select: {
      photos: true,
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

export function findSurvey(studyId: string, id: string): Promise<SurveyWithCounts | null> {
  return db().survey.findFirst({ where: { id, ...kept(studyId) }, include: WITH_COUNTS });
}
