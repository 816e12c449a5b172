import { nextCookies } from 'better-auth/next-js';
import { cookies, headers } from 'next/headers';
import { forbidden, notFound, redirect } from 'next/navigation';
import { cache } from 'react';
import { withQuery } from '@/components/paths';
import { hasAccounts, isAdministrator, mayStartStudies } from '@/lib/catalogue/access/accounts';
import { may, memberOf, type Member, type Permission } from '@/lib/catalogue/access/members';
import { ownPath } from '@/lib/platform/gate/own-path';
import { askedAddress } from '@/lib/platform/gate/site';
import { createSignIn, type SignedIn, type SignIn } from '@/lib/platform/sign-in';

let service: SignIn | undefined;

export async function signInService(): Promise<SignIn> {
  return (service ??= await createSignIn(nextCookies()));
}

/** By the cookies as they are now: after a change of password, the request's header names a session that has ended. */
export const currentUser = cache(async () =>
  (await signInService()).userOf(new Headers({ cookie: (await cookies()).toString() })),
);

async function signInPath(): Promise<string> {
  if (!(await hasAccounts())) return '/welcome';
  const next = ownPath(askedAddress(await headers()));
  return next === '/' ? '/sign-in' : withQuery('/sign-in', { next });
}

export async function requireUser(): Promise<SignedIn> {
  return (await currentUser()) ?? redirect(await signInPath());
}

/** For what spans all studies, such as a backup. */
export async function requireAdministrator(): Promise<SignedIn> {
  const user = await requireUser();
  return (await isAdministrator(user.id)) ? user : forbidden();
}

export async function requireFounder(): Promise<SignedIn> {
  const user = await requireUser();
  return (await mayStartStudies(user.id)) ? user : forbidden();
}

export async function startSession(email: string, password: string): Promise<void> {
  await (await signInService()).signIn({ email: email.trim(), password }, await headers());
}

/** To anyone else the study does not exist. Every page calls this itself, since a layout guards nothing. */
export const requireMember = cache(async (studyId: string, permission: Permission): Promise<Member> => {
  const member = (await memberOf(studyId, (await requireUser()).id)) ?? notFound();
  return may(member, permission) ? member : forbidden();
});
