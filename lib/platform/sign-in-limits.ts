// Wrong passwords are counted in the database, so the limits hold across restarts and across app processes.
import { InputError } from '@/lib/errors';
import { db } from './database/client';
import { sha256Of } from './photo-store';

export const WINDOW_MINUTES = 15;

/** One address runs out long before the account does, so it cannot lock the account's holder out. */
export const LIMITS = { accountFromAddress: 10, address: 50, account: 100 };

const hashOf = (email: string): string => sha256Of(email.trim().toLowerCase());

/** Runs `isRight` unless there have been too many wrong guesses. An unknown account is treated like any other. */
export async function limitGuesses(
  email: string,
  address: string,
  isRight: () => Promise<boolean>,
): Promise<boolean> {
  const attempts = db().signInAttempt;
  const emailHash = hashOf(email);
  const [from, to] = [-1, 1].map((side) => new Date(Date.now() + side * WINDOW_MINUTES * 60_000));
  // Guesses that a wrong clock dated in the future would lock the account until then.
  await attempts.deleteMany({ where: { NOT: { createdAt: { gte: from, lte: to } } } });
  // Written before it is counted, so guesses that arrive together cannot all pass as the first.
  const { id } = await attempts.create({ data: { emailHash, address } });
  const isOver =
    (await attempts.count({ where: { emailHash, address } })) > LIMITS.accountFromAddress ||
    (await attempts.count({ where: { address } })) > LIMITS.address ||
    (await attempts.count({ where: { emailHash } })) > LIMITS.account;
  if (isOver) {
    await attempts.deleteMany({ where: { id } });
    throw new InputError(
      `Too many wrong passwords. Wait ${WINDOW_MINUTES} minutes, or ask your study’s owner for a reset link.`,
    );
  }
  if (!(await isRight())) return false;
  await attempts.deleteMany({ where: { emailHash, address } });
  return true;
}

export async function forgetGuesses(email: string): Promise<void> {
  await db().signInAttempt.deleteMany({ where: { emailHash: hashOf(email) } });
}
