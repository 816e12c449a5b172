// Photos that were tagged in a photo manager.
import { existsSync } from 'node:fs';
import { expect, it } from 'vitest';
import { awaitsChoice } from '@/lib/formats/labels/choice';
import { quarters, rawFile } from '@/lib/formats/testing/photos';
import { bag, keywordTree, namedRegions, xmpOf } from '@/lib/formats/testing/xmp';
import { db } from '@/lib/platform/database/client';
import { photoPath, sha256Of } from '@/lib/platform/photo-store';
import { encountersIn, importInto, writeFiles, zipOf } from '@/test/importing';
import { withOwnInstallation } from '@/test/installation';
import { findStudyByName } from '@/lib/catalogue/study/studies';
import { exported } from '../../exporting/testing';

const inScratch = withOwnInstallation();

const BRANCH = { labels: { from: ['keywords:ID'] } };

/** The same `picture` has the same pixels, whatever its XMP. */
function photo(picture: number, day: string | null, xmp?: string) {
  const image = quarters(60 + picture, 40).withExif(
    day ? { IFD2: { DateTimeOriginal: `${day} 08:00:00` } } : {},
  );
  return (xmp ? image.withXmp(xmp) : image).jpeg().toBuffer();
}
const tags = (ids: string, attributes = '') =>
  xmpOf(keywordTree(...ids.split(' ').map((id) => `ID|${id}`), 'dolphin'), attributes);

let folders = 0;
async function send(study: string, files, options = {}) {
  return importInto(study, await writeFiles(inScratch(`sent-${++folders}`), files), options);
}
const catalogueOf = async (study: string) =>
  (await encountersIn(study)).map(({ code, date, photos }) => `${code} ${date} ${photos.join()}`).sort();

it('offers the IDs, applies them when asked, and remembers that', async () => {
  const files = {
    'a.jpg': await photo(1, '2019:10:23', tags('A1')),
    'b.jpg': await photo(2, '2019:10:23', tags('A1')),
    'c.jpg': await photo(3, '2019:10:24', tags('A2')),
    'd.jpg': await photo(4, '2019:10:24'),
  };
  const unasked = await send('Offered', files);
  expect(unasked).toMatchObject({ photos: 4, encounters: 0, labels: { photos: 3, likely: ['keywords:ID'] } });
  expect(await send('Offered', files, BRANCH)).toMatchObject({ photos: 0, encounters: 2 });
  const next = await send('Offered', { 'e.jpg': await photo(5, '2019:10:25', tags('A2')) });
  expect(next.warnings).toContain('IDs are read from “Keywords under ID”, as in an earlier import.');
  expect(await catalogueOf('Offered')).toEqual([
    'A1 2019-10-23 a.jpg,b.jpg',
    'A2 2019-10-24 c.jpg',
    'A2 2019-10-25 e.jpg',
  ]);
  expect(await send('Offered', files)).toMatchObject({ photos: 0, encounters: 0 });
  const elsewhere = await send('Offered', {
    'f.jpg': await photo(6, '2019:10:26', xmpOf(bag('dc:subject', 'A3'))),
  });
  expect([elsewhere.encounters, awaitsChoice(elsewhere.labels)]).toEqual([0, true]);
});

it('lets sidecars in a zip outrank the photo, and loses no photo to a damaged one', async () => {
  const corrected =
    'exif:DateTimeOriginal="2019-11-02T09:30:00" exif:GPSLatitude="34,30S" exif:GPSLongitude="19,15E"';
  const zip = zipOf({
    'a.jpg': await photo(1, '2019:10:23', tags('Old1')),
    'A.XMP': tags('A1', corrected),
    'b.jpg': await photo(2, '2019:10:23'),
    'b.CR2': rawFile(1, await quarters(600, 400).jpeg().toBuffer()),
    'b.CR2.xmp': tags('A2'),
    'c.jpg': await photo(3, '2019:10:23', tags('A3')),
    'c.xmp': tags('A9').slice(0, -40),
    'd.jpg': await photo(4, '2019:10:23', tags('A4').replace('</rdf:Bag>', '')),
  });
  const report = await send('Zipped', { 'day.zip': zip }, BRANCH);
  expect(report.photos).toBe(4);
  expect(report.warnings.join()).toMatch(
    /c\.xmp is damaged.*d\.jpg has damaged XMP.*a\.jpg is dated by its sidecar/,
  );
  expect(await catalogueOf('Zipped')).toEqual([
    'A1 2019-11-02 a.jpg',
    'A2 2019-10-23 b.jpg',
    'A3 2019-10-23 c.jpg',
  ]);
  expect((await encountersIn('Zipped'))[0]).toMatchObject({
    time: '09:30:00',
    latitude: -34.5,
    longitude: 19.25,
  });
});

