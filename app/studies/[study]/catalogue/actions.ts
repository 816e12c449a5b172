'use server';

import { redirect } from 'next/navigation';
import { act } from '@/app/_server/action';
import { studyPath } from '@/components/paths';
import type { Fields } from '@/components/ui/form';
import type { Outcome } from '@/components/ui/use-action';
import { propose } from '@/lib/catalogue/identity/propose';
import { describeIndividual } from '@/lib/catalogue/individuals/individuals';
import { saveEach, type Replies } from '@/lib/catalogue/objections';
import { InputError } from '@/lib/errors';

export async function saveDetails(
  studyId: string,
  id: string,
  fields: Fields,
  replies: Replies = {},
): Promise<Outcome> {
  return act(studyId, 'edit', (member) =>
    saveEach(fields, (some) => describeIndividual(member, id, some, replies)),
  );
}

export async function proposeMerge(
  studyId: string,
  encounterId: string,
  disputedId: string,
  intoId: string,
): Promise<Outcome> {
  return act(studyId, 'edit', async (member) => {
    await propose(member, encounterId, { kind: 'merge', id: intoId }, { disputedId });
    redirect(studyPath(studyId, 'review'));
  });
}

export async function proposeSplit(
  studyId: string,
  disputedId: string,
  { encounters, note }: Fields,
): Promise<Outcome> {
  return act(studyId, 'edit', async (member) => {
    if (!encounters) throw new InputError('Tick the encounters that show the other animal.');
    const [first, ...companionIds] = encounters.split(',');
    await propose(member, first, { kind: 'new' }, { disputedId, companionIds, note });
    redirect(studyPath(studyId, 'review'));
  });
}
