import { indexAt, interpolate, smooth } from '../geometry/series';
import { warpPoint } from '../geometry/warp';
import type { ComparedPoint, EdgeComparison } from '../types';
import { type Pairing, alignEdges } from './align';
import type { Query } from './query';
import { fitShape } from './shape';
import type { DescribedFin } from './signature';

// In stretches. Without it the verdict would flicker along an edge that half agrees.
const VERDICT_SMOOTHING = 1;
// A little more than half the distance between two stretches at the coarsest scale.
const FARTHEST_FROM_PAIRING = 0.02;

/** `fin` is the query of these pairings. */
function judge(fin: DescribedFin, pairings: Pairing[]): ComparedPoint[] {
  const places = pairings.map(({ queryPlace }) => queryPlace);
  const evidence = smooth(
    pairings.map((pairing) => pairing.evidence),
    VERDICT_SMOOTHING,
  );
  return fin.trailingEdge.map((point, i) => {
    const place = i / (fin.trailingEdge.length - 1);
    const pairing = indexAt(places, place);
    const isPaired = Math.abs(places[Math.round(pairing)] - place) <= FARTHEST_FROM_PAIRING;
    const agreement = interpolate(evidence, pairing) > 0 ? 'agrees' : 'disagrees';
    return { point, place, verdict: isPaired && fin.uncertainty[i] !== null ? agreement : 'uncompared' };
  });
}

/** The alignment that a score rests on, in a form that a person can check. */
export function explainMatch({ fin, scales }: Query, candidate: DescribedFin): EdgeComparison {
  const { pairings } = alignEdges(scales, candidate.descriptors);
  const reversed = pairings.map(({ queryPlace, candidatePlace, evidence }) => ({
    queryPlace: candidatePlace,
    candidatePlace: queryPlace,
    evidence,
  }));
  const { warp } = fitShape(candidate, fin, reversed);
  return {
    query: judge(fin, pairings),
    candidate: judge(candidate, reversed).map((judged) => ({
      ...judged,
      point: warpPoint(warp, judged.point),
    })),
  };
}
