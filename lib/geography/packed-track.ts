// A track as it is stored: a version, then for each segment its length and its fixes, all as 32-bit integers.
import { InputError } from '@/lib/errors';
import { sum } from '@/lib/numerics/sum';
import type { Segment } from './fixes';

const VERSION = 1;
/** About a centimetre. */
const STEPS_PER_DEGREE = 1e7;
const NO_TIME = -(2 ** 31);
/** Seconds from here reach from 1932 to 2068. */
const EPOCH = Date.UTC(2000, 0, 1);

export function packTrack(segments: Segment[]): Uint8Array<ArrayBuffer> {
  const view = new DataView(new ArrayBuffer(4 + sum(segments, ({ length }) => 4 + 12 * length)));
  let offset = -4;
  const write = (value: number): void => view.setInt32((offset += 4), Math.round(value));
  write(VERSION);
  for (const segment of segments) {
    write(segment.length);
    for (const { longitude, latitude, time } of segment) {
      write(longitude * STEPS_PER_DEGREE);
      write(latitude * STEPS_PER_DEGREE);
      // A GPS without a fix may say 1900, which 32 bits would turn into 2036.
      const seconds = time === null ? Infinity : (time - EPOCH) / 1000;
      write(Math.abs(seconds) < 2 ** 31 - 1 ? seconds : NO_TIME);
    }
  }
  return new Uint8Array(view.buffer);
}

export function unpackTrack(packed: Uint8Array): Segment[] {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.byteLength);
  let offset = 0;
  const read = (): number => view.getInt32((offset += 4) - 4);
  if (read() !== VERSION) throw new InputError('A track was stored by a newer Finmark. Upgrade to read it.');
  const segments: Segment[] = [];
  while (offset < view.byteLength) {
    segments.push(
      Array.from({ length: read() }, () => {
        const [longitude, latitude, seconds] = [read() / STEPS_PER_DEGREE, read() / STEPS_PER_DEGREE, read()];
        return { longitude, latitude, time: seconds === NO_TIME ? null : EPOCH + 1000 * seconds };
      }),
    );
  }
  return segments;
}
