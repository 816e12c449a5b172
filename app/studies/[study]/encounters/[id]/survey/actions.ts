'use server';

import { act } from '@/app/_server/action';
import type { Outcome } from '@/components/ui/use-action';
import { moveToSurvey, type Moved } from '@/lib/catalogue/surveys/moving/move';

export async function moveEncounter(
  studyId: string,
  encounterId: string,
  surveyId: string,
): Promise<Outcome<Moved>> {
  return act(studyId, 'edit', (member) => moveToSurvey(member, surveyId, { encounterIds: [encounterId] }));
}
