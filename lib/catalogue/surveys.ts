import { z } from 'zod';
import { InputError } from '@/lib/errors';
import { db } from '@/lib/platform/database/client';
import type { Prisma, Survey } from '@/lib/platform/database/generated/client';
import { changeStudy, type Actor } from './change';
import { found, localDate, optional, parseInput, text } from './input';

const surveySchema = z.object({
  date: localDate,
  site: optional(text('The site')),
  notes: optional(text('The note', 5000)),
});

export function createSurvey(actor: Actor, input: unknown): Promise<Survey> {
  const fields = parseInput(surveySchema, input);
  return changeStudy(actor, async ({ tx, record }) => {
    const survey = await tx.survey.create({ data: { ...fields, studyId: actor.studyId } });
    await record('survey.created', survey.id, fields);
    return survey;
  });
}

export function updateSurvey(actor: Actor, id: string, input: unknown): Promise<void> {
  const after = parseInput(surveySchema, input);
  return changeStudy(actor, async ({ tx, record }) => {
    const select = { date: true, site: true, notes: true };
    const before = found(
      await tx.survey.findFirst({ where: { id, studyId: actor.studyId }, select }),
      'survey',
    );
    await tx.survey.update({ where: { id }, data: after });
    await record('survey.changed', id, { before, after });
  });
}

const WITH_COUNTS = { _count: { select: { photos: true, encounters: true } } } satisfies Prisma.SurveyInclude;
export type SurveyWithCounts = Prisma.SurveyGetPayload<{ include: typeof WITH_COUNTS }>;

/** A survey entered by mistake would otherwise stay in the histories as an occasion on which nothing was seen. */
export function deleteEmptySurvey(actor: Actor, id: string): Promise<void> {
  return changeStudy(actor, async ({ tx, record }) => {
    const where = { id, studyId: actor.studyId };
    const { _count, date, site, notes } = found(
      await tx.survey.findFirst({ where, include: WITH_COUNTS }),
      'survey',
    );
    if (_count.photos + _count.encounters > 0) throw new InputError('This survey has photos, so it stays.');
    await tx.survey.delete({ where });
    await record('survey.deleted', id, { date, site, notes });
  });
}

export function listSurveys(studyId: string): Promise<SurveyWithCounts[]> {
  return db().survey.findMany({
    where: { studyId },
    include: WITH_COUNTS,
    orderBy: [{ date: 'desc' }, { id: 'desc' }],
  });
}

export function findSurvey(studyId: string, id: string): Promise<SurveyWithCounts | null> {
  return db().survey.findFirst({ where: { id, studyId }, include: WITH_COUNTS });
}
