import { nearestIndex, pointAt, resample, type Point } from '@/lib/vision/geometry/curve';
import type { ComparedPoint, EdgeComparison, FinTrace } from '@/lib/vision/types';
import { fitSimilarity, type Transform } from './transform';

const SAMPLES = 200;
const FEWEST_PAIRS = 10;

/**
 * Lays the candidate's photo on the query's without distorting it. The stretches that the matcher compared say
 * best which part is which, since water hides more of one fin than of another. Failing that, the edges' ends do.
 */
export function alignTraces(
  query: FinTrace,
  candidate: FinTrace,
  evidence?: EdgeComparison | null,
): Transform {
  const [to, from] = [query, candidate].map(({ trailingEdge }) => resample(trailingEdge, SAMPLES + 1));
  const on = (edge: Point[], { place }: ComparedPoint): Point => pointAt(edge, place * SAMPLES);
  const queryPoints = evidence?.query.map(({ point }) => point) ?? [];
  const compared = (evidence?.candidate ?? []).flatMap((sample): [Point, Point][] => {
    const partner = evidence?.query[nearestIndex(queryPoints, sample.point)];
    return partner && sample.verdict !== 'uncompared' ? [[on(from, sample), on(to, partner)]] : [];
  });
  const ends = [0, SAMPLES].map((index) => [from[index], to[index]] as const);
  return fitSimilarity(compared.length >= FEWEST_PAIRS ? compared : ends, query.facing !== candidate.facing);
}
