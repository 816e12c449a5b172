import fc from 'fast-check';
import sharp, { type Sharp } from 'sharp';
import { describe, expect, it } from 'vitest';
import { isInputError } from '@/lib/errors';
import { SEEDED } from '../testing/files';
import { coloursOf, HEIC_QUARTERS, quarters, rawFile } from '../testing/photos';
import { decodePhoto, decodeWithSize } from './decode';
import { isSystemLitter } from './format';
import { inspectPhoto } from './inspect';

it.each<[string, string, (photo: Sharp) => Sharp]>([
  ['jpeg', 'progressive CMYK', (photo) => photo.toColourspace('cmyk').jpeg({ progressive: true })],
  ['png', '16-bit', (photo) => photo.toColourspace('rgb16').png()],
  ['png', 'palette', (photo) => photo.png({ palette: true })],
  ['tiff', '16-bit', (photo) => photo.toColourspace('rgb16').tiff({ compression: 'lzw' })],
  ['webp', 'lossy', (photo) => photo.webp()],
])('decodes a %s (%s) whatever its name', async (format, _, save) => {
  const photo = await decodeWithSize(await save(quarters()).toBuffer(), 'fin.jpg');
  expect([photo.format, photo.image.data.length, coloursOf(photo.image)]).toEqual([
    format,
    60 * 40 * 3,
    'RGBW',
  ]);
});

it('decodes a HEIC with its time and position, and refuses one that is cut short', async () => {
  expect(coloursOf(await decodePhoto(HEIC_QUARTERS, 'fin.jpg'))).toBe('RGBW');
  expect(await inspectPhoto(HEIC_QUARTERS, 'fin.jpg')).toMatchObject({
    ...{ format: 'heic', width: 96, height: 64 },
    ...{ takenAt: '2019-10-23T14:05:00', latitude: -34.5, longitude: 19.25 },
  });
  await expect(decodePhoto(HEIC_QUARTERS.subarray(0, 450), 'fin.heic')).rejects.toThrow(
    'fin.heic is a damaged',
  );
});

it('gives three channels, on white, for a transparent grey photo', async () => {
  const bytes = await sharp(Buffer.from([0, 0, 90, 255]), { raw: { width: 2, height: 1, channels: 2 } })
    .toColourspace('b-w')
    .png()
    .toBuffer();
  expect([...(await decodePhoto(bytes, 'fin.png')).data]).toEqual([255, 255, 255, 90, 90, 90]);
});

it('shrinks but never enlarges', async () => {
  const bytes = await quarters().png().toBuffer();
  expect(await decodePhoto(bytes, 'f', 30)).toMatchObject({ width: 30, height: 20 });
  expect(await decodePhoto(bytes, 'f', 300)).toMatchObject({ width: 60, height: 40 });
});

// Worked out from TIFF 6.0, which says for each orientation where the stored first row and column belong.
const UPRIGHT = ['RGBW', 'GRWB', 'WBGR', 'BWRG', 'RBGW', 'BRWG', 'WGBR', 'GWRB'];

it.each(UPRIGHT.map((colours, index) => [index + 1, colours] as const))(
  'turns orientation %d upright',
  async (orientation, colours) => {
    const jpeg = await quarters(600, 400).withMetadata({ orientation }).jpeg().toBuffer();
    const raw = rawFile(orientation, await quarters(600, 400).jpeg().toBuffer());
    for (const bytes of [jpeg, raw]) {
      const { width, height, image } = await decodeWithSize(bytes, 'f', 60);
      expect([width, height, image.width]).toEqual(orientation < 5 ? [600, 400, 60] : [400, 600, 40]);
      expect(coloursOf(image)).toBe(colours);
    }
  },
);

describe('camera RAW', () => {
  it('uses the largest preview', async () => {
    const previews = await Promise.all(
      [160, 900, 600].map((width) => quarters(width, 100).jpeg().toBuffer()),
    );
    expect(await inspectPhoto(rawFile(1, ...previews), 'fin.nef')).toMatchObject({
      format: 'raw',
      width: 900,
    });
  });

  it('says that there is none when it holds only a thumbnail', async () => {
    const bytes = rawFile(1, await quarters().jpeg().toBuffer());
    await expect(decodePhoto(bytes, 'fin.nef')).rejects.toThrow(
      /^fin.nef .* without a usable embedded preview/,
    );
    expect(await inspectPhoto(bytes, 'fin.nef')).toMatchObject({
      width: null,
      warnings: [expect.any(String)],
    });
  });
});

describe('a bad photo', () => {
  it('is refused by name, with its cause', async () => {
    const jpeg = await quarters(600, 400).jpeg().toBuffer();
    await expect(decodePhoto(new Uint8Array(), 'a.jpg')).rejects.toThrow('a.jpg is empty');
    await expect(decodePhoto(new Uint8Array(99), 'b.jpg')).rejects.toThrow('b.jpg is not a JPEG');
    await expect(decodePhoto(jpeg.subarray(0, -500), 'c.jpg')).rejects.toThrow(
      'c.jpg is a damaged or incomplete',
    );
  });

  it.each(['jpeg', 'png', 'webp', 'tiff'])(
    'is refused without the decoder’s words if a %s',
    async (format) => {
      const bytes = await quarters(600, 400).toFormat(format).toBuffer();
      await expect(decodePhoto(bytes.subarray(0, bytes.length / 2), 'a')).rejects.toMatchObject({
        message: `a is a damaged or incomplete ${format.toUpperCase()} file. Copy it again from the original.`,
      });
    },
  );

  it('is refused from its header when it has too many pixels', async () => {
    const jpeg = await quarters().jpeg().toBuffer();
    jpeg.writeUInt32BE(20_000 * 0x10001, jpeg.indexOf(Buffer.from([0xff, 0xc0])) + 5);
    await expect(decodePhoto(jpeg, 'd.jpg')).rejects.toThrow('d.jpg has 20000 × 20000 pixels');
  });

  it('is read when it lacks only its end marker', async () => {
    const jpeg = await quarters().jpeg().toBuffer();
    expect(coloursOf(await decodePhoto(jpeg.subarray(0, -2), 'f'))).toBe('RGBW');
  });

  it('is read or refused by name, whichever byte is damaged', async () => {
    const tagged = (): Sharp => quarters().withExif({ IFD2: { DateTimeOriginal: '2019:10:23 14:05:00' } });
    const files: Buffer[] = await Promise.all(
      [tagged().jpeg(), tagged().png(), tagged().webp()].map((photo) => photo.toBuffer()),
    );
    files.push(rawFile(6, await quarters(480, 16).jpeg().toBuffer()));
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...files), fc.nat(), fc.nat(255), (file, at, byte) =>
        inspectPhoto(file.with(at % file.length, byte), 'fin.jpg').then(
          ({ width, warnings }) => width !== null || warnings.length > 0,
          (error: unknown) => isInputError(error) && error.message.startsWith('fin.jpg '),
        ),
      ),
      SEEDED,
    );
  });
});

it('knows system litter from photos', () => {
  const litter = ['.DS_Store', '2019/._fin.jpg', '2019\\Thumbs.db', '__MACOSX/fin.jpg'];
  expect([...litter, '_DSC1.jpg', 'thumbs/fin.jpg'].filter(isSystemLitter)).toEqual(litter);
});
