import { expect, it } from 'vitest';
import { readRecords, type FileReading, type RecordOptions } from '../importable';
import { unpackSightings } from '../sightings/packed';
import type { SheetRow } from '../sightings/types';
import { textFile } from '../testing/files';
import { traceHistories } from './read';

const read = (rows: string[], options: RecordOptions = {}): Promise<FileReading> =>
  readRecords(textFile(...rows), options);
const sightingsOf = ({ sightings }: FileReading): SheetRow[] => sightings.batches.flatMap(unpackSightings);

it.each([
  ['21.10,21.11,22.1', ['2021-10', '2021-11', '2022-01']],
  ['21.9,21.1,21.11', ['2021-09', '2021-10', '2021-11']],
  ['2021.1,2021.11,2021.12', ['2021-10', '2021-11', '2021-12']],
  ['X11.21,X12.21,X1.22', ['2021-11', '2021-12', '2022-01']],
  ['2019_05,2019_06,2020_05', ['2019_05', '2019_06', '2020_05']],
  ['201905,201906,201907', ['2019-05', '2019-06', '2019-07']],
  ['Nov19,Dec19,Jan20', ['2019-11', '2019-12', '2020-01']],
  ['17/18,18/19,19/20', ['2017/18', '2018/19', '2019/20']],
  ['43761,43762,43790', ['43761', '43762', '43790']],
  ['3.5,17.6,21.7', ['3.5', '17.6', '21.7']],
])('finds the occasions %s between attributes', async (headers, occasionNames) => {
  const file = textFile(
    `Turtle,First seen,Sex,${headers},Total,Notes`,
    'T1,2017-01-01,F,1,,1,2,shy',
    'T2,2017-01-02,M,,1,0,1,',
    'T3,,,,1,,1,',
  );
  expect(await traceHistories(file)).toMatchObject({
    occasionNames,
    origins: [{ id: 'T1' }, { id: 'T2' }, { id: 'T3' }],
  });
});

it('asks for the dates of months without a year, and takes the years from a row above', async () => {
  const body = ['ID,Nov,Dec,Jan', 'A,1,0,1', 'B,0,1,0'];
  expect((await read(body)).obstacle?.topic).toBe('occasions');
  const { occasionNames } = await traceHistories(textFile(',2019,,2020', ...body));
  expect(occasionNames).toEqual(['Nov 2019', 'Dec 2019', 'Jan 2020']);
});

it.each([
  [
    [
      'Row Labels,2019-05,2019-06,2019,2020-05,Grand Total',
      'A,2,,2,1,3',
      'B,,1,1,,1',
      'C,1,,1,,1',
      'Grand Total,3,1,4,1,5',
    ],
  ],
  [
    [
      'ID,Date,2019,2020,2021,Freq',
      'A,2019-05-01,1,0,1,2',
      'B,2020-05-01,0,1,0,1',
      'C,2019-06-01,1,0,0,1',
      'Seen,,2,1,1,',
    ],
  ],
  [['ID,20190501,20190502,20190503', 'A,1,NA,1', 'B,NA,1,NA', 'C,1,NA,NA']],
])('counts no total as an animal or an occasion in %j', async (rows) => {
  const { histories } = (await traceHistories(textFile(...rows))).file;
  expect(histories).toMatchObject(['101', '010', '100'].map((captures) => ({ captures, frequency: 1 })));
});

it('names a column among the occasions that is not read as one, and is not put off by large totals', async () => {
  const { file } = await traceHistories(
    textFile('ID,2019,202O,2021', 'A,1,0,1', 'B,0,1,1', 'Total,120,130,140'),
  );
  expect(file.histories.map(({ captures }) => captures)).toEqual(['11', '01']);
  expect(file.warnings).toContainEqual(expect.stringContaining('not read as one: "202O"'));
});

const TURTLES = [
  'TurtleID,Site,Sexo,Total length (cm),Name,2019,2020',
  'T1,East,hembra,70,Flo,1,1',
  'T2,West,F?,big,Nick,0,1',
];

it('gives each encounter its animal’s sex and site, the first its length, and keeps the rest as notes', async () => {
  expect(sightingsOf(await read(TURTLES))).toMatchObject([
    { individual: 'T1', sex: 'F', site: 'East', lengthMetres: 0.7, extra: { Name: 'Flo' } },
    { individual: 'T1', sex: 'F', site: 'East', lengthMetres: null },
    { individual: 'T2', sex: null, lengthMetres: null, extra: { Sexo: 'F?', 'Total length (cm)': 'big' } },
  ]);
});

it('shows the attributes, and reads them as a person says', async () => {
  const reading = await read(TURTLES, { columns: { individual: 'name' }, roles: [['Site', 'drop']] });
  expect(reading.columns.map(({ role }) => role)).toEqual(['note', 'drop', 'sex', 'length', 'individual']);
  const [{ individual, site, extra }] = sightingsOf(reading);
  expect([individual, site, extra]).toEqual(['Flo', null, { TurtleID: 'T1' }]);
});
