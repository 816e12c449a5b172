'use server';

import { action, goTo, liveAction } from '@/app/_server/action';
import type { Fields } from '@/components/ui/form';
import { createSurvey, updateSurvey } from '@/lib/catalogue/surveys/surveys';
import { moveToBin } from '@/lib/catalogue/study/bin';
import { correctClock } from '@/lib/catalogue/surveys/clock';
import type { Replies } from '@/lib/catalogue/objections';

export const startSurvey = action('edit', async (member, fields: Fields, replies: Replies = {}) =>
  goTo(member, 'surveys', (await createSurvey(member, fields, replies)).id),
);

export const saveSurvey = liveAction(updateSurvey);

export const removeSurvey = action('edit', async (member, id: string) => {
  await moveToBin(member, 'survey', id);
  goTo(member, 'surveys');
});

export const saveClock = action('edit', correctClock);

export const removeTrack = action('edit', (member, id: string) => moveToBin(member, 'track', id));
