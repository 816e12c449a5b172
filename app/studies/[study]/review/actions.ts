'use server';

import { redirect } from 'next/navigation';
import { act } from '@/app/_server/action';
import { studyPath } from '@/components/paths';
import type { Outcome } from '@/components/ui/use-action';
import type { Animal } from '@/lib/catalogue/identity/animal';
import { nextToReview } from '@/lib/catalogue/identity/proposal-views';
import { confirm, reject } from '@/lib/catalogue/identity/review';
import { selfCheckIfDue } from '@/lib/catalogue/matching/self-check';
import type { Member } from '@/lib/catalogue/members';

async function goOn(member: Member, afterId: string): Promise<never> {
  const next = await nextToReview(member, afterId);
  redirect(next ? studyPath(member.studyId, 'review', next) : studyPath(member.studyId, 'review'));
}

export async function confirmProposal(studyId: string, id: string, seenStamp: string): Promise<Outcome> {
  return act(studyId, 'review', async (member) => {
    await confirm(member, id, seenStamp);
    await selfCheckIfDue(studyId);
    await goOn(member, id);
  });
}

export async function rejectProposal(
  studyId: string,
  id: string,
  reason: string,
  instead?: Animal,
): Promise<Outcome> {
  return act(studyId, 'review', async (member) => {
    await reject(member, id, reason, instead);
    await goOn(member, id);
  });
}
