import type { Drawing, Stamp } from '@/lib/marks/cartoon/drawing';
import { startDrawing, tidy, toStandardFrame } from '@/lib/marks/cartoon/outline';
import { apply } from '@/lib/marks/transform';
import { FEATURES, featureScore } from '@/lib/marks/features';
import { STANDARD_VOCABULARY, type Side } from '@/lib/marks/vocabulary';
import { Random } from '@/lib/numerics/random';
import type { FinIdentity } from '@/lib/simulation/fins/identity';
import { outlineOf } from '@/lib/simulation/fins/outline';
import { pointAt, type Point } from '@/lib/vision/geometry/curve';

const STAMPED_DEPTH = 0.016;

/** The cartoon that a careful person would draw: the true outline, with a stamp on each of the deeper notches. */
export function cartoonOf(fin: FinIdentity, side: Side): Drawing {
  const outline = outlineOf(fin);
  const [leadingEdge, trailingEdge] = [outline.leadingEdge, outline.trailingEdge].map((edge) =>
    edge.map(([x, y]): Point => [x, -y]),
  );
  const drawing = startDrawing(side, { leadingEdge, trailingEdge, facing: 'left' });
  const transform = toStandardFrame({ leadingEdge, trailingEdge, facing: 'left' }, side);
  const stamps = fin.notches
    .filter(({ depth, position }) => depth >= STAMPED_DEPTH && position > 0)
    .map(({ depth, position }): Stamp => ({
      kind: 'stamp',
      mark: 'notch',
      at: tidy(apply(transform, pointAt(trailingEdge, position * (trailingEdge.length - 1)))),
      radius: Math.round(12 + 300 * depth),
      turn: side === 'left' ? 0 : 180,
    }));
  return { ...drawing, elements: [...drawing.elements, ...stamps] };
}

export function naturalAttributesOf({ shape, lostTip }: FinIdentity): string[] {
  return [`${lostTip > 0 ? 'flat' : shape.tipRadius > 0.06 ? 'round' : 'pointed'}@apex`];
}

/** An animal's true types, of which one encounter shows those of one side. */
export function featuresSeen(fin: FinIdentity, side: Side): string[] {
  const random = new Random(fin.seed);
  return FEATURES.flatMap((feature) => {
    const type = feature.side
      ? random.pick(STANDARD_VOCABULARY.types[feature.pattern])
      : fin.lostTip > 0
        ? 'Tip missing'
        : 'Notched';
    return (feature.side ?? side) === side ? featureScore(feature.key, type) : [];
  });
}
