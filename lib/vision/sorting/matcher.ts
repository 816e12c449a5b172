import { type Query, prepareQuery, queryOf } from '../matching/query';
import { scoreOf } from '../matching/score';
import { screen } from '../matching/screen';
import { unpack } from '../matching/signature';
import type { Describer, Multiply } from '../networks/network';
import type { Signature } from '../types';

export interface Scorer {
  /** Rough scores, at a hundredth of the cost. */
  screen: (query: Signature, candidates: Signature[]) => ArrayLike<number>;
  score: (query: Signature, candidate: Signature) => number;
}

/** What sorting asks of the matcher. */
export interface Matcher {
  full: Scorer;
  /** It tries one scale only, so it needs no prepared query, and scores too low if one fin shows more of its edge. */
  quick: Scorer;
}

// Preparing one costs as much as ten comparisons, and it takes 150 kB.
const QUERIES_KEPT = 400;

export function matcherOf(describer: Describer, multiply: Multiply): Matcher {
  const queries = new Map<Signature, Query>();
  function prepared(signature: Signature): Query {
    const query = queries.get(signature) ?? prepareQuery(describer, signature);
    queries.delete(signature);
    queries.set(signature, query);
    const [oldest] = queries.keys();
    if (queries.size > QUERIES_KEPT) queries.delete(oldest);
    return query;
  }
  function asStored(signature: Signature): Query {
    const fin = unpack(signature);
    return queryOf(fin, [fin.descriptors]);
  }
  const scorerOf = (asQuery: (signature: Signature) => Query): Scorer => ({
    screen: (query, candidates) => screen(multiply, asQuery(query).scales, candidates),
    score: (query, candidate) => scoreOf(asQuery(query), unpack(candidate)),
  });
  return { full: scorerOf(prepared), quick: scorerOf(asStored) };
}
