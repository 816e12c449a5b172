import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { isInputError } from '@/lib/errors';
import type { Box } from '@/lib/vision/geometry/curve';
import { fileInMemory } from '../input-file';
import { decodePhoto } from '../photo/decode';
import { quarters, rawFile } from '../testing/photos';
import { bag, keywordTree, namedRegions, xmpOf } from '../testing/xmp';
import { boxOfCrop, uprightBox } from './boxes';
import { boxOfAnimal, labelsOver } from './labelled';
import { readEmbedded, readSidecar } from './read';
import { writeSidecar } from './write';

const sidecarOf = (text: string | Buffer) => readSidecar(fileInMemory(Buffer.from(text), 'a.xmp'));
const labelsOf = async (elements: string, attributes?: string) =>
  (await sidecarOf(xmpOf(elements, attributes))).labels;
const embeddedIn = (bytes: Uint8Array) => readEmbedded(fileInMemory(bytes, 'a'));
const near = (left: number, top: number, width: number, height: number): Box => ({
  ...{ left: expect.closeTo(left, 4), top: expect.closeTo(top, 4) },
  ...{ width: expect.closeTo(width, 4), height: expect.closeTo(height, 4) },
});

const CATEGORIES =
  '<Categories><Category Assigned="0">Dolphins<Category Assigned="0">ID<Category Assigned="1">A1</Category></Category></Category><Category Assigned="1">left</Category></Categories>';
const escaped = (text: string): string => text.replaceAll('<', '&lt;').replaceAll('"', '&quot;');

describe('keywords', () => {
  test.each([
    ['Lightroom', keywordTree('Dolphins|ID|A1', 'left')],
    ['digiKam', bag('digiKam:TagsList', 'Dolphins/ID/A1', 'left') + bag('dc:subject', 'A1', 'left')],
    ['Windows', bag('MicrosoftPhoto:LastKeywordXMP', 'Dolphins/ID/A1') + bag('dc:subject', 'left')],
    ['ACDSee’s keywords', bag('acdsee:keywords', 'Dolphins|ID|A1', 'left')],
    ['ACDSee’s categories', `<acdsee:categories>${escaped(CATEGORIES)}</acdsee:categories>`],
    ['one typed line', '<dc:subject>Dolphins | ID | A1; left</dc:subject>'],
    [
      'another prefix',
      bag('k:subject', 'Dolphins|ID|A1', 'left'),
      'xmlns:k="http://purl.org/dc/elements/1.1/"',
    ],
    [
      'a stale second copy',
      keywordTree('Dolphins|ID|A1', 'left') + bag('digiKam:TagsList', 'Dolphins/ID/B2'),
    ],
  ])('from %s', async (_, elements, attributes?: string) => {
    expect((await labelsOf(elements, attributes)).keywords).toEqual([['Dolphins', 'ID', 'A1'], ['left']]);
  });

  test.each(['jpeg', 'png', 'tiff', 'webp'] as const)('embedded in a %s', async (format) => {
    const bytes = await quarters()
      .withXmp(xmpOf(bag('dc:subject', 'Año-1')))
      .toFormat(format)
      .toBuffer();
    expect((await embeddedIn(bytes)).labels.keywords).toEqual([['Año-1']]);
  });

  test('a RAW file’s last packet counts, and its own orientation', async () => {
    const packets = ['A1', 'A2'].map((id) => Buffer.from(xmpOf(bag('dc:subject', id))));
    expect(await embeddedIn(rawFile(8, ...packets))).toMatchObject({
      labels: { keywords: [['A2']] },
      orientation: 8,
    });
  });

  test('from IPTC, where there is no XMP', async () => {
    const field = (tag: number, text: string): string =>
      `\x1c\x02${String.fromCharCode(tag, 0, text.length)}${text}`;
    const fields = field(25, 'A1') + field(25, 'left') + field(5, 'B2');
    const block = `Photoshop 3.0\x008BIM\x04\x04\0\0\0\0\0${String.fromCharCode(fields.length)}${fields}\0`;
    const segment = Buffer.from(`\xff\xed\0${String.fromCharCode(block.length + 2)}${block}`, 'latin1');
    const jpeg = await quarters().jpeg().toBuffer();
    const { labels } = await embeddedIn(Buffer.concat([jpeg.subarray(0, 2), segment, jpeg.subarray(2)]));
    expect(labels).toMatchObject({ keywords: [['A1'], ['left']], title: 'B2' });
  });
});

