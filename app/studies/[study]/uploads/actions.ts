'use server';

import { redirect } from 'next/navigation';
import { act } from '@/app/_server/action';
import { studyPath } from '@/components/paths';
import type { Fields } from '@/components/ui/form';
import type { Outcome } from '@/components/ui/use-action';
import type { Moved } from '@/lib/catalogue/surveys/moving/move';
import { bringHere } from '@/lib/catalogue/surveys/moving/known-photo';
import type { Replies } from '@/lib/catalogue/objections';
import { createSurvey } from '@/lib/catalogue/surveys/surveys';

export async function startUpload(studyId: string, fields: Fields, replies: Replies = {}): Promise<Outcome> {
  return act(studyId, 'upload', async (member) =>
    redirect(studyPath(studyId, 'uploads', (await createSurvey(member, fields, replies)).id)),
  );
}

export async function bringPhotos(
  studyId: string,
  surveyId: string,
  photoIds: string[],
): Promise<Outcome<Moved>> {
  return act(studyId, 'upload', (member) => bringHere(member, surveyId, photoIds));
}
