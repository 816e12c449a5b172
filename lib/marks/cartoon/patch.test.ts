import fc from 'fast-check';
import { expect, it } from 'vitest';
import { startDrawing } from './outline';
import { patchBetween, patched } from './patch';

const stamp = (x) => ({ kind: 'stamp', mark: 'notch', at: [x, 100], radius: 10, turn: 0 });
const drawingOf = (side, places) => ({ ...startDrawing(side, null), elements: places.map(stamp) });
const drawings = fc
  .tuple(fc.constantFrom('left', 'right'), fc.array(fc.integer({ min: 1, max: 3 }), { maxLength: 6 }))
  .map(([side, places]) => drawingOf(side, places));

it('leads from any drawing, or none, to any other', () => {
  fc.assert(
    fc.property(fc.option(drawings), drawings, (from, to) => {
      expect(patched(from, patchBetween(from, to))).toEqual(to);
    }),
    { seed: 1 },
  );
});

it('holds only what differs', () => {
  expect(patchBetween(drawingOf('left', [1, 3]), drawingOf('left', [1, 2, 3]))).toEqual({
    start: 1,
    count: 0,
    elements: [stamp(2)],
  });
});