test.each([
  ['xmp:Rating="4"', 4],
  ['xmp:Rating="0" acdsee:rating="2"', 2],
  ['xmp:Rating="-1"', -1],
  ['xmp:Rating="3" xmpDM:pick="-1"', -1],
  ['xmp:Rating="3" digiKam:PickLabel="1"', -1],
  ['xmp:Rating="3" digiKam:PickLabel="3"', 3],
  ['MicrosoftPhoto:Rating="75"', null],
])('the rating of %s', async (attributes, rating) => {
  expect((await labelsOf('', attributes)).rating).toBe(rating);
});

describe('regions and crops', () => {
  const microsoft = `<MP:RegionInfo rdf:parseType="Resource"><MPRI:Regions><rdf:Bag><rdf:li MPReg:PersonDisplayName="A1" MPReg:Rectangle="0.1, 0.2, 0.2, 0.4"/></rdf:Bag></MPRI:Regions></MP:RegionInfo>`;
  const acdsee = (assigned: string): string =>
    `<acdsee-rs:Regions rdf:parseType="Resource">${bag('acdsee-rs:RegionList', `<rdf:Description acdsee-rs:Name="A1" acdsee-rs:NameAssignType="${assigned}"><acdsee-rs:DLYArea acdsee-stArea:x="0.2" acdsee-stArea:y="0.4" acdsee-stArea:w="0.2" acdsee-stArea:h="0.4"/></rdf:Description>`)}</acdsee-rs:Regions>`;

  test.each([
    ['MWG', namedRegions({ A1: [0.2, 0.4, 0.2, 0.4], '': [0.8, 0.8, 0.1, 0.1] })],
    ['Microsoft', microsoft],
    ['ACDSee', acdsee('manual')],
    ['digiKam, which writes two', microsoft + namedRegions({ A1: [0.2, 0.4, 0.2, 0.4] })],
  ])('the form of %s', async (_, elements) => {
    expect((await labelsOf(elements)).regions).toMatchObject([{ name: 'A1', box: near(0.1, 0.2, 0.2, 0.4) }]);
  });

  test.each(['auto', 'denied'])('a name that ACDSee marks as %s is not read', async (assigned) => {
    expect((await labelsOf(acdsee(assigned))).regions).toEqual([]);
  });

  test('ACDSee’s box counts only on a photo that is stored upright', async () => {
    const labels = await labelsOf(acdsee('manual'));
    const boxes = [1, 6].map((orientation) =>
      boxOfAnimal('A1', ['A1'], labels, { width: 9, height: 9, orientation }),
    );
    expect(boxes).toEqual([near(0.1, 0.2, 0.2, 0.4), null]);
  });

  test.each([1, 2, 3, 4, 5, 6, 7, 8])('under orientation %i, a region stays on its pixels', async (turn) => {
    const regions = namedRegions({ green: [0.75, 0.25, 0.2, 0.2], red: [0.25, 0.25, 0.2, 0.2] });
    const bytes = await quarters()
      .withMetadata({ orientation: turn })
      .withXmp(xmpOf(regions))
      .jpeg()
      .toBuffer();
    const [{ labels, orientation }, image] = [await embeddedIn(bytes), await decodePhoto(bytes, 'a.jpg')];
    const colours = ['red', 'green'].map((id) => {
      const { left = NaN, top = NaN } = boxOfAnimal(id, [id], labels, { ...image, orientation }) ?? {};
      const at = 3 * (Math.round(top * image.height) * image.width + Math.round(left * image.width));
      return [...image.data.subarray(at, at + 3)].map((value) => Math.round(value / 255));
    });
    expect(colours).toEqual([
      [1, 0, 0],
      [0, 1, 0],
    ]);
  });

  const CROP = 'crs:CropLeft="0.1" crs:CropTop="0.2" crs:CropRight="0.5" crs:CropBottom="0.8"';

  test('a crop counts only while it is set and not yet applied, and for one animal', async () => {
    const labels = await labelsOf('', `${CROP} crs:HasCrop="True"`);
    const frame = { width: 40, height: 60, orientation: 6 };
    expect(boxOfAnimal('A1', ['A1'], labels, frame)).toEqual(near(0.2, 0.1, 0.6, 0.4));
    expect(boxOfAnimal('A1', ['A1', 'A2'], labels, frame)).toBeNull();
    for (const state of ['crs:HasCrop="False"', 'crs:HasCrop="True" crs:AlreadyApplied="True"'])
      expect((await labelsOf('', `${CROP} ${state}`)).crop).toBeNull();
  });

  test('a turned crop is boxed by all four corners', () => {
    // 100 by 50 pixels from (100, 20), along (0.8, 0.6): its corners are (180, 80), (150, 120) and (70, 60).
    const crop = {
      left: 0.25,
      top: 0.1,
      right: 0.375,
      bottom: 0.6,
      degrees: (Math.asin(0.6) * 180) / Math.PI,
    };
    expect(boxOfCrop(crop, { width: 400, height: 200, orientation: 1 })).toEqual(
      near(0.175, 0.1, 0.275, 0.5),
    );
  });

  test('a RAW file’s boxes are not laid on the JPEG that was cut from it', async () => {
    const applied = xmpOf('', `${CROP} crs:HasCrop="True" crs:AlreadyApplied="True"`);
    const embedded = await embeddedIn(await quarters().withXmp(applied).jpeg().toBuffer());
    const sidecar = await sidecarOf(
      xmpOf(namedRegions({ A1: [0.2, 0.4, 0.2, 0.4] }), `${CROP} crs:HasCrop="True"`),
    );
    expect(labelsOver(embedded, [{ ...sidecar, name: 'a.xmp' }])).toMatchObject({
      regions: [{ name: 'A1', box: null }],
      crop: null,
    });
  });
});

