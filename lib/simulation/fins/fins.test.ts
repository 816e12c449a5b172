import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Random } from '@/lib/numerics/random';
import { distance } from '@/lib/vision/geometry/curve';
import { randomFin, withNewNotch } from './identity';
import { outlineOf } from './outline';
import { renderFinPhoto } from './photo';
import { photoToFin, randomPose, toPhoto } from './pose';

const SEEDED = { seed: 1, numRuns: 30 };

it('renders the same photo from the same seed, and another from another', () => {
  const fin = randomFin(new Random(1));
  const [first, again, other] = [1, 1, 2].map((seed) =>
    Buffer.from(renderFinPhoto(fin, { seed, width: 80, height: 60, conditions: 'good' }).image.data),
  );
  expect(first.equals(again)).toBe(true);
  expect(first.equals(other)).toBe(false);
});

it('maps a point of the photo back to its place on the fin', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = new Random(seed);
      const [pose, x, y] = [randomPose(random, 1), random.next(), random.next()];
      const place = new Float64Array(2);
      photoToFin(pose)(...toPhoto(pose, [x, y]), place);
      expect(distance([place[0], place[1]], [x, y])).toBeLessThan(1e-9);
    }),
    SEEDED,
  );
});

it('changes an edge only where a new notch is', () => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = new Random(seed);
      const fin = { ...randomFin(random), lostTip: 0 };
      const injured = withNewNotch(random, fin);
      const { position, width } = injured.notches[fin.notches.length];
      const [before, after] = [fin, injured].map((each) => outlineOf(each).trailingEdge);
      const moved = before.flatMap((point, i) =>
        distance(point, after[i]) > 0 ? i / (before.length - 1) : [],
      );
      expect(moved.length).toBeGreaterThan(0);
      for (const place of moved) expect(Math.abs(place - position)).toBeLessThan(width);
    }),
    SEEDED,
  );
});
