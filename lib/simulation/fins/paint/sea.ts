import type { Random } from '@/lib/numerics/random';
import { smoothstep } from '@/lib/vision/geometry/series';
import { logUniform } from '../identity';
import { noise, noiseOffset, roughNoise } from '../noise';
import { type Canvas, type Colour, mixColours, scaleColour } from './canvas';

export interface Sea {
  underwater: boolean;
  /** The colours of the water itself and of the light that it reflects or lets through. */
  deep: Colour;
  bright: Colour;
  /** In pixels. */
  wavelength: number;
  /** How much wider than tall the waves look. */
  stretch: number;
  /** From 0, an oily swell, to 1. */
  chop: number;
  /** How abruptly a wave's dark face gives way to reflected sky. */
  sharpness: number;
  /** From 0 to 1. */
  foam: number;
  glitter: number;
  /** How far the water is out of focus, in pixels. */
  defocus: number;
}

export const FOAM: Colour = [238, 243, 245];

const SURFACE_WATERS: Colour[] = [
  [18, 55, 105],
  [40, 85, 135],
  [35, 70, 75],
  [70, 92, 80],
  [75, 82, 90],
  [120, 125, 128],
  [25, 30, 42],
  [30, 120, 140],
];
const SKIES: Colour[] = [
  [120, 165, 215],
  [165, 185, 210],
  [185, 188, 192],
  [240, 243, 238],
  [150, 145, 115],
];
const DEPTHS: Colour[] = [
  [85, 135, 95],
  [105, 135, 80],
  [55, 155, 140],
  [15, 125, 150],
  [10, 80, 55],
  [110, 165, 140],
  [25, 80, 150],
];

function between(random: Random, colours: Colour[]): Colour {
  return mixColours(random.pick(colours), random.pick(colours), random.uniform(0, 0.5));
}

/** Any water in which a fin of `finHeight` pixels might be photographed. */
export function randomSea(random: Random, finHeight: number, underwater: boolean): Sea {
  const deep = scaleColour(between(random, underwater ? DEPTHS : SURFACE_WATERS), random.uniform(0.7, 1.25));
  const light = underwater ? random.uniform(0.02, 0.35) : random.uniform(0.2, 1);
  return {
    underwater,
    deep,
    bright: mixColours(deep, underwater ? [200, 240, 220] : between(random, SKIES), light),
    wavelength: Math.max(
      3,
      Math.max(finHeight, 35) * (underwater ? logUniform(random, 0.5, 3) : logUniform(random, 0.07, 0.6)),
    ),
    stretch: underwater ? logUniform(random, 0.4, 2) : logUniform(random, 2, 8),
    chop: underwater ? 0.15 * random.next() ** 3 : random.next(),
    sharpness: underwater ? 0.35 : logUniform(random, 0.4, 3),
    foam: random.chance(underwater ? 0.04 : 0.3) ? random.next() : 0,
    glitter: random.chance(0.25) ? random.next() : 0,
    defocus: random.chance(0.4) ? Math.min(2.5, finHeight * random.uniform(0, 0.012)) : 0,
  };
}

function paintWaves(canvas: Canvas, sea: Sea, random: Random): void {
  const { width, height, data } = canvas;
  const [deep, bright] = [Float64Array.from(sea.deep), Float64Array.from(sea.bright)];
  const [offsetX, offsetY] = [noiseOffset(random), noiseOffset(random)];
  const [tilt, peakiness, bias] = [random.normal(0, 0.06), 0.4 * random.next() ** 2, random.normal(0.1, 0.5)];
  const glow = random.normal(0.6, 0.8);
  const recession = random.uniform(0, 0.7);
  for (let y = 0; y < height; y++) {
    // Waves higher in the frame are farther off, and look smaller.
    const size = sea.wavelength * (1 + recession * (y / height - 0.5));
    const light = bias + glow * (0.5 - y / height);
    for (let x = 0; x < width; x++) {
      const u = offsetX + (x - width / 2) / (size * sea.stretch);
      const level = offsetY + (y + tilt * x) / size;
      const swell = noise(0.37 * u, 0.31 * level + 9);
      const v = level + peakiness * Math.abs(noise(1.3 * u + 31, 0.6 * level));
      const ripples = 0.7 * noise(2.9 * u + 5, 3.1 * v) + 0.4 * noise(8.3 * u, 7.7 * v + 41);
      const slope = sea.sharpness * (0.75 * noise(u, v) + 0.5 * swell + sea.chop * ripples + light);
      const sky = 0.5 + (0.5 * slope) / Math.sqrt(1 + slope * slope);
      const water = (1 - sky) * (sea.underwater ? 1 : 1 + 0.07 * swell + 0.1 * sea.chop * ripples);
      const pixel = y * width + x;
      for (let c = 0; c < 3; c++) data[pixel * 3 + c] = water * deep[c] + sky * bright[c];
      if (sea.foam > 0 && swell > 1.2 - 2 * sea.foam) {
        const froth = swell + 0.6 * roughNoise(u * sea.stretch, 2 * v) + 2 * sea.foam;
        canvas.blend(pixel, FOAM, smoothstep(2.2, 3.2, froth) * smoothstep(1.2, 1.7, swell + 2 * sea.foam));
      }
    }
  }
}

/** Sun on the ripples, or particles in the water. */
function paintGlitter(canvas: Canvas, sea: Sea, random: Random): void {
  const radius = Math.max(0.4, Math.min(sea.wavelength / 25, 3));
  const count = (sea.glitter * canvas.width * canvas.height) / (radius ** 2 * (sea.underwater ? 9000 : 250));
  for (let i = 0; i < count; i++) {
    const [x, y] = [random.uniform(0, canvas.width), random.uniform(0, canvas.height)];
    if (noise(x / (sea.wavelength * sea.stretch), y / sea.wavelength) < 0.3) continue;
    canvas.dot(x, y, radius * random.uniform(0.4, 1.4), FOAM, random.next() * (sea.underwater ? 0.4 : 1));
  }
}

export function paintSea(canvas: Canvas, sea: Sea, random: Random): void {
  paintWaves(canvas, sea, random);
  paintGlitter(canvas, sea, random);
  canvas.blur(sea.defocus);
}
