import { mean } from '@/lib/numerics/moments';
import { distance, nearestIndex, pointAt, resample, type Box, type Point } from '@/lib/vision/geometry/curve';
import type { ComparedPoint, EdgeComparison, FinTrace } from '@/lib/vision/types';
import { fitBox, fitSimilarity, type Transform } from './transform';

const SAMPLES = 200;
const FEWEST_PAIRS = 10;
// In radians, and as a share of the stretches. Unlike fins can be made to meet somehow, at the cost of a wild turn.
const [USUAL_TURN, CLEAR_AGREEMENT] = [0.4, 0.8];

/** As large as the edge is long. Fitting one to another lays tip on tip, and leaves the horizon level. */
function squareOnTip(edge: Point[]): Box {
  const [[x, y], side] = [edge[0], distance(edge[0], edge[SAMPLES]) || 1];
  return { left: x - side / 2, top: y - side / 2, width: side, height: side };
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
  const upright = fitBox(squareOnTip(from), squareOnTip(to), mirrored);
  if (!evidence || compared.length < FEWEST_PAIRS) return upright;

  const pairs = compared.map((sample): [Point, Point] => [
    on(from, sample),
    on(to, evidence.query[nearestIndex(queryPoints, sample.point)]),
  ]);
  const fitted = fitSimilarity(pairs, mirrored);
  const isUsual = Math.abs(Math.atan2(fitted[2], fitted[3])) <= USUAL_TURN;
  const agreement = mean(compared.map(({ verdict }) => Number(verdict === 'agrees')));
  return isUsual || agreement >= CLEAR_AGREEMENT ? fitted : upright;
}
