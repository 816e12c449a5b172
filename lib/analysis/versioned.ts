// JSON columns that only this code writes, so that their version vouches for their shape.
import { z } from 'zod';
import { InputError } from '@/lib/errors';
import type { Prisma } from '@/lib/platform/database/generated/client';

export function stamp(value: object, version: number): Prisma.InputJsonObject {
  return JSON.parse(JSON.stringify({ ...value, version }));
}

/** `what` begins the refusal, as in "The result of this analysis". */
export function readStamped<Value>(stored: unknown, version: number, what: string): Value {
  if (z.looseObject({ version: z.literal(version) }).safeParse(stored).success) return stored as Value;
  throw new InputError(`${what} was written by a newer Finmark. Upgrade to read it.`);
}
