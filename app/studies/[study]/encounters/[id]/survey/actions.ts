'use server';

import { action } from '@/app/_server/action';
import { moveToSurvey } from '@/lib/catalogue/surveys/moving/move';

export const moveEncounter = action('edit', (member, encounterId: string, surveyId: string) =>
  moveToSurvey(member, surveyId, { encounterIds: [encounterId] }),
);
