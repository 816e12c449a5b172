import sharp from 'sharp';
import type { Random } from '@/lib/numerics/random';
import { type SimulatedAnimal, randomAnimal } from '@/lib/simulation/fins/animal';
import { logUniform, withNewNotch } from '@/lib/simulation/fins/identity';
import type { Clutter } from '@/lib/simulation/fins/paint/clutter';
import { type Sea, randomSea } from '@/lib/simulation/fins/paint/sea';
import { fitInto } from '@/lib/simulation/fins/pose';
import { renderScene } from '@/lib/simulation/fins/scene';
import type { Box } from '@/lib/vision/geometry/curve';
import type { RgbImage } from '@/lib/vision/types';
import { finOf, kindOf, randomFor } from './population';

const CROP = { width: 480, height: 400 };
const FRAME = { width: 3000, height: 1600 };
const FRAME_WIDTHS_PER_FIN = 20;

/** What is fixed about a sighting before it is rendered. Sighting 0 is the one in the catalogue. */
export interface Conditions {
  facing: 'left' | 'right';
  underwater: boolean;
  thirdHidden: boolean;
  newNotch: boolean;
}

export function conditionsOf(animal: number, sighting: number): Conditions {
  const random = randomFor(animal, 8 + sighting);
  const underwater = random.chance(0.3) && kindOf(animal) !== 'dolphin';
  return {
    facing: random.pick(['left', 'right'] as const),
    underwater,
    thirdHidden: random.chance(0.2) && !underwater && sighting > 0,
    newNotch: random.chance(0.3) && sighting > 0,
  };
}

function posed(random: Random, number: number, conditions: Conditions, sea: Sea, box: Box): SimulatedAnimal {
  const fin = conditions.newNotch ? withNewNotch(random, finOf(number)) : finOf(number);
  const animal = randomAnimal(random, fin, sea, 0.8);
  animal.pose = fitInto({ ...animal.pose, facing: conditions.facing }, animal.outline, box);
  // The haziest fins of the training set are ones that nobody would keep for a catalogue.
  animal.skin.haze *= 0.75;
  if (kindOf(number) === 'smooth') animal.skin.pigment = random.uniform(0.2, 0.6);
  if (animal.waterline && conditions.thirdHidden) animal.waterline.level = 1 / 3;
  return animal;
}

function toJpeg(
  { data, width, height }: RgbImage,
  part: Box = { left: 0, top: 0, width, height },
): Promise<Buffer> {
  return sharp(data, { raw: { width, height, channels: 3 } })
    .extract(part)
    .jpeg({ quality: 88 })
    .toBuffer();
}

export function croppedPhoto(animal: number, sighting: number): Promise<Buffer> {
  const [random, conditions] = [randomFor(animal, sighting), conditionsOf(animal, sighting)];
  const share = random.uniform(0.6, 0.88);
  const [width, height] = [share * CROP.width, share * CROP.height];
  const box = { left: (CROP.width - width) / 2, top: (CROP.height - height) / 2, width, height };
  const sea = randomSea(random, height, conditions.underwater);
  const animals = [posed(random, animal, conditions, sea, box)];
  const [blur, grain] = [logUniform(random, 0.4, 1.8), logUniform(random, 0.5, 4)];
  return toJpeg(renderScene({ ...CROP, sea, clutter: [], animals, blur, grain }, random));
}

/** A frame in which the fin is a twentieth of the width, and the same pixels cropped as a person would. */
export async function wholeFrame(animal: number): Promise<{ frame: Buffer; crop: Buffer }> {
  const random = randomFor(animal, 7);
  const side = FRAME.width / FRAME_WIDTHS_PER_FIN;
  const [left, top] = [
    random.integer(side, FRAME.width - 2 * side),
    random.integer(side, FRAME.height - 2 * side),
  ];
  const sea = randomSea(random, side, false);
  const conditions = { ...conditionsOf(animal, 1), underwater: false, thirdHidden: false };
  const animals = [posed(random, animal, conditions, sea, { left, top, width: side, height: side })];
  const clutter: Clutter[] = random.chance(0.3) ? ['bird'] : [];
  const image = renderScene({ ...FRAME, sea, clutter, animals, blur: 0, grain: 2 }, random);
  const around = { left: left - side / 5, top: top - side / 5, width: 1.4 * side, height: 1.4 * side };
  return { frame: await toJpeg(image), crop: await toJpeg(image, around) };
}

export function finlessPhoto(number: number, clutter: Clutter[]): Promise<Buffer> {
  const random = randomFor(number, 6);
  const sea = randomSea(random, logUniform(random, 40, 300), false);
  return toJpeg(
    renderScene({ width: 900, height: 600, sea, clutter, animals: [], blur: 0, grain: 2 }, random),
  );
}
