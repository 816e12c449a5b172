// Just enough of TIFF 6.0 to tell a picture from the camera RAW files that borrow its container.

const TAG = {
  compression: 259,
  photometric: 262,
  orientation: 274,
  subDirectories: 330,
  gps: 34853,
  dngVersion: 50706,
};
const [SHORT, LONG] = [3, 4];
const MAGIC = 42;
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

const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);

/** Olympus and Panasonic put a number of their own in the header, which readers of TIFF refuse. */
export function asStandardTiff(bytes: Uint8Array): Uint8Array {
  const littleEndian = bytes[0] === 0x49;
  if (bytes.length < 8 || viewOf(bytes).getUint16(2, littleEndian) === MAGIC) return bytes;
  const copy = new Uint8Array(bytes);
  viewOf(copy).setUint16(2, MAGIC, littleEndian);
  return copy;
}

/** For a structure that begins with its GPS directory: adds a first one that points there, as readers expect. */
export function withGpsPointer(bytes: Uint8Array): Uint8Array {
  if (bytes.length < 8) return bytes;
  const [at, littleEndian] = [bytes.length, bytes[0] === 0x49];
  const longer = new Uint8Array(at + 2 + ENTRY_BYTES + 4);
  longer.set(bytes);
  const view = viewOf(longer);
  [1, TAG.gps, LONG].forEach((value, index) => view.setUint16(at + 2 * index, value, littleEndian));
  view.setUint32(at + 6, 1, littleEndian);
  view.setUint32(at + 10, view.getUint32(4, littleEndian), littleEndian);
  view.setUint32(4, at, littleEndian);
  return longer;
}

/** As many directories as can be reached: a damaged file gives fewer, not an error. */
function readDirectories(bytes: Uint8Array): Directory[] {
  const view = viewOf(bytes);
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
