// Just enough of TIFF 6.0 to tell a picture from the camera RAW files that borrow its container.

const TAG = { compression: 259, photometric: 262, orientation: 274, subDirectories: 330, dngVersion: 50706 };
const SHORT = 3;
const ENTRY_BYTES = 12;
const MAX_DIRECTORIES = 32;

/** Colour filter array and linear raw. */
const SENSOR_PHOTOMETRICS = [32803, 34892];
/** Sony, Samsung (three), Nikon and Pentax. */
const SENSOR_COMPRESSIONS = [32767, 32769, 32770, 32772, 34713, 65535];

/** The first values of each tag. */
type Directory = Map<number, number[]>;

export function holdsSensorData(bytes: Uint8Array): boolean {
  return readDirectories(bytes).some(
    (tags) =>
      tags.has(TAG.dngVersion) ||
      SENSOR_PHOTOMETRICS.includes(tags.get(TAG.photometric)?.[0] ?? 0) ||
      SENSOR_COMPRESSIONS.includes(tags.get(TAG.compression)?.[0] ?? 0),
  );
}

/** The EXIF orientation, 1 to 8. */
export function tiffOrientation(bytes: Uint8Array): number | undefined {
  return readDirectories(bytes).at(0)?.get(TAG.orientation)?.[0];
}

/** As many directories as can be reached: a damaged file gives fewer, not an error. */
function readDirectories(bytes: Uint8Array): Directory[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const littleEndian = bytes[0] === 0x49;
  const short = (at: number): number => (at + 2 <= bytes.length ? view.getUint16(at, littleEndian) : 0);
  const long = (at: number): number => (at + 4 <= bytes.length ? view.getUint32(at, littleEndian) : 0);

  const valuesOf = (entry: number): number[] => {
    const [size, read] = short(entry + 2) === SHORT ? [2, short] : [4, long];
    const count = long(entry + 4);
    const start = size * count <= 4 ? entry + 8 : long(entry + 8);
    return Array.from({ length: Math.min(count, 8) }, (_, index) => read(start + index * size));
  };

  const directories: Directory[] = [];
  const offsets = new Set([long(4)]);
  for (const offset of offsets) {
    if (offset < 8 || directories.length === MAX_DIRECTORIES) continue;
    const entries = Array.from({ length: short(offset) }, (_, index) => offset + 2 + index * ENTRY_BYTES);
    const tags: Directory = new Map(entries.map((entry) => [short(entry), valuesOf(entry)]));
    directories.push(tags);
    offsets.add(long(offset + 2 + entries.length * ENTRY_BYTES));
    for (const child of tags.get(TAG.subDirectories) ?? []) offsets.add(child);
  }
  return directories;
}
