import { z } from 'zod';
import { db } from '@/lib/platform/database/client';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { SIGNATURE_VERSION } from '@/lib/vision/signature-version';

const verdicts = z.object({ likely: z.int(), possible: z.int(), unlikely: z.int() });

const calibrationSchema = z.object({
  thresholds: z.object({ likely: z.number(), possible: z.number() }),
  resightings: z.int(),
  /** Verdicts on the first candidate, with the animal in the catalogue and with it left out. */
  known: verdicts.extend({ wronglyLikely: z.int() }),
  absent: verdicts,
});
export type Calibration = z.infer<typeof calibrationSchema>;

const resultSchema = z.object({
  encounters: z.int(),
  individuals: z.int(),
  /** Where the right individual came for each resighting, ascending. */
  ranks: z.array(z.int()),
  calibration: calibrationSchema.nullable(),
});
export type CheckResult = z.infer<typeof resultSchema>;

const STAMP = { version: 1, matcher: SIGNATURE_VERSION } as const;
const storedSchema = resultSchema.extend({
  version: z.literal(STAMP.version),
  matcher: z.literal(STAMP.matcher),
});

export function storeResult(result: CheckResult): Prisma.InputJsonObject {
  return { ...STAMP, ...result };
}

/** Another matcher's result says nothing about this one's scores, so it counts as none. */
export function loadResult(stored: unknown): CheckResult | null {
  return storedSchema.safeParse(stored).data ?? null;
}

export async function latestResult(studyId: string): Promise<CheckResult | null> {
  return loadResult((await db().selfCheck.findUnique({ where: { studyId } }))?.result);
}
