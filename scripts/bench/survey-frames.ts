import sharp from 'sharp';
import { Random } from '@/lib/numerics/random';
import { type SimulatedAnimal, randomAnimal, trueTrace, waterRow } from '@/lib/simulation/fins/animal';
import { logUniform, randomFin } from '@/lib/simulation/fins/identity';
import { coverageOf } from '@/lib/simulation/fins/paint/animal';
import { randomSea } from '@/lib/simulation/fins/paint/sea';
import { fitInto } from '@/lib/simulation/fins/pose';
import { renderScene } from '@/lib/simulation/fins/scene';
import {
  type Cast,
  SITUATIONS,
  type SituationName,
  choppy,
  mutilated,
} from '@/lib/simulation/fins/situations';
import { type Point, boundsOf, distance } from '@/lib/vision/geometry/curve';

const [WIDTH, HEIGHT] = [1500, 1000];
// Far above the seeds of the training samples.
const FIRST_SEED = 800_000_000;
const LEAST_SHOWING = 0.6;
const LEAST_PIXELS = 30;

export type FrameKind = SituationName | 'small' | 'mutilated' | 'empty';
export const FRAME_KINDS = [...Object.keys(SITUATIONS), 'small', 'mutilated', 'empty'] as FrameKind[];

export interface TrueFin {
  tip: Point;
  height: number;
  /** Its tip and most of both edges show. The others count neither as missed nor as false. */
  isPlain: boolean;
}

export const isAt = ({ tip, height }: TrueFin, place: Point): boolean => distance(tip, place) < 0.3 * height;

function truthOf(animals: readonly SimulatedAnimal[]): TrueFin[] {
  const covers = animals.map((animal) => ({
    coverage: coverageOf(animal, WIDTH, HEIGHT),
    waterAt: waterRow(animal),
  }));
  return animals.flatMap((animal, i) => {
    const { tip, leadingEdge, trailingEdge } = trueTrace(animal, WIDTH, HEIGHT);
    if (leadingEdge.length === 0 || trailingEdge.length === 0) return [];
    const shows = ([x, y]: Point): boolean =>
      covers
        .slice(i + 1)
        .every(({ coverage, waterAt }) => y > waterAt(x) || !coverage[Math.floor(y) * WIDTH + Math.floor(x)]);
    const share = (edge: 'leadingEdge' | 'trailingEdge', seen: Point[]): number =>
      seen.filter(shows).length / animal.outline[edge].length;
    const { height } = boundsOf([...leadingEdge, ...trailingEdge]);
    const showing = Math.min(share('leadingEdge', leadingEdge), share('trailingEdge', trailingEdge));
    return {
      tip,
      height,
      isPlain:
        trailingEdge[0][1] === tip[1] && shows(tip) && showing >= LEAST_SHOWING && height >= LEAST_PIXELS,
    };
  });
}

/** A whole frame from a dolphin survey, with the fins that it holds. */
export async function surveyFrame(
  kind: FrameKind,
  number: number,
): Promise<{ jpeg: Buffer; fins: TrueFin[] }> {
  const random = new Random(FIRST_SEED + 10_000 * FRAME_KINDS.indexOf(kind) + number);
  const size =
    kind === 'small' ? random.uniform(32, 48) : logUniform(random, 55, kind === 'leaping' ? 140 : 240);
  const sea = randomSea(random, size, false);
  const fin = randomFin(random, { falcate: true });
  const animal = randomAnimal(random, kind === 'mutilated' ? mutilated(random, fin) : fin, sea, 0.8);
  if (kind === 'leaping') animal.pose.roll = random.normal(0, 0.4);
  const [left, top] = [WIDTH * random.uniform(0.25, 0.6), HEIGHT * random.uniform(0.25, 0.55)];
  animal.pose = fitInto(animal.pose, animal.outline, { left, top, width: 1.6 * size, height: size });
  const situation = SITUATIONS[kind in SITUATIONS ? (kind as SituationName) : 'alone'];
  const cast: Cast = kind === 'empty' ? { animals: [] } : situation(random, animal, sea);
  const behind = [...(random.chance(0.3) ? [choppy(sea, 0.6 * size)] : []), ...(cast.behind ?? [])];
  const blur = kind === 'small' ? random.uniform(0.8, 1.6) : random.uniform(0, 1);
  const scene = { ...cast, width: WIDTH, height: HEIGHT, sea, clutter: [], behind, blur, grain: 2 };
  const raw = { width: WIDTH, height: HEIGHT, channels: 3 } as const;
  const jpeg = await sharp(renderScene(scene, random).data, { raw }).jpeg({ quality: 88 }).toBuffer();
  return { jpeg, fins: truthOf(cast.animals) };
}
