import { expect, it } from 'vitest';
import type { Point } from '../geometry/curve';
import { signedArea, contours } from './contours';
import { Plane } from './plane';
import { rasterise } from './rasterise';
import { resizeRegion } from './sample';

const disc = (x: number, y: number, radius: number): Point[] =>
  Array.from({ length: 90 }, (_, i) => [
    x + radius * Math.cos((i * Math.PI) / 45),
    y + radius * Math.sin((i * Math.PI) / 45),
  ]);
const total = (values: Float32Array): number => values.reduce((sum, value) => sum + value);

it('covers as many pixels as a polygon has area', () => {
  expect(total(rasterise(disc(20.3, 19.6, 12), 40, 40)) / (Math.PI * 144)).toBeCloseTo(1, 2);
});

it('outlines each region, the largest first', () => {
  const [small, large] = [disc(10, 10, 6), disc(40, 20, 14)].map((shape) => rasterise(shape, 60, 40));
  const areas = contours(
    new Plane(
      60,
      40,
      small.map((value, i) => value + large[i]),
    ),
    0.5,
  ).map(signedArea);
  expect(areas.map((area) => Math.round(Math.sqrt(area / Math.PI)))).toEqual([14, 6]);
});

it('spreads a value when it blurs, and loses none of it', () => {
  const plane = new Plane(15, 11);
  plane.values[5 * 15 + 7] = 1;
  const blurred = plane.blurred(1);
  expect(blurred.at(7, 5)).toBeCloseTo(1 / (2 * Math.PI), 3);
  expect(total(blurred.values)).toBeCloseTo(1, 5);
});

it('finds each peak once, the highest first, even a flat one', () => {
  const plane = new Plane(9, 1, Float32Array.of(0, 0.6, 0.6, 0.4, 0, 0.2, 0, 0.5, 0.9));
  expect(plane.peaks(0.3, 2)).toEqual([
    [8, 0],
    [1, 0],
  ]);
});

it('averages the pixels that it shrinks', () => {
  const image = { width: 2, height: 2, data: Uint8Array.of(0, 0, 8, 100, 0, 8, 100, 40, 8, 200, 0, 8) };
  expect([...resizeRegion(image, { left: 0, top: 0, width: 2, height: 2 }, 1, 1)]).toEqual([100, 10, 8]);
});
