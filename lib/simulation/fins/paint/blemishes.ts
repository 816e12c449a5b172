import type { Random } from '@/lib/numerics/random';
import { type Point, move } from '@/lib/vision/geometry/curve';
import { mix } from '@/lib/vision/geometry/series';
import { type SimulatedAnimal, waterRow } from '../animal';
import { logUniform } from '../identity';
import { toPhoto } from '../pose';
import type { Canvas, Colour } from './canvas';

const PARASITE: Colour = [190, 170, 110];

/** Glints, scratches and parasites: what comes and goes between photos, and must not pass for a notch. */
export function paintBlemishes(canvas: Canvas, animal: SimulatedAnimal, random: Random): void {
  const { outline, pose, skin } = animal;
  const waterAt = waterRow(animal);

  function dot(place: Point, radius: number, colour: Colour, opacity: number): void {
    const [x, y] = toPhoto(pose, place);
    if (y < waterAt(x)) canvas.dot(x, y, radius * pose.scale, colour, opacity * (1 - 0.8 * skin.haze));
  }

  function streak(from: Point, angle: number, length: number, colour: Colour): void {
    const [radius, curl] = [logUniform(random, 0.001, 0.004), random.normal(0, 3)];
    const opacity = random.uniform(0.15, 0.7);
    const step = Math.max(radius, 0.7 / pose.scale);
    for (let along = 0; along < length; along += step) {
      const direction = angle + curl * along;
      dot(move(from, [Math.cos(direction), Math.sin(direction)], along), radius, colour, opacity);
    }
  }

  /** `aft` runs from 0 on the leading edge to 1 on the trailing edge, `down` from the tip to the base. */
  function onFin(aft: number, down: number): Point {
    const [front, rear] = [outline.leadingEdge, outline.trailingEdge].map(
      (edge) => edge[Math.floor(down * edge.length)],
    );
    return [mix(front[0], rear[0], aft), mix(front[1], rear[1], aft)];
  }

  for (let i = 0; i < 70 * skin.glints ** 2; i++) {
    const aft = random.chance(0.4) ? random.pick([0.01, 0.99]) : random.next();
    dot(
      onFin(aft, random.next()),
      logUniform(random, 0.0015, 0.008),
      [255, 255, 250],
      random.uniform(0.3, 1),
    );
  }
  for (let i = 0; i < 10 * skin.scratches; i++) {
    const from = onFin(random.uniform(0.3, 0.8), random.uniform(0.1, 0.9));
    streak(from, random.normal(-1.9, 0.5), random.uniform(0.04, 0.2), skin.highlight);
  }
  for (let cluster = 0; cluster < 4 * skin.threads; cluster++) {
    const down = random.uniform(0, 0.8);
    const colour = random.pick([PARASITE, skin.highlight, skin.colour]);
    for (let i = random.integer(1, 4); i > 0; i--) {
      const root = onFin(0.99, down + random.uniform(0, 0.06));
      dot(move(root, [-1, 0], 0.008), random.uniform(0.003, 0.009), PARASITE, random.next());
      streak(root, random.normal(-0.1, 0.3), random.uniform(0.04, 0.2), colour);
    }
  }
}
