'use server';

import { redirect } from 'next/navigation';
import { act } from '@/app/_server/action';
import { studyPath } from '@/components/paths';
import type { Outcome } from '@/components/ui/use-action';
import { cancelSelfCheck, startSelfCheck } from '@/lib/catalogue/matching/self-check';
import { dismissSuspicion } from '@/lib/catalogue/matching/suspicions';

export async function runCheck(studyId: string): Promise<Outcome> {
  return act(studyId, 'edit', startSelfCheck);
}

export async function cancelCheck(studyId: string): Promise<Outcome> {
  return act(studyId, 'edit', cancelSelfCheck);
}

export async function dismiss(studyId: string, id: string): Promise<Outcome> {
  return act(studyId, 'edit', async (member) => {
    await dismissSuspicion(member, id);
    redirect(studyPath(studyId, 'matcher'));
  });
}
