import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { Command } from '@commander-js/extra-typings';
import { afterAll, afterEach, expect, it, vi } from 'vitest';
import { lines } from '@/lib/formats/testing/files';
import { quarters } from '@/lib/formats/testing/photos';
import { define } from './inspect';

const folder = await mkdtemp(path.join(tmpdir(), 'finmark-inspect-'));
afterAll(() => rm(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

async function inspect(content: Uint8Array | null, ...flags: string[]): Promise<string> {
  const file = path.join(folder, content ? 'input' : 'absent');
  if (content) await writeFile(file, content);
  const write = vi.spyOn(process.stdout, 'write').mockClear().mockReturnValue(true);
  vi.spyOn(console, 'error').mockReturnValue();
  const command = new Command().exitOverride();
  define(command);
  await command.parseAsync([file, ...flags], { from: 'user' });
  return write.mock.calls.map(([text]) => text).join('');
}

it.each([
  [await quarters().png().toBuffer(), { kind: 'photo', format: 'png', width: 60, takenAt: null }, '60 × 40'],
  [
    lines('id,date', 'A,2019-10-23', 'NA,2018-01-02', 'B,2019-13-01'),
    { kind: 'sightings', rows: 3, individuals: 1, firstDate: '2018-01-02', problems: [{ row: 4 }] },
    'Row 4',
  ],
  [lines('0101 1;', '1100 -2;'), { kind: 'histories', animals: 3, occasions: 4, groups: 1 }, '3 animals'],
  [
    lines('<gpx><trk><trkseg/><trkseg><trkpt lat="1" lon="2"/></trkseg></trk></gpx>'),
    { kind: 'track', points: 1, segments: 1, waypoints: 0 },
    '1 point in 1 segment',
  ],
  [
    lines('Date and Time (UTC),Receiver,Transmitter', '2019-10-23 14:05:00,R,T'),
    { kind: 'detections', rows: 1, tags: 1, lastTime: '2019-10-23T14:05:00Z' },
    '1 tag on 1 receiver',
  ],
])('describes file %# as JSON and for a person', async (content, fields, words) => {
  expect(JSON.parse(await inspect(content, '--json'))).toMatchObject(fields);
  expect(await inspect(content)).toContain(words);
});

it('counts the sightings of sound rows, and those with a position or a time', async () => {
  const sheet = lines(
    'id,date,time,lat,lon',
    'A,2019-10-23,14:05,1,2',
    'NA,2019-10-24,,1,2',
    'B,2019-10-25,,,',
    'C,2019-13-01,14:05,1,200',
  );
  const counts = { rows: 4, sightings: 3, unidentified: 1, positions: 2, times: 1 };
  expect(JSON.parse(await inspect(sheet, '--json'))).toMatchObject(counts);
  expect(await inspect(sheet)).toContain('4 rows, 1 faulty');
});

it('lets the options outrank its guesses', async () => {
  const table = lines('who,date,lat,lon', 'A,03/11/2019,1,2');
  const flags = ['--date-order', 'mdy', '--json'];
  expect(JSON.parse(await inspect(table, '--column', 'individual=who', ...flags))).toMatchObject({
    individuals: 1,
    firstDate: '2019-03-11',
  });
  expect(JSON.parse(await inspect(table, '--kind', 'track', ...flags))).toMatchObject({ points: 1 });
});

it('names a file that is not there', async () => {
  await expect(inspect(null)).rejects.toThrow('absent: no such file');
});

it('lists implausible values, and a camera’s clock that was never set', async () => {
  const sheet = lines('id,date,length_m', 'A,2019-10-23,4', 'B,2019-10-23,35');
  expect(JSON.parse(await inspect(sheet, '--json')).warnings).toEqual([
    expect.stringMatching(/^Row 3: 35 m is an unlikely length/),
  ]);
  const photo = await quarters()
    .withExif({ IFD2: { DateTimeOriginal: '1970:01:01 00:00:00' } })
    .jpeg()
    .toBuffer();
  expect(JSON.parse(await inspect(photo, '--json')).warnings).toEqual([
    expect.stringContaining('probably never set'),
  ]);
});
