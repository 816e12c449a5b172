'use server';

import { redirect } from 'next/navigation';
import { act, actWithoutRefresh } from '@/app/_server/action';
import { studyPath } from '@/components/paths';
import type { Fields } from '@/components/ui/form';
import type { Outcome } from '@/components/ui/use-action';
import type { Sheet } from '@/lib/catalogue/trials/stored';
import { saveSheet, startTrial } from '@/lib/catalogue/trials/trials';

export async function drawTrial(studyId: string, fields: Fields): Promise<Outcome> {
  return act(studyId, 'edit', async (member) =>
    redirect(studyPath(studyId, 'trials', (await startTrial(member, fields)).id)),
  );
}

export async function saveAnswers(
  studyId: string,
  id: string,
  sheet: unknown,
  finish: boolean,
  seen: Sheet,
): Promise<Outcome> {
  return (finish ? act : actWithoutRefresh)(studyId, 'review', (member) =>
    saveSheet(member, id, sheet, finish, seen),
  );
}
