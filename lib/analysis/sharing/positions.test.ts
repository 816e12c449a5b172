import { geoContains, geoDistance } from 'd3-geo';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { coarsen, GRIDS, uncertaintyMetres } from '@/lib/formats/coarsening';
import { landNear } from '@/lib/geography/coast';
import { worldCoast } from '@/lib/platform/coastline';
import { coarsenAtSea } from './positions';

const world = await worldCoast();
const at = (latitude, longitude) => ({ latitude, longitude });
const lonLat = ({ latitude, longitude }) => [longitude, latitude];
/** By d3's geometry of the sphere, which shares no code with the coarsening. */
const isLand = (place) => geoContains(landNear(world, lonLat(place), 0.1), lonLat(place));

it.each([
  ['Año Nuevo', at(37.1, -122.35), 0.1],
  ['Victoria Land', at(-71.1, 168.9), 1],
  ['California', at(36.6, -121.95), 1],
  ['Taveuni, east of 180°', at(-16.81, -179.91), 0.1],
  ['Vanua Levu, west of it', at(-16.9, 179.9), 1],
])('keeps a position off %s at sea, though the centre of its cell is on land', (_, place, grid) => {
  expect(isLand(coarsen(place, grid))).toBe(true);
  expect(isLand(coarsenAtSea(place, grid))).toBe(false);
});

it('stays well clear of the shore, which is only roughly known', () => {
  const { latitude, longitude } = coarsenAtSea(at(37.1, -122.35), 0.1);
  // About 1.5 km away.
  for (const [north, east] of [
    [0.014, 0],
    [0, 0.017],
    [0.01, 0.012],
  ])
    expect(isLand(at(latitude + north, longitude + east))).toBe(false);
});

it.each([
  ['the open sea', at(37.6989, -124.0034), at(37.65, -124.05)],
  ['the Amazon', at(-3.13, -59.98), at(-3.15, -59.95)],
  ['Lake Baikal', at(53.52, 108.21), at(53.55, 108.25)],
  ['the North Pole', at(90, 180), at(89.95, 179.95)],
  ['nowhere', at(null, null), at(null, null)],
])('keeps the centre in %s', (_, place, centre) => {
  expect(coarsenAtSea(place, 0.1)).toEqual(centre);
});

it('gives all of a cell on any coast one point in it, whose uncertainty reaches every corner', () => {
  const corners = world.coordinates.flat(2);
  const onCoast = fc
    .noBias(fc.nat(corners.length - 1))
    .map((index) => at(corners[index][1], corners[index][0]));
  const offset = fc.integer({ min: -49, max: 49 }).map((hundredths) => hundredths / 100);
  fc.assert(
    fc.property(onCoast, fc.constantFrom(...GRIDS), offset, offset, (place, grid, north, east) => {
      const [centre, point] = [coarsen(place, grid), coarsenAtSea(place, grid)];
      const inCell = (y, x) => at(centre.latitude + y * grid, centre.longitude + x * grid);
      expect(coarsenAtSea(inCell(north, east), grid)).toEqual(point);
      expect(coarsen(point, grid)).toEqual(centre);
      const radius = uncertaintyMetres(point.latitude, grid, point.longitude);
      for (const corner of [-0.5, 0.5].flatMap((y) => [inCell(y, -0.5), inCell(y, 0.5)]))
        expect(6_378_137 * geoDistance(lonLat(point), lonLat(corner))).toBeLessThanOrEqual(radius);
      if (!isLand(inCell(north, east))) expect(isLand(point)).toBe(false);
    }),
    { seed: 1, numRuns: 60 },
  );
});
