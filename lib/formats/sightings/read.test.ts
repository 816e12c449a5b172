import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { writeCsv } from '../table/write';
import { ENCODERS, lines, SEEDED } from '../testing/files';
import { readSightings, type SightingSheet } from './read';

const read = (...rows: string[]): Promise<SightingSheet> => readSightings(lines(...rows), 'log.csv');
const ids = ({ sightings }: SightingSheet): (string | null)[] =>
  sightings.map(({ individual }) => individual);
const dates = ({ sightings }: SightingSheet): string[] => sightings.map(({ date }) => date);

afterEach(() => vi.unstubAllEnvs());

it('reads a sheet typed by many hands as it reads a clean one', async () => {
  const clean = await read(
    'individual,date,time,site,latitude,longitude,sex,length_m',
    'Zoë,2019-10-23,14:05,Año Nuevo,37.5,-122.25,M,3.5',
    '007,2019-11-03,09:30,Tomales,38.25,-123,F,4.2',
  );
  const messy = [
    'Sightings 2019',
    '',
    ' SHARK ID ;;Date;Time;Location;Lat;Long;Sex;TL',
    ';;;;;;;;cm',
    "Zoe\u0308 ;;23.10.19;2:05 pm;Año Nuevo;37° 30' N;122 15 W;♂;350",
    ';;;;;;;;',
    '="007";;03.11.2019;930;Tomales;38,25;−123;female;420',
    'Total;;;;;;;;770',
  ].join('\r\n');
  for (const encode of Object.values(ENCODERS)) {
    const sheet = await readSightings(encode(messy), 'log.csv');
    expect(sheet).toMatchObject({ rows: 2, problems: [] });
    expect(sheet.sightings).toEqual([
      { ...clean.sightings[0], row: 5 },
      { ...clean.sightings[1], row: 7 },
    ]);
    expect(sheet.warnings.join()).toMatch(/Row 4 is read as the units.*Row 8 is taken as a row of totals/);
  }
});

describe('faults known from other catalogues', () => {
  it('never makes 0°, 0° of an empty position', async () => {
    const { sightings } = await read(
      'id,date,lat,lon',
      'A,2019-10-23,,',
      'A,2019-10-24,NA,-',
      'A,2019-10-25,0,0',
    );
    expect(sightings.flatMap(({ latitude, longitude }) => [latitude, longitude])).toEqual(
      Array(6).fill(null),
    );
  });

  it.each(['', 'NA', 'n/a', 'unknown', 'Unknown ID', '?', '-', 'no match'])(
    'makes no animal of "%s"',
    async (id) => {
      expect(ids(await read('id,date', `${id},2019-10-23`, 'Nan,2019-10-24'))).toEqual([null, 'Nan']);
    },
  );

  it('keeps 007 apart from 7, and points the pair out', async () => {
    const sheet = await read('id,date', '007,2019-10-23', '7,2019-10-23');
    expect(ids(sheet)).toEqual(['007', '7']);
    expect(sheet.warnings).toEqual([expect.stringContaining('"007", "7"')]);
  });

  it.each([
    ['Pacific/Kiritimati', -840],
    ['America/Los_Angeles', 420],
  ])('moves no sighting on a server in %s', async (zone, minutes) => {
    vi.stubEnv('TZ', zone);
    expect(new Date('2019-10-23').getTimezoneOffset()).toBe(minutes);
    const { sightings } = await read(
      'id,date',
      'A,2019-10-23T23:45:00Z',
      'A,23 Oct 2019 00:15',
      'A,2019-03-10 02:30',
    );
    expect(sightings.map(({ date, time }) => `${date} ${time}`)).toEqual([
      '2019-10-23 23:45:00',
      '2019-10-23 00:15:00',
      '2019-03-10 02:30:00',
    ]);
  });

  it('lists month 13, latitude 123 and the year 202 by row, column and value, and reads the rest', async () => {
    const sheet = await read(
      'id,Date,Lat,Lon',
      'A,2019-13-01,123,10',
      'B,06/06/202,,',
      'C,2019-10-23,12,',
      'D,2019-10-23,1,2',
    );
    expect(sheet.problems.map(({ row, message }) => `${row} ${message}`)).toEqual([
      expect.stringMatching(/^2 Column "Date": "2019-13-01" /),
      expect.stringMatching(/^2 Column "Lat": "123" /),
      expect.stringMatching(/^3 Column "Date": "06\/06\/202" /),
      expect.stringMatching(/^4 Column "Lat": "12" has no longitude/),
    ]);
    expect([sheet.rows, ids(sheet)]).toEqual([4, ['D']]);
  });

  it('reports a row whose cells have shifted', async () => {
    const { problems } = await read('id,date,lat,lon', 'A,2019-10-23,37,5,-122,3');
    expect(problems).toEqual([{ row: 2, message: expect.stringContaining('more cells than the header') }]);
  });
});

