import type { Random } from '@/lib/numerics/random';
import { type SimulatedAnimal, randomAnimal, trueTrace } from '@/lib/simulation/fins/animal';
import { logUniform } from '@/lib/simulation/fins/identity';
import { CLUTTER } from '@/lib/simulation/fins/paint/clutter';
import { type Sea, randomSea } from '@/lib/simulation/fins/paint/sea';
import { fitInto } from '@/lib/simulation/fins/pose';
import { renderScene } from '@/lib/simulation/fins/scene';
import {
  type Cast,
  SITUATIONS,
  type SituationName,
  choppy,
  mutilated,
} from '@/lib/simulation/fins/situations';
import { type Point, move } from '@/lib/vision/geometry/curve';
import { clamp, mix } from '@/lib/vision/geometry/series';
import type { RgbImage } from '@/lib/vision/types';
import { SIDE, finderLabels } from './finder-labels';
import { type Sample, anyFin, anySituation } from './samples';

const AT_THE_SURFACE = {
  alone: 20,
  abreast: 22,
  beforeABody: 10,
  fromAbove: 3,
  leaping: 10,
  inSpray: 7,
  tagged: 2,
  amongBirds: 4,
  offTheCoast: 3,
  diving: 6,
  surfacing: 5,
  onlyABird: 8,
};
const UNDER_WATER = { alone: 70, fromAbove: 16, tagged: 14 };

function placedAnimal(random: Random, sea: Sea, size: number, situation: SituationName): SimulatedAnimal {
  const fin = anyFin(random, situation === 'alone' || sea.underwater ? 0.4 : 0.8);
  const animal = randomAnimal(random, random.chance(0.1) ? mutilated(random, fin) : fin, sea, 1);
  // A small fin that is also faint cannot be told from the water by anyone.
  if (size < 40) animal.skin.haze *= 0.6;
  // A camera on a pole under water is seldom held level.
  if (random.chance(sea.underwater ? 0.4 : 0.1)) animal.pose.roll = random.normal(0, 0.35);
  if (situation === 'leaping') animal.pose.roll = random.normal(0, 0.5);
  const [width, slack] = [size * random.uniform(1, 1.35), SIDE - size];
  const left = (SIDE - width) * random.next();
  const top = slack * random.uniform(0.02, 0.98) + (size > 120 ? random.uniform(-3, 14) : 0);
  return { ...animal, pose: fitInto(animal.pose, animal.outline, { left, top, width, height: size }) };
}

/** The same animals, moved so that any one of them, often half hidden, stands where `main` stood. */
function aboutAnyOf(random: Random, { animals }: Cast, main: SimulatedAnimal): Cast {
  const tipOf = (animal: SimulatedAnimal): Point => trueTrace(animal, SIDE, SIDE).tip;
  const shift = move(tipOf(main), tipOf(random.pick(animals)), -1);
  return {
    animals: animals.map(({ pose, ...animal }) => ({
      ...animal,
      pose: { ...pose, origin: move(pose.origin, shift, 1) },
    })),
  };
}

function castOf(random: Random, sea: Sea, size: number): Cast {
  if (random.chance(0.1)) return { animals: [] };
  const situation = anySituation(random, sea.underwater ? UNDER_WATER : AT_THE_SURFACE);
  const main = placedAnimal(random, sea, size, situation);
  const around = SITUATIONS[situation](random, main, sea);
  const cast = situation === 'abreast' ? aboutAnyOf(random, around, main) : around;
  const others = Array.from({ length: size < 50 ? random.pick([0, 0, 1, 2]) : 0 }, () =>
    placedAnimal(random, sea, Math.max(8, size * random.uniform(0.5, 1.2)), 'alone'),
  );
  return { ...cast, animals: [...others, ...cast.animals] };
}

/** The blank wedge or margin that levelling or padding a photo leaves. It stays clear of the fins. */
function addBlankEdge(
  random: Random,
  { data }: RgbImage,
  animals: readonly SimulatedAnimal[],
  blank: number,
): void {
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
  const close = random.chance(0.55);
  const size = close ? random.uniform(65, 172) : logUniform(random, 8, 65);
  const sea = randomSea(random, size, random.chance(close ? 0.3 : 0.08));
  const { animals, behind = [], inFront } = castOf(random, sea, size);
  const waves =
    !sea.underwater && random.chance(0.3) ? [choppy(sea, size * logUniform(random, 0.3, 1.2))] : [];
  const cluttered = random.chance(sea.underwater ? 0.08 : animals.length === 0 ? 0.5 : 0.15);
  const clutter = Array.from({ length: cluttered ? random.integer(1, 3) : 0 }, () => random.pick(CLUTTER));
  // A close look at a small fin enlarges its blur.
  const blur = close && random.chance(0.12) ? random.uniform(1, 3.5) : 1.1 * random.next() ** 2;
  const grain = logUniform(random, 0.3, sea.underwater ? 2.5 : 6);
  const scene = { width: SIDE, height: SIDE, sea, clutter, animals, inFront, blur, grain };
  const image = renderScene({ ...scene, behind: [...waves, ...behind] }, random);
  if (random.chance(sea.underwater ? 0.3 : 0.04)) {
    const blank = random.pick([255, 255, 0]);
    for (let i = random.integer(1, 3); i > 0; i--) addBlankEdge(random, image, animals, blank);
  }
  return [image.data, finderLabels(animals)];
}
