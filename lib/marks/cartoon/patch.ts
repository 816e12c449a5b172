import { z } from 'zod';
import { drawingSchema, type Drawing } from './drawing';

/** What turns one drawing into another. It leaves out what they share, so a step costs a stroke and not a drawing. */
export const patchSchema = z.object({
  outline: drawingSchema.shape.outline.optional(),
  /** `count` elements from `start` on give way to `elements`. */
  start: z.int(),
  count: z.int(),
  elements: drawingSchema.shape.elements,
});
export type Patch = z.infer<typeof patchSchema>;

const isSame = (one: unknown, other: unknown): boolean => JSON.stringify(one) === JSON.stringify(other);

function sharedStart(one: unknown[], other: unknown[]): number {
  const first = one.findIndex((element, index) => !isSame(element, other[index]));
  return first < 0 ? one.length : first;
}

export function patchBetween(from: Drawing | null, to: Drawing): Patch {
  const old = from?.elements ?? [];
  const start = sharedStart(old, to.elements);
  const end = sharedStart(old.slice(start).reverse(), to.elements.slice(start).reverse());
  return {
    ...(!isSame(from?.outline, to.outline) && { outline: to.outline }),
    start,
    count: old.length - start - end,
    elements: to.elements.slice(start, to.elements.length - end),
  };
}

export function patched(from: Drawing | null, { outline, start, count, elements }: Patch): Drawing {
  return drawingSchema.parse({
    version: 1,
    outline: outline ?? from?.outline,
    elements: (from?.elements ?? []).toSpliced(start, count, ...elements),
  });
}
