import type { Signature } from '../types';
import { SAMPLES } from './profile';
import { UNIT } from './signature';

export interface Ranked {
  entry: number;
  score: number;
  queryFin: number;
  galleryFin: number;
}

const BAND = 80;
const WARP_COST = 0.8;

/** The best local alignment of two edges, with slopes from a half to 2. */
function align(first: Signature, second: Signature): number {
  const [a, b] = [first, second].map((bytes) => Float32Array.from(new Int8Array(bytes), (v) => v / UNIT));
  let [older, old, row] = [0, 1, 2].map(() => new Float32Array(SAMPLES + 2));
  let best = 0;
  for (let i = 40; i < SAMPLES; i++) {
    [older, old, row] = [old, row, older.fill(0)];
    for (let j = Math.max(40, i - BAND); j < Math.min(SAMPLES, i + BAND); j++) {
      const product = a[2 * i] * b[2 * j] + a[2 * i + 1] * b[2 * j + 1];
      const misfit = (a[2 * i] - b[2 * j]) ** 2 + (a[2 * i + 1] - b[2 * j + 1]) ** 2;
      const before = Math.max(0, old[j + 1], Math.max(old[j], older[j + 1]) - WARP_COST);
      row[j + 2] = before + product / 2 - misfit / 8 - 0.1;
      best = Math.max(best, row[j + 2]);
    }
  }
  return best / 10;
}

/** Every entry of the gallery, best first. An entry scores its best pair of photos. */
export function rank(query: readonly Signature[], gallery: readonly (readonly Signature[])[]): Ranked[] {
  const ranking = gallery.map((fins, entry) => {
    let best: Ranked = { entry, score: 0, queryFin: 0, galleryFin: 0 };
    query.forEach((own, queryFin) =>
      fins.forEach((other, galleryFin) => {
        const score = align(own, other);
        if (score > best.score) best = { entry, score, queryFin, galleryFin };
      }),
    );
    return best;
  });
  return ranking.sort((a, b) => b.score - a.score);
}
