import type { MultiPolygon } from 'geojson';
import { describe, expect, it } from 'vitest';
import { wallClockIn } from '@/lib/histories/wall-clock';
import { sum } from '@/lib/numerics/sum';
import type { LonLat, Segment } from './fixes';
import { laySpace, type Fieldwork } from './spatial-data';
import { USUAL_LAYOUT, type Layout } from './layout';
import { packTrack } from './packed-track';
import type { Point } from './plane';
import { positionFrom, segmentFrom } from './testing';

const OPEN_SEA: MultiPolygon = { type: 'MultiPolygon', coordinates: [] };
const [FIRST, SECOND, THIRD] = ['2024-01-10T22:00:00Z', '2024-01-20T22:00:00Z', '2024-02-10T22:00:00Z'];
/** Points here are kilometres from a corner of the 2 km cells, so that edges lie on even numbers. */
const fromCorner = ([east, north]: Point): Point => [east - 1, north - 1];
/** Along one row of four cells. */
const row = (...kilometres: number[]): Point[] => kilometres.map((east) => [east, 1]);

describe.each<[string, LonLat, string]>([
  ['Cape Cod', [-69.9, 41.7], 'America/New_York'],
  ['Gansbaai', [19.4, -34.7], 'Africa/Johannesburg'],
  ['Taveuni, across 180°', [180, -16.8], 'Pacific/Fiji'],
  ['the equator at Greenwich', [0, 0], 'UTC'],
])('off %s', (_, origin, timeZone) => {
  const clock = (start: string, minutes: number): string[] =>
    wallClockIn(timeZone, Date.parse(start) + minutes * 60_000).split('T');
  const trip = (surveyId: string, start: string, ...segments: Segment[]): Fieldwork['trips'][number] => ({
    ...{ surveyId, date: clock(start, 0)[0], occasion: start.slice(0, 7) },
    tracks: [packTrack(segments)],
  });
  const along = (start: string, minutes: number, points: Point[]): Segment =>
    segmentFrom(origin, new Date(Date.parse(start) + minutes * 60_000).toISOString(), points.map(fromCorner));
  const trips = [
    trip('whole', FIRST, along(FIRST, 0, row(-3, -1, 1, 3))),
    trip('gap', SECOND, [...along(SECOND, 0, row(-3, -2.5)), ...along(SECOND, 70, row(2.5, 3))]),
    trip('segments', THIRD, along(THIRD, 0, row(-3, -1)), along(THIRD, 11, row(1, 3))),
  ];
  const starts: Record<string, string> = { whole: FIRST, gap: SECOND, segments: THIRD, untracked: THIRD };
  function met(
    individual: string,
    surveyId: string,
    minutes: number | null,
    point?: Point,
  ): Fieldwork['encounters'][number] {
    const [date, time] = clock(starts[surveyId], minutes ?? 0);
    return {
      ...{ encounterId: individual, number: 1, individual, date, surveyIds: [surveyId] },
      time: minutes === null ? null : time,
      position: point ? positionFrom(origin, fromCorner(point)) : null,
    };
  }
  const lay = (encounters: Fieldwork['encounters'], layout: Partial<Layout> = {}, world = OPEN_SEA) =>
    laySpace(
      {
        layout: { ...USUAL_LAYOUT, cellKm: 2, bufferKm: 10, ...layout },
        timeZone,
        trips,
        encounters,
        receivers: [],
      },
      world,
    );
  const ring = (...points: Point[]): LonLat[] =>
    points.map((point) => positionFrom(origin, fromCorner(point)));

  it('sums visits and track by cell and occasion, across neither a gap nor two segments', () => {
    const { data, occasions, warnings } = lay([]);
    expect(occasions).toEqual(['2024-01', '2024-02']);
    expect(data.detectors.map(({ id, x, y }) => `${id} ${x} ${y}`)).toEqual([
      'C1 -4000 0',
      'C2 -2000 0',
      'C3 0 0',
      'C4 2000 0',
    ]);
    expect(
      data.usage.map(({ primary, detector, K, effortKm }) => `${primary} ${detector} ${K} ${effortKm}`),
    ).toEqual([
      ...['1 C1 2 1.5', '1 C2 1 2', '1 C3 1 2', '1 C4 2 1.5'],
      ...['2 C1 1 1', '2 C2 1 1', '2 C3 1 1', '2 C4 1 1'],
    ]);
    expect(warnings).toContain('Not counted as effort: 5 km across 1 gap in the tracks.');
  });

  it('gives one capture per animal, trip and cell, by position or else by the local time', () => {
    const { data, byTime, repeats, unplaced } = lay([
      met('A', 'whole', 17),
      met('A', 'whole', 21, [1.2, 1.3]),
      met('A', 'gap', 81),
      met('B', 'gap', 10, [-1.9, 1]),
      met('B', 'segments', null, [-0.9, 0.5]),
    ]);
    expect(data.captures.map((capture) => Object.values(capture).join(' '))).toEqual([
      'A 1 1 C3',
      'A 1 2 C4',
      // It was just inside C2, which that trip never entered.
      'B 1 2 C1',
      'B 2 1 C2',
    ]);
    expect({ byTime, repeats, unplaced }).toEqual({ byTime: 2, repeats: 1, unplaced: [] });
  });

  it('lists each encounter that has no place, with the reason', () => {
    const { data, unplaced } = lay([
      met('in a gap', 'gap', 40),
      met('after the trip', 'whole', 45),
      met('bare', 'whole', null),
      met('far', 'whole', 5, [0, 5]),
      met('on the line across the gap', 'gap', null, [0, 1]),
      met('unrecorded', 'untracked', 5, [1, 1]),
    ]);
    expect(data.captures).toEqual([]);
    expect(unplaced.map(({ individual, why }) => `${individual}: ${why}`)).toEqual([
      'in a gap: It has no position, and the track has none for its time.',
      'after the trip: It has no position, and the track has none for its time.',
      'bare: It has neither a position nor a time.',
      'far: Its position is 4 km from the track.',
      'on the line across the gap: Its position is 2.5 km from the track.',
      'unrecorded: Its trip has no track.',
    ]);
  });

  it('warns when times and positions disagree, and some encounter relies on its time', () => {
    const warns = (minutes: number): boolean =>
      lay([met('A', 'whole', minutes, [3, 1]), met('B', 'whole', 5)]).warnings.some((text) =>
        text.startsWith('The clocks disagree'),
      );
    expect([warns(30), warns(0), warns(90)]).toEqual([false, true, true]);
  });

  it('keeps the grid inside a polygon', () => {
    const outline = [[ring([0, -2], [6, -2], [6, 2], [0, 2])]];
    const { data, unplaced, widerMasks } = lay([met('west', 'whole', 0), met('east', 'whole', 30)], {
      outline,
    });
    expect(data.detectors.map(({ x }) => x)).toEqual([0, 2000]);
    expect(sum(data.mask, ({ area }) => area)).toBe(2400);
    expect(data.captures).toMatchObject([{ individual: 'east', detector: 'C2' }]);
    expect(unplaced).toMatchObject([{ individual: 'west', reason: 'outside' }]);
    expect(widerMasks).toEqual([]);
    expect(() => lay([], { outline: [[ring([20, 20], [30, 20], [30, 30])]] })).toThrow('No track enters');
  });

  it('takes the land out of the buffer and of the wider ones', () => {
    // Clockwise, as d3 has it. Its shore is 350 m south of the track.
    const land = ring([-99, 0.65], [99, 0.65], [99, -99], [-99, -99], [-99, 0.65]);
    const world: MultiPolygon = { type: 'MultiPolygon', coordinates: [[land]] };
    const areas = (layout: Partial<Layout>): number[] => {
      const { data, widerMasks } = lay([], layout, world);
      return [data, ...widerMasks].map(({ mask }) => sum(mask, ({ area }) => area) / 100);
    };
    const [wet, whole] = [areas({}), areas({ removeLand: false })];
    for (const [index, km] of [10, 15, 20].entries()) {
      // A circle, drawn out by the 6 km between the outer cells.
      expect(whole[index] / (Math.PI * km ** 2 + 12 * km)).toBeCloseTo(1, 2);
      // The sea reaches 700 m south of that shape's middle line.
      expect((wet[index] - whole[index] / 2) / (0.7 * (2 * km + 6))).toBeCloseTo(1, 0);
    }
  });

  it('gives a scene that survives JSON', () => {
    const { scene, data } = lay([met('A', 'whole', 17), met('B', 'whole', 5, [0, 5])]);
    expect(JSON.parse(JSON.stringify(scene))).toEqual(scene);
    expect(scene.mask?.points).toEqual(data.mask.map(({ x, y }) => [x, y]));
    expect(scene.encounters).toMatchObject([
      { at: [-600, 0], placed: 'by time' },
      { at: [-1000, 4000], placed: 'left out' },
    ]);
  });
});
