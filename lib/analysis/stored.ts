/** The three JSON columns of an analysis. Only this code writes them, so their version vouches for their shape. */
import { z } from 'zod';
import { InputError } from '@/lib/errors';
import type { Prisma } from '@/lib/platform/database/generated/client';
import type { Input } from './data/input';
import type { Plan } from './design/plan';
import type { Result } from './results/run';

const VERSION = 1;

export interface Columns {
  /** Without a plan, it is a file that has been read and waits for its models. */
  request: { plan: Plan | null };
  input: Input & { fingerprint: string };
  result: Result;
}

const stamped = z.looseObject({ version: z.literal(VERSION) });

export function store<Name extends keyof Columns>(_: Name, value: Columns[Name]): Prisma.InputJsonObject {
  return JSON.parse(JSON.stringify({ ...value, version: VERSION }));
}

export function load<Name extends keyof Columns>(column: Name, stored: unknown): Columns[Name] {
  if (stamped.safeParse(stored).success) return stored as Columns[Name];
  throw new InputError(`The ${column} of this analysis was written by a newer Finmark. Upgrade to read it.`);
}
