import { type Curve, type Point, lengthOf, resample, resampleEvery, smoothCurve } from '../geometry/curve';
import { interpolate } from '../geometry/series';
import { contours } from '../image/contours';
import { Plane } from '../image/plane';
import { standardise } from '../networks/standardise';
import { type Network, OUTPUTS } from '../networks/network';
import type { RgbImage } from '../types';
import { STRIP_WIDTH, Strip } from './strip';
import type { FineOutline } from './tidy';

// The edge network halves its input four times.
const ROW_STEP = 16;
// In rows. The network was trained on strips of 64, each standardised as a whole.
const LIGHT_REACH = 20;

/** The probability that each pixel of a strip is fin. */
function segment(network: Network, image: RgbImage, strip: Strip): Plane {
  const pixels = standardise(strip.cut(image), STRIP_WIDTH, LIGHT_REACH);
  const blocks = network(pixels, STRIP_WIDTH, strip.rows);
  const mask = new Plane(STRIP_WIDTH, strip.rows);
  for (let row = 0; row < strip.rows; row++) {
    for (let column = 0; column < STRIP_WIDTH; column++) {
      // Each cell of the network's answer holds a block of 2 by 2 pixels.
      const cell = (row >> 1) * (STRIP_WIDTH / 2) + (column >> 1);
      mask.values[row * STRIP_WIDTH + column] = blocks[cell * OUTPUTS + 2 * (row & 1) + (column & 1)];
    }
    // Fin on the far left and water on the far right leave one boundary from the top to the bottom.
    mask.values[row * STRIP_WIDTH] = 1;
    mask.values[(row + 1) * STRIP_WIDTH - 1] = 0;
  }
  return mask;
}

/** A contour, unlike one offset for each row, can follow a cut that overhangs. */
function boundary(mask: Plane): Point[] {
  const outline = contours(mask, 0.5).find((region) => region.some(([column]) => column < 0)) ?? [];
  const start = outline.findIndex(([, row]) => row >= 0);
  return outline.slice(
    start,
    outline.findIndex(([, row]) => row > mask.height - 1),
  );
}

/** For a logistic step, the sum of p(1 - p) across it is its scale. */
function spreadByRow(mask: Plane): number[] {
  return Array.from({ length: mask.height }, (_, row) =>
    mask.values.subarray(row * mask.width, (row + 1) * mask.width).reduce((sum, p) => sum + p * (1 - p), 0),
  );
}

/**
 * Moves a clockwise outline onto the fin's true edge, if that lies within half a strip's width of it.
 * `step` is a strip pixel in photo pixels; `smoothing`, in strip pixels, is the detail to disregard.
 */
export function refineOutline(
  network: Network,
  image: RgbImage,
  outline: Curve,
  { step, smoothing }: { step: number; smoothing: number },
): FineOutline {
  const guide = smoothCurve(resampleEvery(outline, step), smoothing);
  const rows = ROW_STEP * Math.max(1, Math.round(lengthOf(guide) / step / ROW_STEP));
  const strip = new Strip(resample(guide, rows), step);
  const mask = segment(network, image, strip);
  const edge = boundary(mask);
  const spread = spreadByRow(mask);
  return {
    points: edge.map(([column, row]) => strip.toPhoto(column, row)),
    uncertainty: edge.map(([, row]) => step * interpolate(spread, row)),
  };
}
