import type { Curve } from '@/lib/vision/geometry/curve';
import { clamp, gaussianKernel, mix } from '@/lib/vision/geometry/series';
import { rasterise } from '@/lib/vision/image/rasterise';

/** From 0 to 255. */
export type Colour = readonly [red: number, green: number, blue: number];

export function mixColours(from: Colour, to: Colour, share: number): Colour {
  return [mix(from[0], to[0], share), mix(from[1], to[1], share), mix(from[2], to[2], share)];
}

export function scaleColour(colour: Colour, gain: number): Colour {
  return mixColours([0, 0, 0], colour, gain);
}

/** A picture being painted: three values a pixel, not yet rounded or clipped. */
export class Canvas {
  readonly data: Float32Array;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.data = new Float32Array(width * height * 3);
  }

  blend(pixel: number, colour: Colour, opacity: number, gain = 1): void {
    const { data } = this;
    const at = pixel * 3;
    data[at] += (colour[0] * gain - data[at]) * opacity;
    data[at + 1] += (colour[1] * gain - data[at + 1]) * opacity;
    data[at + 2] += (colour[2] * gain - data[at + 2]) * opacity;
  }

  fill(polygon: Curve, colour: Colour, opacity = 1): void {
    rasterise(polygon, this.width, this.height).forEach((coverage, pixel) => {
      if (coverage > 0) this.blend(pixel, colour, coverage * opacity);
    });
  }

  dot(x: number, y: number, radius: number, colour: Colour, opacity: number): void {
    const bottom = Math.min(y + radius + 1, this.height);
    const right = Math.min(x + radius + 1, this.width);
    for (let row = Math.max(0, Math.floor(y - radius - 1)); row < bottom; row++) {
      for (let column = Math.max(0, Math.floor(x - radius - 1)); column < right; column++) {
        const fromCentre = Math.sqrt((column + 0.5 - x) ** 2 + (row + 0.5 - y) ** 2);
        const coverage = clamp(radius + 0.5 - fromCentre, 0, Math.min(1, 2 * radius));
        if (coverage > 0) this.blend(row * this.width + column, colour, coverage * opacity);
      }
    }
  }

  blur(sigma: number): void {
    if (sigma < 0.35) return;
    const kernel = gaussianKernel(sigma);
    const across = new Float32Array(this.data.length);
    blurRowsAndTranspose(this.data, across, this.width, this.height, kernel);
    blurRowsAndTranspose(across, this.data, this.height, this.width, kernel);
  }
}

function blurRowsAndTranspose(
  from: Float32Array,
  to: Float32Array,
  width: number,
  height: number,
  kernel: Float64Array,
): void {
  const radius = kernel.length >> 1;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      let red = 0;
      let green = 0;
      let blue = 0;
      for (let k = 0; k < kernel.length; k++) {
        const at = (y * width + clamp(x + k - radius, 0, width - 1)) * 3;
        red += kernel[k] * from[at];
        green += kernel[k] * from[at + 1];
        blue += kernel[k] * from[at + 2];
      }
      const at = (x * height + y) * 3;
      to[at] = red;
      to[at + 1] = green;
      to[at + 2] = blue;
    }
  }
}
