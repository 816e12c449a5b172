import { describe, expect, it } from 'vitest';
import { Random } from '@/lib/numerics/random';
import { range, sum } from '@/lib/numerics/sum';
import { chiSquareUpperTail } from '@/lib/numerics/tails';
import type { HistoryData } from '../data';
import { groupedBySex } from '../sexes';
import { historiesOf } from '../testing';
import { simulateHistories, type Population } from '../validation/population';
import { testFit, type FitTest, type TestRow } from '.';
import { exact, pearson, type Table } from './contingency';
import { drawCohort } from './overdispersed';

const OPEN: Population = { arrivals: [400, 150, 150, 150, 150, 150], phi: 0.8, p: 0.5 };
const CLOSED: Population = { arrivals: [200, 0, 0, 0, 0, 0], phi: 1, p: 0.3 };

function rowOf(data: HistoryData, test: FitTest, name: string, group?: string): TestRow | undefined {
  return testFit({ data, test }).tests.find((row) => row.name === name && row.group === group);
}

describe('tables', () => {
  const pOf = (...args: Parameters<typeof exact>): number => chiSquareUpperTail(exact(...args).statistic, 1);

  it("give Fisher's tea taster 34 of 70", () =>
    expect(
      pOf(
        [
          [3, 1],
          [1, 3],
        ],
        'as-improbable',
      ),
    ).toBeCloseTo(34 / 70, 10));

  it('give the p-value of Program RELEASE, where the usual exact test gives 1', () => {
    const table: Table = [
      [14, 12],
      [10, 7],
    ];
    expect(pOf(table, 'as-distant')).toBeCloseTo(0.7654, 4);
    expect(pOf(table, 'as-improbable')).toBe(1);
  });

  it("give Pearson's n (ad − bc)² over the margins", () => {
    expect(
      pearson([
        [10, 30],
        [20, 40],
      ]).statistic,
    ).toBeCloseTo((100 * 200 ** 2) / (30 * 70 * 40 * 60), 10);
  });

  it('stay finite when the p-value underflows', () => {
    const table: Table = [
      [9000, 1000],
      [1000, 9000],
    ];
    // For large counts the exact test approaches the likelihood ratio, 2 Σ O ln(O / E).
    const G = 4 * (9000 * Math.log(1.8) + 1000 * Math.log(0.2));
    expect(exact(table, 'as-distant').statistic / G).toBeCloseTo(1, 3);
  });
});

describe('RELEASE and U-CARE', () => {
  it('count 3.SR as by hand, without the animals that were not released', () => {
    const data = historiesOf({ '111': 10, '110': 20, '011': 30, '010': 40, '101': 7 }, { '010': -50 });
    expect(rowOf(data, 'ucare', '3.SR', 'A')?.statistic).toBeCloseTo(
      (100 * 200 ** 2) / (30 * 70 * 40 * 60),
      10,
    );
    expect(rowOf(data, 'ucare', '3.SR', 'B')).toMatchObject({ statistic: 0, df: 0, p: null });
    expect(rowOf(data, 'ucare', 'total')?.df).toBe(1);
  });

  it('pool a sparse table of 2.CL and TEST2 down to one that is not', () => {
    // At occasion 2 the next captures of the missed are 20, 10, 5, 1, and of the caught 20, 5, 10, 0.
    const data = historiesOf({
      '101000': -20,
      '100100': -10,
      '100010': -5,
      '100001': -1,
      '011000': -20,
      '010100': -5,
      '010010': -10,
    });
    const pooled: Table = [
      [10, 5],
      [6, 10],
    ];
    expect(rowOf(data, 'ucare', '2.CL')).toMatchObject(pearson(pooled));
    expect(rowOf(data, 'release', 'TEST2')).toMatchObject(pearson([[20, 20], ...pooled]));
  });

  it('find transients, and say which way the test leans', () => {
    const data = simulateHistories(new Random(1), OPEN);
    const transients = ['010000', '001000', '000100'].map((captures) => ({
      captures,
      frequency: 80,
      group: 0,
      covariates: [],
    }));
    const { warnings } = testFit({
      data: { ...data, histories: [...data.histories, ...transients] },
      test: 'ucare',
    });
    expect(warnings.join()).toMatch(/3\.SR fails.*pass through/);
  });

  it('find animals that stay away for several occasions', () => {
    const data = simulateHistories(new Random(1), {
      ...OPEN,
      p: 0.8,
      emigration: { emigrate: 0.3, stayAway: 0.8 },
    });
    expect(testFit({ data, test: 'ucare' }).warnings.join()).toMatch(/2\.CT fails.*It raises it/);
  });

  it('do not take sparse data for a good fit', () => {
    const result = testFit({ data: historiesOf({ '110': 1, '001': 4 }), test: 'release' });
    expect(result).toMatchObject({ cHat: null, warnings: [expect.stringContaining('no evidence')] });
  });
});

