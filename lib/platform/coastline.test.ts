import { geoDistance } from 'd3-geo';
import { expect, it } from 'vitest';
import { landNear, landWithin } from '@/lib/geography/coast';
import { boundsOf, regionOf } from '@/lib/geography/plane';
import { worldCoast } from './coastline';

it.each([
  ['California', [-123, 37.7]],
  ['Fiji, east of 180°', [-179.9, -16.8]],
  ['Chukotka, west of it', [179.9, 65]],
  ['the Ross Sea', [175, -77]],
])('keeps all the land near %s, and little else', async (_, centre) => {
  const world = await worldCoast();
  const isNear = (point) => geoDistance(centre, point) < (3 * Math.PI) / 180;
  const near = world.coordinates.filter(([outline]) => outline.some(isNear));
  const kept = new Set(landNear(world, centre, 3).coordinates);
  expect(near.length).toBeGreaterThan(0);
  expect(near.filter((polygon) => !kept.has(polygon))).toHaveLength(0);
  expect(kept.size).toBeLessThan(world.coordinates.length / 20);
});

it.each([
  ['Gansbaai', [19.4, -34.7]],
  ['Fiji', [180, -16.8]],
])('gives a map as wide as an ocean few corners, and all of those off %s', async (_, centre) => {
  const world = await worldCoast();
  const home = { points: [[0, 0]], metres: 50_000 };
  const close = landWithin(world, centre, boundsOf(home.points, 60_000));
  const wide = landWithin(world, centre, boundsOf(home.points, 15_000_000), home);
  expect(wide.flat().length).toBeLessThan(world.coordinates.flat(2).length / 5);

  const steps = Array.from({ length: 71 }, (_, step) => 1000 * (step - 35));
  const points = steps.flatMap((x) => steps.map((y) => [x, y]));
  const dry = points.filter(regionOf(close));
  expect(dry.length).toBeGreaterThan(100);
  expect(points.filter(regionOf(wide))).toEqual(dry);
});
