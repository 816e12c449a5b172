import sharp, { type Exif } from 'sharp';
import { afterEach, expect, it, vi } from 'vitest';
import { quarters } from '../testing/photos';
import { readRecorded } from './facts';
import { detectPhotoFormat } from './format';
import { preparePhoto } from './prepare';

const NOTHING = { takenAt: null, latitude: null, longitude: null, camera: null, artist: null };
const gps = (latitude: string, longitude: string): Record<string, string> => ({
  GPSLatitudeRef: 'S',
  GPSLatitude: latitude,
  GPSLongitudeRef: 'W',
  GPSLongitude: longitude,
});
const EXIF = {
  IFD0: { Make: 'NIKON CORPORATION', Model: 'NIKON D70' },
  IFD2: { DateTimeOriginal: '2019:10:23 23:45:00', OffsetTimeOriginal: '-07:00' },
  IFD3: gps('34/1 30/1 0/1', '53/1 15/1 0/1'),
};
const RECORDED = {
  takenAt: '2019-10-23T23:45:00',
  latitude: -34.5,
  longitude: -53.25,
  camera: 'NIKON D70',
  artist: null,
};

afterEach(() => vi.unstubAllEnvs());

it.each([
  ['jpeg', 'Pacific/Kiritimati'],
  ['png', 'America/Los_Angeles'],
  ['webp', 'UTC'],
] as const)("reads a %s's wall clock and position on a server in %s", async (format, zone) => {
  vi.stubEnv('TZ', zone);
  expect(readRecorded(await quarters().withExif(EXIF).toFormat(format).toBuffer(), format)).toEqual(RECORDED);
});

it.each<[string, Exif]>([
  ['a position of 0°, 0°', { IFD3: gps('0/1 0/1 0/1', '0/1 0/1 0/1') }],
  ['a latitude of 123°', { IFD3: gps('123/1 0/1 0/1', '5/1 0/1 0/1') }],
  ['a receiver without a fix', { IFD3: { ...EXIF.IFD3, GPSStatus: 'V' } }],
  ['a clock that was never set', { IFD2: { DateTimeOriginal: '0000:00:00 00:00:00' } }],
  ['the date of an edit', { IFD0: { DateTime: '2021:01:01 10:00:00' } }],
])('takes nothing from %s', async (_, exif) => {
  expect(readRecorded(await quarters().withExif(exif).jpeg().toBuffer(), 'jpeg')).toEqual(NOTHING);
});

it.each([
  ['1970:01:01 00:00:00', false],
  ['1969:12:31 16:00:09', false],
  ['1980:01:04 11:20:00', false],
  ['2000:01:01 07:12:00', false],
  ['2016:01:01 00:03:12', false],
  ['2016:01:01 09:30:00', true],
  ['2000:02:01 00:00:00', true],
  ['1987:08:14 00:00:00', true],
])('takes %s for a real time: %s', async (DateTimeOriginal, isReal) => {
  const shown = DateTimeOriginal.replace(/:(..):(..) /, '-$1-$2T');
  const bytes = await quarters().withExif({ IFD2: { DateTimeOriginal } }).jpeg().toBuffer();
  expect(readRecorded(bytes, 'jpeg')).toEqual({ ...NOTHING, [isReal ? 'takenAt' : 'recordedAt']: shown });
});

it.each([
  ['2015:12:31', '2016-01-01T00:30:00'],
  ['2019:10:23', null],
])('believes New Year’s night only if the GPS agrees: %s', async (GPSDateStamp, takenAt) => {
  const exif = { IFD2: { DateTimeOriginal: '2016:01:01 00:30:00' }, IFD3: { GPSDateStamp } };
  expect(readRecorded(await quarters().withExif(exif).jpeg().toBuffer(), 'jpeg').takenAt).toBe(takenAt);
});

const latin1 = (text: string): Buffer => Buffer.from(text, 'latin1');
const withMagic = (magic: string) => (tiff: Buffer) => Buffer.concat([latin1(magic), tiff.subarray(4)]);

/** Each box begins with its own directory, which a photo's EXIF reaches through a tag. */
function cr3(tiff: Buffer): Buffer {
  const box = (name: string, pointer?: string): Buffer[] => {
    const content = Buffer.from(tiff);
    if (pointer) content.writeUInt32LE(tiff.readUInt32LE(tiff.indexOf(pointer, 0, 'hex') + 8), 4);
    return [Buffer.of(0, 0, (8 + tiff.length) >> 8, 8 + tiff.length), latin1(name), content];
  };
  const [exposure, position] = ['69870400', '25880400'];
  const [, , camera] = box('CMT1');
  for (const pointer of [exposure, position]) camera.write('ffff', tiff.indexOf(pointer, 0, 'hex'), 'hex');
  const boxes = [...box('CMT1').with(2, camera), ...box('CMT2', exposure), ...box('CMT4', position)];
  return Buffer.concat([latin1('\0\0\0\x10ftypcrx \0\0\0\x01'), ...boxes]);
}

