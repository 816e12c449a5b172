import { smooth } from '../geometry/series';

// In grey levels; the same as in scripts/training/tracing.py. It keeps a blank picture's noise small.
const CONTRAST_FLOOR = 2;

/**
 * Centres each colour and scales the contrast to about 1, in place. With `reach`, a row is judged by
 * the rows about that near it, for a long strip whose light changes on the way.
 */
export function standardise(pixels: Float32Array, width: number, reach?: number): Float32Array {
  const rows = pixels.length / (3 * width);
  const moments = [0, 1, 2, 3].map(() => new Float64Array(rows));
  for (let row = 0; row < rows; row++) {
    for (let at = row * width * 3; at < (row + 1) * width * 3; at++) {
      moments[at % 3][row] += pixels[at] / width;
      moments[3][row] += (pixels[at] * pixels[at]) / width;
    }
  }
  const [red, green, blue, square] = moments.map((byRow) =>
    reach ? smooth(byRow, reach) : byRow.fill(byRow.reduce((sum, value) => sum + value) / rows),
  );
  for (let row = 0; row < rows; row++) {
    const centre = [red[row], green[row], blue[row]];
    const variance = (square[row] - red[row] ** 2 - green[row] ** 2 - blue[row] ** 2) / 3;
    const gain = 1 / (Math.sqrt(Math.max(variance, 0)) + CONTRAST_FLOOR);
    for (let at = row * width * 3; at < (row + 1) * width * 3; at++) {
      pixels[at] = (pixels[at] - centre[at % 3]) * gain;
    }
  }
  return pixels;
}
