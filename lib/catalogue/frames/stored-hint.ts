import { z } from 'zod';
import type { FinHint } from '@/lib/formats/sightings/fin-hints';
import { versioned, type JsonObject } from '@/lib/versioned';

const [start, extent] = [z.number(), z.number().positive()];

const format = versioned<FinHint>(
  'The place of a fin in an imported photo',
  z.union([
    z.object({ unit: z.enum(['fraction', 'pixel']), left: start, top: start, width: extent, height: extent }),
    z.object({ from: z.enum(['left', 'right', 'middle']), nth: z.int().min(1) }),
  ]),
);

/** A box without an area says nothing. */
export function storeFinHint(hint: FinHint | undefined): JsonObject | undefined {
  const isEmpty =
    hint && 'unit' in hint && !(hint.width > 0 && hint.height > 0 && hint.left + hint.top < Infinity);
  return hint && !isEmpty ? format.store(hint) : undefined;
}

export const loadFinHint = (stored: unknown): FinHint | null => (stored ? format.load(stored) : null);
