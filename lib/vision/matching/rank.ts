import type { Signature } from '../types';
import type { Query } from './query';
import { likenessOf, scoreOf } from './score';
import { unpack } from './signature';

export interface Ranked {
  entry: number;
  score: number;
  queryFin: number;
  galleryFin: number;
}

/** Every entry of the gallery, best first. An entry scores its best pair of photos. */
export function rank(query: readonly Query[], gallery: readonly (readonly Signature[])[]): Ranked[] {
  const ranking = gallery.map((fins, entry) => {
    let best: Ranked = { entry, score: -Infinity, queryFin: 0, galleryFin: 0 };
    query.forEach((own, queryFin) =>
      fins.forEach((other, galleryFin) => {
        const score = scoreOf(likenessOf(own, unpack(other)));
        if (score > best.score) best = { entry, score, queryFin, galleryFin };
      }),
    );
    return best;
  });
  return ranking.sort((a, b) => b.score - a.score);
}
