import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Random } from '@/lib/numerics/random';
import { drawPhotos } from './draw';
import { agreementOn, errorsOf, wrongPairs } from './scoring';

it('counts false and missed matches over pairs of photos', () => {
  const answer = [1, 1, 2, 2, 3];
  expect(errorsOf(['a', 'a', 'a', 'b', 'c'], (one, other) => answer[one] === answer[other])).toEqual({
    falseMatches: { errors: 1, pairs: 7 },
    missedMatches: { errors: 2, pairs: 3 },
  });
});

it('gives the α of Krippendorff’s worked example', () => {
  // "Computing Krippendorff's Alpha-Reliability" (2011): four observers, twelve units, interval α = 0.849.
  const units = [
    [1, 1, 1],
    [2, 2, 3, 2],
    [3, 3, 3, 3],
    [3, 3, 3, 3],
    [2, 2, 2, 2],
    [1, 2, 3, 4],
    [4, 4, 4, 4],
    [1, 1, 2, 1],
    [2, 2, 2, 2],
    [5, 5, 5],
    [1, 1],
    [3],
  ];
  const { alpha } = agreementOn(units);
  expect(alpha.value).toBeCloseTo(0.849, 3);
  expect(alpha.lower).toBeLessThan(alpha.value);
  expect(alpha.upper).toBeGreaterThan(alpha.value);
});

it('has no α where nobody ever differs, and no agreement where nobody overlaps', () => {
  expect(
    agreementOn([
      [8, 8],
      [8, 8],
    ]),
  ).toEqual({ same: 2, pairs: 2, alpha: null });
  expect(agreementOn([[8], []])).toBeNull();
});

it('draws the photos and animals asked for whenever the study has them', () => {
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 1, max: 4 }), { maxLength: 8 }), fc.integer(), (sizes, seed) => {
      const lists = sizes.map((size, animal) =>
        Array.from({ length: size }, (_, photo) => `${animal}.${photo}`),
      );
      const drawn = drawPhotos(lists, 7, 4, new Random(seed));
      const most = sizes.toSorted((a, b) => b - a).slice(0, 4);
      if (most.length < 4 || most.reduce((a, b) => a + b) < 7) expect(drawn).toBeNull();
      else expect([new Set(drawn).size, new Set(drawn.map((photo) => photo[0])).size]).toEqual([7, 4]);
    }),
    { seed: 1 },
  );
});

it('names each pair that was wrong, and how', () => {
  const answers = ['x', 'y', 'y', 'z', 'z'];
  expect(wrongPairs(['A', 'A', 'B', 'C', 'C'], (one, other) => answers[one] === answers[other])).toEqual([
    { one: 0, other: 1, kind: 'missed' },
    { one: 1, other: 2, kind: 'false' },
  ]);
});
