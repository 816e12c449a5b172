import type { Point } from '../geometry/curve';
import type { Plane } from './plane';

// East, south, west, north: each is a right turn from the one before.
const STEP_X = [1, 0, -1, 0];
const STEP_Y = [0, 1, 0, -1];

/** Positive for an outline that runs clockwise in a photo. */
export function signedArea(outline: readonly Point[]): number {
  return outline.reduce((area, [x, y], i) => {
    const [nextX, nextY] = outline[(i + 1) % outline.length];
    return area + (x * nextY - nextX * y) / 2;
  }, 0);
}

/**
 * The outlines of the regions above `level` (which must be positive), largest first. They run clockwise
 * and cross between cells where the interpolated value is `level`. Holes are left out.
 */
export function contours(plane: Plane, level: number): Point[][] {
  const inside = (x: number, y: number): boolean => plane.at(x, y) > level;
  const topSideSeen = new Uint8Array(plane.values.length);

  // Walks along the cells' sides with the region on the right hand.
  function follow(startX: number, startY: number): Point[] {
    const outline: Point[] = [];
    let [x, y, heading] = [startX, startY, 0];
    do {
      if (heading === 0) topSideSeen[y * plane.width + x] = 1;
      const left = (heading + 3) % 4;
      const [outX, outY] = [STEP_X[left], STEP_Y[left]];
      const crossing = (plane.at(x, y) - level) / (plane.at(x, y) - plane.at(x + outX, y + outY));
      outline.push([x + crossing * outX, y + crossing * outY]);
      const [aheadX, aheadY] = [x + STEP_X[heading], y + STEP_Y[heading]];
      if (!inside(aheadX, aheadY)) heading = (heading + 1) % 4;
      else if (inside(aheadX + outX, aheadY + outY)) [x, y, heading] = [aheadX + outX, aheadY + outY, left];
      else [x, y] = [aheadX, aheadY];
    } while (x !== startX || y !== startY || heading !== 0);
    return outline;
  }

  const outlines: Point[][] = [];
  for (let y = 0; y < plane.height; y++) {
    for (let x = 0; x < plane.width; x++) {
      if (inside(x, y) && !inside(x, y - 1) && !topSideSeen[y * plane.width + x]) outlines.push(follow(x, y));
    }
  }
  return outlines.filter((outline) => signedArea(outline) > 0).sort((a, b) => signedArea(b) - signedArea(a));
}
