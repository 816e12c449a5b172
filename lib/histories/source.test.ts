import { describe, expect, it } from 'vitest';
import { changesBetween } from './changes';
import { fileDataset } from './file-dataset';
import { assuming } from './matches';
import { datasetFrom, prepareSource } from './source';
import { RULES, seen, trip } from './testing';

const source = (sightings, more = {}) => ({
  kind: 'catalogue',
  rules: RULES,
  sightings,
  trips: [],
  pending: [],
  suspected: [],
  ...more,
});
const capturesOf = ({ data }) => data.histories.map(({ captures }) => captures);

describe('a data set', () => {
  const sightings = [
    seen('A', '2019-09-01', { lengthMetres: 3.02 }),
    seen('A', '2019-09-05', { lengthMetres: 3.4, sex: 'F' }),
    seen('B', '2020-09-01'),
    seen('C', '2020-09-01', { lengthMetres: 4 }),
  ];

  it('gives the unmeasured the mean length, and keeps the days for a robust design', () => {
    const dataset = datasetFrom(source(sightings));
    expect(dataset.data.histories).toMatchObject([
      { captures: 'F0', group: 0, covariates: [3.2] },
      { captures: '0U', group: 2, covariates: [3.6] },
      { captures: '0U', group: 2, covariates: [4] },
    ]);
    expect(dataset).toMatchObject({
      unmeasured: 1,
      secondary: { sizes: [2, 1], seenOn: [[0, 1], [2], [2]] },
    });
  });

  it('offers effort only if every day has its hours', () => {
    const trips = [
      trip('2019-09-01', { hours: 4 }),
      trip('2019-09-05', { hours: 2.5 }),
      trip('2020-09-01', { hours: 3 }),
    ];
    expect(datasetFrom(source(sightings, { trips })).occasionCovariates).toEqual({
      effort: [6.5, 3],
      days: [2, 1],
    });
    expect(datasetFrom(source(sightings, { trips: trips.slice(1) })).occasionCovariates).toEqual({
      days: [2, 1],
    });
  });

  it('of a file keeps its primary occasions apart from the secondary ones', () => {
    const histories = ['U0M00', '00011'].map((captures) => ({
      captures,
      frequency: 2,
      group: 0,
      covariates: [],
    }));
    const file = { occasions: 5, groups: ['all'], covariates: [], intervals: [0, 0, 2, 0], histories };
    const dataset = fileDataset(file, { secondary: [3, 2], occasionCovariates: {} }, []);
    expect(capturesOf(dataset)).toEqual(['M0', '01']);
    expect(dataset).toMatchObject({
      data: { intervals: [2] },
      secondary: {
        seenOn: [
          [0, 2],
          [3, 4],
        ],
      },
    });
    expect(() => fileDataset(file, { occasionCovariates: { effort: [1, 2] } }, [])).toThrow(
      '2 values for 5 occasions',
    );
  });
});

describe('unsettled matches', () => {
  const [a, b1, b2, c, x, y] = ['A', 'B', 'B', 'C', null, null].map((name, year) =>
    seen(name, `201${year}-09-01`),
  );
  const match = (subject, target, whole) => ({
    encounterIds: [subject.encounterId],
    sameAs: target?.encounterId ?? null,
    whole,
  });
  const identities = (...matches) =>
    assuming([a, b1, b2, c, x, y], matches).map(({ individual }) => individual);

  it('move one encounter, or merge whole animals along a chain', () => {
    expect(identities(match(b1, a, false))).toEqual(['A', 'A', 'B', 'C', null, null]);
    expect(identities(match(c, b1, true), match(b1, a, true))).toEqual(['A', 'A', 'A', 'A', null, null]);
  });

  it('make one newcomer of two encounters, in whichever order they were proposed', () => {
    const [first, second] = identities(match(y, x, true), match(x, null, true)).slice(4);
    expect(first).toMatch(/^new/);
    expect(second).toBe(first);
  });

  it('give a variant of the data, beside those by quality and side', () => {
    const poor = seen('A', '2011-09-02', { quality: 5, sides: { left: 5 } });
    const { dataset, variants } = prepareSource(source([a, b1, poor], { suspected: [match(b1, a, true)] }));
    expect(capturesOf(dataset)).toEqual(['U0', '0U']);
    expect(Object.fromEntries(variants.map(({ label, dataset }) => [label, capturesOf(dataset)]))).toEqual({
      'Quality at least 4': ['UU', '0U'],
      'Quality at least 5': ['UU', '0U'],
      'Quality at least 6': ['U0', '0U'],
      'Quality at least 8': ['U0', '0U'],
      'Only the left side': [],
      'With 1 suspected match': ['UU'],
    });
  });
});

describe('changes', () => {
  const before = [seen('A', '2019-09-01'), seen('B', '2019-09-01'), seen('B', '2020-09-01')];
  const changesTo = (after) => changesBetween(datasetFrom(source(before)), datasetFrom(source(after)));

  it('are none for what the rules leave out', () => {
    expect(changesTo([...before, seen('Z', '2020-09-01', { quality: 1 }), seen('Z', '2020-05-01')])).toEqual(
      [],
    );
  });

  it('name the occasions and animals, but not those that a new occasion only lengthens', () => {
    expect(changesTo([...before, seen('A', '2021-09-01', { sex: 'M' }), seen('C', '2021-09-01')])).toEqual([
      'New occasions: 2021.',
      'New animals: C.',
      'Seen on other occasions than before: A.',
      'Sex changed: A.',
    ]);
  });

  it('include θ and lengths, which no history shows', () => {
    expect(changesTo([...before, seen(null, '2020-09-01', { grade: 'C' })])).toEqual([
      'The recognisable share θ was 100% and is now 75.0% of 4 encounters.',
    ]);
    expect(changesTo(before.map((sighting) => ({ ...sighting, lengthMetres: 3 })))).toEqual([
      expect.stringContaining('Lengths'),
    ]);
  });
});
