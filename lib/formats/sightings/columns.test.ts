import { expect, it } from 'vitest';
import { lines } from '../testing/files';
import { readSightings, type SightingSheet } from './read';

const read = (...rows: string[]): Promise<SightingSheet> => readSightings(lines(...rows), 'log.csv');
const SEEN = { individual: 'A', date: '2019-10-23' };

it.each([
  [
    "Wildbook's bulk import",
    'Encounter.mediaAsset0,Encounter.mediaAsset1,MarkedIndividual.individualID,Encounter.sightingID,Encounter.year,Encounter.month,Encounter.day,Encounter.hour,Encounter.minutes',
    'a.jpg,b.jpg,A,s1,2019,10,23,14,5',
    { files: ['a.jpg', 'b.jpg'], time: '14:05:00' },
  ],
  [
    "Wildbook's export",
    'Encounter.catalogNumber,Name0.label,Name0.value,Encounter.year,Encounter.month,Encounter.day,IndividualSummary.sex',
    'u1,Default,A,2019,10,23,female',
    { sex: 'F' },
  ],
  [
    'Darwin Core',
    'occurrenceID,catalogNumber,organismID,eventDate,decimalLatitude,decimalLongitude',
    'o1,c1,A,2019-10-23,1,2',
    { latitude: 1, longitude: 2 },
  ],
  [
    'degrees, minutes and hemisphere side by side',
    'ID,Date,Datum,Lat deg,Lat min,N/S,Long deg,Long min,E/W',
    'A,2019-10-23,WGS84,34,30,S,19,15,E',
    { latitude: -34.5, longitude: 19.25 },
  ],
  [
    'a list of photos',
    'Fin Code,Fecha,Photos',
    'A,2019-10-23,"a, left.jpg; b.JPG"',
    { files: ['a, left.jpg', 'b.JPG'] },
  ],
])('needs no mapping for %s', async (_, header, row, fields) => {
  expect((await read(header, row)).sightings).toMatchObject([{ ...SEEN, ...fields }]);
});

it("takes no record's number for an animal", async () => {
  const wildbook = await read('Encounter.catalogNumber,Encounter.mediaAsset0,date', 'u1,a.jpg,2019-10-23');
  expect(wildbook.sightings[0].individual).toBeNull();
  const dump = await read('ID,Shark,date', '1,A,2019-10-23', '2,A,2019-10-24', '3,B,2019-10-24');
  expect(dump.columns.individual).toEqual(['Shark']);
});

it('asks when no column or several could be the one', async () => {
  await expect(read('id,Outing', 'A,third')).rejects.toThrow(/"id", "Outing".*--column date=NAME/);
  await expect(read('Shark ID,Fin ID,date', 'A,B,2019-10-23')).rejects.toThrow('"Shark ID", "Fin ID"');
});

it('warns when a header only hints', async () => {
  const { warnings } = await read('Name,date', 'A,2019-10-23');
  expect(warnings).toEqual([expect.stringContaining('read from the column "Name"')]);
});

it("puts the user's choice before its guess", async () => {
  const bytes = lines('id,date,Who,Outing', 'B,2021-01-04,A,2019-10-23');
  const { sightings } = await readSightings(bytes, 'f', { columns: { individual: 'who', date: 'Outing' } });
  expect(sightings).toMatchObject([SEEN]);
  await expect(readSightings(bytes, 'f', { columns: { date: 'Day' } })).rejects.toThrow('no column "Day"');
});

it('takes no detections for sightings', async () => {
  const log = read('animal_id,timestamp,transmitter_id,receiver_sn', '1,2019-10-23 10:00,5,6');
  await expect(log).rejects.toThrow('acoustic detections');
});

it('lets the latest role win, guesses no column that has one, and adds photos’ columns up', async () => {
  const bytes = lines('id,Who,Name,date,site,photo,second', 'X,Y,A,2019-10-23,Bay,a.jpg,b.jpg');
  const { sightings } = await readSightings(bytes, 'f', {
    roles: [
      ['Who', 'individual'],
      ['name', 'individual'],
      ['site', 'note'],
      ['id', 'drop'],
      ['second', 'file'],
      ['absent', 'date'],
    ],
  });
  expect(sightings).toMatchObject([{ ...SEEN, site: null, files: ['a.jpg', 'b.jpg'] }]);
  expect(sightings[0].extra).toEqual({ Who: 'Y', site: 'Bay' });
});
