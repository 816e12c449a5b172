import fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { apply } from '../transform';
import { MARKS } from '../vocabulary';
import { drawingSchema, newDrawingSchema } from './drawing';
import { erased, moved, penned, stamped } from './edits';
import { startDrawing } from './outline';
import { attributesIn, readCartoon } from './reading';
import { cartoonSvg } from './shapes';

// A right triangle, which the standard frame makes 620 high and 620 wide: from x = 190 to 810, and y = 70 to 690.
const TRIANGLE = {
  facing: 'left',
  leadingEdge: [
    [100, 0],
    [0, 100],
  ],
  trailingEdge: [
    [100, 0],
    [100, 100],
  ],
};
const blank = startDrawing('left', TRIANGLE);
const withStamp = (mark, [x, y], radius = 0, drawing = blank) =>
  stamped(drawing, mark, [x, y], [x + radius, y]);

it('draws one fin alike however the photo turned, scaled or mirrored it', () => {
  expect([blank.outline.leading.at(-1), blank.outline.trailing[0]]).toEqual([
    [190, 690],
    [810, 70],
  ]);
  const photo = (edge) => edge.map((point) => apply([-3, 1, 1, 3, 900, 40], point));
  const other = {
    facing: 'right',
    leadingEdge: photo(TRIANGLE.leadingEdge),
    trailingEdge: photo(TRIANGLE.trailingEdge),
  };
  expect(startDrawing('left', other)).toEqual(blank);
  expect(startDrawing('right', other).outline.trailing[0]).toEqual([190, 70]);
});

it.each([
  ['notch', [800, 90], 'notch@apex'],
  ['notch', [790, 200], 'notch@trailing-top'],
  ['bump', [815, 380], 'bump@trailing-middle'],
  ['copepod', [810, 689], 'copepod@trailing-bottom'],
  ['scar', [500, 385], 'scar@leading'],
  ['scar', [650, 550], 'scar@left'],
])('reads a %s at %o as %s', (mark, at, attribute) => {
  expect(attributesIn(withStamp(mark, at), 'left')).toEqual([attribute]);
});

describe('the suggested grade', () => {
  it('measures cover as a circle’s area over the triangle’s, counting overlaps once', () => {
    const twice = withStamp('lamprey', [650, 550], 100, withStamp('lamprey', [650, 550], 100));
    expect(readCartoon(twice).cover).toBeCloseTo((Math.PI * 100 ** 2) / (620 ** 2 / 2), 2);
  });

  it('turns at 5%, and passing marks never raise it above B2', () => {
    const gradeWith = (mark, radius) => readCartoon(withStamp(mark, [650, 550], radius)).grade;
    expect([
      gradeWith('lamprey', 58),
      gradeWith('lamprey', 52),
      gradeWith('pigment', 58),
      gradeWith('barnacle', 100),
    ]).toEqual(['A1', 'B1', 'A2', 'B2']);
    expect(readCartoon(blank).grade).toBe('C');
  });
});

it('keeps a drawing valid, and its outline whole, under any edits', () => {
  const point = fc.tuple(fc.integer({ min: 0, max: 1000 }), fc.integer({ min: 0, max: 750 }));
  const path = fc.array(point, { minLength: 1, maxLength: 4 });
  const edit = fc.oneof(
    path.map((points) => (drawing) => penned(drawing, points)),
    path.map((points) => (drawing) => erased(drawing, points)),
    fc.tuple(fc.constantFrom(...MARKS), point, point).map((args) => (drawing) => stamped(drawing, ...args)),
    fc
      .tuple(point, point)
      .map(
        (args) => (drawing) =>
          drawing.elements.length > 0 ? moved(drawing, drawing.elements.length - 1, ...args) : drawing,
      ),
  );
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 6 }), (edits) => {
      const drawing = edits.reduce((before, change) => change(before), blank);
      expect(drawingSchema.parse(JSON.parse(JSON.stringify(drawing))).outline).toEqual(blank.outline);
    }),
    { seed: 1, numRuns: 60 },
  );
});

it('keeps a title as text in the SVG', async () => {
  const svg = cartoonSvg(withStamp('scar', [650, 550]), 'A</title><script>&\u0001');
  expect(svg).not.toContain('<script');
  expect(await sharp(Buffer.from(svg)).metadata()).toMatchObject({ width: 1000, height: 750 });
});

it('saves no cartoon of over 50,000 points, but opens and reads one that is stored', () => {
  const points = Array.from({ length: 5000 }, (_, step) => [step / 5, 600]);
  const withStrokes = (count) => ({ ...blank, elements: Array(count).fill({ kind: 'pen', points }) });
  expect([10, 11].map((count) => newDrawingSchema.safeParse(withStrokes(count)).success)).toEqual([
    true,
    false,
  ]);
  // Two rows of cells 6 high, where the fin is 530 wide, of its 620 × 620 / 2.
  expect(readCartoon(drawingSchema.parse(withStrokes(11))).cover).toBeCloseTo((2 * 6 * 530) / (620 * 310), 3);
});