describe('closure', () => {
  it("gives Otis's statistic as by hand", () => {
    // Twelve animals seen twice in three occasions lie 1 apart, where 4/3 is expected with variance 2/9 each.
    const row = rowOf(historiesOf({ '110': 6, '011': 6, '100': 9 }), 'closure', 'otis');
    expect(row?.statistic).toBeCloseTo(-1 / 3 / Math.sqrt(2 / 9 / 12), 10);
  });

  it('is rejected by both tests in an open population', () => {
    const { tests } = testFit({ data: simulateHistories(new Random(1), OPEN), test: 'closure' });
    expect(tests.map(({ p }) => Number(p) < 0.001)).toEqual([true, true]);
  });

  it("omits Stanley and Burnham's test when an occasion is empty", () => {
    const { tests, warnings } = testFit({
      data: historiesOf({ '1010': 9, '1001': 9, '0010': 9 }),
      test: 'closure',
    });
    expect(tests.map(({ name }) => name)).toEqual(['otis']);
    expect(warnings.join()).toContain('occasion 2');
  });
});

it.each([
  ['ucare', 'total', OPEN],
  ['release', 'total', OPEN],
  ['closure', 'otis', CLOSED],
  ['closure', 'stanley-burnham', CLOSED],
] as const)('%s %s has p-values that average one half when the model is right', (test, name, population) => {
  const random = new Random(1);
  const mean =
    sum(range(1, 100), () => Number(rowOf(simulateHistories(random, population), test, name)?.p)) / 100;
  // The standard error of this mean is 0.03.
  expect(Math.abs(mean - 0.5)).toBeLessThan(0.1);
});

describe('the median c-hat', () => {
  const chances = { occasions: 6, survival: () => 0.8, capture: () => 0.5, loss: () => 0 };
  const options = { formulas: { phi: '.', p: '.' }, replicates: 6 };
  const study = (random: Random, copies: number): HistoryData => {
    const drawn = range(1, 5).flatMap((first) => drawCohort(random, chances, first, 200 / copies, 1));
    const histories = drawn.map(({ captures }) => ({
      captures,
      frequency: copies,
      group: 0,
      covariates: [],
    }));
    return { occasions: 6, groups: ['1'], covariates: [], intervals: null, histories };
  };

  it('simulates counts with c times the binomial variance', () => {
    const random = new Random(1);
    // An animal released on the fifth occasion is seen on the sixth with probability 0.4.
    const counts = range(1, 2000).map(() =>
      sum(drawCohort(random, chances, 5, 200, 2.5), ({ captures, frequency }) =>
        captures.endsWith('1') ? frequency : 0,
      ),
    );
    const ratio = sum(counts, (count) => (count - 80) ** 2) / 2000 / (200 * 0.4 * 0.6);
    expect(Math.abs(ratio - 2.5)).toBeLessThan(0.25);
  });

  it.each([1, 2])('is about %i when each history is that many animals', (copies) => {
    const random = new Random(1);
    const cHats = range(1, 9).map(
      () => testFit({ data: study(random, copies), test: 'median-chat', options }).cHat ?? 0,
    );
    expect(Math.abs(cHats.sort((a, b) => a - b)[4] - copies)).toBeLessThan(0.2 * copies);
  });

  it('repeats with its seed, and refuses a model with no degree of freedom', () => {
    const request = { data: study(new Random(2), 2), test: 'median-chat', options } as const;
    expect(testFit(request)).toEqual(testFit(request));
    expect(() => testFit({ data: historiesOf({ '11': 5, '10': 5 }), test: 'median-chat' })).toThrow(
      'too few distinct',
    );
  });
});

it('counts unsexed animals as either sex, apart or pooled', () => {
  const groupsOf = (data: HistoryData, rule: Parameters<typeof groupedBySex>[1]): string[] => {
    const { groups, histories } = groupedBySex(data, rule);
    return histories.map(({ group }) => groups[group]);
  };
  const coded = historiesOf({ UF0: 1, M0M: 1, UU0: 1 });
  expect((['F', 'M', 'U', 'pool'] as const).map((rule) => groupsOf(coded, rule).join())).toEqual([
    'F,M,F',
    'F,M,M',
    'F,M,U',
    'all,all,all',
  ]);
  const grouped = historiesOf({ '11': 1 }, { '10': 1 });
  expect(groupsOf({ ...grouped, groups: ['U', 'M'] }, 'F')).toEqual(['F', 'M']);
  expect(() => groupedBySex(grouped, 'F')).toThrow('do not give sexes');
});
