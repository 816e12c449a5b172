import type { Random } from '@/lib/numerics/random';
import { type Box, type Point, boundsOf } from '@/lib/vision/geometry/curve';
import type { FinOutline } from './outline';

/** How a fin's own coordinates map to the photo's. */
export interface Pose {
  facing: 'left' | 'right';
  /** The share of its length that is left when the fin is seen obliquely. */
  foreshortening: number;
  shear: number;
  /** How far the tip is bent towards the tail, in fin heights. */
  bend: number;
  /** How much nearer the tip is to the camera than the base, as a share of the distance. */
  perspective: number;
  /** In radians. */
  roll: number;
  /** Pixels to a fin height. */
  scale: number;
  /** Where the front of the base lies in the photo. */
  origin: Point;
}

/** At `obliqueness` 0 the fin is seen squarely from the side; 1 is the worst that is worth tracing. */
export function randomPose(random: Random, obliqueness: number): Pose {
  return {
    facing: random.pick(['left', 'right'] as const),
    foreshortening: 1 + obliqueness * (0.15 - 0.78 * random.next() ** 1.6),
    shear: obliqueness * random.normal(0, 0.13),
    bend: obliqueness * random.normal(0, 0.06),
    perspective: obliqueness * random.uniform(-0.12, 0.12),
    roll: obliqueness * random.normal(0, 0.14),
    scale: 1,
    origin: [0, 0],
  };
}

export function toPhoto(pose: Pose, [x, y]: Point): Point {
  // The body, below the base, is stiff and too long to magnify with the fin.
  const height = Math.max(y, 0);
  const nearness = 1 / (1 - pose.perspective * height);
  const across = ((x + pose.bend * height ** 2) * pose.foreshortening + pose.shear * y) * nearness;
  const [u, v] = [pose.facing === 'left' ? across : -across, -y * nearness];
  const [cos, sin] = [pose.scale * Math.cos(pose.roll), pose.scale * Math.sin(pose.roll)];
  return [pose.origin[0] + cos * u - sin * v, pose.origin[1] + sin * u + cos * v];
}

/** The inverse of `toPhoto`. It runs for every pixel, so it writes into `out` in place of allocating. */
export function photoToFin(pose: Pose): (x: number, y: number, out: Float64Array) => void {
  const [cos, sin] = [Math.cos(pose.roll) / pose.scale, Math.sin(pose.roll) / pose.scale];
  const [originX, originY] = pose.origin;
  const mirror = pose.facing === 'left' ? 1 : -1;
  return (x, y, out) => {
    const across = mirror * (cos * (x - originX) + sin * (y - originY));
    const up = sin * (x - originX) - cos * (y - originY);
    const farness = up > 0 ? 1 / (1 + pose.perspective * up) : 1;
    const height = up * farness;
    const bent = height > 0 ? pose.bend * height * height : 0;
    out[0] = (across * farness - pose.shear * height) / pose.foreshortening - bent;
    out[1] = height;
  };
}

/** Scales and moves a pose so that the fin just fits in the middle of a box. */
export function fitInto(pose: Pose, outline: FinOutline, box: Box): Pose {
  const unplaced: Pose = { ...pose, scale: 1, origin: [0, 0] };
  const fin = boundsOf([...outline.leadingEdge, ...outline.trailingEdge].map((p) => toPhoto(unplaced, p)));
  const scale = Math.min(box.width / fin.width, box.height / fin.height);
  const origin: Point = [
    box.left + box.width / 2 - scale * (fin.left + fin.width / 2),
    box.top + box.height / 2 - scale * (fin.top + fin.height / 2),
  ];
  return { ...pose, scale, origin };
}
