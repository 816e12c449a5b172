'use server';

import { redirect } from 'next/navigation';
import { act } from '@/app/_server/action';
import { studyPath } from '@/components/paths';
import type { Fields } from '@/components/ui/form';
import type { Outcome } from '@/components/ui/use-action';
import { undoConfirmation } from '@/lib/catalogue/identity/effect';
import { nextToReview } from '@/lib/catalogue/identity/proposal-views';
import { withdraw } from '@/lib/catalogue/identity/propose';
import { comment, confirm, doubt, type Doubt, type Seen } from '@/lib/catalogue/identity/review';
import { selfCheckIfDue } from '@/lib/catalogue/matching/self-check';
import type { Member } from '@/lib/catalogue/access/members';

async function openNext(member: Member, afterId: string): Promise<never> {
  const next = await nextToReview(member, afterId);
  redirect(next ? studyPath(member.studyId, 'review', next) : studyPath(member.studyId, 'review'));
}

export async function confirmProposal(studyId: string, id: string, seen: Seen): Promise<Outcome> {
  return act(studyId, 'review', async (member) => {
    await confirm(member, id, seen);
    await selfCheckIfDue(studyId);
    await openNext(member, id);
  });
}

export async function doubtProposal(
  studyId: string,
  id: string,
  seen: Seen,
  verdict: Doubt,
): Promise<Outcome> {
  return act(studyId, 'review', async (member) => {
    await doubt(member, id, verdict, seen);
    await openNext(member, id);
  });
}

export async function addComment(studyId: string, id: string, { text }: Fields): Promise<Outcome> {
  return act(studyId, 'review', (member) => comment(member, id, text));
}

export async function withdrawProposal(studyId: string, id: string): Promise<Outcome> {
  return act(studyId, 'edit', (member) => withdraw(member, id));
}

export async function undoProposal(studyId: string, id: string): Promise<Outcome> {
  return act(studyId, 'review', (member) => undoConfirmation(member, id));
}
