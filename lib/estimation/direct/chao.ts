/**
 * Chao's (1987) estimator for animals that differ in how easily they are caught. It infers those never seen, f0,
 * from those seen once and twice, and is a lower bound where the differences are large. With r = f1 / f2,
 *
 *     N = D + f0        f0 = f1² / (2 f2)        se² = f2 (r⁴/4 + r³ + r²/2)
 *
 * Needs the histories and a recapture; ignores losses.
 */
import { logNormalInterval } from '../intervals';
import type { Findings } from '../result';
import { captureFrequencies, historiesFor, type Sample } from '../sample';

interface Unseen {
  f0: number;
  variance: number;
}

export function chao(sample: Sample): Findings {
  const { D, K } = sample;
  const [, f1, f2] = captureFrequencies(historiesFor("Chao's estimator", sample), K);
  const { f0, variance } = f2 > 0 ? classic(f1, f2) : biasCorrected(f1, D);
  const N = D + f0;
  const se = Math.sqrt(variance);
  return {
    estimates: [{ parameter: 'N', estimate: N, se, ...logNormalInterval(N, se, D) }],
    warnings: f2 > 0 ? [] : [NONE_SEEN_TWICE],
  };
}

function classic(f1: number, f2: number): Unseen {
  const r = f1 / f2;
  return { f0: f1 ** 2 / (2 * f2), variance: f2 * (r ** 4 / 4 + r ** 3 + r ** 2 / 2) };
}

/** The form that stays finite at f2 = 0. */
function biasCorrected(f1: number, D: number): Unseen {
  const f0 = f1 < 2 ? 0 : (f1 * (f1 - 1)) / 2;
  return { f0, variance: f0 + (f1 * (2 * f1 - 1) ** 2) / 4 - f1 ** 4 / (4 * (D + f0)) };
}

const NONE_SEEN_TWICE =
  "No animal was seen exactly twice, which Chao's estimator relies on. Its bias-corrected form was used " +
  'instead; treat the result as rough.';