it('finds the sidecar of a photo that is named by itself', async () => {
  await writeFiles(inScratch('one'), { 'a.jpg': await photo(1, '2019:10:23'), 'a.jpg.xmp': tags('A1') });
  await importInto('Single', inScratch('one', 'a.jpg'), BRANCH);
  expect(await catalogueOf('Single')).toEqual(['A1 2019-10-23 a.jpg']);
});

it('gives a late sidecar to the study’s photo of its name and time, and to no namesake', async () => {
  await send('Late', {
    '1/a.jpg': await photo(1, '2019:10:23'),
    '2/a.jpg': await photo(2, '2020:01:05'),
    '1/b.jpg': await photo(3, '2019:10:23'),
    '1/c.jpg': await photo(4, '2019:10:23'),
  });
  const sidecars = {
    'a.xmp': tags('A1', 'exif:DateTimeOriginal="2020-01-05T08:00:00"'),
    'other/a.xmp': tags('A7'),
    'b.xmp': tags('A2', 'exif:DateTimeOriginal="2021-03-03T08:00:00"'),
    'c.NEF.xmp': tags('A3'),
  };
  const { warnings, photos } = await send('Late', sidecars, BRANCH);
  expect(await catalogueOf('Late')).toEqual(['A1 2020-01-05 a.jpg', 'A3 2019-10-23 c.jpg']);
  expect(photos).toBe(0);
  expect(warnings.join()).toMatch(/other\/a\.xmp is passed over.*b\.xmp is passed over/);
});

it('knows a picture again when its keywords have changed, but not the next frame of its burst', async () => {
  await send('Again', { 'a.jpg': await photo(1, '2019:10:23') });
  const next = await quarters(61, 40)
    .flop()
    .withExif({ IFD2: { DateTimeOriginal: '2019:10:23 08:00:00' } })
    .jpeg()
    .toBuffer();
  const files = { 'renamed.jpg': await photo(1, '2019:10:23', tags('A1')), 'a.jpg': next };
  expect(await send('Again', files, BRANCH)).toMatchObject({ photos: 1, knownPhotos: 1 });
  expect(await catalogueOf('Again')).toEqual(['A1 2019-10-23 a.jpg']);
});

it('takes a second ID on a known photo for a second animal, and one in place of the first for a problem', async () => {
  const tagged = async (a: string, b: string) => ({
    'a.jpg': await photo(1, '2019:10:23', tags(a)),
    'b.jpg': await photo(2, '2019:10:23', tags(b)),
  });
  await send('Corrected', await tagged('A1', 'A1'), BRANCH);
  await expect(send('Corrected', await tagged('A1', 'A2'))).rejects.toThrow(
    'b.jpg: It shows A1 in encounter 1, but its labels say A2.',
  );
  expect(await send('Corrected', await tagged('A1', 'A1 A2'))).toMatchObject({ photos: 0, newIds: ['A2'] });
});

it('names the animals of encounters that have none, and keeps two of one day apart', async () => {
  const photos = { 'a.jpg': await photo(1, '2019:10:23'), 'b.jpg': await photo(2, '2019:10:23') };
  const sheet = ['id,date,time,file', ',2019-10-22,09:00,a.jpg', ',2019-10-22,15:00,b.jpg'];
  await send('Sorted', { ...photos, 'log.csv': sheet });
  expect(await send('Sorted', { 'a.xmp': tags('A1'), 'b.xmp': tags('A1') }, BRANCH)).toMatchObject({
    encounters: 0,
  });
  expect(await catalogueOf('Sorted')).toEqual(['A1 2019-10-22 a.jpg', 'A1 2019-10-22 b.jpg']);
});

