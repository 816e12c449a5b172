import { z } from 'zod';
import type { Prisma, TraceSource } from '@/lib/platform/database/generated/client';
import { SIGNATURE_VERSION } from '@/lib/vision/signature-version';
import type { FinTrace, FoundFin, PhotoPoint } from '@/lib/vision/types';

const VERSION = 1;

const point = z.tuple([z.number(), z.number()]);

const storedSchema = z.object({
  version: z.literal(VERSION),
  facing: z.enum(['left', 'right']),
  confidence: z.number(),
  tip: point,
  leadingEdge: z.array(point),
  trailingEdge: z.array(point),
});

const rounded = ([x, y]: PhotoPoint): [number, number] => [
  Math.round(x * 100) / 100,
  Math.round(y * 100) / 100,
];

export function storeTrace(trace: FinTrace): Prisma.InputJsonObject {
  return {
    version: VERSION,
    facing: trace.facing,
    confidence: trace.confidence,
    tip: rounded(trace.tip),
    leadingEdge: trace.leadingEdge.map(rounded),
    trailingEdge: trace.trailingEdge.map(rounded),
  } satisfies z.input<typeof storedSchema>;
}

export function loadTrace(stored: unknown): FinTrace | null {
  return stored == null ? null : storedSchema.parse(stored);
}

export function finColumns(
  { trace, signature }: FoundFin,
  traceSource: TraceSource,
): Pick<Prisma.FinCreateInput, 'trace' | 'traceSource' | 'signature'> {
  return { trace: storeTrace(trace), traceSource, signature: new Uint8Array(signature) };
}

/** The columns of a photo whose signatures are up to date. */
export const TRACED = { tracing: 'done', tracingFailure: null, tracedVersion: SIGNATURE_VERSION } as const;
