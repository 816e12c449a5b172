import { InputError, isInputError, messageOf } from '@/lib/errors';
import { inWordsIfDiskFull } from './disk-space';

export const BAD_TEXT =
  'holds a character that is not text (a NUL, or half of an emoji). Remove it and try again.';

/** What PostgreSQL and Prisma say of a NUL or a lone surrogate. Only their words survive the way here. */
const UNSTORABLE =
  /invalid byte sequence for encoding|unsupported Unicode escape|lone leading surrogate|unexpected end of hex escape|Unicode (high|low) surrogate/i;

/** The error as a fault that the sender can put right, or null if it is Finmark's own. */
export function refusalOf(error: unknown): InputError | null {
  const worded = inWordsIfDiskFull(error);
  if (isInputError(worded)) return worded;
  return UNSTORABLE.test(messageOf(error)) ? new InputError(`What was sent ${BAD_TEXT}`) : null;
}
