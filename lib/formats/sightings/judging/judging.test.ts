import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { range } from '@/lib/numerics/sum';
import { readRecords } from '../../importable';
import { lines, SEEDED, textFile } from '../../testing/files';
import { readSightings, type SheetOptions, type SightingSheet } from '../read';

const read = (text: string, options?: SheetOptions): Promise<SightingSheet> =>
  readSightings(lines(...text.split('|')), 'log.csv', options);

type Cell = (row: number) => string | number;
const dayOf: Cell = (row) => new Date(Date.UTC(2019, 0, 1 + Math.floor(row / 4))).toISOString().slice(0, 10);
const animalOf: Cell = (row) => `T${(row * 7) % 11}`;
const guidOf: Cell = (row) => `{${String(row).padStart(8, 'A')}-0000-4000-8000-00000000000F}`;

function sheet(columns: Record<string, Cell>, rows = 40): string {
  const body = range(0, rows - 1).map((row) => Object.values(columns).map((cell) => cell(row)));
  return [Object.keys(columns), ...body].map(String).join('|');
}

describe('the column of IDs', () => {
  const DECOYS: Record<string, Cell> = {
    'a count of rows': (row) => row + 1,
    'a count in another order': (row) => ((row * 17) % 40) + 1,
    'a count with gaps': (row) => 1000 + row * row,
    'a count with a prefix': (row) => `REC-${row + 1}`,
    'the negative numbers of Access': (row) => -2_147_000 + row * 131,
    GUIDs: guidOf,
    'counts of animals': (row) => [1, 3, 1, 2, 1, 7, 4, 1, 12][row % 9],
    'numbers of sightings': (row) => 500 + Math.floor(row / 2),
    'numbers of sightings within each day': (row) => Math.floor((row % 4) / 2) + 1,
  };
  const HEADERS = ['Marked Individual', 'Dolphin ID Number', 'TurtleID', 'Lab ID', 'whale_no', 'Name'];

  it.each(Object.keys(DECOYS))('is not one of %s', async (decoy) => {
    for (const header of HEADERS)
      for (const other of ['ID', 'Catalog Number']) {
        const { columns } = await read(sheet({ [other]: DECOYS[decoy], Date: dayOf, [header]: animalOf }));
        expect(columns.individual, `${header} beside ${other}`).toEqual([header]);
      }
  });

  it('is found wherever it stands, and however the rows are sorted', async () => {
    const all = { ID: DECOYS['a count of rows'], s_GUID: guidOf, Date: dayOf, 'Lab ID': animalOf };
    const orders = fc.tuple(
      fc.shuffledSubarray(Object.entries(all), { minLength: 4 }),
      fc.shuffledSubarray(range(0, 39), { minLength: 25 }),
    );
    const property = fc.asyncProperty(orders, async ([columns, rows]) => {
      const sorted = columns.map(([header, cell]) => [header, (at: number) => cell(rows[at])]);
      const { columns: found } = await read(sheet(Object.fromEntries(sorted), rows.length));
      expect(found.individual).toEqual(['Lab ID']);
    });
    await fc.assert(property, { ...SEEDED, numRuns: 30 });
  });

  it('is found in a long sheet that has each animal twice in a row', async () => {
    const columns = {
      ID: (row: number) => row,
      Date: (row: number) => dayOf((row % 2) * 9),
      'Lab ID': (row: number) => `T${row >> 1}`,
    };
    expect((await read(sheet(columns, 9000))).columns.individual).toEqual(['Lab ID']);
  });

  it.each([
    [
      'Shark ID',
      'Shark ID,Date,Observer ID,Zone ID|A1,2019-01-01,7,Z1|A2,2019-01-02,8,Z2|A3,2019-01-03,7,Z1',
    ],
    ['ID', 'ID,Date,Name|12,2019-01-01,Ace|45,2019-01-02,Bo|78,2019-01-03,Cy'],
    ['ID', 'ID,Date,Dolphin ID Number,Mother ID|A,2019-01-01,1,M|B,2019-01-02,2,N|A,2019-01-03,1,M'],
    ['Whale ID', 'Whale ID,Date,Name|501,2019-01-01,Ace|502,2019-01-02,Bo|503,2019-01-03,Cy'],
    ['Photo-ID', 'ID,Date,Photo-ID|yes,2019-01-01,A|no,2019-01-02,B|yes,2019-01-03,C'],
    ['individualID', sheet({ individualID: (row) => guidOf(row % 7), Date: dayOf })],
    [
      'Name0.value',
      sheet({
        'MarkedIndividual.individualID': (row) => guidOf((row * 7) % 11),
        'Name0.value': animalOf,
        Date: dayOf,
      }),
    ],
    ['Wer', sheet({ Wer: animalOf, Date: dayOf, Boat: (row) => `B${row % 6}` })],
  ])('is "%s" in sheet %#', async (header, text) => {
    expect((await read(text)).columns.individual).toEqual([header]);
  });

  it('is asked for, with the likely columns, rather than made of keys or tags', async () => {
    await expect(read(sheet({ ID: guidOf, Date: dayOf, Tag: animalOf }))).rejects.toThrow(
      /no column of animal IDs.*--column "individual=Tag"/,
    );
  });

  it('is not a count of the animals that were identified', async () => {
    const { columns, shape } = await read(
      'Date,Est_Size_Best,Est_ID,No. of IDs|2019-01-01,4,3,2|2019-01-02,<Null>,3,2|2019-01-03,5,2,1',
    );
    expect([columns.individual, shape?.rowsAre]).toEqual([undefined, 'groups']);
  });

  it('comes with its reason, and with that of the column that it beat', async () => {
    const text = sheet({ ID: (row) => row + 1, Date: dayOf, 'Lab ID': animalOf });
    const { columns } = await readRecords(textFile(...text.split('|')), {});
    expect(columns.map(({ reason }) => reason)).toEqual([
      'Not the ID: it just counts the rows.',
      undefined,
      expect.stringContaining('come back on other days'),
    ]);
  });
});

