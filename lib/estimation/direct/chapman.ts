/**
 * Chapman's (1951) form of the Lincoln-Petersen estimator. Of n animals caught, m are among M marked earlier:
 *
 *     N = (M + 1)(n + 1) / (m + 1) − 1        se² = (N + 1)(M − m)(n − m) / ((m + 1)(m + 2))
 *
 * Assumes that on each occasion every animal is as likely to be caught. With more than two occasions it takes
 * each consecutive pair alone and averages them, as Chapple et al. (2011) do, which needs the histories.
 */
import { sum } from '@/lib/numerics/sum';
import { countAnimals, type CaptureHistory } from '../data';
import { logNormalInterval, poissonInterval } from '../intervals';
import type { Estimate, Findings } from '../result';
import { listed } from '../wording';
import { FEW_RECAPTURES } from '../cautions';
import { historiesFor, type Catch, type Sample } from '../sample';

type Pair = Pick<Catch, 't' | 'M' | 'n' | 'm'>;

export function chapman(sample: Sample): Findings {
  const [, ...later] = sample.occasions;
  if (sample.K === 2) return { estimates: [{ parameter: 'N', ...twoSamples(later[0]) }], warnings: [] };

  const histories = historiesFor("With more than two occasions, Chapman's estimator", sample);
  const pairs = later.map(({ t }) => pairEndingAt(t, histories));
  const byPair = pairs.map((pair) => ({
    parameter: 'N',
    occasion: pair.t,
    ...twoSamples(pair),
    seen: pair.M + pair.n - pair.m,
  }));
  return { estimates: [...byPair, meanOf(byPair)], warnings: pairWarnings(pairs) };
}

type PairEstimate = Omit<Estimate, 'parameter'> & { se: number };

function twoSamples({ M, n, m }: Pair): PairEstimate {
  // The floor matters only to the lower limit of a nearly empty pair.
  const estimator = (m: number): number => Math.max(0, ((M + 1) * (n + 1)) / (m + 1) - 1);
  const N = estimator(m);
  const se = Math.sqrt(((N + 1) * (M - m) * (n - m)) / ((m + 1) * (m + 2)));
  return { estimate: N, se, ...poissonInterval(m, estimator) };
}

/** Occasions t − 1 and t, as if there had been no others. */
function pairEndingAt(t: number, histories: CaptureHistory[]): Pair {
  const caughtAt = (t: number) => (history: CaptureHistory) => history.captures[t - 1] !== '0';
  const stillAlive = ({ captures, frequency }: CaptureHistory): boolean =>
    frequency > 0 || /[^0]/.test(captures.slice(t - 1));
  const marked = histories.filter(caughtAt(t - 1)).filter(stillAlive);
  return {
    t,
    M: countAnimals(marked),
    n: countAnimals(histories.filter(caughtAt(t))),
    m: countAnimals(marked.filter(caughtAt(t))),
  };
}

function meanOf(pairs: PairEstimate[]): Estimate {
  const mean = sum(pairs, ({ estimate }) => estimate) / pairs.length;
  const se = Math.sqrt(sum(pairs, ({ se }) => se ** 2)) / pairs.length;
  const { lower, upper } = logNormalInterval(mean, se);
  const bounded = pairs.every((pair) => pair.upper !== null);
  return { parameter: 'N.mean', estimate: mean, se, lower, upper: bounded ? upper : null };
}

function pairWarnings(pairs: Pair[]): string[] {
  const named = (some: Pair[]): string => `Occasions ${listed(some.map(({ t }) => `${t - 1}–${t}`))}`;
  const barren = pairs.filter(({ m }) => m === 0);
  const thin = pairs.filter(({ m }) => m > 0 && m < FEW_RECAPTURES);
  const warnings = [
    'Each pair of consecutive occasions gives its own estimate. The standard error of their mean treats the ' +
      'pairs as independent, although neighbouring pairs share an occasion, so it may be too small.',
  ];
  if (barren.length > 0) {
    warnings.push(
      `${named(barren)} have no animal in common. Such a pair sets no upper limit and its figure says ` +
        'little, yet it counts in the mean. Prefer an estimator that uses all occasions together.',
    );
  }
  if (thin.length > 0) {
    warnings.push(
      `${named(thin)} have fewer than ${FEW_RECAPTURES} animals in common, too few for a reliable estimate.`,
    );
  }
  return warnings;
}
