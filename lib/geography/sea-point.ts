// The point that stands for a cell of a grid. It depends on the cell alone, so it tells nothing of what was seen there.
import { range } from '@/lib/numerics/sum';
import type { LonLat } from './fixes';
import { distanceToLines, type Point } from './plane';
import type { Shore } from './shore';

/** The coastline is a kilometre or two out in places, so this far from it is at sea on any map. */
const CLEAR_DEGREES = 0.045;

/** Points inside a cell of side 1, by their offsets from its centre, the nearest first. */
function lattice(steps: number): Point[] {
  const offsets = range(1 - steps / 2, steps / 2 - 1);
  return offsets
    .flatMap((x) => offsets.map((y): Point => [x, y]))
    .sort(([x1, y1], [x2, y2]) => x1 * x1 + y1 * y1 - x2 * x2 - y2 * y2)
    .map(([x, y]) => [x / steps, y / steps]);
}

/** The second finds the slivers of sea that the first misses. */
const LATTICES = [lattice(20), lattice(100)];

/**
 * The point nearest the centre that is well clear of the shore, or else the one that is clearest. A cell that is all
 * sea or all land keeps its centre. Lakes and rivers are land to the coastline.
 */
export function seaPointOf(shore: Shore, centre: LonLat, side: number): LonLat {
  const [longitude, latitude] = centre;
  const narrowing = Math.cos((latitude * Math.PI) / 180);
  const flat = ([x, y]: LonLat): Point => [(x - longitude) * narrowing, y - latitude];
  const enough = Math.min(CLEAR_DEGREES, (side * narrowing) / 4);
  const reach = 0.75 * side;
  const edges = shore
    .edgesNear([longitude - reach, latitude - reach, longitude + reach, latitude + reach])
    .map((edge) => edge.map(flat));
  if (edges.length === 0) return centre;

  const meridians = new Map<number, (latitude: number) => boolean>();
  function isSea([x, y]: LonLat): boolean {
    const along = meridians.get(x) ?? shore.seaAlong(x);
    meridians.set(x, along);
    return along(y);
  }

  for (const offsets of LATTICES) {
    let best = { point: centre, clearance: 0 };
    for (const [east, north] of offsets) {
      const point: LonLat = [rounded(longitude + east * side), rounded(latitude + north * side)];
      const clearance = isSea(point) ? distanceToLines(flat(point), edges) : 0;
      if (clearance >= enough) return point;
      if (clearance > best.clearance) best = { point, clearance };
    }
    if (best.clearance > 0) return best.point;
  }
  return centre;
}

const rounded = (degrees: number): number => Math.round(degrees * 1e4) / 1e4;
