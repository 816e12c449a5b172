import type { Random } from '@/lib/numerics/random';
import { type SimulatedAnimal, randomAnimal, trueTrace, waterRow } from '@/lib/simulation/fins/animal';
import { logUniform } from '@/lib/simulation/fins/identity';
import { CLUTTER } from '@/lib/simulation/fins/paint/clutter';
import { rasterise } from '@/lib/vision/image/rasterise';
import { type Sea, randomSea } from '@/lib/simulation/fins/paint/sea';
import { fitInto, toPhoto } from '@/lib/simulation/fins/pose';
import { renderScene } from '@/lib/simulation/fins/scene';
import type { Curve, Point } from '@/lib/vision/geometry/curve';
import { clamp, mix } from '@/lib/vision/geometry/series';
import type { RgbImage } from '@/lib/vision/types';
import { type Sample, anyFin } from './samples';

const SIDE = 160;
// The network answers at half the picture's resolution.
const LABEL_SIDE = SIDE / 2;
const [FIN, LEADING, TRAILING, TIP, CHANNELS] = [0, 1, 2, 3, 4];

function placedAnimal(random: Random, sea: Sea, size: number): SimulatedAnimal {
  const animal = randomAnimal(random, anyFin(random), sea, 1);
  // A small fin that is also faint cannot be told from the water by anyone.
  if (size < 40) animal.skin.haze *= 0.6;
  // A camera on a pole under water is seldom held level.
  if (random.chance(sea.underwater ? 0.4 : 0.1)) animal.pose.roll = random.normal(0, 0.35);
  const [width, slack] = [size * random.uniform(1, 1.35), SIDE - size];
  const left = (SIDE - width) * random.next();
  const top = slack * random.uniform(0.02, 0.98) + (size > 120 ? random.uniform(-3, 14) : 0);
  return { ...animal, pose: fitInto(animal.pose, animal.outline, { left, top, width, height: size }) };
}

function stamp(labels: Uint8ClampedArray, channel: number, points: Curve, sigma: number): void {
  const reach = Math.ceil(2.5 * sigma);
  for (const [photoX, photoY] of points) {
    const [x, y] = [photoX / 2 - 0.5, photoY / 2 - 0.5];
    for (let row = Math.max(0, Math.round(y) - reach); row < Math.min(y + reach, LABEL_SIDE); row++) {
      for (
        let column = Math.max(0, Math.round(x) - reach);
        column < Math.min(x + reach, LABEL_SIDE);
        column++
      ) {
        const at = (row * LABEL_SIDE + column) * CHANNELS + channel;
        const closeness = 300 * Math.exp(-((column - x) ** 2 + (row - y) ** 2) / (2 * sigma ** 2));
        labels[at] = Math.max(labels[at], closeness);
      }
    }
  }
}

function label(labels: Uint8ClampedArray, animal: SimulatedAnimal): void {
  const { leadingEdge, trailingEdge } = animal.outline;
  const polygon = [...leadingEdge.toReversed(), ...trailingEdge].map((point): Point => {
    const [x, y] = toPhoto(animal.pose, point);
    return [x / 2, y / 2];
  });
  const waterAt = waterRow(animal);
  rasterise(polygon, LABEL_SIDE, LABEL_SIDE).forEach((coverage, pixel) => {
    if (coverage === 0) return;
    const dry = waterAt(2 * (pixel % LABEL_SIDE) + 1) / 2 - Math.floor(pixel / LABEL_SIDE);
    labels[pixel * CHANNELS + FIN] += 255 * coverage * clamp(dry, 0, 1);
  });
  const trace = trueTrace(animal, SIDE, SIDE);
  const every = (nth: number, edge: Curve): Curve => edge.filter((_, i) => i % nth === 0);
  stamp(labels, LEADING, every(2, trace.leadingEdge), 1);
  stamp(labels, TRAILING, every(4, trace.trailingEdge), 1);
  stamp(labels, TIP, [trace.tip], 1.5);
}

/** The blank wedge or margin that levelling or padding a photo leaves. It stays clear of the fins. */
function addBlankEdge(random: Random, { data }: RgbImage, animals: SimulatedAnimal[], blank: number): void {
  const angle = random.chance(0.3) ? (random.integer(0, 3) * Math.PI) / 2 : random.uniform(0, 2 * Math.PI);
  const outward = ([x, y]: Point): number =>
    (x - SIDE / 2) * Math.cos(angle) + (y - SIDE / 2) * Math.sin(angle);
  const fins = animals.map((animal) => trueTrace(animal, SIDE, SIDE));
  const taken = fins.flatMap(({ leadingEdge, trailingEdge }) =>
    [...leadingEdge, ...trailingEdge].map(outward),
  );
  const from = Math.max(SIDE / 4, ...taken) + random.uniform(0, 25);
  for (let at = 0; at < data.length; at++) {
    const pixel = Math.floor(at / 3);
    const beyond = outward([pixel % SIDE, Math.floor(pixel / SIDE)]) - from;
    data[at] = mix(data[at], blank, clamp(beyond, 0, 1));
  }
}

/** A close crop of one fin, a wide view of a few, or a sea without any. */
export function finderSample(random: Random): Sample {
  const close = random.chance(0.62);
  const size = close ? random.uniform(75, 172) : logUniform(random, 11, 75);
  const sea = randomSea(random, size, random.chance(close ? 0.4 : 0.12));
  const count = close
    ? random.pick([1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 0])
    : random.pick([0, 1, 1, 1, 1, 2, 3]);
  const animals = Array.from({ length: count }, (_, i) =>
    placedAnimal(random, sea, i === count - 1 ? size : size * random.uniform(0.4, 1)),
  ).sort((a, b) => a.pose.origin[1] - b.pose.origin[1]);
  const cluttered = random.chance(sea.underwater ? 0.08 : count === 0 ? 0.8 : 0.3);
  const clutter = Array.from({ length: cluttered ? random.integer(1, 3) : 0 }, () => random.pick(CLUTTER));
  const [blur, grain] = [1.1 * random.next() ** 2, logUniform(random, 0.3, sea.underwater ? 2.5 : 6)];
  const image = renderScene({ width: SIDE, height: SIDE, sea, clutter, animals, blur, grain }, random);
  if (random.chance(sea.underwater ? 0.3 : 0.08)) {
    const blank = random.pick([255, 255, 0]);
    for (let i = random.integer(1, 3); i > 0; i--) addBlankEdge(random, image, animals, blank);
  }
  const labels = new Uint8ClampedArray(LABEL_SIDE * LABEL_SIDE * CHANNELS);
  for (const animal of animals) label(labels, animal);
  return [image.data, labels];
}
