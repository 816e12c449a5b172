// The mask: the cells in which an animal's activity centre may lie.
import type { MaskCell } from '@/lib/estimation/spatial/data';
import { sum } from '@/lib/numerics/sum';
import { cellsOver, middleOf, SAMPLES_PER_CELL, samplesOf, type Cell } from './grid';
import { boundsOf, distance, regionOf, type Line, type Point, type Region } from './plane';

/** A part of the plane, and the cells of any size that may hold some of it. */
export interface Area {
  cells: (size: number) => Cell[];
  /** The cell's samples that lie inside. */
  within: (cell: Cell, size: number) => Point[];
  /** A low guess at its size in m², from which the search for a cell size starts. */
  roughly: number;
}

/** All within `metres` of a detector. */
export function bufferAround(detectors: Point[], metres: number): Area {
  return {
    roughly: Math.PI * metres ** 2,
    cells(size) {
      const cells = new Set<Cell>();
      for (const detector of detectors) {
        for (const cell of cellsOver(boundsOf([detector], metres), size)) {
          if (distance(middleOf(cell, size), detector) <= metres + size * Math.SQRT1_2) cells.add(cell);
        }
      }
      return [...cells].sort((a, b) => a - b);
    },
    within(cell, size) {
      const [middle, corner] = [middleOf(cell, size), size * Math.SQRT1_2];
      const near = detectors.filter((detector) => distance(middle, detector) <= metres + corner);
      const samples = samplesOf(cell, size);
      if (near.some((detector) => distance(middle, detector) <= metres - corner)) return samples;
      return samples.filter((point) => near.some((detector) => distance(point, detector) <= metres));
    },
  };
}

/** Each polygon is a list of rings. They may overlap. */
export function areaInside(polygons: Line[][]): Area {
  const parts = polygons.map((rings) => ({ bounds: boundsOf(rings.flat()), holds: regionOf(rings) }));
  const within: Area['within'] = (cell, size) => {
    const [x, y] = middleOf(cell, size);
    const near = parts.filter(
      ({ bounds: [west, south, east, north] }) =>
        west - size < x && x < east + size && south - size < y && y < north + size,
    );
    return samplesOf(cell, size).filter((point) => near.some(({ holds }) => holds(point)));
  };
  return {
    within,
    roughly: sum(parts, ({ bounds: [west, south, east, north] }) => (east - west) * (north - south)) / 4,
    cells: (size) =>
      [...new Set(parts.flatMap(({ bounds }) => cellsOver(bounds, size)))]
        .filter((cell) => within(cell, size).length > 0)
        .sort((a, b) => a - b),
  };
}

/** A fit's time grows with the mask, and a finer one changes little. */
export const MOST_MASK_CELLS = 1500;

/** The grid's own cells, or blocks of them where there would be too many. */
export function maskMetresFor(area: Area, cellMetres: number): number {
  let block = Math.max(1, Math.floor(Math.sqrt(area.roughly / MOST_MASK_CELLS) / cellMetres));
  for (;;) {
    const excess = area.cells(block * cellMetres).length / MOST_MASK_CELLS;
    if (excess <= 1) return block * cellMetres;
    block = Math.max(block + 1, Math.floor(block * Math.sqrt(excess)));
  }
}

const SQUARE_METRES_PER_HECTARE = 10_000;

/** A cell that the edge or the coast cuts keeps its true area, and its point moves to the middle of what is left. */
export function maskOf(area: Area, isWater: Region, size: number): MaskCell[] {
  return area.cells(size).flatMap((cell) => {
    const wet = area.within(cell, size).filter(isWater);
    if (wet.length === 0) return [];
    const [x, y] = [0, 1].map((axis) => Math.round(sum(wet, (point) => point[axis]) / wet.length) + 0);
    return { x, y, area: (wet.length * size ** 2) / (SAMPLES_PER_CELL * SQUARE_METRES_PER_HECTARE) };
  });
}
