import type { Curve } from '../geometry/curve';
import { clamp } from '../geometry/series';

const SCANLINES_PER_ROW = 4;

/** The share of each pixel that a polygon covers. */
export function rasterise(polygon: Curve, width: number, height: number): Float32Array {
  // Each crossing of a scanline changes the coverage of all that lies to its right.
  const coverage = new Float32Array(width * height);
  polygon.forEach(([x0, y0], i) => {
    const [x1, y1] = polygon[(i + 1) % polygon.length];
    const change = Math.sign(y1 - y0) / SCANLINES_PER_ROW;
    const first = Math.max(0, Math.ceil(Math.min(y0, y1) * SCANLINES_PER_ROW - 0.5));
    const end = Math.min(height * SCANLINES_PER_ROW, Math.ceil(Math.max(y0, y1) * SCANLINES_PER_ROW - 0.5));
    for (let line = first; line < end; line++) {
      const x = clamp(x0 + ((x1 - x0) * ((line + 0.5) / SCANLINES_PER_ROW - y0)) / (y1 - y0), 0, width);
      const column = Math.floor(x);
      const at = Math.floor(line / SCANLINES_PER_ROW) * width + column;
      if (column < width) coverage[at] += change * (column + 1 - x);
      if (column + 1 < width) coverage[at + 1] += change * (x - column);
    }
  });
  for (let row = 0; row < height; row++) {
    let winding = 0;
    for (let at = row * width; at < (row + 1) * width; at++) {
      winding += coverage[at];
      coverage[at] = Math.abs(winding) < 1e-4 ? 0 : Math.min(Math.abs(winding), 1);
    }
  }
  return coverage;
}
