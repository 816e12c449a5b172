import { describe, expect, it } from 'vitest';
import { WHITE_SHARK_LIFE } from '@/lib/catalogue/study/presets';
import type { Description } from '@/lib/histories/description';
import type { CatalogueInput } from '../data/input';
import { composition } from './composition';
import { tagging } from './tagging';

const inputWith = (fields: object): CatalogueInput =>
  ({
    kind: 'catalogue',
    rules: { sex: null, maturity: [] },
    lifeHistory: WHITE_SHARK_LIFE,
    ...fields,
  }) as unknown as CatalogueInput;

describe('sexes and sizes', () => {
  function judge([F, M]: number[], [small, large]: number[], fields = {}) {
    const lengths = [...Array<number>(small).fill(2), ...Array<number>(large).fill(4)];
    const description = { composition: { all: { F, M, U: 0 }, lengths } } as Description;
    return composition({ input: inputWith(fields), description });
  }
  const bearings = (...sample: Parameters<typeof judge>): string[] =>
    judge(...sample).map(({ bearing }) => bearing);

  it('are in doubt at an aggregation of large males', () => {
    const [sexes, sizes] = judge([33, 78], [4, 126]);
    expect([sexes.bearing, sizes.bearing]).toEqual(['against', 'against']);
    // (1 − e^(−5M)) / (1 − e^(−31M)) = 0.54, and 7.64 (1 − e^(−0.058 × 8.53)) = 2.98.
    expect(sizes.text).toMatch(/54% of all animals are under 5 years old, or 3\.0 m.*4 of 130.*younger/);
  });

  it('support the assumption only in a sample large enough', () => {
    expect(bearings([48, 52], [55, 45])).toEqual(['for', 'for']);
    expect(bearings([3, 2], [3, 2])).toEqual(['neutral', 'neutral']);
  });

  it('are not judged where the rules chose them, or without a life history', () => {
    expect(bearings([0, 78], [0, 78], { rules: { sex: 'M', maturity: ['adult'] } })).toEqual([
      'neutral',
      'neutral',
    ]);
    expect(bearings([0, 0], [0, 78], { lifeHistory: null })).toEqual(['neutral', 'neutral']);
  });
});

describe('the effect of tagging', () => {
  const offsets = [
    { parameter: 'phi.tag', estimate: Math.log(2), lower: Math.log(1.5), upper: Math.log(3) },
    { parameter: 'return.tag', estimate: 20, lower: null, upper: null },
  ];
  const judge = (deltaAic: number) =>
    tagging({ input: inputWith({ tagEffect: { computationId: 'c', deltaAic, offsets } }) });

  it('is judged by AICc, and told as a ratio of odds', () => {
    expect(judge(6)).toMatchObject([{ bearing: 'against', link: { path: ['analyses', 'c'] } }]);
    expect(judge(6)[0].text).toMatch(
      /staying by 2\.00 \(95% interval 1\.50 to 3\.00\).*coming back could not be estimated/,
    );
    expect(judge(1.9)).toMatchObject([{ bearing: 'for' }]);
  });

  it('is missed only in a study with tags', () => {
    expect(tagging({ input: inputWith({ tags: 3 }) })).toMatchObject([{ bearing: 'neutral' }]);
    expect(tagging({ input: inputWith({ tags: 0 }) })).toEqual([]);
  });
});
