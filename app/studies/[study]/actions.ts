'use server';

import { redirect } from 'next/navigation';
import { act } from '@/app/_server/action';
import type { Outcome } from '@/components/ui/use-action';
import { deleteDemo, playSecondReviewer } from '@/lib/demo/study';
import { retryFailedTracing } from '@/lib/catalogue/fins/tracing';
import { undoLast } from '@/lib/catalogue/audit/undo';

export async function switchRole(studyId: string, playsSecondReviewer: boolean): Promise<Outcome> {
  return act(studyId, 'review', (member) => playSecondReviewer(member, playsSecondReviewer));
}

export async function removeDemo(studyId: string): Promise<Outcome> {
  return act(studyId, 'manage', async (member) => {
    await deleteDemo(member);
    redirect('/');
  });
}

export async function traceAgain(studyId: string): Promise<Outcome> {
  return act(studyId, 'edit', retryFailedTracing);
}

export async function undo(studyId: string): Promise<Outcome<string>> {
  return act(studyId, 'edit', undoLast);
}
