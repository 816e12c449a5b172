'use server';

import { act } from '@/app/_server/action';
import type { Outcome } from '@/components/ui/use-action';
import { binWholePhotos } from '@/lib/catalogue/study/bin';
import type { Moving } from '@/lib/catalogue/surveys/moving/linked';
import { moveToSurvey, type Moved } from '@/lib/catalogue/surveys/moving/move';

export async function moveChosen(studyId: string, surveyId: string, chosen: Moving): Promise<Outcome<Moved>> {
  return act(studyId, 'edit', (member) => moveToSurvey(member, surveyId, chosen));
}

export async function binChosen(studyId: string, photoIds: string[]): Promise<Outcome> {
  return act(studyId, 'edit', (member) => binWholePhotos(member, photoIds));
}
