import type { Describer } from '../networks/network';
import { type Profile, SAMPLES, SAMPLES_BEFORE_TIP } from './profile';

/** A descriptor stands for the stretch of edge around every fourth sample. */
export const STRIDE = 4;
export const STRETCHES = SAMPLES / STRIDE;
/** All values but the last are multiplied with another descriptor's; the last is added. */
export const DESCRIPTOR_SIZE = 32;

/** The descriptors of an edge's stretches. One that was not seen is all zeros, and so counts for nothing. */
export function describeStretches(describer: Describer, { features, seen }: Profile): Float32Array {
  return describer(features, seen.length).map((value, at) =>
    seen[STRIDE * Math.floor(at / DESCRIPTOR_SIZE)] ? value : 0,
  );
}

export function isSeen(descriptors: Float32Array, stretch: number): boolean {
  const at = stretch * DESCRIPTOR_SIZE;
  if (at < 0 || at >= descriptors.length) return false;
  for (let k = 0; k < DESCRIPTOR_SIZE; k++) if (descriptors[at + k] !== 0) return true;
  return false;
}

/** The log of the odds that two stretches are one, against being from two fins. */
export function evidenceFor(first: Float32Array, i: number, second: Float32Array, j: number): number {
  const a = i * DESCRIPTOR_SIZE;
  const b = j * DESCRIPTOR_SIZE;
  const last = DESCRIPTOR_SIZE - 1;
  let sum = first[a + last] + second[b + last];
  for (let k = 0; k < last; k++) sum += first[a + k] * second[b + k];
  return sum;
}

/** Which of `count` stretches lies at the tip. */
export function tipStretch(count: number): number {
  return (count * SAMPLES_BEFORE_TIP) / SAMPLES;
}

/** 0 at the tip and 1 at the base of the trailing edge; negative on the leading edge. */
export function placeOf(stretch: number, count: number): number {
  return (stretch - tipStretch(count)) / (count - tipStretch(count) - 1 / STRIDE);
}
