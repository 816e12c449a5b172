// A study with every kind of record that trips an export up, and readers for what comes out.
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import readExcelFile from 'read-excel-file/node';
import { exported, studyWith } from '@/lib/exchange/exporting/testing';
import { quarters } from '@/lib/formats/testing/photos';
import { db } from '@/lib/platform/database/client';

const GPS = {
  GPSLatitudeRef: 'N',
  GPSLatitude: '37/1 41/1 56/1',
  GPSLongitudeRef: 'W',
  GPSLongitude: '123/1 0/1 12/1',
};
let photos = 0;
export const photo = async (format = 'jpeg') => ({
  name: `Seal Rock ${++photos}.jpg`,
  bytes: await quarters(200 + photos, 200)
    .withExif({ IFD3: GPS })
    .toFormat(format)
    .toBuffer(),
});

export const HOSTILE = '../*/ 1;<b>';
export const PLACE = {
  latitude: 37.6989,
  longitude: -123.0034,
  site: 'Seal Rock',
  notes: '=Seal Rock',
  tags: 'Seal Rock 7',
};

export const csv = (bytes) => Papa.parse(strFromU8(bytes), { header: true, skipEmptyLines: true }).data;
export async function sheet(bytes, index = 0) {
  const [header, ...rows] = (await readExcelFile(Buffer.from(bytes)))[index].data;
  return rows.map((row) => Object.fromEntries(header.map((name, column) => [name, row[column]])));
}
export const unzipped = async (...order) => unzipSync((await exported(...order)).content);

export async function awkwardStudy() {
  const first = await photo();
  const study = await studyWith([
    { individual: '007', date: '2018-09-01', time: '10:04:31', lengthMetres: 4, ...PLACE, photo: first },
    { individual: '007', date: '2021-09-01', sex: 'F', behaviour: '-breach', grade: 'A1' },
    { individual: HOSTILE, date: '2019-09-01', sex: 'M', lengthMetres: 3, photo: await photo('png') },
    { individual: '=A1', date: '2021-09-02' },
    { individual: null, date: '2021-09-03', photo: await photo() },
    { individual: '007', date: '2019-09-05', statedQuality: 3 },
    { individual: null, date: '2022-09-03', binnedAt: new Date() },
  ]);
  await db().individual.updateMany({
    where: { studyId: study.id },
    data: { notes: 'Seal Rock', knownBy: 'Seal Rock' },
  });
  await studyWith([{ individual: 'Stranger', date: '2018-09-01' }]);
  return { study, first };
}
