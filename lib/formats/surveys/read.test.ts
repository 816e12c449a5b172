import fc from 'fast-check';
import { buffer } from 'node:stream/consumers';
import { expect, it } from 'vitest';
import { parseDuration } from '../cells/duration';
import { readRecords, type RecordOptions } from '../importable';
import { fileInMemory } from '../input-file';
import { writeXlsx } from '../writing/xlsx';

const read = (text: string | Buffer, options: RecordOptions = {}) =>
  readRecords(fileInMemory(Buffer.from(text), 'log.csv'), options);
const hoursIn = async (text: string | Buffer, options?: RecordOptions) =>
  (await read(text, options)).surveys?.map(({ values }) => values.hours);

it('reads a duration however it is spelt', () => {
  fc.assert(
    fc.property(fc.nat(23), fc.nat(59), (h, m) => {
      const [mm, all] = [String(m).padStart(2, '0'), 60 * h + m];
      for (const text of [
        `${h}:${mm}`,
        `${h}:${mm}:00`,
        `${h}h${mm}`,
        `${h} hrs ${m} min`,
        `${all} min`,
        `${all / 60}`.replace('.', ','),
      ])
        expect(parseDuration(text, 'hours')).toBeCloseTo(all, 6);
    }),
    { seed: 1 },
  );
  for (const text of ['-3', 'all day', '4:75', '3-4'])
    expect(() => parseDuration(text, 'hours')).toThrow('is not a duration');
});

it.each([
  ['minutes', 'Survey,Date,Duration (min)\n1,2021-04-13,270\n2,2021-04-15,15'],
  ['hours', 'Date;Boat;Effort_hrs\n13/04/2021;Tern;4,5\n15/04/2021;Tern;0,25'],
  ['h:mm', 'Trip ID,Date,Time on effort\nT1,2021-04-13,4:30\nT2,2021-04-15,0:15'],
  [
    'start and end',
    'Date,Departure,Return,Photos,Sightings\n2021-04-13,0800,1230,310,2\n2021-04-15,2:45 pm,3:00 pm,0,0',
  ],
  [
    'starts with their dates',
    'ID,Start,End\n1,2021-04-13 08:00,2021-04-13 12:30\n2,2021-04-15 23:50,2021-04-16 00:05',
  ],
  [
    'a unit that only the times show',
    'Date,StartTime,EndTime,Duration\n2021-04-13,08:00,12:30,270\n2021-04-15,09:00,09:15,15',
  ],
  ['hours and minutes apart', 'Year,Month,Day,Hours,Minutes\n2021,4,13,4,30\n2021,4,15,0,15'],
  [
    'time on effort beside time at sea',
    'Date,Total hours,Effort (km),Search hours\n2021-04-13,7,52,4.5\n2021-04-15,2,3,0.25',
  ],
  ['a log that counts animals', 'Date,Hours,Sharks seen\n2021-04-13,4.5,3\n2021-04-15,0.25,0'],
  ['a row of units', 'Date,Duration\n,min\n2021-04-13,270\n2021-04-15,15'],
  ['a title and a total', 'Effort 2021\n\nDate,Hours\n2021-04-13,4.5\n2021-04-15,0.25\nTotal,4.75'],
  [
    'positions too',
    'Date,Start time,End time,Start lat,Start lon\n2021-04-13,08:00,12:30,37.1,-122.3\n2021-04-15,09:00,09:15,37.2,-122.4',
  ],
])('reads effort from %s', async (_, text) => {
  expect(await read(text)).toMatchObject({ kind: 'surveys', problems: [] });
  expect(await hoursIn(text)).toEqual([4.5, 0.25]);
});

it.each([
  ['sightings', 'Date,Start time,End time,Dolphin ID\n2021-04-13,08:00,08:30,12\n2021-04-15,09:00,09:15,13'],
  ['sightings', 'Date,Start time,End time,Group size\n2021-04-13,08:00,08:30,12\n2021-04-15,09:00,09:15,3'],
  ['sightings', 'Date,Start,End,No. of dolphins\n2021-04-13,08:00,08:30,12\n2021-04-15,09:00,09:15,3'],
  ['sightings', 'Date,Start,End,Dolphins\n2021-04-13,08:00,08:30,"D1, D2"\n2021-04-15,09:00,09:15,"D2, D3"'],
  ['sightings', 'Date,Duration,Photo\n2021-04-13,20,DSC_0412\n2021-04-15,12,DSC_0500'],
  ['track', 'Date,Time,Lat,Lon,Distance\n2021-04-13,08:00,37.1,-122.3,0\n2021-04-13,08:01,37.2,-122.4,1'],
])('leaves %s to their own reader', async (kind, text) => {
  expect((await read(text)).kind).toBe(kind);
});

