import { type Curve, type Point, move, normals, pointAt } from '../geometry/curve';
import { sampleArea } from '../image/sample';
import type { RgbImage } from '../types';

/** Strips are cut at the scale that makes a fin this many pixels tall. */
export const STRIP_FIN_HEIGHT = 480;
export const STRIP_WIDTH = 64;

/**
 * A band of a photo along a smooth guide, straightened so that it runs down the rows. When the guide
 * goes clockwise round a fin, the fin is on the left and the water on the right.
 */
export class Strip {
  private readonly outward: Curve;

  /** The guide has a point for each row, `step` photo pixels apart. */
  constructor(
    private readonly guide: Curve,
    private readonly step: number,
  ) {
    this.outward = normals(guide);
  }

  get rows(): number {
    return this.guide.length;
  }

  /** Whole numbers are the centres of the strip's pixels. */
  toPhoto(column: number, row: number): Point {
    const offset = (column - (STRIP_WIDTH - 1) / 2) * this.step;
    return move(pointAt(this.guide, row), pointAt(this.outward, row), offset);
  }

  /** Three values a pixel, from 0 to 255. */
  cut(image: RgbImage): Float32Array {
    const pixels = new Float32Array(this.rows * STRIP_WIDTH * 3);
    for (let row = 0; row < this.rows; row++) {
      const [x, y] = this.toPhoto(0, row);
      const [dx, dy] = move([0, 0], this.outward[row], this.step);
      for (let column = 0; column < STRIP_WIDTH; column++) {
        const at = (row * STRIP_WIDTH + column) * 3;
        sampleArea(image, x + column * dx, y + column * dy, this.step, pixels, at);
      }
    }
    return pixels;
  }
}