describe('the date', () => {
  it.each([
    [
      'Date Last Modified,Year Identified,Month Identified,Day Identified,Year Collected,Month Collected,Day Collected',
      '2023-01-01,2022,1,1,2008,4,23',
    ],
    ['obsyear,obsmonth,obsday,Day of Year', '2008,Apr,23,114'],
    ['Year,Month,Date', '2008,4,23'],
    ['Day_Month_Year,Serial Date', '23_4_2008,39561'],
    ['Sighting date,Date,ymd', '23/04/2008,4/23/2008,20080423'],
    ['Date,Biopsy date,Timestamp', '2008-04-23,2010-01-01,2021-03-04 10:00'],
    ['Date,Date (UTC)', '2008-04-23,2008-04-24'],
    ['Entered,Outing', '2021-01-04,23-Apr-08'],
    ['Datum,Trip Date', 'WGS84,2008-04-23'],
    ['Encounter.year', '2008-4-23'],
    ['Encounter.year,Encounter.month,Encounter.day', '2008-4-23,,'],
  ])('is found under %s', async (header, cells) => {
    const { sightings, problems } = await read(`ID,${header}|A,${cells}`);
    expect([sightings.map(({ date }) => date), problems]).toEqual([['2008-04-23'], []]);
  });

  it.each([
    [
      'Day_Month_Year,Serial Date',
      '23_4_2008,42849',
      /"Day_Month_Year" gives "23_4_2008".*"42849" \(2017-04-24\)/,
    ],
    ['Date,Year,Month,Day', '2017-04-23,2008,4,23', /--column "year=Year" --column "month=Month"/],
    ['CDate,ApplyDate', '2022-08-03,2013-07-25', /--column "date=CDate".*--column "date=ApplyDate"/],
    ['Date entered', '2022-08-03', /no column of dates.*--column "date=Date entered"/],
  ])('is asked for under %s', async (header, cells, message) => {
    await expect(read(`ID,${header}|A,${cells}`)).rejects.toThrow(message);
  });

  it('does not shrink to a year where the days cannot be read', async () => {
    expect((await read('ID,Date,Year|A,23-Apr,2019')).problems).toHaveLength(1);
  });

  it('is settled by a column, or by one of its parts', async () => {
    const text = 'ID,Date,Year seen,Month seen,Day seen|A,2017-04-23,2008,4,23';
    expect((await read(text, { columns: { date: 'Date' } })).sightings[0].date).toBe('2017-04-23');
    expect((await read(text, { roles: [['Year seen', 'year']] })).sightings[0].date).toBe('2008-04-23');
  });

  it('is only warned of where two columns differ by a slip', async () => {
    const { warnings } = await read(
      sheet({ ID: animalOf, Date: dayOf, ymd: (row) => dayOf(row === 5 ? 99 : row) }),
    );
    expect(warnings).toEqual([expect.stringContaining('in row 7, "Date" gives "2019-01-02"')]);
  });
});