it.each<[string, (tiff: Buffer, jpeg: Buffer) => Buffer]>([
  ['Olympus ORF', withMagic('IIRO')],
  ['an early ORF', withMagic('IIRS')],
  ['Panasonic RW2', withMagic('IIU\0')],
  ['Canon CR3', cr3],
  ['Minolta MRW', (tiff) => Buffer.concat([latin1('\0MRM\0\0\0\0\0TTW\0\0\0\0'), tiff])],
  ['Fujifilm RAF', (_, jpeg) => Buffer.concat([latin1(`${'FUJIFILMCCD-RAW'.padEnd(87, '\0')}\x58`), jpeg])],
  ['Sigma X3F', (_, jpeg) => Buffer.concat([latin1('FOVb\0\0\0\0'), jpeg])],
])('reads the time, position and camera of %s, and survives its being cut short', async (_, wrap) => {
  const jpeg = await quarters().withExif(EXIF).jpeg().toBuffer();
  const raw = wrap((await sharp(jpeg).metadata()).exif.subarray(6), jpeg);
  expect(detectPhotoFormat(raw)).toBe('raw');
  expect(readRecorded(raw, 'raw')).toEqual(RECORDED);
  for (let length = 0; length < 120; length += 3)
    expect(readRecorded(raw.subarray(0, length), 'raw').takenAt).toBeNull();
});

it('reads the time of a Canon CRW', () => {
  const longs = (...values: number[]): Buffer => Buffer.from(new Uint32Array(values).buffer);
  const folder = (type: number, content: Buffer): Buffer =>
    Buffer.concat([content, longs(1 | (type << 16), content.length, 0, content.length)]);
  const time = folder(0x180e, longs(Date.UTC(2003, 9, 23, 14, 5) / 1000));
  const raw = Buffer.concat([latin1('II\x0e\0\0\0HEAPCCDR'), folder(0x300a, time)]);
  expect(readRecorded(raw, 'raw').takenAt).toBe('2003-10-23T14:05:00');
});

it.each([
  ['Survey team', 'Survey team'],
  ['調査', '調査'],
  ['unknown', null],
  ['      ', null],
])('reads the artist %j as %j', async (name, artist) => {
  // sharp writes only ASCII, while cameras and editors write UTF-8.
  const Artist = 'X'.repeat(Buffer.byteLength(name));
  const bytes = await quarters().withExif({ IFD0: { Artist } }).jpeg().toBuffer();
  bytes.write(name, bytes.indexOf(Artist));
  expect(readRecorded(bytes, 'jpeg').artist).toBe(artist);
});

it('falls back on XMP', async () => {
  const xmp = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
    <rdf:Description xmlns:exif="http://ns.adobe.com/exif/1.0/" exif:GPSLatitude="34,30.0S" exif:GPSLongitude="53,15,0W"
    exif:DateTimeOriginal="2019-10-23T23:45:00-07:00"/></rdf:RDF></x:xmpmeta>`;
  expect(readRecorded(await quarters().withXmp(xmp).jpeg().toBuffer(), 'jpeg')).toEqual({
    ...RECORDED,
    camera: null,
    artist: null,
  });
});

it('keeps the position out of the preview and the thumbnail', async () => {
  const { facts, preview, thumbnail } = await preparePhoto(
    await quarters(960, 640).withExif(EXIF).jpeg().toBuffer(),
    'f',
  );
  expect(facts).toEqual({ format: 'jpeg', width: 960, height: 640, ...RECORDED });
  expect([preview, thumbnail].map((bytes) => readRecorded(bytes, 'jpeg'))).toEqual([NOTHING, NOTHING]);
  expect(await sharp(thumbnail).metadata()).toMatchObject({ width: 480, height: 320 });
});

it.each([
  ['\0\0\0\x18ftypmif1\0\0\0\0mif1heic', 'heic'],
  ['\0\0\0\x18ftypcrx \0\0\0\x01', 'raw'],
  ['\0\0\0\x18ftypavif\0\0\0\0mif1', null],
])('tells the formats that share a container apart: %j', (start, format) => {
  expect(detectPhotoFormat(Buffer.from(start, 'latin1'))).toBe(format);
});
