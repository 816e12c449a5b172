'use server';

import { redirect } from 'next/navigation';
import { act } from '@/app/_server/action';
import { studyPath } from '@/components/paths';
import type { Fields } from '@/components/ui/form';
import type { Outcome } from '@/components/ui/use-action';
import { nextToMatch } from '@/lib/catalogue/encounter-views';
import { gradeEncounter, recordObservations, ungroupEncounter } from '@/lib/catalogue/encounters';
import { propose, withdraw, type ProposedIdentity } from '@/lib/catalogue/identity/propose';

export async function saveObservations(studyId: string, id: string, fields: Fields): Promise<Outcome> {
  return act(studyId, 'edit', (member) => recordObservations(member, id, fields));
}

export async function saveGrade(studyId: string, id: string, grade: unknown): Promise<Outcome> {
  return act(studyId, 'edit', (member) => gradeEncounter(member, id, grade));
}

export async function ungroup(studyId: string, id: string): Promise<Outcome> {
  return act(studyId, 'edit', async (member) => {
    await ungroupEncounter(member, id);
    redirect(studyPath(studyId, 'group'));
  });
}

/** After a first identity it goes on to the next encounter; after a correction it stays. */
export async function proposeIdentity(
  studyId: string,
  { id, number, disputedId }: { id: string; number: number; disputedId: string | null },
  identity: ProposedIdentity,
): Promise<Outcome> {
  return act(studyId, 'edit', async (member) => {
    await propose(member, id, identity, disputedId);
    const next = disputedId ? id : await nextToMatch(studyId, number);
    redirect(next ? studyPath(studyId, 'encounters', next) : studyPath(studyId, 'encounters'));
  });
}

export async function withdrawProposal(studyId: string, proposalId: string): Promise<Outcome> {
  return act(studyId, 'edit', (member) => withdraw(member, proposalId));
}
