'use server';

import { redirect } from 'next/navigation';
import { act } from '@/app/_server/action';
import { studyPath } from '@/components/paths';
import type { Outcome } from '@/components/ui/use-action';
import { putIn } from '@/lib/catalogue/surveys/moving/put-in';

export async function addToEncounter(
  studyId: string,
  encounterId: string,
  finIds: string[],
): Promise<Outcome> {
  return act(studyId, 'edit', async (member) => {
    await putIn(member, encounterId, finIds);
    redirect(studyPath(studyId, 'encounters', encounterId, 'photos'));
  });
}
