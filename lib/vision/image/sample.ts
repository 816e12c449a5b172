import type { Box } from '../geometry/curve';
import { clamp } from '../geometry/series';
import type { RgbImage } from '../types';

// More taps than this cost time and no longer change what the networks see.
const MAX_TAPS = 4;

/** Writes the mean colour of the square of side `size` around (x, y) to `out`, starting at index `at`. */
export function sampleArea(
  { width, height, data }: RgbImage,
  x: number,
  y: number,
  size: number,
  out: Float32Array,
  at: number,
): void {
  const taps = clamp(Math.round(size), 1, MAX_TAPS);
  let red = 0;
  let green = 0;
  let blue = 0;
  for (let j = 0; j < taps; j++) {
    const v = clamp(y - 0.5 + ((j + 0.5) / taps - 0.5) * size, 0, height - 1);
    const top = Math.floor(v);
    const down = top < height - 1 ? width * 3 : 0;
    for (let i = 0; i < taps; i++) {
      const u = clamp(x - 0.5 + ((i + 0.5) / taps - 0.5) * size, 0, width - 1);
      const left = Math.floor(u);
      const a = (top * width + left) * 3;
      const b = left < width - 1 ? a + 3 : a;
      const wd = (u - left) * (v - top);
      const wb = u - left - wd;
      const wc = v - top - wd;
      const wa = 1 - wb - wc - wd;
      red += wa * data[a] + wb * data[b] + wc * data[a + down] + wd * data[b + down];
      green += wa * data[a + 1] + wb * data[b + 1] + wc * data[a + down + 1] + wd * data[b + down + 1];
      blue += wa * data[a + 2] + wb * data[b + 2] + wc * data[a + down + 2] + wd * data[b + down + 2];
    }
  }
  out[at] = red / taps ** 2;
  out[at + 1] = green / taps ** 2;
  out[at + 2] = blue / taps ** 2;
}

/** A region of the image at another size: three values a pixel, from 0 to 255. */
export function resizeRegion(image: RgbImage, region: Box, width: number, height: number): Float32Array {
  const pixels = new Float32Array(width * height * 3);
  const [stepX, stepY] = [region.width / width, region.height / height];
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const x = region.left + (column + 0.5) * stepX;
      const y = region.top + (row + 0.5) * stepY;
      sampleArea(image, x, y, Math.min(stepX, stepY), pixels, (row * width + column) * 3);
    }
  }
  return pixels;
}
