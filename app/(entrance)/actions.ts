'use server';

import { headers } from 'next/headers';
import { redirect } from 'next/navigation';
import { attempt } from '@/app/_server/action';
import { requireUser, signInService, startSession } from '@/app/_server/session';
import { studyPath } from '@/components/paths';
import type { Fields } from '@/components/ui/form';
import type { Outcome } from '@/components/ui/use-action';
import { resetPassword } from '@/lib/catalogue/access/passwords';
import { createFirstAccount } from '@/lib/catalogue/access/accounts';
import { acceptInvitation } from '@/lib/catalogue/access/invitations';
import { InputError } from '@/lib/errors';
import { ownPath } from '@/lib/platform/gate/own-path';
import { isLocal } from '@/lib/platform/gate/site';
import { isSetupToken } from '@/lib/platform/sign-in-secrets';

const startAs = ({ email = '', password = '' }: Fields): Promise<void> => startSession(email, password);

export async function becomeOwner(fields: Fields): Promise<Outcome> {
  return attempt(async () => {
    if (!isLocal(await headers()) && !(await isSetupToken(fields.token ?? '')))
      throw new InputError('That is not the setup token. Copy it from what Finmark printed when it started.');
    await createFirstAccount(fields);
    await startAs(fields);
    redirect('/');
  });
}

export async function signIn(next: string | undefined, fields: Fields): Promise<Outcome> {
  return attempt(async () => {
    await startAs(fields);
    redirect(ownPath(next));
  });
}

export async function signOut(): Promise<Outcome> {
  await (await signInService()).signOut(await headers());
  redirect('/sign-in');
}

export async function joinAsNewcomer(token: string, fields: Fields): Promise<Outcome> {
  return attempt(async () => {
    const studyId = await acceptInvitation(token, { newAccount: fields });
    await startAs(fields);
    redirect(studyPath(studyId));
  });
}

export async function joinAsMyself(token: string): Promise<Outcome> {
  const { id: userId } = await requireUser();
  return attempt(async () => redirect(studyPath(await acceptInvitation(token, { userId }))));
}

export async function chooseNewPassword(token: string, { password = '' }: Fields): Promise<Outcome> {
  return attempt(async () => {
    await startSession((await resetPassword(token, password)).email, password);
    redirect('/');
  });
}
