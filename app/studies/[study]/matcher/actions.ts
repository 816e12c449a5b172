'use server';

import { action, goTo } from '@/app/_server/action';
import { cancelSelfCheck, startSelfCheck } from '@/lib/catalogue/matching/self-check';
import { dismissSuspicion } from '@/lib/catalogue/matching/suspicions';

export const runCheck = action('edit', startSelfCheck);
export const cancelCheck = action('edit', cancelSelfCheck);

export const dismiss = action('edit', async (member, id: string) => {
  await dismissSuspicion(member, id);
  goTo(member, 'matcher');
});
