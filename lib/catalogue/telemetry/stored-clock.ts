import { z } from 'zod';
import type { ClockPeriod } from '@/lib/histories/telemetry/clock';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { versioned } from '@/lib/versioned';

const check = z.object({ at: z.number(), ahead: z.number() });
const format = versioned(
  'This receiver’s clock',
  z.object({ periods: z.array(z.object({ start: check, end: check })) }),
);

export const storedClock = (periods: ClockPeriod[]): Prisma.InputJsonObject => format.store({ periods });

export const clockOf = ({ clock }: { clock: unknown }): ClockPeriod[] => format.load(clock).periods;
