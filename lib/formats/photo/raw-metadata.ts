// Where each maker's RAW files keep their metadata.
import { asStandardTiff, withGpsPointer } from './tiff';

const HEAD_BYTES = 1 << 18;
const JPEG_WITH_METADATA = Buffer.from([0xff, 0xd8, 0xff, 0xe1]);
const CRW = { time: 0x180e, folder: 0x300a, entryBytes: 10 };

export const asBuffer = (bytes: Uint8Array): Buffer =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);

const isCrw = (file: Buffer): boolean => file.toString('latin1', 6, 14) === 'HEAPCCDR';

/** As TIFF, JPEG or XMP, with the block that describes the picture first. Its preview may have more. */
export function rawMetadataBlocks(bytes: Uint8Array): Uint8Array[] {
  const file = asBuffer(bytes);
  const magic = file.toString('latin1', 0, 8);
  const head = file.subarray(0, HEAD_BYTES);
  const after = (mark: string, gap = 0): Buffer[] => {
    const at = head.indexOf(mark, 0, 'latin1');
    return at < 0 ? [] : [head.subarray(at + mark.length + gap)];
  };
  if (isCrw(file)) return [];
  if (/^(II|MM)/.test(magic)) return [asStandardTiff(file)];
  // Minolta wraps a TIFF structure in a block of its own.
  if (magic.startsWith('\0MRM')) return after('\0TTW', 4);
  if (magic.endsWith('ftyp')) {
    // Canon's CR3 has a box each for the camera, the exposure and the position. Editors add XMP.
    const xmp = head.indexOf('<?xpacket begin');
    const edited = xmp < 0 ? [] : [head.subarray(xmp)];
    return [...after('CMT1'), ...after('CMT2'), ...after('CMT4').map(withGpsPointer), ...edited];
  }
  // Fujifilm and Sigma leave it to their first JPEG, which may not be their largest.
  const jpeg =
    magic === 'FUJIFILM' && file.length >= 88 ? file.readUInt32BE(84) : file.indexOf(JPEG_WITH_METADATA);
  return jpeg > 0 ? [file.subarray(jpeg)] : [];
}

/** Canon's CRW is older than its use of EXIF. It counts seconds from 1970 by the camera's wall clock. */
export function crwTime(bytes: Uint8Array): string | null {
  const file = asBuffer(bytes);
  if (!isCrw(file)) return null;
  const folder = crwEntry(file.subarray(file.readUInt32LE(2)), CRW.folder);
  const time = folder && crwEntry(folder, CRW.time);
  return time && time.length >= 4 ? new Date(1000 * time.readUInt32LE(0)).toISOString().slice(0, 19) : null;
}

/** A folder ends by saying where its list is. Each entry there has a type, a length and a place. */
function crwEntry(folder: Buffer, type: number): Buffer | null {
  if (folder.length < 4) return null;
  const list = folder.subarray(folder.readUInt32LE(folder.length - 4));
  for (let at = 2; at + CRW.entryBytes <= list.length; at += CRW.entryBytes) {
    if (list.readUInt16LE(at) !== type) continue;
    return folder.subarray(list.readUInt32LE(at + 6)).subarray(0, list.readUInt32LE(at + 2));
  }
  return null;
}
