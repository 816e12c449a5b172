import { clamp, smooth } from '../geometry/series';
import type { FinTrace, Signature } from '../types';
import { CHANNELS, SAMPLES, profileOf } from './profile';

export const UNIT = 32;

/** Two bands of the edge's offset from its own course, each scaled by its local strength. */
export function signatureOf(trace: FinTrace): Signature {
  const { features } = profileOf(trace);
  const values = new Int8Array(2 * SAMPLES);
  [1, 2].forEach((band, channel) => {
    const offsets = Array.from({ length: SAMPLES }, (_, i) => features[i * CHANNELS + 2 * band]);
    const trend = smooth(offsets, 5 * band);
    const detail = offsets.map((offset, i) => offset - trend[i]);
    const power = smooth(
      detail.map((value) => value * value),
      20,
    );
    detail.forEach((value, i) => {
      values[2 * i + channel] = clamp((UNIT * value) / Math.sqrt(power[i] + 0.03), -127, 127);
    });
  });
  return new Uint8Array(values.buffer);
}
