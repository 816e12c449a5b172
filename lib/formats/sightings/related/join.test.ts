import { expect, it } from 'vitest';
import { workbook } from '../../testing/files';
import { readSightings, type SightingSheet } from '../read';

function read(sheets: Record<string, string[]>): Promise<SightingSheet> {
  const cut = Object.entries(sheets).map(([title, rows]) => [title, rows.map((row) => row.split(','))]);
  return readSightings(workbook(Object.fromEntries(cut)), 'db.xlsx');
}
const facts = ({ sightings }: SightingSheet): string[] =>
  sightings
    .map(({ individual, date, time, group }) => `${group?.isEmpty ? '-' : individual} ${date} ${time}`)
    .sort();

const SEEN = [
  '- 2021-06-02 15:00:00',
  'A 2021-06-01 10:00:00',
  'A 2021-06-02 09:00:00',
  'B 2021-06-01 10:00:00',
  'C 2021-06-01 12:00:00',
];
const TABLES = {
  Surveys: [
    'SurveyNumber,Date,Boat,Start time',
    '1,2021-06-01,Tern,07:00',
    '2,2021-06-02,Tern,07:30',
    '3,2021-06-03,Gull,07:00',
  ],
  Sightings: [
    'SurveyNumber,Sighting,StartTime,Lat,Lon,TotalBest,Notes',
    '1,1,10:00,50.1,-5.1,5,calm',
    '1,2,12:00,50.2,-5.2,2,',
    '2,1,09:00,50.3,-5.3,3,',
    '2,2,15:00,50.4,-5.4,8,',
  ],
  Individuals: [
    'SurveyNumber,Sighting,CatalogID,Photo',
    '1,1,A,a.jpg',
    '1,1,B,b.jpg',
    '1,2,C,c.jpg',
    '2,1,A,d.jpg',
  ],
};

it('joins animals to sightings by trip and number, and those to their trips', async () => {
  const sheet = await read(TABLES);
  expect([facts(sheet), sheet.problems]).toEqual([SEEN, []]);
  expect(sheet.sightings.find(({ individual }) => individual === 'B')).toMatchObject({
    ...{ latitude: 50.1, files: ['b.jpg'], extra: { Boat: 'Tern' } },
    group: { number: '1-1', stated: { sizeBest: 5, notes: 'calm' } },
  });
  expect(sheet.shape.joins).toEqual([
    '"Individuals" is joined to "Sightings" by SurveyNumber and Sighting.',
    '"Sightings" is joined to "Surveys" by SurveyNumber.',
  ]);
});

it.each([
  [
    'the row numbers of Access, with a catalogue',
    {
      tblTrips: ['ID,TripDate', '1,2021-06-01', '2,2021-06-02'],
      tblSightings: ['ID,TripID,Time,Best', '1,1,10:00,5', '2,1,12:00,2', '3,2,09:00,3', '4,2,15:00,8'],
      tblSeen: ['ID,SightingID,DolphinID', '1,1,1', '2,1,2', '3,2,3', '4,3,1'],
      tblDolphins: ['DolphinID,Code,Sex', '1,A,F', '2,B,M', '3,C,', '4,D,'],
    },
  ],
  [
    'a date and the day’s number, written in two ways',
    {
      Groups: [
        'Date,Group,Time,Size',
        '2021-06-01,01,10:00,5',
        '2021-06-01,02,12:00,2',
        '2021-06-02,01,09:00,3',
        '2021-06-02,02,15:00,8',
      ],
      Fins: ['Date,Sighting No,ID', '1 Jun 2021,1,A', '1 Jun 2021,1,B', '1 Jun 2021,2,C', '2 Jun 2021,1,A'],
    },
  ],
  [
    'codes under headers that differ',
    {
      One: [
        'Ref,Date,Time,Count',
        'S-1,2021-06-01,10:00,5',
        'S-2,2021-06-01,12:00,2',
        'S-3,2021-06-02,09:00,3',
        'S-4,2021-06-02,15:00,8',
      ],
      Two: ['Where,Animal', 'S-1,A', 'S-1,B', 'S-2,C', 'S-3,A'],
    },
  ],
  [
    'headers in another language',
    {
      Salidas: ['Salida,Fecha', '1,2021-06-01', '2,2021-06-02'],
      Grupos: ['Salida,Grupo,Hora,Total', '1,1,10:00,5', '1,2,12:00,2', '2,1,09:00,3', '2,2,15:00,8'],
      Individuos: ['Salida,Grupo,Individuo', '1,1,A', '1,1,B', '1,2,C', '2,1,A'],
    },
  ],
  [
    'trip and number, with lists of IDs',
    { ...TABLES, Individuals: ['Trip,Sighting No,IDs', '1,1,A; B', '1,2,C', '2,1,A'] },
  ],
])('joins by %s', async (_, tables) => {
  const sheet = await read(tables);
  expect([facts(sheet), sheet.problems]).toEqual([SEEN, []]);
});

