import { nextCookies } from 'better-auth/next-js';
import { headers } from 'next/headers';
import { notFound, redirect } from 'next/navigation';
import { cache } from 'react';
import { hasAccounts } from '@/lib/catalogue/accounts';
import { may, memberOf, type Member, type Permission } from '@/lib/catalogue/members';
import { createSignIn, type SignIn } from '@/lib/platform/sign-in';

let service: SignIn | undefined;

export async function signInService(): Promise<SignIn> {
  return (service ??= await createSignIn(nextCookies()));
}

export const currentUser = cache(async () => (await signInService()).userOf(await headers()));

export async function requireUser(): Promise<{ id: string; name: string }> {
  return (await currentUser()) ?? redirect((await hasAccounts()) ? '/sign-in' : '/welcome');
}

/** To anyone else the study does not exist. Every page calls this itself, since a layout guards nothing. */
export const requireMember = cache(async (studyId: string, permission: Permission): Promise<Member> => {
  const member = await memberOf(studyId, (await requireUser()).id);
  return member && may(member, permission) ? member : notFound();
});