it('reads stars as quality, and rejected photos as the person chooses', async () => {
  const rejected = await photo(13, '2019:10:23', tags('A2', 'xmp:Rating="-1"'));
  const files = {
    'a.jpg': await photo(11, '2019:10:23', tags('A1', 'xmp:Rating="2"')),
    'b.jpg': await photo(12, '2019:10:23', tags('A1', 'xmp:Rating="4"')),
    'c.jpg': rejected,
  };
  const choose = (more) => ({ labels: { ...BRANCH.labels, ...more } });
  await send('Left out', files, choose({ rejected: 'leave-out', stars: [0, 2, 4, 7, 8] }));
  expect(await encountersIn('Left out')).toMatchObject([{ code: 'A1', statedQuality: 7 }]);
  expect(existsSync(photoPath(sha256Of(rejected), 'original'))).toBe(false);
  expect(await send('Unnamed', files, BRANCH)).toMatchObject({ photos: 3, newIds: ['A1'] });
  expect(await send('Kept', files, choose({ rejected: 'keep' }))).toMatchObject({ newIds: ['A1', 'A2'] });
  await expect(send('Odd', files, choose({ stars: [9] }))).rejects.toThrow('No photo can total 9');
});

it('takes the day and site from a pattern, and a scan’s day from its date of creation', async () => {
  const files = {
    'Bay/2018-05-06/X1/a.jpg': await photo(1, null, tags('A1')),
    'Bay/2018-05-06/X2/b.jpg': await photo(2, null),
    'scan.jpg': await photo(3, null, xmpOf(bag('dc:subject', 'ID|A3'), 'photoshop:DateCreated="1998-07-04"')),
  };
  await send('Filed', files, { ...BRANCH, pattern: '{site}/{date}/{individual}/*' });
  expect(await catalogueOf('Filed')).toEqual([
    'A1 2018-05-06 a.jpg',
    'A3 1998-07-04 scan.jpg',
    'X2 2018-05-06 b.jpg',
  ]);
});

it('exports sidecars that give the same identities to the same photos in a new study', async () => {
  const photos = {
    'one/IMG_1.jpg': await photo(1, '2019:10:23'),
    'two/IMG_1.jpg': await photo(2, '2020:01:05'),
    'three/IMG_1.jpg': await photo(3, null),
    'one/IMG_2.jpg': await photo(4, '2019:10:23'),
  };
  const sheet = [
    'id,date,file,lat,lon',
    '007,2019-10-23,one/IMG_1.jpg,-34.51,19.27',
    'Año <&> left,2020-01-05,two/IMG_1.jpg,,',
    '2019,2019-10-23,three/IMG_1.jpg,,',
    ',2019-10-23,one/IMG_2.jpg,,',
  ];
  await send('First', { ...photos, 'log.csv': sheet });
  const study = await findStudyByName('First');
  const { content, warnings } = await exported(study, 'xmp');
  expect(warnings.join()).toContain('Names repeat');

  const own = { labels: { from: ['keywords:Finmark|ID'] } };
  await send('Second', { ...photos, 'sidecars.zip': content }, own);
  expect(await catalogueOf('Second')).toEqual(
    (await catalogueOf('First')).filter((line) => !line.startsWith('null')),
  );
  expect((await encountersIn('Second')).map(({ latitude }) => latitude)).toEqual([null, null, null]);
  expect(await send('First', { 'sidecars.zip': content }, own)).toMatchObject({ encounters: 0, photos: 0 });
  await expect(exported(study, 'xmp', { positions: '0.1' })).rejects.toThrow('cannot be withheld');
});

it('gives each animal of a frame an encounter, and the box of its region', async () => {
  const regions = namedRegions({ A1: [0.25, 0.5, 0.5, 0.5], A2: [0.75, 0.5, 0.5, 0.5] });
  await send(
    'Pair',
    { 'a.jpg': await photo(1, '2019:10:23', xmpOf(regions)) },
    { labels: { from: ['regions'] } },
  );
  const named = await db().importedPhoto.findMany({
    where: { encounter: { study: { name: 'Pair' } } },
    orderBy: { encounter: { number: 'asc' } },
  });
  expect(named.map(({ finHint }) => finHint)).toMatchObject([
    { left: 0, top: 0.25, width: 0.5 },
    { left: 0.5, top: 0.25, width: 0.5 },
  ]);
});
