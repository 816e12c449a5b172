import type { Random } from '@/lib/numerics/random';
import { type Curve, type Point, move, normals, pointAt, smoothCurve } from '@/lib/vision/geometry/curve';
import { mix, smoothstep } from '@/lib/vision/geometry/series';
import type { FinTrace } from '@/lib/vision/types';
import { type FinIdentity, logUniform } from './identity';
import { noise, noiseOffset, roughNoise } from './noise';
import { type FinOutline, outlineOf } from './outline';
import { randomPose, toPhoto } from './pose';

export interface ImitatedTrace {
  trace: FinTrace;
  /** The traced tip's distance in points from the true one, along the trailing edge. */
  tipOffset: number;
}

export interface View {
  /** As in `randomPose`. */
  obliqueness: number;
  /** The share of each edge that the water hides. */
  drowned: number;
}

const FIN_PIXELS = 500;
const LEADING_POINTS = 600;
const BACK_POINTS = 80;

/** Up the leading edge, down the trailing edge and on along the back, in steps of about equal length. */
function wholeOutline({ leadingEdge, trailingEdge }: FinOutline): Point[] {
  const stride = (leadingEdge.length - 1) / LEADING_POINTS;
  const leading = Array.from({ length: LEADING_POINTS }, (_, i) => pointAt(leadingEdge, (i + 1) * stride));
  const outline = [...leading.reverse(), ...trailingEdge];
  const [[fromX, fromY], [toX, toY]] = trailingEdge.slice(-2);
  const heading = Math.atan2(toY - fromY, toX - fromX);
  for (let i = 0; i < BACK_POINTS; i++) {
    const angle = heading * Math.exp(-i / 25);
    outline.push(move(outline[outline.length - 1], [Math.cos(angle), Math.sin(angle)], 0.0025));
  }
  return outline;
}

/** A fin is not flat, and its thin trailing edge sways, so no pose accounts for all of a change of view. */
function flexed(random: Random, outline: Curve, amount: number): Point[] {
  const [u, v] = [noiseOffset(random), noiseOffset(random)];
  return outline.map(([x, y]) => [
    x + amount * (noise(u + x, v + 1.6 * y) + 0.15 * noise(v + 2 * x, u + 5 * y)),
    y + 0.5 * amount * noise(v + x, u + 1.6 * y),
  ]);
}

/** What blur, low contrast and glints do to an edge in fin heights, and what the tracer then admits to. */
function misread(random: Random, edge: Curve): { points: Point[]; uncertainty: number[] } {
  const poorness = random.next() ** 1.5;
  const along = (best: number, worst: number): number =>
    best * (worst / best) ** poorness * Math.exp(random.normal(0, 0.3));
  const [blur, jitter, wavelength] = [along(0.9, 6), along(0.00012, 0.001), along(7, 18)];
  const [doubt, faintness] = [along(0.0008, 0.0025), random.uniform(0, 0.2 + 0.5 * poorness)];
  const [glitchLevel, glitch] = [random.uniform(0.9, 3), logUniform(random, 0.001, 0.007)];
  const [phase, candour] = [noiseOffset(random), random.uniform(0, 2.5)];
  const [sharp, soft] = [smoothCurve(edge, blur), smoothCurve(edge, 9)];
  const trouble = edge.map((_, i) => smoothstep(glitchLevel, glitchLevel + 0.6, noise(phase, i / 45)));
  return {
    points: normals(soft).map((normal, i) => {
      const lost = Math.max(faintness, trouble[i]);
      const seen: Point = [mix(sharp[i][0], soft[i][0], lost), mix(sharp[i][1], soft[i][1], lost)];
      const error = jitter * roughNoise(phase + i / wavelength / 1.5, 3);
      return move(seen, normal, error + glitch * trouble[i] * noise(phase + i / 9, 17));
    }),
    uncertainty: trouble.map(
      (level, i) => doubt * (1 + candour * level) * Math.exp(0.2 * noise(phase + i / 25, 31)),
    ),
  };
}

/** A trace with the tracer's usual faults, made without a photo and so some hundred times faster. */
export function imitateTrace(
  random: Random,
  fin: FinIdentity,
  { obliqueness, drowned }: View,
): ImitatedTrace {
  const pose = randomPose(random, obliqueness);
  const sway =
    obliqueness * (fin.falcate ? logUniform(random, 0.001, 0.008) : logUniform(random, 0.003, 0.03));
  const outline = flexed(random, wholeOutline(outlineOf(fin)), sway);
  const { points, uncertainty } = misread(
    random,
    outline.map((point) => toPhoto(pose, point)),
  );
  const pixels = points.map(([x, y]): Point => [FIN_PIXELS * (x + 2), FIN_PIXELS * (y + 2)]);

  const tipOffset = Math.round(random.normal(0, fin.falcate ? 10 : 6));
  const tip = LEADING_POINTS + tipOffset;
  const baseError = random.integer(0, 1.6 * BACK_POINTS);
  const end = Math.round(points.length - Math.max(baseError, drowned && BACK_POINTS + 500 * drowned));
  const start = Math.round(LEADING_POINTS * (drowned + random.uniform(0, 0.15)));
  const trace = {
    facing: pose.facing,
    confidence: 1,
    tip: pixels[tip],
    leadingEdge: pixels.slice(start, tip + 1).reverse(),
    trailingEdge: pixels.slice(tip, end),
    trailingUncertainty: uncertainty.slice(tip, end).map((doubt) => FIN_PIXELS * doubt),
  };
  return { trace, tipOffset };
}
