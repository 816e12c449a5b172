import { hashPassword } from 'better-auth/crypto';
import { z } from 'zod';
import { InputError } from '@/lib/errors';
import { db, type Transaction } from '@/lib/platform/database/client';
import { LOCKS } from '@/lib/platform/database/connect';
import type { User } from '@/lib/platform/database/generated/client';
import { rolesWith } from './roles';
import { lockEvenIfArchived } from '../change';
import { parseInput, text } from '../input';

export const MIN_PASSWORD_LENGTH = 10;

const passwordSchema = z
  .string('The password is missing.')
  .min(MIN_PASSWORD_LENGTH, `The password needs at least ${MIN_PASSWORD_LENGTH} characters.`)
  .max(128, 'The password can have at most 128 characters.');

const accountSchema = z.object({
  name: text('Your name', 80),
  email: z.string().trim().toLowerCase().pipe(z.email('The e-mail address must read like name@example.org.')),
  password: passwordSchema,
});

const FIRST = { where: { standIn: false }, orderBy: { createdAt: 'asc' } } as const;

export async function hasAccounts(): Promise<boolean> {
  return (await db().user.findFirst(FIRST)) !== null;
}

/** The first account runs the installation. Owning a study is not that, since any researcher can start one. */
export async function isAdministrator(userId: string, tx: Transaction = db()): Promise<boolean> {
  return (await tx.user.findFirst(FIRST))?.id === userId;
}

/** Someone who was let in only to look or to upload must not fill the server, or let others in. */
export async function mayStartStudies(userId: string): Promise<boolean> {
  const where = { userId, role: { in: rolesWith('edit') } };
  return (await db().membership.count({ where })) > 0 || isAdministrator(userId);
}

/** The answer holds until `tx` ends: nobody else can become the first account meanwhile. */
export async function firstAccount(tx: Transaction): Promise<User | null> {
  const first = await tx.user.findFirst(FIRST);
  if (first) return first;
  await tx.$executeRaw`SELECT pg_advisory_xact_lock(${LOCKS.firstAccount})`;
  return tx.user.findFirst(FIRST);
}

export async function addAccount(tx: Transaction, input: unknown): Promise<User> {
  const { name, email, password } = parseInput(accountSchema, input);
  if (await tx.user.findUnique({ where: { email } })) {
    throw new InputError(`${email} already has an account. Sign in with it.`);
  }
  const user = await tx.user.create({ data: { name, email } });
  await tx.account.create({
    data: {
      userId: user.id,
      accountId: user.id,
      providerId: 'credential',
      password: await hashPassword(password),
    },
  });
  return user;
}

/** Whoever knew the old password loses all that it gave them: sessions, API tokens and a pending reset. */
export async function setPassword(tx: Transaction, userId: string, input: unknown): Promise<void> {
  const password = await hashPassword(parseInput(passwordSchema, input));
  const where = { userId };
  await tx.account.updateMany({ where, data: { password } });
  await tx.session.deleteMany({ where });
  await tx.apiToken.deleteMany({ where });
  await tx.passwordReset.deleteMany({ where });
}

/** It becomes the owner of the studies that the command made before anyone had an account. */
export function createFirstAccount(input: unknown): Promise<User> {
  return db().$transaction(async (tx) => {
    if (await firstAccount(tx))
      throw new InputError('This Finmark has its owner. Sign in, or ask for an invitation.');
    const user = await addAccount(tx, input);
    for (const { id: studyId } of await tx.study.findMany({ where: { members: { none: {} } } })) {
      const { record } = await lockEvenIfArchived(tx, { studyId, userId: user.id });
      await tx.membership.create({ data: { studyId, userId: user.id, role: 'owner' } });
      await record('member.joined', user.id, { role: 'owner' });
    }
    return user;
  });
}
