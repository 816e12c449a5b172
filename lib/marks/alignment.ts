import { mean } from '@/lib/numerics/moments';
import { distance, nearestIndex, pointAt, resample, type Point } from '@/lib/vision/geometry/curve';
import type { ComparedPoint, EdgeComparison, FinTrace } from '@/lib/vision/types';
import { fitSimilarity, type Transform } from './transform';

const SAMPLES = 200;
const FEWEST_PAIRS = 10;
// In radians, and as a share of the stretches. Unlike fins can be made to meet somehow, at the cost of a wild turn.
const [USUAL_TURN, CLEAR_AGREEMENT] = [0.4, 0.8];

/** Tip on tip, with edges of one length, and both horizons left level. */
function upright(from: Point[], to: Point[], mirrored: boolean): Transform {
  const scale = distance(to[0], to[SAMPLES]) / (distance(from[0], from[SAMPLES]) || 1);
  const across = mirrored ? -scale : scale;
  return [across, 0, 0, scale, to[0][0] - across * from[0][0], to[0][1] - scale * from[0][1]];
}

/**
 * Lays the candidate's photo on the query's without distorting it. The stretches that the matcher compared say
 * best which part is which, since water hides more of one fin than of another.
 */
export function alignTraces(
  query: FinTrace,
  candidate: FinTrace,
  evidence?: EdgeComparison | null,
): Transform {
  const [to, from] = [query, candidate].map(({ trailingEdge }) => resample(trailingEdge, SAMPLES + 1));
  const on = (edge: Point[], { place }: ComparedPoint): Point => pointAt(edge, place * SAMPLES);
  const queryPoints = evidence?.query.map(({ point }) => point) ?? [];
  const compared = evidence?.candidate.filter(({ verdict }) => verdict !== 'uncompared') ?? [];
  const mirrored = query.facing !== candidate.facing;
  if (!evidence || compared.length < FEWEST_PAIRS) return upright(from, to, mirrored);

  const pairs = compared.map((sample): [Point, Point] => [
    on(from, sample),
    on(to, evidence.query[nearestIndex(queryPoints, sample.point)]),
  ]);
  const fitted = fitSimilarity(pairs, mirrored);
  const isUsual = Math.abs(Math.atan2(fitted[2], fitted[3])) <= USUAL_TURN;
  const agreement = mean(compared.map(({ verdict }) => Number(verdict === 'agrees')));
  return isUsual || agreement >= CLEAR_AGREEMENT ? fitted : upright(from, to, mirrored);
}
