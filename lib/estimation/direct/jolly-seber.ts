/**
 * The direct Jolly-Seber estimates, with the small-sample corrections and variances of Pollock et al. (1990).
 * On each occasion n are caught, m of them marked; R are released, r of them caught again; and z are caught before
 * and after but not then. With a prime for the next occasion,
 *
 *     M = m + (R + 1) z / (r + 1)        N = (n + 1) M / (m + 1)        p = m / M
 *     φ = M′ / (M − m + R)               B = N′ − φ (N − n + R)
 *
 * Groups are pooled, φ covers the whole gap, and nothing is forced into its range.
 */
import { InputError } from '@/lib/errors';
import { range } from '@/lib/numerics/sum';
import { pooled, requireHistories, type CountData, type HistoryData } from '../data';
import { dataCautions } from '../fitting/fit';
import type { FitOptions } from '../fitting/model';
import { animalsWhere, stratify, checkedGaps, isCaught, type History } from '../fitting/strata';
import { limitsOf, NO_LIMITS } from '../intervals';
import type { Estimate, Findings } from '../result';
import { totalAbundances } from '../unrecognisable';
import { namedRows } from '../wording';

type Row = Estimate<number | null>;
type Occasion = Record<'n' | 'm' | 'R' | 'z' | 'M' | 'N' | 'q' | 'A' | 'U', number>;

/** With fewer marked animals in a catch, one match more or less moves its abundance by a fifth or more. */
const FEW = 5;

export function jollySeber(
  given: HistoryData | CountData,
  { theta, intervals }: FitOptions = {},
): Findings<number | null> {
  const data = requireHistories(given);
  const K = data.occasions;
  const cautions = dataCautions(data);
  if (K < 3) {
    throw new InputError(
      "Jolly-Seber estimates need at least three occasions. With two, use Chapman's estimator.",
    );
  }
  const [{ histories }] = stratify(pooled(data), checkedGaps(null, K)).strata;
  const occasions = range(1, K).map((i) => occasionOf(histories, i));
  const rows = (parameter: string, first: number, last: number, figure: Figure): Row[] =>
    range(first, last).map((i) => rowOf(parameter, i, ...figure(occasions[i - 1], occasions[i])));

  const estimates = [
    ...rows('N', 2, K - 1, abundance).map((row, index) => ({ ...row, seen: occasions[index + 1].n })),
    ...rows('phi', 1, K - 2, survival),
    ...rows('p', 2, K - 1, capture),
    ...rows('B', 2, K - 2, births),
  ];
  const defined = estimates.filter((row): row is Estimate => row.estimate !== null);
  const hasOtherGaps = (intervals ?? data.intervals)?.some((gap) => gap !== 1);
  return {
    estimates: [...estimates, ...(theta ? totalAbundances(defined, theta) : [])],
    warnings: [...cautions, ...warningsOn(estimates, occasions), ...(hasOtherGaps ? [WHOLE_GAP] : [])],
  };
}

function occasionOf(histories: History[], i: number): Occasion {
  const caught = histories.filter((history) => isCaught(history, i));
  const n = animalsWhere(caught, () => true);
  const m = animalsWhere(caught, ({ first }) => first < i);
  const R = animalsWhere(caught, ({ last, lost }) => !(lost && last === i));
  const r = animalsWhere(caught, ({ last }) => last > i);
  const z = animalsWhere(
    histories,
    (history) => history.first < i && history.last > i && !isCaught(history, i),
  );
  const M = m + ((R + 1) * z) / (r + 1);
  const N = ((n + 1) * M) / (m + 1);
  return { n, m, R, z, M, N, q: 1 / r - 1 / R, A: M - m + R, U: N - M };
}

type Figure = (now: Occasion, next: Occasion) => [estimate: number, variance: number];

const abundance: Figure = ({ n, m, M, N, q, A, U }) => [N, N * (N - n) * ((A * q) / M + U / (N * m))];

const capture: Figure = ({ m, z, M, q }) => {
  const p = m / M;
  return [p, p ** 2 * (1 - p) ** 2 * (q + 1 / m + 1 / z)];
};

const survival: Figure = (now, next) => {
  const { phi, V, W } = overGap(now, next);
  return [phi, phi ** 2 * (V + W) + (phi * (1 - phi)) / now.A];
};

const births: Figure = (now, next) => {
  const { n, m, R, M, N, A, U } = now;
  const { phi, V, W } = overGap(now, next);
  const B = next.N - phi * (N - n + R);
  const variance =
    B ** 2 * V +
    W * ((phi * R * U) / M) ** 2 +
    ((N - n) * (next.N - B) * U * (1 - phi)) / (N * A) +
    ((next.N - next.n) * next.U) / next.m +
    (phi ** 2 * (N - n) * U) / m;
  return [B, variance];
};

/** V and W are the relative variances that the two ends of a gap bring to its survival. */
function overGap({ m, M, q, A }: Occasion, next: Occasion): Record<'phi' | 'V' | 'W', number> {
  return { phi: next.M / A, V: ((next.M - next.m) * next.A * next.q) / next.M ** 2, W: ((M - m) * q) / A };
}

function rowOf(parameter: string, occasion: number, estimate: number, variance: number): Row {
  if (!Number.isFinite(estimate)) return { parameter, occasion, estimate: null, ...NO_LIMITS };
  const se = Number.isFinite(variance) && variance >= 0 ? Math.sqrt(Math.abs(variance)) : null;
  return { parameter, occasion, estimate, se, ...limitsOf({ estimate, se, scale: 'linear' }) };
}

function warningsOn(rows: Row[], occasions: Occasion[]): string[] {
  const on = ({ occasion = 1 }: Row): Occasion => occasions[occasion - 1];
  const where = (name: string, test: (estimate: number, row: Row) => boolean): Row[] =>
    rows.filter((row) => row.parameter === name && row.estimate !== null && test(row.estimate, row));
  const kinds: [Row[], string][] = [
    [rows.filter(({ se }) => se === null), 'Too few resightings for a standard error, or even an estimate'],
    [
      rows.filter(({ se }) => se === 0),
      'A standard error of 0 comes from small counts here, not from certainty',
    ],
    [where('N', (_, row) => on(row).m < FEW), `Unreliable, with under ${FEW} known animals in the catch`],
    [where('N', (N, row) => N < on(row).n), 'Fewer animals than were caught, which is impossible'],
    [where('phi', (phi) => phi > 1), 'Survival above 1, which is impossible'],
    [where('B', (B) => B < 0), 'A negative number of recruits, which is impossible'],
  ];
  return kinds.flatMap(([rows, what]) => (rows.length > 0 ? [`${what}: ${namedRows(rows)}.`] : []));
}

const WHOLE_GAP = 'Survival and recruits are over each whole gap, however long, and not per unit of time.';