it('counts an animal once in a group, with the photos of all its rows in any table', async () => {
  const Photos = ['SurveyNumber,Sighting,CatalogID,File', '1,1,A,a2.jpg', '1,1,A,a3.jpg'];
  const sheet = await read({ ...TABLES, Photos });
  expect(facts(sheet)).toEqual(SEEN);
  expect(sheet.sightings.find(({ individual }) => individual === 'A')?.files).toEqual([
    'a.jpg',
    'a2.jpg',
    'a3.jpg',
  ]);
});

it('reports rows without a partner, and a key that is given twice, by their own sheet and row', async () => {
  const sheet = await read({
    Surveys: TABLES.Surveys,
    Sightings: [...TABLES.Sightings, '9,1,10:00,50,-5,1,', '1,2,13:00,50,-5,1,'],
    Individuals: [...TABLES.Individuals, '1,7,D,', '9,1,E,'],
  });
  expect(facts(sheet)).toEqual(SEEN);
  expect(sheet.problems.map(({ row, message }) => `${row} ${message}`).sort()).toEqual([
    expect.stringMatching(
      /^6 Sheet "Individuals". No row of "Sightings" has SurveyNumber "1" and Sighting "7"/,
    ),
    expect.stringMatching(/^6 Sheet "Sightings". No row of "Surveys" has SurveyNumber "9"/),
    expect.stringMatching(/^7 Sheet "Individuals". No row of "Surveys" has SurveyNumber "9"/),
    expect.stringMatching(/^7 Sheet "Sightings". Row 3 has the same "SurveyNumber", "Sighting"/),
  ]);
});

it('dates groups without IDs by their trips, and gives no animal its trip’s time', async () => {
  const { Surveys, Sightings } = TABLES;
  expect(facts(await read({ Surveys, Sightings }))).toHaveLength(4);
  const animals = await read({ Surveys, Seen: ['SurveyNumber,ID', '1,A', '1,B', '2,A'] });
  expect(facts(animals)).toEqual(['A 2021-06-01 null', 'A 2021-06-02 null', 'B 2021-06-01 null']);
  expect(animals.sightings.filter(({ group }) => group)).toEqual([]);
});

it('leaves a sheet that has its own dates apart from a log of trips', async () => {
  const Seen = ['SurveyNumber,Date,ID', '1,2021-06-01,A', '7,2021-06-09,A'];
  const { shape, sightings } = await read({ Surveys: TABLES.Surveys, Seen });
  expect([shape.joins, sightings.length]).toEqual([undefined, 2]);
});

it('takes neither the code of the weather nor an animal’s letter in its group for an ID', async () => {
  const { sightings } = await read({
    Trips: ['TripID,Date,WeatherID', '1,2021-06-01,3', '2,2021-06-02,3'],
    Groups: ['TripID,Sighting,Individuals,BehaviourID', '1,1,5,2', '1,2,2,2', '2,1,3,1'],
    Seen: ['TripID,Sighting,Individual,CatalogID', '1,1,A,1001', '1,1,B,1002', '1,2,A,1003', '2,1,A,1001'],
    Catalog: ['CatalogID,Sex', '1001,F', '1002,M'],
  });
  expect(sightings.map(({ individual, sex, groupSize }) => `${individual} ${sex} ${groupSize}`)).toEqual([
    '1001 F 5',
    '1002 M 5',
    '1003 null 2',
    '1001 F 3',
  ]);
});
