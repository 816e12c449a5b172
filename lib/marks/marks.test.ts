import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { changedMarks } from './attributes';
import { conflictsBetween } from './conflicts';
import { compareFeatures, featuresOf } from './features';
import { fitOf } from './filter';
import { apply, fitSimilarity } from './transform';
import { STANDARD_VOCABULARY } from './vocabulary';

const BLANK = {
  attributes: [],
  cartoons: [],
  markGroup: null,
  sex: null,
  lengthMetres: null,
  site: null,
  date: '2020-09-01',
};
const ANY = {
  marks: [],
  mainMark: null,
  sex: null,
  shortest: null,
  longest: null,
  site: null,
  from: null,
  to: null,
};
const fit = (records, filter) =>
  fitOf(
    records.map((record) => ({ ...BLANK, ...record })),
    { ...ANY, ...filter },
    STANDARD_VOCABULARY,
  );
const cartoon = (side, ...attributes) => ({ cartoons: [{ side, attributes }] });

describe('a filter', () => {
  it.each([
    { marks: ['notch@apex'] },
    { mainMark: 'notch@apex' },
    { sex: 'F' },
    { shortest: 3 },
    { site: 'Reef' },
  ])('keeps an animal of which %o is unknown', (filter) => {
    expect(fit([{}], filter)).toBe('unknown');
  });

  it('reads an edge from either side, and a surface only from its own', () => {
    const drawn = [cartoon('left', 'scar@left')];
    expect(fit(drawn, { marks: ['notch@apex'] })).toBe('excluded');
    expect(fit(drawn, { marks: ['lamprey@left'] })).toBe('excluded');
    expect(fit(drawn, { marks: ['lamprey@right'] })).toBe('unknown');
    expect(fit(drawn, { marks: ['lamprey@'] })).toBe('unknown');
    expect(fit(drawn, { marks: ['scar@', 'damage@left'] })).toBe('fits');
    expect(fit(drawn, { marks: ['natural@left'] })).toBe('excluded');
  });

  it('needs only one encounter to fit each criterion', () => {
    const records = [
      { lengthMetres: 3, site: 'Reef' },
      { lengthMetres: 4, date: '2023-01-01' },
    ];
    expect(fit(records, { shortest: 3.8, site: 'Reef', from: '2022-01-01' })).toBe('fits');
    expect(fit(records, { longest: 2.5 })).toBe('excluded');
    expect(fit(records, { to: '2020-08-31' })).toBe('excluded');
    expect(fit([{ date: '2020' }], { from: '2020-08-31' })).toBe('fits');
  });
});

it('does not call a mark gained or lost because another side was seen', () => {
  const [earlier, later] = [
    cartoon('left', 'scar@left', 'bump@apex'),
    cartoon('right', 'scar@right', 'notch@leading'),
  ];
  expect(changedMarks({ ...BLANK, ...earlier }, { ...BLANK, ...later })).toEqual({
    gained: ['notch@leading'],
    lost: ['bump@apex'],
  });
});

it('compares only the features that both animals have', () => {
  const one = featuresOf([
    { features: ['profile@a@b', 'gills-left@I'] },
    { features: ['gills-left@II', 'caudal-left@I'] },
  ]);
  const other = featuresOf([{ features: ['profile@a@c', 'gills-left@II', 'gills-right@I'] }]);
  expect(compareFeatures(one, other)).toEqual({
    agreeing: ['Gill flaps, left'],
    differing: ['Dorsal profile'],
  });
});

describe('a conflict', () => {
  const seen = (record) => ({ ...BLANK, time: null, latitude: null, longitude: null, ...record });
  const between = (one, other) =>
    conflictsBetween([seen(one)], [seen(other)]).map((text) => text.split(':')[0]);

  it('allows for growth but not for shrinking', () => {
    expect(between({ lengthMetres: 2.5 }, { lengthMetres: 4.5, date: '2026-09-01' })).toEqual([]);
    expect(between({ lengthMetres: 4.5 }, { lengthMetres: 2.5, date: '2026-09-01' })).toEqual([
      'Implausible length',
    ]);
    expect(between({ lengthMetres: 2.5 }, { lengthMetres: 4.5 })).toEqual(['Implausible length']);
  });

  it('allows a whole day where the time is unknown, and knows the 180° meridian', () => {
    const [here, there] = [
      { latitude: 0, longitude: 179.5 },
      { latitude: 0, longitude: -179.5 },
    ];
    expect(between(here, there)).toEqual([]);
    expect(
      conflictsBetween([seen({ ...here, time: '10:00:00' })], [seen({ ...there, time: '11:00:00' })]),
    ).toEqual(['Seen elsewhere at the same time: 111 km apart, on 1 Sep 2020.']);
  });

  it('allows all of a month or a year, in either order, where the day is unknown', () => {
    const at = (longitude) => ({ date: '2020-09', time: '10:00:00', latitude: 0, longitude });
    expect(between(at(0), at(1))).toEqual([]);
    expect(between({ lengthMetres: 2, date: '2020' }, { lengthMetres: 1.4, date: '2020-01-05' })).toEqual([]);
    expect(between({ lengthMetres: 2, date: '2019' }, { lengthMetres: 1.4, date: '2020-01-05' })).toEqual([
      'Implausible length',
    ]);
  });

  it('needs both sexes to be known', () => {
    expect([between({ sex: 'M' }, {}), between({ sex: 'M' }, { sex: 'F' })]).toEqual([[], ['Other sex']]);
  });
});

it('recovers any turn, scale, shift and mirroring from two points', () => {
  const number = (min, max) => fc.double({ min, max, noNaN: true });
  fc.assert(
    fc.property(
      number(-3, 3),
      number(0.1, 10),
      number(-999, 999),
      fc.boolean(),
      (turn, scale, shift, mirrored) => {
        const [cos, sin, flip] = [scale * Math.cos(turn), scale * Math.sin(turn), mirrored ? -1 : 1];
        const truth = [flip * cos, flip * sin, -sin, cos, shift, 7];
        const fitted = fitSimilarity(
          [
            [3, 4],
            [50, 90],
          ].map((point) => [point, apply(truth, point)]),
          mirrored,
        );
        fitted.forEach((value, index) => expect(value).toBeCloseTo(truth[index], 6));
      },
    ),
    { seed: 1 },
  );
});
