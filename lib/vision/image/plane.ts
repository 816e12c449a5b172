import { type Point, distance } from '../geometry/curve';
import { clamp, mix, smooth } from '../geometry/series';

/** One value a cell, row by row. Whole coordinates are the centres of cells. */
export class Plane {
  constructor(
    readonly width: number,
    readonly height: number,
    readonly values: Float32Array = new Float32Array(width * height),
  ) {}

  /** 0 outside the plane. */
  at(x: number, y: number): number {
    return x < 0 || y < 0 || x >= this.width || y >= this.height ? 0 : this.values[y * this.width + x];
  }

  contains([x, y]: Point): boolean {
    return x > -0.5 && y > -0.5 && x < this.width - 0.5 && y < this.height - 0.5;
  }

  /** The cells above `level` that none within `reach` exceeds, the highest first. */
  peaks(level: number, reach: number): Point[] {
    const high: number[] = [];
    this.values.forEach((value, cell) => value > level && high.push(cell));
    return high
      .sort((a, b) => this.values[b] - this.values[a])
      .map((cell): Point => [cell % this.width, Math.floor(cell / this.width)])
      .filter((point, place, all) => all.findIndex((other) => distance(other, point) <= reach) === place);
  }

  /** Interpolates between cells; outside the plane, takes the nearest. */
  sample(point: Point): number {
    const [x, y] = [clamp(point[0], 0, this.width - 1), clamp(point[1], 0, this.height - 1)];
    const [left, top] = [Math.floor(x), Math.floor(y)];
    const along = (row: number): number => mix(this.at(left, row), this.at(left + 1, row), x - left);
    return mix(along(top), along(top + 1), y - top);
  }

  /** `sigma` counts cells. */
  blurred(sigma: number): Plane {
    return this.blurRowsAndTranspose(sigma).blurRowsAndTranspose(sigma);
  }

  private blurRowsAndTranspose(sigma: number): Plane {
    const { width, height, values } = this;
    const turned = new Plane(height, width);
    for (let y = 0; y < height; y++) {
      const row = smooth(values.subarray(y * width, (y + 1) * width), sigma);
      for (let x = 0; x < width; x++) turned.values[x * height + y] = row[x];
    }
    return turned;
  }
}
