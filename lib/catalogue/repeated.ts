import type { Change } from './change';

/** Says that an import has rows for surveys that the study had already, which then stay for as long as that import does. */
export async function holdSurveys({ tx }: Change, importId: string, surveyIds: string[]): Promise<void> {
  await tx.repeatedRow.createMany({ data: surveyIds.map((surveyId) => ({ surveyId, importId })) });
}
