import {
  type Point,
  arcLengths,
  evenIndexes,
  lengthOf,
  normals,
  pointAt,
  smoothCurve,
} from '../geometry/curve';
import { interpolate } from '../geometry/series';
import type { FinTrace } from '../types';

/** The profile starts on the leading edge, so that it holds the whole tip wherever that was marked. */
export const SAMPLES_BEFORE_TIP = 64;
export const TRAILING_SAMPLES = 256;
export const SAMPLES = SAMPLES_BEFORE_TIP + TRAILING_SAMPLES;

// Each band is the difference between two smoothings of the edge, in samples.
const BANDS = [
  [0, 1.5],
  [1.5, 4],
  [4, 10],
];
export const CHANNELS = 2 * BANDS.length + 1;

const DENSE_POINTS_PER_SAMPLE = 3;
// In samples. The edge is measured along its course, so that a new notch shifts little below it.
const COURSE_SMOOTHING = 4;
const SHARP_EDGE_UNCERTAINTY = 0.12;

/** A fin's edge at even steps, whatever its size and whichever way it faces. */
export interface Profile {
  /** In the photo. */
  points: Point[];
  /** Where each sample lies in the trace: an index of the trailing edge, or minus one of the leading edge. */
  sources: number[];
  /** `CHANNELS` values for each sample. */
  features: Float32Array;
}

/** The fractional index at which a rising series reaches `value`. */
function indexAt(rising: readonly number[], value: number): number {
  const above = rising.findIndex((each) => each > value);
  if (above <= 0) return above === 0 ? 0 : rising.length - 1;
  return above - (rising[above] - value) / (rising[above] - rising[above - 1]);
}

function sampleEdge({ leadingEdge, trailingEdge }: FinTrace): Omit<Profile, 'features'> & { step: number } {
  const trailingCount = TRAILING_SAMPLES * DENSE_POINTS_PER_SAMPLE;
  const leadingShare = Math.min(lengthOf(leadingEdge) / lengthOf(trailingEdge), 4);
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
  const step = (course[course.length - 1] - tip) / (TRAILING_SAMPLES - 1);
  const indexes = Array.from({ length: SAMPLES }, (_, i) =>
    indexAt(course, tip + (i - SAMPLES_BEFORE_TIP) * step),
  );
  const antialiased = smoothCurve(dense, DENSE_POINTS_PER_SAMPLE / 2);
  return {
    points: indexes.map((index) => pointAt(antialiased, index)),
    sources: indexes.map((index) => interpolate(denseSources, index)),
    step,
  };
}

export function profileOf(trace: FinTrace): Profile {
  const { points, sources, step } = sampleEdge(trace);
  const mirror = trace.facing === 'left' ? 1 : -1;
  const edge = points.map(([x, y]): Point => [(mirror * x) / step, y / step]);
  const features = new Float32Array(SAMPLES * CHANNELS);
  BANDS.forEach(([fineSigma, coarseSigma], band) => {
    const [fine, coarse] = [smoothCurve(edge, fineSigma), smoothCurve(edge, coarseSigma)];
    normals(coarse).forEach(([outX, outY], i) => {
      const [dx, dy] = [fine[i][0] - coarse[i][0], fine[i][1] - coarse[i][1]];
      // A bite is a hundred times deeper than a nick, and both must fit the network's range.
      const compress = (offset: number): number => Math.asinh((12 * offset) / coarseSigma);
      features[i * CHANNELS + 2 * band] = compress(dx * outX + dy * outY);
      features[i * CHANNELS + 2 * band + 1] = compress(dy * outX - dx * outY);
    });
  });
  sources.forEach((source, i) => {
    const doubt = trace.trailingUncertainty ? interpolate(trace.trailingUncertainty, source) / step : 0;
    features[(i + 1) * CHANNELS - 1] = Math.log(Math.max(doubt / SHARP_EDGE_UNCERTAINTY, 1));
  });
  return { points, sources, features };
}