describe('day or month first', () => {
  const open = ['A,03/11/2019', 'B,10/02/2019'];

  it('asks when nothing shows it, or when habits are mixed', async () => {
    await expect(read('id,date', ...open)).rejects.toThrow(
      /"03\/11\/2019" in row 2 is ambiguous.*--date-order/,
    );
    await expect(read('id,date', 'A,23/10/2019', 'B,10/23/2019')).rejects.toThrow('has the month first');
  });

  it('takes it from another date, the header or the option', async () => {
    expect(dates(await read('id,date', ...open, 'C,10/23/2019'))[0]).toBe('2019-03-11');
    expect(dates(await read('id,Date (dd/mm/yyyy)', ...open))[0]).toBe('2019-11-03');
    expect(dates(await readSightings(lines('id,date', ...open), 'f', { dateOrder: 'mdy' }))[0]).toBe(
      '2019-03-11',
    );
  });

  it('reports a lone slip against a clear habit', async () => {
    const { problems } = await read(
      'id,date',
      'A,23/10/2019',
      'A,24/10/2019',
      'A,25/10/2019',
      'A,10/26/2019',
    );
    expect(problems.map(({ row }) => row)).toEqual([5]);
  });
});

it('leaves look-alike IDs to the user', async () => {
  const bytes = lines('id,date', 'WS 1,2019-10-23', 'ws1,2019-10-24');
  expect((await readSightings(bytes, 'f')).similarIds).toEqual([['WS 1', 'ws1']]);
  expect(ids(await readSightings(bytes, 'f', { similarIds: 'same' }))).toEqual(['WS 1', 'WS 1']);
  expect(ids(await readSightings(bytes, 'f', { similarIds: 'different' }))).toEqual(['WS 1', 'ws1']);
});

it('keeps unused columns and unclear details as notes', async () => {
  const sheet = await read('id,date,sex,Boat', 'A,2019-10-23,F?,Tern');
  expect(sheet.unusedColumns).toEqual(['Boat']);
  expect(sheet.sightings[0]).toMatchObject({ sex: null, extra: { Boat: 'Tern', sex: 'F?' } });
});

it("reads Finmark's own export back, and looks for no photos", async () => {
  const header =
    'individual,date,time,site,latitude,longitude,sex,length_m,grade,sea_state,behaviour,group_size,tags,notes,encounter_number,best_quality,original_names';
  const text = fc.string({ unit: fc.constantFrom(...`aé0 ,;|\t\n"'=+-@`) });
  const id = text.map((part) => `${part}X1`.trim());
  const note = fc.oneof(
    fc.constant('NA'),
    text.map((part) => part.trim() || null),
  );
  await fc.assert(
    fc.asyncProperty(id, note, async (individual, notes) => {
      const fields = {
        ...{
          individual,
          date: '2019-03-11',
          time: '09:30:00',
          site: notes,
          latitude: -34.5,
          longitude: 19.25,
          sex: 'F',
        },
        ...{
          lengthMetres: 3.5,
          grade: 'B1',
          seaState: 0,
          behaviour: notes,
          groupSize: 2,
          tags: notes,
          notes,
        },
      };
      const csv = writeCsv(header.split(','), [[...Object.values(fields), 1, 7, 'a.jpg | b.jpg']]);
      const sheet = await readSightings(Buffer.from(csv), 'export.csv');
      expect(sheet.sightings).toMatchObject([{ ...fields, statedQuality: 7, files: [] }]);
      expect(sheet.unusedColumns).toEqual(['encounter_number', 'original_names']);
    }),
    SEEDED,
  );
});