it('makes one survey of the legs of a day and boat', async () => {
  const { surveys, warnings } =
    await read(`Date,Boat,Start,End,Effort,Area,Beaufort,Wind,Observers,Distance (km)
2021-04-13,Tern,08:00,09:00,Off,,1,NW 5,3,12
2021-04-13,Tern,09:00,11:00,On,North,2,NW 5,3,20
2021-04-13,tern,13:00,14:30,On,South,3,W 12,3,14
2021-04-13,Skua,09:00,10:00,On,North,2-3,,AB,`);
  expect(warnings).toEqual([]);
  expect(surveys?.map(({ values }) => values)).toEqual([
    {
      ...{ date: '2021-04-13', boat: 'Tern', hours: 3.5, sites: ['North', 'South'], seaState: 3 },
      ...{ crew: 'Observers: 3', conditions: 'Wind: NW 5; Wind: W 12' },
      notes: expect.stringContaining('\n09:00 to 11:00; Effort: On; Distance (km): 20\n'),
    },
    expect.objectContaining({
      boat: 'Skua',
      hours: 1,
      crew: 'AB',
      seaState: null,
      conditions: 'Beaufort: 2-3',
    }),
  ]);
});

it('says what is odd about hours, and counts none twice', async () => {
  const { surveys, warnings, problems } = await read(`Date,Start,End,Hours
2021-04-13,08:00,12:00,3
2021-04-14,08:00,10:00,2
2021-04-14,08:00,10:00,2
2021-04-15,,,0
2021-04-16,08:00,,
2021-04-17,09:00,1:30,
2021-04-18,,,270
2021-05,,,20`);
  expect(surveys?.map(({ values }) => values.hours)).toEqual([3, 2, null]);
  expect(warnings).toEqual([
    'Row 2: the duration is 3 h, but 08:00 to 12:00 is 4 h. The duration counts.',
    expect.stringMatching(/^Row 4 has the same times as row 3/),
    expect.stringMatching(/^Row 5: nobody searched/),
    expect.stringMatching(/^Row 6: .* its hours stay empty/),
  ]);
  expect(problems).toEqual([
    { row: 7, message: expect.stringContaining('ends before it starts') },
    { row: 8, message: expect.stringContaining('Check its unit') },
    { row: 9, message: expect.stringContaining('needs its day') },
  ]);
});

it('lets a person overrule the kind and the columns', async () => {
  const odd = 'Date,Op zee,Dier\n2021-04-13,20,K1';
  expect(await hoursIn(odd, { kind: 'surveys', logRoles: [['Op zee', 'minutes']] })).toEqual([0.33]);
  const timed = 'Date,Start,End,Dier\n2021-04-13,08:00,08:20,K1';
  expect((await read(timed, { columns: { individual: 'Dier' } })).kind).toBe('sightings');
  expect((await read(timed, { columns: { individual: 'Fin' } })).kind).toBe('surveys');
});

it('reads every log of a workbook, but never takes one for the sightings beside it', async () => {
  const log = (title: string) => ({
    title,
    header: ['Date', 'Hours'],
    rows: [
      [`${title}-04-13`, 2],
      [`${title}-04-14`, 3],
    ],
  });
  const seen = { title: 'Seen', header: ['Date', 'Shark ID'], rows: [['2021-04-13', 'A']] };
  expect(await hoursIn(await buffer(writeXlsx([log('2020'), log('2021')])))).toEqual([2, 3, 2, 3]);
  const both = await buffer(writeXlsx([log('2021'), seen]));
  expect((await read(both)).kind).toBe('sightings');
  expect(await hoursIn(both, { kind: 'surveys' })).toEqual([2, 3]);
});
