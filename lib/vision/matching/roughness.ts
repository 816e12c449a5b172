import { mean } from '@/lib/numerics/moments';
import { type Curve, normals, smoothCurve } from '../geometry/curve';
import { smooth } from '../geometry/series';
import type { DescribedFin } from './signature';

// In points of the edge. Between these two smoothings lie bumps of about a tenth of the leading edge's length.
const [FINE, COARSE] = [1.5, 5];
// In the fin's frame: the bumps of an ordinary trace.
const USUAL_BUMP = 0.0008;
const END_POINTS = 7;

function bumpinessOf(edge: Curve): number {
  const [fine, coarse] = [smoothCurve(edge, FINE), smoothCurve(edge, COARSE)];
  const offsets = normals(coarse).map(
    ([x, y], i) => x * (fine[i][0] - coarse[i][0]) + y * (fine[i][1] - coarse[i][1]),
  );
  // Smoothing also shrinks a curve, by an offset that changes only slowly.
  const shrinkage = smooth(offsets, COARSE);
  const bumps = offsets.map((offset, i) => Math.asinh((offset - shrinkage[i]) / USUAL_BUMP) ** 2);
  return mean(bumps.slice(END_POINTS, -END_POINTS));
}

/** The leading edge is smooth by nature, so its figure mostly tells how well the fin was traced. */
export type Roughness = Record<'leading' | 'trailing', number>;

export function roughnessOf({ leadingEdge, trailingEdge }: DescribedFin): Roughness {
  return { leading: bumpinessOf(leadingEdge), trailing: bumpinessOf(trailingEdge) };
}