test('a sidecar gives its wall clock and position, in UTF-16 too', async () => {
  const attributes = `exif:DateTimeOriginal="2019-10-23T14:05:09.20+02:00" exif:GPSLatitude="34,30S" exif:GPSLongitude="19,15E"`;
  expect(await sidecarOf(Buffer.from(`\ufeff${xmpOf('', attributes)}`, 'utf16le'))).toMatchObject({
    takenAt: '2019-10-23T14:05:09',
    latitude: -34.5,
    longitude: 19.25,
  });
});

test('a sidecar that breaks off anywhere gives its whole ID or none', async () => {
  const text = xmpOf(keywordTree('ID|WS-012'));
  for (let length = text.indexOf('<dc:'); length < text.length; length += 3) {
    const read = await sidecarOf(text.slice(0, length)).then(({ labels }) => labels.keywords, isInputError);
    expect([true, [['ID', 'WS-012']]]).toContainEqual(read);
  }
});

test('what Finmark writes, it reads back', async () => {
  const id = fc.stringMatching(/^[A-Zé<&"'/,;]([\w <&"'/,;]?\w){0,4}$/);
  const share = fc.integer({ min: 1, max: 50 }).map((hundredths) => hundredths / 100);
  const box = fc.record({ left: share, top: share, width: share, height: share });
  await fc.assert(
    fc.asyncProperty(id, box, fc.integer({ min: 1, max: 8 }), async (id, box, orientation) => {
      const facts = { width: 60, height: 40, orientation, bytes: 9, recordedAt: null, date: '2019-07' };
      const read = await sidecarOf(writeSidecar({ ...facts, animals: [{ id, box, description: null }] }));
      expect(read).toMatchObject({ takenAt: null, exported: { bytes: 9, date: '2019-07' } });
      expect(read.labels.keywords).toEqual([['Finmark', 'ID', id]]);
      const boxes = read.labels.regions.map((region) => region.box && uprightBox(region.box, orientation));
      expect(boxes).toEqual([near(box.left, box.top, box.width, box.height)]);
    }),
    { seed: 17, numRuns: 100 },
  );
});
