import type { Multiply } from '../networks/network';
import type { Signature } from '../types';
import type { Query } from './query';
import { pooledScore, scoreOf } from './score';
import { screen } from './screen';
import { unpack } from './signature';

export interface Ranked {
  entry: number;
  score: number;
  /** The pair of photos that agree best. */
  queryFin: number;
  galleryFin: number;
}

/** For each animal, the signatures of its photos. */
export type Gallery = readonly (readonly Signature[])[];

const PAIRS_PER_ENTRY = 3;
/** Full comparisons are spent on the most promising entries until there have been this many. */
export const SHORTLIST_PAIRS = 180;
// Among an animal's many photos the screen can miss the best, so the leaders get a longer look.
const FINALISTS = 8;
const PAIRS_PER_FINALIST = 12;

const bestFirst = (a: Ranked, b: Ranked): number => b.score - a.score;

/** Each entry's most promising pairs of photos, with rough scores; the most promising entry first. */
function promisingPairs(multiply: Multiply, query: readonly Query[], gallery: Gallery): Ranked[][] {
  const fins = gallery.flat();
  const rough = query.map(({ scales }) => screen(multiply, scales, fins));
  let at = 0;
  const entries = gallery.map((own, entry) => {
    const pairs: Ranked[] = [];
    for (let galleryFin = 0; galleryFin < own.length; galleryFin++, at++) {
      rough.forEach((scores, queryFin) => pairs.push({ entry, score: scores[at], queryFin, galleryFin }));
    }
    return pairs.sort(bestFirst).slice(0, PAIRS_PER_FINALIST);
  });
  return entries.filter((pairs) => pairs.length > 0).sort(([a], [b]) => bestFirst(a, b));
}

function pooled(scored: Ranked[]): Ranked {
  const best = scored.toSorted(bestFirst).slice(0, PAIRS_PER_ENTRY);
  return { ...best[0], score: pooledScore(best.map(({ score }) => score)) };
}

/**
 * Every entry that has a photo, best first. Those that miss the shortlist follow it in the order of their
 * rough scores, and share its lowest score.
 */
export function rank(multiply: Multiply, query: readonly Query[], gallery: Gallery): Ranked[] {
  const inFull = (pair: Ranked): Ranked => {
    const candidate = unpack(gallery[pair.entry][pair.galleryFin]);
    return { ...pair, score: scoreOf(query[pair.queryFin], candidate) };
  };
  const entries = promisingPairs(multiply, query, gallery);
  const looks: { scored: Ranked[]; others: Ranked[] }[] = [];
  let compared = 0;
  for (const pairs of entries) {
    if (compared >= SHORTLIST_PAIRS) break;
    const scored = pairs.slice(0, PAIRS_PER_ENTRY).map(inFull);
    looks.push({ scored, others: pairs.slice(PAIRS_PER_ENTRY) });
    compared += scored.length;
  }
  const shortlist = looks
    .sort((a, b) => bestFirst(pooled(a.scored), pooled(b.scored)))
    .map(({ scored, others }, place) =>
      pooled(place < FINALISTS ? [...scored, ...others.map(inFull)] : scored),
    );
  const lowest = Math.min(...shortlist.map(({ score }) => score));
  const rest = entries.slice(shortlist.length).map(([pair]) => ({ ...pair, score: lowest }));
  return [...shortlist.sort(bestFirst), ...rest];
}
