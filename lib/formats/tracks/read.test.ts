import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Fix } from '@/lib/geography/fixes';
import { fileInMemory } from '../input-file';
import { ENCODERS, SEEDED, textFile } from '../testing/files';
import { readTrack } from './read';
import type { Track } from './track';

const TIME = Date.UTC(2019, 9, 23, 14, 5);
const POINT = '<trkpt lat="1" lon="2"><time>2019-10-23T14:05:00Z</time></trkpt>';
const read = (...rows: string[]): Promise<Track> => readTrack(textFile(...rows));

it('reads any track back from GPX and from CSV', async () => {
  const degrees = (limit: number): fc.Arbitrary<number> =>
    fc
      .integer({ min: -limit * 1e4, max: limit * 1e4 })
      .filter(Boolean)
      .map((steps) => steps / 1e4);
  const time = fc.option(fc.nat(1e7).map((second) => TIME + second * 1000));
  const track = fc.array(fc.array(fc.record({ latitude: degrees(90), longitude: degrees(180), time })));
  const iso = ({ time }: Fix): string => (time === null ? '' : new Date(time).toISOString());
  const trkpt = (point: Fix): string =>
    `<trkpt lon="${point.longitude}" lat='${point.latitude}'><time>${iso(point)}</time></trkpt>`;

  await fc.assert(
    fc.asyncProperty(track, fc.constantFrom(...Object.values(ENCODERS)), async (segments, encode) => {
      const gpx = `<gpx><trk>${segments.map((points) => `<trkseg>${points.map(trkpt).join('\r\n')}</trkseg>`).join('')}</trk></gpx>`;
      const rows = segments.flatMap((points, index) =>
        points.map((point) => [index, iso(point), point.latitude, point.longitude].join()),
      );
      for (const text of [gpx, ['segment,time,lat,lon', ...rows].join('\n')]) {
        const result = await readTrack(fileInMemory(encode(text), 'f', 301));
        expect(result.segments).toEqual(segments.filter((points) => points.length > 0));
        expect(result.points).toBe(rows.length);
      }
    }),
    { ...SEEDED, numRuns: 60 },
  );
});

describe('GPX', () => {
  it('refuses elements nested without end', async () => {
    await expect(read('<gpx>', '<a>'.repeat(500_000))).rejects.toThrow(
      'line 2: the XML is nested over 100 deep',
    );
  });

  it('says where it is damaged, in words of its own', async () => {
    await expect(read('<gpx><trk>', '</trkseg></gpx>')).rejects.toThrow(
      /^log.csv, line 2: the XML is damaged near column \d+. Export the track again.$/,
    );
  });

  it('takes no time or point from metadata, routes, comments or extensions', async () => {
    const track = await read(
      '<?xml version="1.0"?><g:gpx xmlns:g="gpx"><g:time>2020-01-01T00:00:00Z</g:time>',
      '<g:wpt lat="3" lon="4"><g:name>Rock & <![CDATA[<reef>]]></g:name></g:wpt><g:rte><g:rtept lat="5" lon="6"/></g:rte>',
      `<g:trk><g:trkseg><!-- ${POINT} --><g:trkpt lat="1" lon="2">`,
      '<g:extensions><x:time>2020-01-01T00:00:00Z</x:time></g:extensions></g:trkpt></g:trkseg></g:trk></g:gpx>',
    );
    expect(track.segments).toEqual([[{ latitude: 1, longitude: 2, time: null }]]);
    expect(track.waypoints).toEqual([{ latitude: 3, longitude: 4, time: null, name: 'Rock & <reef>' }]);
    expect(track.warnings).toEqual([
      expect.stringContaining('without a time'),
      expect.stringContaining('routes'),
    ]);
  });

  it('reports points without a true position by line', async () => {
    const track = await read(
      '<gpx><trk><trkseg>',
      '<trkpt lat="123" lon="2"/>',
      '<trkpt lat="" lon=""/>',
      POINT,
      '</trkseg></trk></gpx>',
    );
    expect(track.problems.map(({ row }) => row)).toEqual([2, 3]);
    expect(track).toMatchObject({ points: 3, segments: [[{ time: TIME }]] });
  });

  it('keeps the points of a file that breaks off, and says so', async () => {
    const track = await read(`<gpx><trk><trkseg>${POINT}${POINT}<trkpt lat="1`);
    expect(track).toMatchObject({ points: 2, warnings: [expect.stringContaining('breaks off')] });
  });

  it('names the line of damage in the middle', async () => {
    await expect(read('<gpx><trk>', '<trkseg></trk>', '</gpx>')).rejects.toThrow('log.csv, line 2');
  });
});

describe('a table', () => {
  it.each([
    ['No,Latitude,Longitude,Date,Time', '1,-34.5,19.25,2019/10/23,14:05:00'],
    ['X,Y,time', '19.25,-34.5,2019/10/23 16:05:00+02'],
    [
      'LOCAL DATE,LOCAL TIME,UTC DATE,UTC TIME,LATITUDE,N/S,LONGITUDE,E/W',
      '2019/10/24,02:05,2019/10/23,14:05,34.5,S,19.25,E',
    ],
    ['timestamp;lat;lng', `${TIME};-34,5;19,25`],
  ])('reads the columns %s', async (header, row) => {
    expect((await read(header, row)).segments).toEqual([[{ latitude: -34.5, longitude: 19.25, time: TIME }]]);
  });

  it('never makes 0°, 0° of a lost fix, and keeps a point whose time is faulty', async () => {
    const track = await read(
      'time_utc,lat,lon',
      '2019-10-23 14:05,,',
      '2019-10-23 14:06,0,0',
      '2019-13-23 14:07,1,2',
    );
    expect(track.problems.map(({ row }) => row)).toEqual([2, 3]);
    expect(track.segments).toEqual([[{ latitude: 1, longitude: 2, time: null }]]);
    expect(track.warnings).toContainEqual(expect.stringContaining('Row 4: the time "2019-13-23 14:07"'));
  });
});
