'use server';

import { redirect } from 'next/navigation';
import { act } from '@/app/_server/action';
import { studyPath } from '@/components/paths';
import type { Fields } from '@/components/ui/form';
import type { Outcome } from '@/components/ui/use-action';
import { createSurvey, updateSurvey } from '@/lib/catalogue/surveys/surveys';
import { moveToBin } from '@/lib/catalogue/study/bin';
import { correctClock } from '@/lib/catalogue/surveys/clock';
import { saveEach, type Replies } from '@/lib/catalogue/objections';

export async function startSurvey(studyId: string, fields: Fields, replies: Replies = {}): Promise<Outcome> {
  return act(studyId, 'edit', async (member) =>
    redirect(studyPath(studyId, 'surveys', (await createSurvey(member, fields, replies)).id)),
  );
}

export async function saveSurvey(
  studyId: string,
  id: string,
  fields: Fields,
  replies: Replies = {},
): Promise<Outcome> {
  return act(studyId, 'edit', (member) =>
    saveEach(fields, (some) => updateSurvey(member, id, some, replies)),
  );
}

export async function removeSurvey(studyId: string, id: string): Promise<Outcome> {
  return act(studyId, 'edit', async (member) => {
    await moveToBin(member, 'survey', id);
    redirect(studyPath(studyId, 'surveys'));
  });
}

export async function saveClock(
  studyId: string,
  photoId: string,
  fields: Fields,
  replies: Replies = {},
): Promise<Outcome> {
  return act(studyId, 'edit', (member) => correctClock(member, photoId, fields, replies));
}

export async function removeTrack(studyId: string, id: string): Promise<Outcome> {
  return act(studyId, 'edit', (member) => moveToBin(member, 'track', id));
}
