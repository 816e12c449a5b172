import { coarsen, type Coordinates, type Grid } from '@/lib/formats/coarsening';
import type { LonLat } from '@/lib/geography/fixes';
import { seaPointOf } from '@/lib/geography/sea-point';
import { worldShore } from '@/lib/platform/coastline';

const MOST_CACHED = 20_000;
const points = new Map<string, LonLat>();

/** Gives a place the position that stands for its whole cell: the centre, or a point at sea. Portals flag a shark on land. */
export function coarsenAtSea<Thing extends Coordinates>(thing: Thing, grid: Grid): Thing {
  const centred = coarsen(thing, grid);
  const { latitude, longitude } = centred;
  if (latitude === null || longitude === null) return centred;
  const cell = `${grid} ${latitude} ${longitude}`;
  const point = points.get(cell) ?? seaPointOf(worldShore(), [longitude, latitude], grid);
  if (points.size >= MOST_CACHED) points.clear();
  points.set(cell, point);
  return { ...centred, longitude: point[0], latitude: point[1] };
}
