import {
  type Point,
  arcLengths,
  evenIndexes,
  lengthOf,
  normals,
  pointAt,
  smoothCurve,
} from '../geometry/curve';
import { indexAt, interpolate } from '../geometry/series';
import type { FinTrace } from '../types';

/** The profile starts on the leading edge, so that it holds the whole tip wherever that was marked. */
export const SAMPLES_BEFORE_TIP = 64;
export const TRAILING_SAMPLES = 256;
export const SAMPLES = SAMPLES_BEFORE_TIP + TRAILING_SAMPLES;

// In samples. A band of detail is the difference between one smoothing of the edge and the next.
const SMOOTHINGS = [1.5, 4, 10];
// Across and along the edge in each band; then the bend of its course, its uncertainty, and whether it is hidden.
const [BEND, DOUBT, UNSEEN] = [0, 1, 2].map((i) => 2 * SMOOTHINGS.length + i);
export const CHANNELS = UNSEEN + 1;

const DENSE_POINTS_PER_SAMPLE = 3;
// In samples. The edge is measured along its course, so that a new notch shifts little below it.
const COURSE_SMOOTHING = 4;
const SHARP_EDGE_UNCERTAINTY = 0.18;

/** A fin's own frame: the tip at 0,0, the trailing edge 1 long, y down, the animal facing left. */
export interface FinFrame {
  pixelsPerUnit: number;
  fromPhoto: (point: Point) => Point;
  toPhoto: (point: Point) => Point;
}

function frameOf({ facing, trailingEdge }: FinTrace, pixelsPerUnit: number): FinFrame {
  const [[tipX, tipY]] = trailingEdge;
  const across = facing === 'left' ? pixelsPerUnit : -pixelsPerUnit;
  return {
    pixelsPerUnit,
    fromPhoto: ([x, y]) => [(x - tipX) / across, (y - tipY) / pixelsPerUnit],
    toPhoto: ([x, y]) => [tipX + x * across, tipY + y * pixelsPerUnit],
  };
}

/** A fin's edge at even steps, whatever its size and whichever way it faces. */
export interface Profile {
  frame: FinFrame;
  /** In the frame, as is how far each may be off. */
  points: Point[];
  uncertainty: number[];
  /** Where each sample lies in the trace: an index of the trailing edge, or minus one of the leading edge. */
  sources: number[];
  /** False where a person hid the edge, or it was not traced. */
  seen: boolean[];
  /** `CHANNELS` values for each sample: what the descriptor network reads. */
  features: Float32Array;
}

/** What was traced along a hidden stretch may be a splash, and must not lengthen or bend the edge around it. */
function bridgeHidden(trace: FinTrace): FinTrace {
  const trailingEdge = [...trace.trailingEdge];
  for (const [from, to] of trace.hidden ?? []) {
    const ends = [pointAt(trailingEdge, from), pointAt(trailingEdge, to)];
    for (let i = Math.ceil(from); i < Math.min(to, trailingEdge.length); i++) {
      trailingEdge[i] = pointAt(ends, (i - from) / (to - from));
    }
  }
  return { ...trace, trailingEdge };
}

function sampleEdge(
  { leadingEdge, trailingEdge }: FinTrace,
  count: number,
): {
  points: Point[];
  sources: number[];
  length: number;
} {
  const beforeTip = (count * SAMPLES_BEFORE_TIP) / SAMPLES;
  const trailingCount = Math.round(count - beforeTip) * DENSE_POINTS_PER_SAMPLE;
  const leadingShare = Math.min(lengthOf(leadingEdge) / (lengthOf(trailingEdge) || 1), 4);
  const leading = evenIndexes(leadingEdge, Math.max(2, Math.round(trailingCount * leadingShare)))
    .slice(1, trailingCount / 2)
    .reverse();
  const trailing = evenIndexes(trailingEdge, trailingCount);
  const denseSources = [...leading.map((index) => -index), ...trailing];
  const dense = [
    ...leading.map((i) => pointAt(leadingEdge, i)),
    ...trailing.map((i) => pointAt(trailingEdge, i)),
  ];

  const course = arcLengths(smoothCurve(dense, COURSE_SMOOTHING * DENSE_POINTS_PER_SAMPLE));
  const tip = course[leading.length];
  const length = Math.max(course[course.length - 1] - tip, 1);
  const indexes = Array.from({ length: count }, (_, i) =>
    indexAt(course, tip + (length * (i - beforeTip)) / (count - beforeTip - 1)),
  );
  const antialiased = smoothCurve(dense, DENSE_POINTS_PER_SAMPLE / 2);
  return {
    points: indexes.map((index) => pointAt(antialiased, index)),
    sources: indexes.map((index) => interpolate(denseSources, index)),
    length,
  };
}

/** A bite is a hundred times deeper than a nick, and both must fit the network's range. */
function compress(offset: number, smoothing: number): number {
  return Math.asinh((12 * TRAILING_SAMPLES * offset) / smoothing);
}

function shapeFeatures(points: Point[]): Float32Array {
  const zoom = points.length / SAMPLES;
  const edge = points.map(([x, y]): Point => [zoom * x, zoom * y]);
  const features = new Float32Array(edge.length * CHANNELS);
  let fine = edge;
  SMOOTHINGS.forEach((smoothing, band) => {
    const coarse = smoothCurve(edge, smoothing);
    normals(coarse).forEach(([outX, outY], i) => {
      const [dx, dy] = [fine[i][0] - coarse[i][0], fine[i][1] - coarse[i][1]];
      features[i * CHANNELS + 2 * band] = compress(dx * outX + dy * outY, smoothing);
      features[i * CHANNELS + 2 * band + 1] = compress(dy * outX - dx * outY, smoothing);
    });
    fine = coarse;
  });
  normals(fine).forEach(([x, y], i, all) => {
    const [nextX, nextY] = all[Math.min(i + 1, all.length - 1)];
    features[i * CHANNELS + BEND] = Math.asinh(100 * (x * nextY - y * nextX));
  });
  return features;
}

/** With a `count` of more than `SAMPLES`, the edge is described as if it were part of a longer one. */
export function profileOf(trace: FinTrace, count = SAMPLES): Profile {
  const { points: inPhoto, sources, length } = sampleEdge(bridgeHidden(trace), count);
  const { hidden = [], trailingEdge, trailingUncertainty } = trace;
  const frame = frameOf(trace, length);
  const points = inPhoto.map(frame.fromPhoto);
  const seen = sources.map(
    (source, i) => source !== sources[i + 1] && !hidden.some(([from, to]) => source >= from && source <= to),
  );
  const pixelsOff = trailingUncertainty?.length === trailingEdge.length ? trailingUncertainty : [0];
  const uncertainty = sources.map((source) => interpolate(pixelsOff, source) / length);
  const features = shapeFeatures(points);
  uncertainty.forEach((off, i) => {
    const samplesOff = (off * TRAILING_SAMPLES * count) / SAMPLES;
    features[i * CHANNELS + DOUBT] = Math.log(Math.max(samplesOff / SHARP_EDGE_UNCERTAINTY, 1));
    if (!seen[i]) features.fill(0, i * CHANNELS, (i + 1) * CHANNELS)[i * CHANNELS + UNSEEN] = 1;
  });
  return { frame, points, uncertainty, sources, seen, features };
}
