import { decodeWithSize, noPreviewMessage } from './decode';
import { readRecorded, type PhotoFacts } from './facts';
import { detectPhotoFormat } from './format';
import { findRawPreview } from './raw';

export interface PhotoInspection extends Omit<PhotoFacts, 'width' | 'height'> {
  /** Null for camera RAW without a preview, which has facts but no picture. */
  width: number | null;
  height: number | null;
  warnings: string[];
}

/** The pixels are decoded only to learn whether they can be, so few will do. */
const TRIAL_SIDE = 256;

/** The facts that an import would record. */
export async function inspectPhoto(bytes: Uint8Array, name: string): Promise<PhotoInspection> {
  if (detectPhotoFormat(bytes) === 'raw' && !findRawPreview(bytes)) {
    const warnings = [noPreviewMessage(name)];
    return { format: 'raw', width: null, height: null, ...readRecorded(bytes, 'raw'), warnings };
  }
  const { format, width, height } = await decodeWithSize(bytes, name, TRIAL_SIDE);
  return { format, width, height, ...readRecorded(bytes, format), warnings: [] };
}
