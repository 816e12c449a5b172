'use server';

import { redirect } from 'next/navigation';
import { act, actWithoutRefresh } from '@/app/_server/action';
import { studyPath } from '@/components/paths';
import type { Outcome } from '@/components/ui/use-action';
import * as drafts from '@/lib/exchange/importing/drafts';
import type { Answers } from '@/lib/exchange/importing/stored';
import { undoImport } from '@/lib/exchange/importing/undo';

export async function begin(studyId: string): Promise<Outcome<string>> {
  return actWithoutRefresh(studyId, 'edit', drafts.createDraft);
}

export async function preview(studyId: string, id: string, answers: Answers): Promise<Outcome> {
  return act(studyId, 'edit', (member) => drafts.previewDraft(member, id, answers));
}

export async function commit(studyId: string, id: string, revision: number): Promise<Outcome> {
  return act(studyId, 'edit', (member) => drafts.commitDraft(member, id, revision));
}

export async function cancel(studyId: string, id: string): Promise<Outcome> {
  return act(studyId, 'edit', (member) => drafts.cancelRun(member, id));
}

export async function discard(studyId: string, id: string): Promise<Outcome> {
  return act(studyId, 'edit', async (member) => {
    await drafts.discardDraft(member, id);
    redirect(studyPath(studyId, 'import'));
  });
}

export async function undo(studyId: string, id: string): Promise<Outcome> {
  return act(studyId, 'edit', (member) => undoImport(member, id));
}
