import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '@/lib/numerics/random';
import { range, sum } from '@/lib/numerics/sum';
import { byLocalDate, thinned, type LonLat, type Segment } from './fixes';
import { overlapOf } from './overlap';
import { packTrack, unpackTrack } from './packed-track';
import { lengthOf, type Point } from './plane';
import { routesOf } from './route';
import { stretchesOf } from './stretches';
import { segmentFrom } from './testing';

const HERE: LonLat = [19.4, -34.7];
const NOON = '2024-03-05T12:00:00Z';
const eastward = (...kilometres: number[]): Point[] => kilometres.map((east) => [east, 0]);
const run = (points: Point[], minutes?: number, start = NOON): Segment =>
  segmentFrom(HERE, start, points, minutes);
const lengths = (segments: Segment[]): number[] => segments.map(({ length }) => length);

it('stores any track to a centimetre and a second', () => {
  const degrees = (limit: number): fc.Arbitrary<number> =>
    fc.integer({ min: -limit * 1e7, max: limit * 1e7 }).map((steps) => steps / 1e7);
  const time = fc.option(fc.integer({ min: 0, max: 3e9 }).map((second) => 1000 * second));
  const track = fc.array(fc.array(fc.record({ longitude: degrees(180), latitude: degrees(90), time })));
  fc.assert(
    fc.property(track, (segments) => void expect(unpackTrack(packTrack(segments))).toEqual(segments)),
    { seed: 1 },
  );
  expect(() => unpackTrack(Uint8Array.of(0, 0, 0, 2))).toThrow('newer Finmark');
});

it('thins to a fix every ten seconds, and keeps those beside a silence', () => {
  const seconds = [...range(0, 25), ...range(1000, 1003)];
  const kept = thinned(seconds.map((second) => ({ longitude: 1, latitude: 1, time: 1000 * second })));
  expect(kept.map(({ time }) => Number(time) / 1000)).toEqual([0, 10, 20, 25, 1000, 1003]);
});

it.each([
  ['UTC', { '2024-03-05': [4] }],
  ['Pacific/Auckland', { '2024-03-05': [1], '2024-03-06': [3] }],
  ['Pacific/Pago_Pago', { '2024-03-04': [1], '2024-03-05': [3] }],
])('splits a track at midnight in %s', (zone, expected) => {
  const days = byLocalDate([run(eastward(0, 1, 2, 3), 10, '2024-03-05T10:55:00Z')], zone);
  expect(Object.fromEntries([...days].map(([date, segments]) => [date, lengths(segments)]))).toEqual(
    expected,
  );
});

it('keeps a table of bare dates whole, and on its own day', () => {
  const fixes = run(eastward(0, 1, 2), 0, '2024-03-05T00:00:00Z');
  const untimed = fixes.map((fix) => ({ ...fix, time: null }));
  expect([...byLocalDate([thinned(fixes)], 'America/Los_Angeles')]).toEqual([['2024-03-05', [untimed]]]);
});

describe('a track breaks', () => {
  const later = '2024-03-05T14:00:00Z';

  it('at a long silence, unless the boat has not moved', () => {
    expect(lengths(stretchesOf([...run(eastward(0, 1)), ...run(eastward(5, 6), 10, later)], 15))).toEqual([
      2, 2,
    ]);
    expect(lengths(stretchesOf([...run(eastward(0, 1)), ...run(eastward(5, 6), 10, later)], 120))).toEqual([
      4,
    ]);
    expect(lengths(stretchesOf([...run(eastward(0, 1)), ...run(eastward(1.05, 2), 10, later)], 15))).toEqual([
      4,
    ]);
  });

  it('not between fixes that have lost their seconds', () => {
    const fixes = run(eastward(0, 0.2, 0.4), 0);
    expect(stretchesOf(fixes, 15)).toEqual([fixes]);
  });

  it('where time runs backwards', () => {
    expect(lengths(stretchesOf([...run(eastward(0, 1), 10, later), ...run(eastward(1, 2))], 15))).toEqual([
      2, 2,
    ]);
  });

  it('without times, at a leg far longer than the others', () => {
    const untimed = run(eastward(0, 0.2, 0.4, 9, 9.2)).map((fix) => ({ ...fix, time: null }));
    expect(lengths(stretchesOf(untimed, 15))).toEqual([3, 2]);
  });

  it.each([0, 2, 4])('not at a false fix in place %i, which is dropped', (place) => {
    const fixes = run(eastward(0, 0.3, 0.6, 0.9, 1.2).with(place, [400, 400]), 1);
    expect(stretchesOf(fixes, 15)).toEqual([fixes.toSpliced(place, 1)]);
  });
});

it('does not add up the wandering of a GPS at anchor', () => {
  const random = new Random(1);
  const fixes = run(
    range(1, 2000).map(() => [random.normal(0, 0.003), random.normal(0, 0.003)]),
    1 / 6,
  );
  const [{ lines }] = routesOf([[packTrack([fixes])]], 15).routes;
  expect(sum(lines, lengthOf)).toBeLessThan(50);
});

it('tells a longer record of the same boat from another boat', () => {
  const onRecord = [run(eastward(0, 2, 4))];
  const finer = run(eastward(...range(0, 7)), 5);
  expect(overlapOf([finer], onRecord)).toEqual({ shared: 'same boat', fresh: [finer.slice(4)] });
  expect(overlapOf([run(eastward(9, 8, 7))], onRecord).shared).toBe('another boat');
  expect(overlapOf([run(eastward(0, 2, 4), 10, '2024-03-05T15:00:00Z')], onRecord).shared).toBe('nothing');
});
