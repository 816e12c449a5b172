// Finmark sends no mail, so a forgotten password is replaced through a link that a person hands over.
import { verifyPassword } from 'better-auth/crypto';
import { InputError } from '@/lib/errors';
import { db, type Transaction } from '@/lib/platform/database/client';
import type { User } from '@/lib/platform/database/generated/client';
import type { SignedIn } from '@/lib/platform/sign-in';
import { forgetGuesses, limitGuesses } from '@/lib/platform/sign-in-limits';
import { isAdministrator, setPassword } from './accounts';
import type { Person } from '../change';
import { newSecret, unexpired } from './secrets';
import { changeAsOwner, membershipOf } from './team';

export const RESET_HOURS = 24;

/** Whoever holds the link can take the account, so it must open nothing to an owner that is not theirs already. */
async function mayReset(tx: Transaction, ownerId: string, userId: string): Promise<boolean> {
  const owned = { members: { some: { userId: ownerId, role: 'owner' as const } } };
  const all = await tx.membership.count({ where: { userId } });
  const theirs = await tx.membership.count({ where: { userId, study: owned } });
  return theirs > 0 && theirs === all && !(await isAdministrator(userId, tx));
}

/** A new link replaces the last. The password holds until the link is used. */
async function issue(tx: Transaction, userId: string, issuedById: string | null): Promise<string> {
  const { token, ...stored } = newSecret(RESET_HOURS / 24);
  const data = { ...stored, userId, issuedById };
  await tx.passwordReset.upsert({ where: { userId }, create: data, update: data });
  return token;
}

export function resetByOwner(owner: Person, userId: string): Promise<string> {
  return changeAsOwner(owner, async (change) => {
    await membershipOf(change, userId);
    if (!(await mayReset(change.tx, owner.userId, userId)))
      throw new InputError(
        'This account also opens something that you do not own. Ask whoever runs this Finmark to use “finmark reset-password”.',
      );
    await change.record('member.reset-issued', userId);
    return issue(change.tx, userId, owner.userId);
  });
}

export async function resetByCommand(email: string): Promise<string> {
  const accounts = await db().user.findMany({ where: { standIn: false }, orderBy: { email: 'asc' } });
  const user = accounts.find((account) => account.email === email.trim().toLowerCase());
  if (user) return issue(db(), user.id, null);
  const known = accounts.map((account) => account.email).join(', ');
  throw new InputError(
    `No account has the address ${email}. ${known ? `Choose among ${known}.` : 'There is none yet: check --data.'}`,
  );
}

/** An owner's link lapses if they could not make it now, as when the member has joined another study since. */
export async function userToReset(token: string, tx: Transaction = db()): Promise<User | null> {
  const reset = await tx.passwordReset.findFirst({ where: unexpired(token), include: { user: true } });
  if (!reset) return null;
  return reset.issuedById === null || (await mayReset(tx, reset.issuedById, reset.userId))
    ? reset.user
    : null;
}

/** A refused password leaves the link usable. */
export async function resetPassword(token: string, password: unknown): Promise<User> {
  const user = await db().$transaction(async (tx) => {
    const user = await userToReset(token, tx);
    // Of two people using one link at once, only one deletes it.
    if (!user || (await tx.passwordReset.deleteMany({ where: unexpired(token) })).count === 0)
      throw new InputError('This link has expired or been used. Ask for a new one.');
    await setPassword(tx, user.id, password);
    return user;
  });
  await forgetGuesses(user.email);
  return user;
}

export async function changePassword(
  { id: userId, email }: SignedIn,
  { current = '', password }: { current?: string; password?: string },
  address: string,
): Promise<void> {
  const hash = (await db().account.findFirstOrThrow({ where: { userId } })).password ?? '';
  if (!(await limitGuesses(email, address, () => verifyPassword({ hash, password: current }))))
    throw new InputError('That is not your current password. Check it and try again.');
  await db().$transaction((tx) => setPassword(tx, userId, password));
}
