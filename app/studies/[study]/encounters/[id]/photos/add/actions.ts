'use server';

import { action, goTo } from '@/app/_server/action';
import { putIn } from '@/lib/catalogue/surveys/moving/put-in';

export const addToEncounter = action('edit', async (member, encounterId: string, finIds: string[]) => {
  await putIn(member, encounterId, finIds);
  goTo(member, 'encounters', encounterId, 'photos');
});
