import { type Point, resample } from '../geometry/curve';
import { clamp } from '../geometry/series';
import type { Describer } from '../networks/network';
import type { FinTrace, RgbImage, Signature } from '../types';
import { MARK_GRID, readMarks } from './marks';
import { SAMPLES_BEFORE_TIP, TRAILING_SAMPLES, profileOf } from './profile';
import { DESCRIPTOR_SIZE, STRETCHES, describeStretches, sketchOf } from './stretches';

const LEADING_POINTS = 96;

/** A signature, unpacked. Its points are in the fin's frame, and both edges run from the tip down. */
export interface DescribedFin {
  facing: FinTrace['facing'];
  leadingEdge: Point[];
  trailingEdge: Point[];
  /** For each point of the trailing edge, how far it may be off; null where it is hidden. */
  uncertainty: (number | null)[];
  descriptors: Float32Array;
  marks: Int8Array;
}

// In bytes, in this order. The wider numbers come first, which keeps them aligned.
const PARTS = {
  sketch: 4 * STRETCHES,
  points: 2 * 2 * (LEADING_POINTS + TRAILING_SAMPLES),
  descriptors: STRETCHES * DESCRIPTOR_SIZE,
  uncertainty: TRAILING_SAMPLES,
  marks: MARK_GRID ** 2,
  facing: 1,
};
const SIGNATURE_BYTES = Object.values(PARTS).reduce((sum, bytes) => sum + bytes);

// What 1 is stored as.
const POINT_UNIT = 8192;
const DESCRIPTOR_UNIT = 24;
const UNCERTAINTY_UNIT = 10_000;
const HIDDEN = -1;

function partsOf({
  buffer,
}: Uint8Array): { sketch: Int32Array; points: Int16Array } & Record<
  'descriptors' | 'uncertainty' | 'marks' | 'facing',
  Int8Array
> {
  let end = 0;
  const next = (bytes: number): number => (end += bytes) - bytes;
  return {
    sketch: new Int32Array(buffer, next(PARTS.sketch), PARTS.sketch / 4),
    points: new Int16Array(buffer, next(PARTS.points), PARTS.points / 2),
    descriptors: new Int8Array(buffer, next(PARTS.descriptors), PARTS.descriptors),
    uncertainty: new Int8Array(buffer, next(PARTS.uncertainty), PARTS.uncertainty),
    marks: new Int8Array(buffer, next(PARTS.marks), PARTS.marks),
    facing: new Int8Array(buffer, next(PARTS.facing), PARTS.facing),
  };
}

const toByte = (value: number): number => clamp(Math.round(value), -127, 127);
const toShort = (value: number): number => clamp(Math.round(value), -32767, 32767);

function pack({
  facing,
  leadingEdge,
  trailingEdge,
  uncertainty,
  descriptors,
  marks,
}: DescribedFin): Signature {
  const signature = new Uint8Array(SIGNATURE_BYTES);
  const parts = partsOf(signature);
  parts.sketch.set(sketchOf(descriptors));
  parts.points.set([...leadingEdge, ...trailingEdge].flat().map((value) => toShort(POINT_UNIT * value)));
  parts.descriptors.set(descriptors.map((value) => toByte(DESCRIPTOR_UNIT * value)));
  parts.uncertainty.set(uncertainty.map((off) => (off === null ? HIDDEN : toByte(UNCERTAINTY_UNIT * off))));
  parts.marks.set(marks);
  parts.facing[0] = Number(facing === 'left');
  return signature;
}

function requireCurrent({ length }: Signature): void {
  if (length !== SIGNATURE_BYTES)
    throw new Error('This signature is of another version. Trace its photo again.');
}

export function unpack(signature: Signature): DescribedFin {
  requireCurrent(signature);
  // A copy, because bytes from a database may start anywhere in their buffer.
  const parts = partsOf(new Uint8Array(signature));
  const points: Point[] = [];
  for (let at = 0; at < parts.points.length; at += 2) {
    points.push([parts.points[at] / POINT_UNIT, parts.points[at + 1] / POINT_UNIT]);
  }
  const descriptors = new Float32Array(parts.descriptors);
  for (let at = 0; at < descriptors.length; at++) descriptors[at] /= DESCRIPTOR_UNIT;
  return {
    facing: parts.facing[0] ? 'left' : 'right',
    leadingEdge: points.slice(0, LEADING_POINTS),
    trailingEdge: points.slice(LEADING_POINTS),
    uncertainty: [...parts.uncertainty].map((off) => (off === HIDDEN ? null : off / UNCERTAINTY_UNIT)),
    descriptors,
    marks: parts.marks,
  };
}

/** Copies only the sketch, which is all that a search reads of most signatures. */
export function readSketch(signature: Signature, into: Int32Array): void {
  requireCurrent(signature);
  for (let i = 0, at = 0; i < STRETCHES; i++, at += 4) {
    into[i] =
      signature[at] | (signature[at + 1] << 8) | (signature[at + 2] << 16) | (signature[at + 3] << 24);
  }
}

/** Up the leading edge and down the trailing edge. */
export function outlineOf(fin: Pick<DescribedFin, 'leadingEdge' | 'trailingEdge'>): Point[] {
  return [...fin.leadingEdge.toReversed(), ...fin.trailingEdge];
}

/** Without the photo, the signature has no surface marks. */
export function signatureOf(describer: Describer, trace: FinTrace, image?: RgbImage): Signature {
  const profile = profileOf(trace);
  const { frame, seen } = profile;
  const edges = {
    leadingEdge: resample(trace.leadingEdge, LEADING_POINTS).map(frame.fromPhoto),
    trailingEdge: profile.points.slice(SAMPLES_BEFORE_TIP),
  };
  return pack({
    facing: trace.facing,
    ...edges,
    uncertainty: profile.uncertainty.map((off, i) => (seen[i] ? off : null)).slice(SAMPLES_BEFORE_TIP),
    descriptors: describeStretches(describer, profile),
    marks: image ? readMarks(image, outlineOf(edges), frame) : new Int8Array(PARTS.marks),
  });
}
