import { sum } from '@/lib/numerics/sum';
import type { Box, Point } from '@/lib/vision/geometry/curve';

/** As in SVG: x' = ax + cy + e, y' = bx + dy + f. */
export type Transform = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Transform = [1, 0, 0, 1, 0, 0];

export function apply([a, b, c, d, e, f]: Transform, [x, y]: Point): Point {
  return [a * x + c * y + e, b * x + d * y + f];
}

export const svgMatrix = (transform: Transform): string => `matrix(${transform.join(' ')})`;

/** The turn, scale and shift that best lays the first point of each pair on the second, after a mirroring if asked. */
export function fitSimilarity(
  pairs: readonly (readonly [from: Point, to: Point])[],
  mirrored: boolean,
): Transform {
  const flip = mirrored ? -1 : 1;
  const centre = (end: 0 | 1): Point => [
    sum(pairs, (pair) => pair[end][0]) / pairs.length,
    sum(pairs, (pair) => pair[end][1]) / pairs.length,
  ];
  const [from, to] = [centre(0), centre(1)];
  const centred = pairs.map(([[x, y], [u, v]]) => ({
    x: flip * (x - from[0]),
    y: y - from[1],
    u: u - to[0],
    v: v - to[1],
  }));
  const spread = sum(centred, ({ x, y }) => x * x + y * y) || 1;
  const cos = sum(centred, ({ x, y, u, v }) => x * u + y * v) / spread;
  const sin = sum(centred, ({ x, y, u, v }) => x * v - y * u) / spread;
  const [x, y] = apply([flip * cos, flip * sin, -sin, cos, 0, 0], from);
  return [flip * cos, flip * sin, -sin, cos, to[0] - x, to[1] - y];
}

/** Centres one box in another, as large as it fits. */
export function fitBox(from: Box, to: Box, mirrored = false): Transform {
  const scale = Math.min(to.width / from.width, to.height / from.height);
  const across = mirrored ? -scale : scale;
  const middle = ({ left, top, width, height }: Box): Point => [left + width / 2, top + height / 2];
  const [[x, y], [u, v]] = [middle(from), middle(to)];
  return [across, 0, 0, scale, u - across * x, v - scale * y];
}
