import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fileInMemory } from '../input-file';
import { identifyFile } from '../kind';
import { SEEDED, textFile } from '../testing/files';
import { readDetections } from './read';
import { summariseDetections } from './summary';

const TAGS = [
  'Date      Time             TOA       Tag ID    Type     Value     Power',
  '=======================================================================',
  '01/21/23  06:10:11     0.11250        20511                        1320',
  '07/02/23  14:02:09     0.40125        31800       T      14.1      1101',
];
const whole = (serial, ...settings) => [
  ...['WHS FSK Receiver Data File', '', 'Receiver Configuration:', 'Working Frequency:  76 KHz'],
  ...[
    `Serial Number:      ${serial}`,
    '',
    'Receiver Settings:',
    ...settings,
    '',
    'Decoded Tag Data:',
    ...TAGS,
  ],
  ...['', 'Receiver Sensor Messages:', 'Date      Time      Sensor   Temp     Press', '=========='],
  '07/03/23  21:44:00  T / P    1534         0',
];

async function heard(file, options) {
  const all = [];
  await readDetections(
    file,
    ({ time, tag, receiver }) => all.push(`${new Date(time).toISOString().slice(5, 19)} ${tag} ${receiver}`),
    options,
  );
  return all;
}

it('asks for the receiver and the zone where the file has neither', async () => {
  const file = textFile(...TAGS);
  expect(await identifyFile(file)).toBe('detections');
  await expect(heard(file)).rejects.toThrow(/--receiver.*--zone/);
  await expect(heard(file, { receiver: '7' })).rejects.toMatchObject({ topic: 'zone' });
  await expect(heard(file, { zone: '-5' })).rejects.toMatchObject({ topic: 'receiver' });
  await expect(heard(textFile(...whole('WHS3K-7')))).rejects.toMatchObject({ topic: 'zone' });
});

it.each([
  ['UTC', '06:10:11', '14:02:09'],
  ['-5', '11:10:11', '19:02:09'],
  ['UTC + 5:30', '00:40:11', '08:32:09'],
  ['America/New York', '11:10:11', '18:02:09'],
])('reads its times in %s', async (zone, winter, summer) => {
  expect(await heard(textFile(...TAGS), { receiver: 'WHS3K-7', zone })).toEqual([
    `01-21T${winter} 20511 7`,
    `07-02T${summer} 31800 7`,
  ]);
});

it.each(['CST', 'Mars/Olympus', '25'])('takes %s for no zone', async (zone) => {
  await expect(heard(textFile(...TAGS), { receiver: '7', zone })).rejects.toThrow(`"${zone}" is neither`);
});

it('goes by each joined file’s own settings, and reads no other section, however the text arrives', async () => {
  const text = [
    ...whole('WHS3K-7', 'GMT Correction:     -05:00'),
    ...whole('WHS4K-8', 'GMT Correction:     00:00'),
  ];
  await fc.assert(
    fc.asyncProperty(fc.integer({ min: 1, max: 2000 }), fc.constantFrom('\n', '\r\n'), async (size, end) => {
      expect(
        await heard(fileInMemory(Buffer.from(text.join(end)), 'f', size), { receiver: '9', zone: '3' }),
      ).toEqual([
        ...['01-21T11:10:11 20511 7', '07-02T19:02:09 31800 7'],
        ...['01-21T06:10:11 20511 8', '07-02T14:02:09 31800 8'],
      ]);
    }),
    { ...SEEDED, numRuns: 30 },
  );
});

it('reads a serial number on each line, asks about dates, and reports a line that breaks off', async () => {
  const file = textFile(
    'Serial Number    Date      Time             TOA  Tag ID[dec]     Tag Type    Sensor     Power',
    'WHS4K-19         03/04/24  02:22:25 PM  0.19490         1132          PSK                 512',
    'WHS4K-19         03/04/24  02:23:25 PM  0.19490         11',
  );
  await expect(heard(file, { zone: 'UTC' })).rejects.toMatchObject({ topic: 'date-order' });
  const options = { zone: 'UTC', dateOrder: 'dmy' };
  expect(await heard(file, options)).toEqual(['04-03T14:22:25 1132 19']);
  expect((await summariseDetections(file, options)).problems).toMatchObject([{ row: 3 }]);
});

it.each([
  [
    'collectioncode,trackercode,fieldnumber,datecollected,collectornumber',
    'ZZ,YY,A69-1-5,2019-10-23 14:05:00,7',
    'A69-1-5',
  ],
  [
    'fieldnumber,datecollected,station,rcvrcatnumber',
    'A69-1-5,2019-10-23 14:05:00,Z1,ZZ-VR2W-0007-20190503',
    'A69-1-5',
  ],
  ['Timestamp (UTC),Receiver,Signal', '2019-10-23 14:05:00,7,5', '5'],
])('reads %s, whose zone no answer changes', async (header, row, tag) => {
  const file = textFile(header, row);
  expect(await identifyFile(file)).toBe('detections');
  expect(await heard(file, { zone: '-5' })).toEqual([expect.stringMatching(`^10-23T14:05:00 ${tag} 0*7$`)]);
});

it('settles a table in local time, or of Lotek’s without its receiver, by the same answers', async () => {
  const [options, expected] = [{ zone: '-5', receiver: '7' }, ['10-23T19:05:00 5 7']];
  expect(await heard(textFile('Local Time,Receiver,Tag', '2019-10-23 14:05,7,5'), options)).toEqual(expected);
  expect(await heard(textFile('Date,Time,TOA,Tag ID', '2019-10-23,14:05,0.1,5'), options)).toEqual(expected);
});

it.each(['id,fieldNumber,dateCollected,collectorNumber', 'Timestamp,Receiver,Signal (dB)'])(
  'finds no detections under %s',
  async (header) => expect(await identifyFile(textFile(header))).not.toBe('detections'),
);
