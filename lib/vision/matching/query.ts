import type { Point } from '../geometry/curve';
import type { Describer } from '../networks/network';
import type { FinTrace, Signature } from '../types';
import { type Spot, innerSpots } from './marks';
import { TRAILING_SAMPLES, profileOf } from './profile';
import { type Roughness, roughnessOf } from './roughness';
import { type DescribedFin, outlineOf, unpack } from './signature';
import { STRIDE, describeStretches } from './stretches';

// Water may hide half of either fin, so the query is cut into from half to twice the usual number of stretches.
const STRETCH_COUNTS = [40, 45, 50, 55, 65, 70, 80, 90, 100, 115, 125, 140, 160];

/** A fin made ready to meet many others. */
export interface Query {
  fin: DescribedFin;
  /** Its descriptors at each scale, coarsest first. */
  scales: Float32Array[];
  roughness: Roughness;
  spots: Spot[];
}

export function queryOf(fin: DescribedFin, scales: Float32Array[]): Query {
  const spots = innerSpots({ outline: outlineOf(fin), marks: fin.marks });
  return { fin, scales, roughness: roughnessOf(fin), spots };
}

function traceOf({ leadingEdge, trailingEdge, uncertainty }: DescribedFin): FinTrace {
  const enlarge = ([x, y]: Point): Point => [x * TRAILING_SAMPLES, y * TRAILING_SAMPLES];
  return {
    facing: 'left',
    confidence: 1,
    tip: [0, 0],
    leadingEdge: leadingEdge.map(enlarge),
    trailingEdge: trailingEdge.map(enlarge),
    trailingUncertainty: uncertainty.map((off) => (off ?? 0) * TRAILING_SAMPLES),
    hidden: uncertainty.flatMap((off, i): [number, number][] => (off === null ? [[i - 0.5, i + 0.5]] : [])),
  };
}

export function prepareQuery(describer: Describer, signature: Signature): Query {
  const fin = unpack(signature);
  const trace = traceOf(fin);
  const scales = STRETCH_COUNTS.map((count) =>
    describeStretches(describer, profileOf(trace, STRIDE * count)),
  );
  return queryOf(fin, scales);
}
