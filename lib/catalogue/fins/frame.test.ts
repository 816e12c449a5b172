import fc from 'fast-check';
import { expect, it } from 'vitest';
import { frameAround } from './frame';

it('holds the whole fin, and stays inside the photo', () => {
  const photo = { width: 1200, height: 500 };
  const point = fc.tuple(fc.nat(photo.width), fc.nat(photo.height));
  const property = fc.property(point, point, point, (tip, front, rear) => {
    const { left, top, width, height } = frameAround(
      { tip, leadingEdge: [tip, front], trailingEdge: [tip, rear] },
      photo,
    );
    expect(
      Math.min(left, top, photo.width - left - width, photo.height - top - height),
    ).toBeGreaterThanOrEqual(0);
    for (const [x, y] of [tip, front, rear]) {
      expect(Math.min(x - left, y - top, left + width - x, top + height - y)).toBeGreaterThanOrEqual(0);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
