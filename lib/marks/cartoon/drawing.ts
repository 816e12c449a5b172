import { z } from 'zod';
import { versioned } from '@/lib/versioned';
import { sum } from '@/lib/numerics/sum';
import { MARKS } from '../vocabulary';

/** Every cartoon is drawn in this frame, its fin upright on the same line and facing the way of its side. */
export const FRAME = { left: 0, top: 0, width: 1000, height: 750 };

const coordinate = z
  .number()
  .min(-FRAME.width)
  .max(2 * FRAME.width);
const point = z.tuple([coordinate, coordinate]).readonly();
const line = z.array(point).min(1).max(5000);

const strokeSchema = z.object({ kind: z.enum(['edge', 'pen']), points: line });
const stampSchema = z.object({
  kind: z.literal('stamp'),
  mark: z.enum(MARKS),
  at: point,
  radius: z.number().positive().max(FRAME.width),
  /** Degrees, clockwise. */
  turn: z.number(),
});

export const drawingSchema = z.object({
  version: z.literal(1),
  /** Each from the tip down. They tell regions and area, however much of the drawn edge is erased. */
  outline: z.object({ leading: line.min(2), trailing: line.min(2) }),
  elements: z
    .array(z.discriminatedUnion('kind', [strokeSchema, stampSchema]))
    .max(2000, 'A cartoon can hold at most 2,000 strokes and stamps. Erase some.'),
});

export const loadDrawing = versioned('This cartoon', drawingSchema).load;

const MOST_POINTS = 50_000;

/** For saving. One that was stored with more points still opens. */
export const newDrawingSchema = drawingSchema.refine(
  ({ elements }) =>
    sum(elements, (element) => ('points' in element ? element.points.length : 1)) <= MOST_POINTS,
  'This cartoon has more detail than can be kept. Erase some strokes.',
);

export type Drawing = z.infer<typeof drawingSchema>;
export type Stroke = z.infer<typeof strokeSchema>;
export type Stamp = z.infer<typeof stampSchema>;
export type Element = Stroke | Stamp;
