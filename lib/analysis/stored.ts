/** The three JSON columns of an analysis. */
import type { Prisma } from '@/lib/platform/database/generated/client';
import type { Input } from './data/input';
import type { Plan } from './design/plan';
import type { Result } from './results/run';
import { readStamped, stamp } from './versioned';

const VERSION = 1;

export interface Columns {
  /** Without a plan, it is a file that has been read and waits for its models. */
  request: { plan: Plan | null };
  input: Input & { fingerprint: string };
  result: Result;
}

export function store<Name extends keyof Columns>(_: Name, value: Columns[Name]): Prisma.InputJsonObject {
  return stamp(value, VERSION);
}

export function load<Name extends keyof Columns>(column: Name, stored: unknown): Columns[Name] {
  return readStamped(stored, VERSION, `The ${column} of this analysis`);
}
