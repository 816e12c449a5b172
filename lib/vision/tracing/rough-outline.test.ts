import { expect, it } from 'vitest';
import { distance, nearestIndex, resampleEvery } from '../geometry/curve';
import { Plane } from '../image/plane';
import { rasterise } from '../image/rasterise';
import { roughOutlines } from './rough-outline';

const SIDE = 80;

/** It faces left. Each edge runs from the tip to where it is last seen. */
const fin = (tip, front, rear) => ({ tip, front, rear });

function glow(curves, sigma) {
  const points = curves.flatMap((curve) => (curve.length > 1 ? resampleEvery(curve, 0.5) : curve));
  const plane = new Plane(SIDE, SIDE);
  plane.values.forEach((_, cell) => {
    const place = [cell % SIDE, Math.floor(cell / SIDE)];
    plane.values[cell] = Math.exp(-((distance(place, points[nearestIndex(points, place)]) / sigma) ** 2) / 2);
  });
  return plane;
}

/** What a faultless finder would answer, but for leaving no gap between the fins' regions. */
function mapsOf(fins) {
  const covers = fins.map(({ tip, front, rear }) =>
    rasterise(
      [front, tip, rear].map(([x, y]) => [x + 0.5, y + 0.5]),
      SIDE,
      SIDE,
    ),
  );
  return {
    fin: new Plane(
      SIDE,
      SIDE,
      covers[0].map((_, cell) => Math.max(...covers.map((cover) => cover[cell]))),
    ),
    leadingEdge: glow(
      fins.map(({ tip, front }) => [tip, front]),
      1,
    ),
    trailingEdge: glow(
      fins.map(({ tip, rear }) => [tip, rear]),
      1,
    ),
    tip: glow(
      fins.map(({ tip }) => [tip]),
      1.5,
    ),
    toPhoto: (cell) => cell,
  };
}

function expectOutlinesOf(fins) {
  const outlines = roughOutlines(mapsOf(fins), 0.5).sort(
    (a, b) => a.points[a.tipIndex][0] - b.points[b.tipIndex][0],
  );
  expect(outlines.map(({ facing }) => facing)).toEqual(fins.map(() => 'left'));
  outlines.forEach(({ points, tipIndex }, at) => {
    expect(distance(points[tipIndex], fins[at].tip)).toBeLessThan(2);
    expect(distance(points[0], fins[at].front)).toBeLessThan(4);
    expect(distance(points.at(-1), fins[at].rear)).toBeLessThan(4);
  });
}

it('outlines a lone fin from base to base', () => {
  expectOutlinesOf([fin([45, 10], [10, 60], [55, 60])]);
});

it('gives each of two fins that share a region its own edges', () => {
  expectOutlinesOf([fin([30, 20], [4, 70], [46, 70]), fin([60, 10], [32, 46], [72, 50])]);
});

it('finds nothing in blank maps', () => {
  const blank = new Plane(SIDE, SIDE);
  expect(roughOutlines({ fin: blank, leadingEdge: blank, trailingEdge: blank, tip: blank }, 0.5)).toEqual([]);
});
