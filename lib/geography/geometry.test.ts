import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { range, sum } from '@/lib/numerics/sum';
import { waterBeside } from './coast';
import { metresBetween, type LonLat } from './fixes';
import { cellAt, metresByCell, middleOf } from './grid';
import { distance, distanceToLines, lengthOf, simplified, type Line, type Point } from './plane';
import { centreOf, projectionAt, projectRing } from './projection';
import { areaInside, bufferAround, maskMetresFor, maskOf, MOST_MASK_CELLS } from './state-space';

const SEEDED = { seed: 1, numRuns: 200 };
const metres = fc.integer({ min: -20_000, max: 20_000 });
const lines = fc.array(fc.tuple(metres, metres), { minLength: 1, maxLength: 30 });
const everywhere = (): boolean => true;
const squareKm = (mask: { area: number }[]): number => sum(mask, ({ area }) => area) / 100;
const box = (west: number, south: number, east: number, north: number): Line => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
];

describe('the projection', () => {
  it('keeps distances of up to 150 km to a thousandth, anywhere on the globe', () => {
    const place = fc.tuple(fc.integer({ min: -180, max: 180 }), fc.integer({ min: -85, max: 85 }));
    const offset = fc.tuple(fc.integer({ min: -50, max: 50 }), fc.integer({ min: -50, max: 50 }));
    fc.assert(
      fc.property(place, offset, offset, (centre, ...offsets) => {
        const [a, b] = offsets.map(([east, north]): LonLat => [
          centre[0] + east / 100,
          centre[1] + north / 100,
        ]);
        const { project, unproject } = projectionAt(centre);
        const truth = metresBetween(a, b);
        expect(Math.abs(distance(project(a), project(b)) - truth)).toBeLessThanOrEqual(truth / 1000);
        expect(metresBetween(unproject(project(a)), a)).toBeLessThan(0.01);
      }),
      SEEDED,
    );
  });

  it('has east to the right and north up, south of the equator and across 180°', () => {
    const centre = centreOf([
      [179.9, -17],
      [-179.7, -17],
    ]);
    expect(centre).toEqual([-179.9, -17]);
    const [x, y] = projectionAt(centre).project([179.9, -17.1]);
    // A degree is 111.195 km, times the cosine of the latitude along a parallel.
    expect(x).toBeCloseTo(-0.2 * 111_195 * Math.cos((17.1 * Math.PI) / 180), -1);
    expect(y).toBeCloseTo(-0.1 * 111_195, -2);
  });
});

describe('track length by cell', () => {
  it('cuts a leg at each grid line', () => {
    const cells = metresByCell([box(-1000, 200, 1750, 200).slice(0, 2)], 1000);
    expect([...cells].map(([cell, length]) => [middleOf(cell, 1000)[0], Math.round(length)])).toEqual([
      [-1000, 500],
      [0, 1000],
      [1000, 1000],
      [2000, 250],
    ]);
  });

  it('does not enter the cells whose corner a leg only touches', () => {
    const diagonal: Line = [
      [0, 0],
      [1000, 1000],
    ];
    expect([...metresByCell([diagonal], 1000).keys()]).toEqual(diagonal.map((end) => cellAt(end, 1000)));
  });

  it('keeps a transect through the centre in one row, however the GPS wavers', () => {
    const transect = range(-3, 3).map((step): Point => [1000 * step, step % 2 ? 8 : -8]);
    expect(metresByCell([transect], 1000).size).toBe(7);
  });

  it('counts a boat at anchor as a visit of no length', () => {
    expect([...metresByCell([[[5, 5]]], 1000)]).toEqual([[cellAt([5, 5], 1000), 0]]);
  });

  it('adds up to the whole, in cells that the line reaches', () => {
    fc.assert(
      fc.property(lines, fc.constantFrom(500, 3000, 10_000), (line, size) => {
        const cells = metresByCell([line], size);
        expect(sum(cells.values(), (length) => length)).toBeCloseTo(lengthOf(line), 3);
        const furthest = Math.max(
          ...[...cells.keys()].map((cell) => distanceToLines(middleOf(cell, size), [line])),
        );
        expect(furthest).toBeLessThanOrEqual(size * Math.SQRT1_2 + 1e-6);
      }),
      SEEDED,
    );
  });
});

it('simplifies a line by no more than the tolerance', () => {
  fc.assert(
    fc.property(lines, (line) => {
      const short = simplified(line, 5000);
      expect(Math.max(...line.map((point) => distanceToLines(point, [short])))).toBeLessThan(5000.001);
    }),
    SEEDED,
  );
  expect(
    simplified(
      range(0, 9).map((step): Point => [step, 2 * step]),
      0.1,
    ),
  ).toHaveLength(2);
});

describe('the mask', () => {
  it('of a buffer has the area of its circle', () => {
    const mask = maskOf(bufferAround([[1000, 1000]], 25_000), everywhere, 2000);
    expect(squareKm(mask) / (Math.PI * 25 ** 2)).toBeCloseTo(1, 2);
    expect(Math.max(...mask.map(({ x, y }) => distance([x, y], [1000, 1000])))).toBeLessThan(25_000);
  });

  it('loses the land but for 350 m of shore, and a cut cell keeps its true area and middle', () => {
    const isWater = waterBeside([box(1650, -9000, 9000, 9000)]);
    expect(maskOf(areaInside([[box(-500, -500, 4500, 500)]]), isWater, 1000)).toEqual([
      { x: 0, y: 0, area: 100 },
      { x: 1000, y: 0, area: 100 },
      { x: 1750, y: 0, area: 50 },
    ]);
  });

  it('of polygons leaves out holes and counts an overlap once, however they are wound', () => {
    const holed = [box(0, 0, 4000, 4000), box(1000, 1000, 2000, 2000)];
    const overlapping = [box(3000, 0, 6000, 1000).toReversed()];
    expect(squareKm(maskOf(areaInside([holed, overlapping]), everywhere, 1000))).toBe(16 - 1 + 2);
  });

  it.each([
    ['in one piece', [box(179.5, -17.5, -179.5, -16.5)]],
    ['with longitudes past 180°', [box(179.5, -17.5, 180.5, -16.5)]],
    ['cut at the meridian', [box(179.5, -17.5, 180, -16.5), box(-180, -17.5, -179.5, -16.5)]],
  ])('of a polygon across 180° has its true area: %s', (_, rings) => {
    const projection = projectionAt([179.8, -17]);
    const area = areaInside(rings.map((ring) => [projectRing(ring, projection)]));
    const sine = (degrees: number): number => Math.sin((degrees * Math.PI) / 180);
    const truth = 6371 ** 2 * (Math.PI / 180) * (sine(17.5) - sine(16.5));
    expect(squareKm(maskOf(area, everywhere, 3000)) / truth).toBeCloseTo(1, 2);
  });

  it('is made of blocks of cells where single ones would be too many', () => {
    const area = bufferAround([[50, 50]], 25_000);
    const size = maskMetresFor(area, 100);
    expect(size % 100).toBe(0);
    expect(maskOf(area, everywhere, size).length).toBeLessThanOrEqual(MOST_MASK_CELLS);
    expect(area.cells(size - 100).length).toBeGreaterThan(MOST_MASK_CELLS);
    expect(maskMetresFor(area, 5000)).toBe(5000);
  });
});
