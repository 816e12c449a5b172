import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { deduceFins } from './deduction';

const fin = (id, left, more = {}) => ({
  ...{ id, doubtful: false, isFree: true },
  bounds: { left, top: 400, width: 100, height: 100 },
  ...more,
});
const box = (left, width) => ({ unit: 'pixel', left, top: 380, width, height: 140 });
const nth = (number, from = 'left') => ({ from, nth: number });

function deduce(fins, hints, animals = Object.keys(hints).length) {
  const claimants = Object.entries(hints).map(([id, hint]) => ({ id, hint }));
  return Object.fromEntries(deduceFins({ width: 1000, height: 800, fins, animals }, claimants));
}

const TWO = [fin('main', 700), fin('other', 100)];

it('gives no fin to either of two rows that say nothing, even if only one fin was found', () => {
  expect(deduce(TWO, { A: null, B: null })).toEqual({});
  expect(deduce([TWO[0]], { A: null, B: null })).toEqual({});
});

describe('by boxes', () => {
  it('takes the fin in the box, in fractions too, and pairs the last row with the last fin', () => {
    const fractions = { unit: 'fraction', left: 0, top: 0.4, width: 0.3, height: 0.3 };
    expect(deduce(TWO, { A: fractions, B: null })).toEqual({ A: 'other', B: 'main' });
  });

  it('pairs nothing up where a fin is to spare, is doubtful or lies outside the last row’s box', () => {
    const A = box(80, 140);
    expect(deduce([...TWO, fin('third', 400)], { A, B: null })).toEqual({ A: 'other' });
    expect(deduce([fin('main', 700, { doubtful: true }), TWO[1]], { A, B: null })).toEqual({ A: 'other' });
    expect(deduce(TWO, { A, B: box(400, 100) })).toEqual({ A: 'other' });
  });

  it('finds a mother’s fin once her calf, within her box, has its own', () => {
    expect(deduce(TWO, { mother: box(0, 1000), calf: box(80, 140) })).toEqual({
      mother: 'main',
      calf: 'other',
    });
  });

  it('asks where two boxes hold the same fins, or a fin that a person has placed', () => {
    expect(deduce(TWO, { A: box(80, 140), B: box(70, 150) })).toEqual({});
    expect(deduce(TWO, { A: box(0, 1000), B: box(0, 1000) })).toEqual({});
    expect(deduce([TWO[0], fin('other', 100, { isFree: false })], { A: box(80, 140) }, 2)).toEqual({});
  });

  it('takes the main fin of a crop that has one name', () => {
    expect(deduce([...TWO, fin('third', 300)], { A: box(0, 500) })).toEqual({ A: 'other' });
  });
});

describe('by places', () => {
  it('counts from either side', () => {
    expect(deduce(TWO, { A: nth(1), B: nth(1, 'right') })).toEqual({ A: 'other', B: 'main' });
    expect(deduce(TWO, { A: nth(1) })).toEqual({ A: 'other' });
  });

  it('asks if a fin is missing, is to spare, or stands behind another', () => {
    const hints = { A: nth(1), B: nth(2) };
    expect(deduce([TWO[0]], hints)).toEqual({});
    expect(deduce([...TWO, fin('third', 400)], hints)).toEqual({});
    expect(deduce([fin('near', 100), fin('far', 130)], hints)).toEqual({});
    expect(deduce(TWO, { A: nth(2, 'middle'), B: null })).toEqual({});
  });
});

it('never gives a fin twice or one that is taken, whatever the order of the rows', () => {
  const hint = fc.oneof(
    fc.constant(null),
    fc.tuple(fc.nat(900), fc.integer({ min: 50, max: 600 })).map(([left, width]) => box(left, width)),
    fc
      .tuple(fc.integer({ min: 1, max: 4 }), fc.constantFrom('left', 'right', 'middle'))
      .map(([at, from]) => nth(at, from)),
  );
  const places = fc.array(fc.tuple(fc.nat(900), fc.boolean()), { maxLength: 4 });
  fc.assert(
    fc.property(places, fc.array(hint, { minLength: 1, maxLength: 4 }), (found, hints) => {
      const fins = found.map(([left, isFree], at) => fin(`fin ${at}`, left, { isFree }));
      const rows = hints.map((one, at) => [`row ${at}`, one]);
      const deduced = deduce(fins, Object.fromEntries(rows));
      const given = Object.values(deduced);
      expect(fins.filter(({ id, isFree }) => isFree && given.includes(id))).toHaveLength(given.length);
      expect(deduce(fins, Object.fromEntries(rows.toReversed()))).toEqual(deduced);
    }),
    { seed: 1, numRuns: 500 },
  );
});