it.each([
  ['Time of Day', '9:5'],
  ['Time', '9h5'],
  ['Time Collected', '09:05'],
])('reads the time under "%s" from %s', async (header, cell) => {
  expect((await read(`ID,Date,${header}|A,2019-01-01,${cell}`)).sightings[0].time).toBe('09:05:00');
});

describe('the position', () => {
  const twice = (header: string, cells: string, options?: SheetOptions): Promise<SightingSheet> =>
    read(`ID,Date,${header}|A,2019-01-01,${cells}|A,2019-01-02,${cells}`, options);

  it.each([
    ['Start Dec Lat,Start Dec Long', '52.5,-131.25'],
    ['EndLat,EndLon,beglat,beglon', '1,2,52.5,-131.25'],
    ['Lat_2,Lon_1,Lon_2,Lat_start,Lon_start', '1,2,3,52.5,-131.25'],
    ['Lat,Min,Long (W),Min', '52,30,131,15'],
    ['Start lat deg,Start lat min,Start long deg,Start long min,E/W', '52,30,131,15,W'],
    ['Lat,Long,Converted lat,Converted long', '5816000,347000,52.5,-131.25'],
    ['Latitude,Longitude', '-131.25,52.5'],
    ['GPS', '"52.5, -131.25"'],
    ['Position (lat/long)', "52°30'N 131°15'W"],
    ['Latitude_Y,Longitude_X', '52.5,-131.25'],
    ['POINT_X,POINT_Y', '-131.2500,52.5000'],
  ])('is found under %s', async (header, cells) => {
    expect((await twice(header, cells)).sightings[0]).toMatchObject({ latitude: 52.5, longitude: -131.25 });
  });

  it.each([
    ['Lat,Long', '5816000,347000', 'not degrees'],
    ['UTM N,UTM E', '5816000,347000', 'not degrees'],
    ['Longitud', '3.5', 'needs both'],
  ])('is not read from %s, which costs no row', async (header, cells, cause) => {
    const { sightings, warnings } = await twice(header, cells);
    expect(sightings.map(({ latitude, extra }) => [latitude, Object.values(extra).join()])).toEqual(
      Array(2).fill([null, cells]),
    );
    expect(warnings).toEqual([expect.stringContaining(cause)]);
  });

  it('warns of swapped headers, and follows a latitude that a person chooses', async () => {
    expect((await twice('Lat,Lon', '-131,52')).warnings).toEqual([expect.stringContaining('swapped')]);
    const { sightings } = await twice('Lat,Lon,End lat,End lon', '1,2,3,4', {
      columns: { latitude: 'End lat' },
    });
    expect(sightings[0]).toMatchObject({ latitude: 3, longitude: 4 });
  });
});

