'use server';

import { headers } from 'next/headers';
import { redirect } from 'next/navigation';
import { attempt } from '@/app/_server/action';
import { requireUser, signInService } from '@/app/_server/session';
import { studyPath } from '@/components/paths';
import type { Fields } from '@/components/ui/form';
import type { Outcome } from '@/components/ui/use-action';
import { createFirstAccount } from '@/lib/catalogue/accounts';
import { acceptInvitation } from '@/lib/catalogue/invitations';

async function startSession({ email = '', password = '' }: Fields): Promise<void> {
  await (await signInService()).signIn({ email: email.trim(), password }, await headers());
}

export async function becomeOwner(fields: Fields): Promise<Outcome> {
  return attempt(async () => {
    await createFirstAccount(fields);
    await startSession(fields);
    redirect('/');
  });
}

export async function signIn(invitation: string | undefined, fields: Fields): Promise<Outcome> {
  return attempt(async () => {
    await startSession(fields);
    redirect(invitation ? `/join/${encodeURIComponent(invitation)}` : '/');
  });
}

export async function signOut(): Promise<Outcome> {
  await (await signInService()).signOut(await headers());
  redirect('/sign-in');
}

export async function joinAsNewcomer(token: string, fields: Fields): Promise<Outcome> {
  return attempt(async () => {
    const studyId = await acceptInvitation(token, { newAccount: fields });
    await startSession(fields);
    redirect(studyPath(studyId));
  });
}

export async function joinAsMyself(token: string): Promise<Outcome> {
  const { id: userId } = await requireUser();
  return attempt(async () => redirect(studyPath(await acceptInvitation(token, { userId }))));
}
