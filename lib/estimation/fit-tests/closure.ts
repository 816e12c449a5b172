/** Tests of whether a population was closed. Groups are pooled, and losses on capture ignored. */
import { InputError } from '@/lib/errors';
import { range, sum } from '@/lib/numerics/sum';
import { normalLowerTail } from '@/lib/numerics/tails';
import { count } from '@/lib/wording';
import { mt } from '../likelihood/mt';
import { summarise, type Sample } from '../sample';
import { pooled, type HistoryData } from '../data';
import { animalsWhere, stratify, checkedGaps, isCaught, type History } from '../fitting/strata';
import { namedOccasions } from '../wording';
import { isSparse, pearson, tested, type Table } from './contingency';
import { addUp, SIGNIFICANT, withP, type FitTestResult, type TestRow } from './result';

const FEW_ANIMALS = 10;

export function closure(data: HistoryData): FitTestResult {
  const sample = summarise(data);
  if (sample.K < 3) throw new InputError('A test of closure needs at least three occasions.');
  if (sample.recaptures === 0) {
    throw new InputError('No animal was seen on more than one occasion, so closure cannot be tested.');
  }
  const [{ histories }] = stratify(pooled(data), checkedGaps(null, sample.K)).strata;
  const parts = [otis(histories, sample.K), stanleyBurnham(histories, sample)];
  const tests = parts.flatMap(({ tests }) => tests);
  const failures = tests.filter(({ p }) => p !== null && p < SIGNIFICANT).map(describeFailure);
  return { tests, warnings: [...parts.flatMap(({ warnings }) => warnings), ...failures] };
}

/** Otis et al. (1978): if animals come and go, each one's first and last captures lie closer than chance allows. */
function otis(histories: History[], K: number): FitTestResult {
  const classes = range(2, K - 1)
    .map((j) => {
      const caught = histories.filter(({ captures }) => captures.replaceAll('0', '').length === j);
      const f = animalsWhere(caught, () => true);
      return { j, f, q: sum(caught, ({ first, last, animals }) => animals * (last - first)) / f };
    })
    .filter(({ f }) => f > 0);
  const animals = sum(classes, ({ f }) => f);
  const warnings =
    animals < FEW_ANIMALS
      ? [
          `The test of Otis et al. rests on the ${count(animals, 'animal')} seen more than once but not every time, too few to rely on.`,
        ]
      : [];
  if (animals === 0) return { tests: [], warnings };

  const departure = sum(classes, ({ j, q }) => q - ((j - 1) * (K + 1)) / (j + 1));
  const variance = sum(
    classes,
    ({ j, f }) => (2 * (K - j) * (j - 1) * (K + 1)) / ((j + 2) * (j + 1) ** 2 * f),
  );
  const statistic = departure / Math.sqrt(variance);
  return { tests: [{ name: 'otis', statistic, df: null, p: normalLowerTail(statistic) }], warnings };
}

/** Stanley and Burnham (1999): model Mt against one with deaths, and that against one with recruits as well. */
function stanleyBurnham(histories: History[], sample: Sample): FitTestResult {
  const { K, occasions } = sample;
  const empty = occasions.filter(({ n }) => n === 0).map(({ t }) => t);
  if (empty.length > 0) {
    const warning = `No animal was seen on ${namedOccasions(empty)}, which leaves Stanley and Burnham's test undefined.`;
    return { tests: [], warnings: [warning] };
  }
  const p = mt(sample).estimates.flatMap(({ parameter, estimate }) => (parameter === 'p' ? [estimate] : []));
  const seenFrom = (t: number): number => 1 - p.slice(t - 1).reduce((missed, pt) => missed * (1 - pt), 1);

  const deaths = sum(occasions.slice(0, -1), ({ t, n }) => {
    const r = animalsWhere(histories, (history) => isCaught(history, t) && history.last > t);
    const A = animalsWhere(histories, ({ last }) => last >= t);
    return binomialMisfit(r, n, seenFrom(t + 1)) + binomialMisfit(n, A, p[t - 1] / seenFrom(t));
  });
  const recruits = occasions.slice(1, -1).map(({ t, m, u }): Table => {
    const z = animalsWhere(
      histories,
      (history) => history.first < t && history.last > t && !isCaught(history, t),
    );
    return [
      [m, u],
      [z, animalsWhere(histories, ({ first }) => first > t)],
    ];
  });
  const total = addUp([
    { statistic: deaths, df: K - 2 },
    ...recruits.filter((table) => !isSparse(table)).map((table) => tested(table, pearson)),
  ]);
  return { tests: [{ name: 'stanley-burnham', ...withP(total) }], warnings: [] };
}

/** A certain outcome cannot depart from its expectation. */
function binomialMisfit(successes: number, trials: number, p: number): number {
  const variance = trials * p * (1 - p);
  return variance > 0 ? (successes - trials * p) ** 2 / variance : 0;
}

function describeFailure({ name }: TestRow): string {
  const alternative =
    name === 'otis' ? 'capture probability changed over time' : 'some are easier to see than others';
  const authors = name === 'otis' ? 'Otis et al.' : 'Stanley and Burnham';
  return `The test of ${authors} fails: animals seem to have arrived or left, unless ${alternative}. Consider an open model.`;
}
