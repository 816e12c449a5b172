// Camera RAW is read through the JPEG that cameras embed in it for their own screens.
import { asBuffer, rawMetadataBlocks } from './raw-metadata';
import { tiffOrientation } from './tiff';

export interface RawPreview {
  jpeg: Uint8Array;
  width: number;
  height: number;
}

const START_OF_IMAGE = Buffer.from([0xff, 0xd8, 0xff]);
export const END_OF_IMAGE = Buffer.from([0xff, 0xd9]);
const START_OF_SCAN = 0xda;
/** Baseline, extended and progressive frames. Lossless ones hold the sensor's data, not a picture. */
const PICTURE_FRAMES = [0xc0, 0xc1, 0xc2];
/** Anything smaller is a thumbnail, on which no notch would show. */
const MIN_PREVIEW_SIDE = 480;

/** The largest embedded JPEG. Every maker files it elsewhere, so it is found by its own markers. */
export function findRawPreview(bytes: Uint8Array): RawPreview | null {
  const file = asBuffer(bytes);
  let largest: RawPreview | null = null;
  for (let at = file.indexOf(START_OF_IMAGE); at >= 0; at = file.indexOf(START_OF_IMAGE, at + 2)) {
    const preview = previewAt(file, at);
    if (preview && (!largest || preview.width > largest.width)) largest = preview;
  }
  return largest && Math.max(largest.width, largest.height) >= MIN_PREVIEW_SIDE ? largest : null;
}

function previewAt(file: Buffer, start: number): RawPreview | null {
  let size: { width: number; height: number } | null = null;
  for (let at = start + 2; at + 9 <= file.length && file[at] === 0xff; at += 2 + file.readUInt16BE(at + 2)) {
    const marker = file[at + 1];
    if (PICTURE_FRAMES.includes(marker)) {
      size = { height: file.readUInt16BE(at + 5), width: file.readUInt16BE(at + 7) };
    } else if (marker === START_OF_SCAN) {
      const end = size ? file.indexOf(END_OF_IMAGE, at) : -1;
      return size && end >= 0 ? { ...size, jpeg: file.subarray(start, end + END_OF_IMAGE.length) } : null;
    }
  }
  return null;
}

export function rawOrientation(bytes: Uint8Array): number | undefined {
  const main = rawMetadataBlocks(bytes).at(0);
  return main && /^(II|MM)/.test(String.fromCharCode(main[0], main[1])) ? tiffOrientation(main) : undefined;
}
