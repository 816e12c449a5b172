import { z } from 'zod';
import type { LonLat } from './fixes';
import { USUAL_GAP_MINUTES } from './stretches';

/** Polygons, each as its outer ring and then its holes. */
export type Outline = LonLat[][][];

/** A study's choices for the way from tracks to a spatial model. A null size is chosen from the data. */
export const layoutSchema = z.object({
  cellKm: z.number().nullable(),
  bufferKm: z.number().nullable(),
  /** Where there is one, it takes the place of the buffer. */
  outline: z.array(z.array(z.array(z.tuple([z.number(), z.number()])))).nullable(),
  removeLand: z.boolean(),
  gapMinutes: z.number(),
  /** An encounter further than this from its trip's track is left out. */
  offTrackKm: z.number(),
});
export type Layout = z.output<typeof layoutSchema>;

export const USUAL_LAYOUT: Layout = {
  cellKm: null,
  bufferKm: null,
  outline: null,
  removeLand: true,
  gapMinutes: USUAL_GAP_MINUTES,
  offTrackKm: 1,
};

const CELL_METRES = [100, 200, 500, 1000, 2000, 3000, 5000, 10_000];
const CELLS_ACROSS = 10;

/** At least ten cells across the searched area, and none larger than Winton et al.'s 100 km². */
export function usualCellMetres(searchedAcross: number): number {
  return CELL_METRES.findLast((metres) => metres * CELLS_ACROSS <= searchedAcross) ?? CELL_METRES[0];
}

/** Hardly an animal is met more than 4σ from its centre. Without a `spread` to stand in for σ, this is a guess. */
export function usualBufferMetres(spread: number | null, searchedAcross: number, cellMetres: number): number {
  const metres = spread === null ? searchedAcross / 2 : 4 * spread;
  return cellMetres * Math.max(3, Math.ceil(metres / cellMetres));
}
