import { type Point, resample } from '../geometry/curve';
import { clamp } from '../geometry/series';
import type { Describer } from '../networks/network';
import type { FinTrace, RgbImage, Signature } from '../types';
import { MARK_GRID, readMarks } from './marks';
import { SAMPLES_BEFORE_TIP, TRAILING_SAMPLES, profileOf } from './profile';
import { DESCRIPTOR_SIZE, STRETCHES, describeStretches } from './stretches';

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

// Where each part starts, in bytes. The points are of two bytes, and all else of one.
const DESCRIPTORS = 2 * 2 * (LEADING_POINTS + TRAILING_SAMPLES);
const UNCERTAINTY = DESCRIPTORS + STRETCHES * DESCRIPTOR_SIZE;
const MARKS = UNCERTAINTY + TRAILING_SAMPLES;
const FACING = MARKS + MARK_GRID ** 2;
const SIGNATURE_BYTES = FACING + 1;

// What 1 is stored as.
const POINT_UNIT = 8192;
export const DESCRIPTOR_UNIT = 24;
const UNCERTAINTY_UNIT = 10_000;
const HIDDEN = -1;

const toByte = (value: number): number => clamp(Math.round(value), -127, 127);
const toShort = (value: number): number => clamp(Math.round(value), -32767, 32767);

function pack(fin: DescribedFin): Signature {
  const bytes = new Int8Array(SIGNATURE_BYTES);
  const view = new DataView(bytes.buffer);
  [...fin.leadingEdge, ...fin.trailingEdge]
    .flat()
    .forEach((value, i) => view.setInt16(2 * i, toShort(POINT_UNIT * value)));
  const descriptors = fin.descriptors.map((value) => toByte(DESCRIPTOR_UNIT * value));
  const uncertainty = fin.uncertainty.map((off) => (off === null ? HIDDEN : toByte(UNCERTAINTY_UNIT * off)));
  bytes.set(descriptors, DESCRIPTORS);
  bytes.set(uncertainty, UNCERTAINTY);
  bytes.set(fin.marks, MARKS);
  bytes[FACING] = Number(fin.facing === 'left');
  return new Uint8Array(bytes.buffer);
}

function partOf({ buffer, byteOffset, length }: Signature, start: number, end: number): Int8Array {
  if (length !== SIGNATURE_BYTES)
    throw new Error('This signature is of another version. Trace its photo again.');
  return new Int8Array(buffer, byteOffset + start, end - start);
}

/** In `DESCRIPTOR_UNIT`s, and not copied: a search reads no more than this of most signatures. */
export function storedDescriptors(signature: Signature): Int8Array {
  return partOf(signature, DESCRIPTORS, UNCERTAINTY);
}

export function unpack(signature: Signature): DescribedFin {
  const descriptors = new Float32Array(storedDescriptors(signature));
  for (let at = 0; at < descriptors.length; at++) descriptors[at] /= DESCRIPTOR_UNIT;
  const view = new DataView(signature.buffer, signature.byteOffset);
  const points: Point[] = [];
  for (let at = 0; at < DESCRIPTORS; at += 4) {
    points.push([view.getInt16(at) / POINT_UNIT, view.getInt16(at + 2) / POINT_UNIT]);
  }
  return {
    facing: signature[FACING] ? 'left' : 'right',
    leadingEdge: points.slice(0, LEADING_POINTS),
    trailingEdge: points.slice(LEADING_POINTS),
    uncertainty: [...partOf(signature, UNCERTAINTY, MARKS)].map((off) =>
      off === HIDDEN ? null : off / UNCERTAINTY_UNIT,
    ),
    descriptors,
    marks: partOf(signature, MARKS, FACING),
  };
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
    marks: image ? readMarks(image, outlineOf(edges), frame) : new Int8Array(MARK_GRID ** 2),
  });
}