it.each([
  ['Photos', '0012-0087,None,0088-0140', []],
  ['Photos', 'IMG_0012-87,IMG_0090,DSC_100 to DSC_120', []],
  ['Photos', '2020_JS_0154 - 2020_JS_0164,2020_JS_0170-0182,', []],
  ['Photo', 'A_2019-03-25,A_2019-04-26,', ['A_2019-03-25', 'A_2019-04-26']],
  ['Images', '12,0,3', []],
  ['Photo', 'Y,N,yes', []],
  ['Photo', '0412,None,0413', ['0412', '0413']],
  ['Photo', '1,2,3', ['1', '2', '3']],
  ['Photos', '0012-0087.jpg,no photo,', ['0012-0087.jpg']],
  ['File', '001-002,001-003,', ['001-002', '001-003']],
])('takes "%s" of %s for the files %j', async (header, cells, files) => {
  const rows = cells.split(',').map((cell) => `A,2019-01-01,${cell}`);
  const { sightings } = await read([`ID,Date,${header}`, ...rows].join('|'));
  expect(sightings.flatMap((one) => one.files)).toEqual(files);
});

describe('a result that no fieldwork gives', () => {
  const obstacleOf = async (text: string, options: SheetOptions = {}) =>
    (await readRecords(textFile(...text.split('|')), options)).obstacle;
  const uniqueOf: Cell = (row) => `S${row}`;
  const yearOf: Cell = (row) => 2003 + (row % 13);

  it.each([
    ['none was ever seen on a second day', sheet({ 'Shark ID': uniqueOf, Date: dayOf, 'Lab ID': animalOf })],
    ['"UIS" has 25%', sheet({ ID: (row) => (row % 4 ? `T${row % 23}` : 'UIS'), Date: dayOf }, 60)],
    ['of only 3 animals', sheet({ 'Fin ID': (row) => 'ABC'[row % 3], Date: dayOf, 'Lab ID': animalOf }, 60)],
    ['"Year" runs from 2003 to 2015', sheet({ ID: animalOf, Date: dayOf, Year: yearOf })],
    ['"Season" runs from 2003', sheet({ ID: animalOf, Date: dayOf, Season: (row) => `${yearOf(row)}/xx` })],
    [
      '"Outing" runs from 2003',
      sheet({ ID: animalOf, Date: dayOf, Outing: (row) => `${yearOf(row)}-05-05` }),
    ],
  ])('stops an import, until any of the answers at hand is given: %s', async (finding, text) => {
    const obstacle = await obstacleOf(text);
    expect(obstacle).toMatchObject({ topic: 'result', finding: expect.stringContaining(finding) });
    expect(obstacle?.suggestions?.at(-1)?.label).toBe('It is right as it is');
    for (const answer of obstacle?.suggestions ?? []) expect(await obstacleOf(text, answer)).toBeNull();
    expect((await read(text)).warnings[0]).toContain(finding);
  });

  it.each([
    ['a small sheet', sheet({ ID: uniqueOf, Date: dayOf }, 25)],
    [
      'a catalogue with a photo of each animal',
      sheet({ ID: uniqueOf, Date: dayOf, File: (row) => `${row}.jpg` }),
    ],
    ['a single day', sheet({ ID: uniqueOf, Date: () => dayOf(0) }, 200)],
    ['five residents', sheet({ ID: (row) => 'AABCDE'[row % 6], Date: dayOf }, 200)],
    ['a season that is named after the year before', sheet({ ID: animalOf, Date: dayOf, Year: () => 2018 })],
    [
      'a season of old acquaintances',
      sheet({
        ID: animalOf,
        Date: dayOf,
        'Year first seen': yearOf,
        'Biopsy date': (row) => `${yearOf(row)}-05-05`,
      }),
    ],
  ])('is not seen in %s', async (_, text) => {
    expect(await obstacleOf(text)).toBeNull();
  });

  it('is still warned of once a person has chosen the column', async () => {
    const { warnings } = await read(sheet({ ID: uniqueOf, Date: dayOf }), { columns: { individual: 'ID' } });
    expect(warnings).toEqual([
      expect.stringMatching(/^The columns are read as was chosen, but .* second day/),
    ]);
  });
});
