/**
 * The median ĉ of Program MARK. Data are simulated from the fitted CJS model at several levels of overdispersion c,
 * and ĉ is the level at which half of them fit worse than the real data do, by deviance per degree of freedom.
 */
import { InputError } from '@/lib/errors';
import { linear, total, variable } from '@/lib/numerics/expression';
import { hessian, minimise } from '@/lib/numerics/minimise';
import { Random } from '@/lib/numerics/random';
import { inverseForm, spectrum } from '@/lib/numerics/spectrum';
import { range, sequence, sum } from '@/lib/numerics/sum';
import { presenceOnly, type HistoryData } from '../data';
import { fitModel } from '../fitting/fit';
import { identify } from '../fitting/identify';
import { objectiveOf } from '../fitting/maximise';
import type { FitOptions } from '../fitting/model';
import { Probability } from '../fitting/probability';
import { poseProblem, type Problem } from '../fitting/problem';
import { animalsWhere, isCaught, type History, type StratifiedData } from '../fitting/strata';
import { cjs } from '../likelihood/cjs';
import type { Formulas } from '../models';
import type { Estimate } from '../result';
import { drawCohort, type Chances } from './overdispersed';
import { overdispersionWarnings, type FitTestResult } from './result';

export interface MedianChatOptions extends Pick<FitOptions, 'intervals' | 'occasionCovariates'> {
  /** Both `g*t` unless given. */
  formulas?: Pick<Formulas, 'phi' | 'p'>;
  /** Data sets at each level. */
  replicates?: number;
  seed?: number;
}

interface Trial {
  c: number;
  fitsWorse: boolean;
}

const LEVELS = 10;

export function medianChat(
  data: HistoryData,
  { formulas, replicates = 20, seed = 1, ...options }: MedianChatOptions = {},
  onProgress?: (done: number, total: number) => void,
): FitTestResult {
  const structure = { formulas: { phi: formulas?.phi ?? 'g*t', p: formulas?.p ?? 'g*t' } };
  const plain = presenceOnly(data);
  const { fit, estimates } = fitModel(cjs, plain, structure, options);
  const { data: stratified } = poseProblem(cjs, plain, structure, options);
  const observed = misfit(stratified, fit.neg2LogLik, fit.k);
  if (stratified.covariates.length > 0) throw new InputError(NO_COVARIATES);
  if (observed === null || !fit.converged) throw new InputError(TOO_SPARSE);

  const random = new Random(seed);
  const highest = Math.max(3, observed + 1);
  const levels = range(0, LEVELS - 1).map((step) => 1 + ((highest - 1) * step) / (LEVELS - 1));
  const trials = levels.flatMap((c, level) => {
    const misfits = range(1, replicates).map(() => {
      const histories = simulate(random, stratified, estimates, c);
      return refit(
        poseProblem(cjs, { ...plain, groups: [...stratified.groups], histories }, structure, options),
      );
    });
    onProgress?.(level + 1, LEVELS);
    return misfits.flatMap((simulated) =>
      simulated === null ? [] : [{ c, fitsWorse: simulated > observed }],
    );
  });
  const crossing = halfway(trials);
  return {
    tests: [],
    ...crossing,
    warnings: warningsOn(crossing.cHat, trials, highest, LEVELS * replicates),
  };
}

/** Deviance per degree of freedom; null if there is no degree of freedom. */
function misfit({ strata, K }: StratifiedData, neg2LogLik: number, k: number): number | null {
  const cohorts = strata
    .flatMap(({ histories }) => range(1, K).map((f) => histories.filter(({ first }) => first === f)))
    .filter((cohort) => cohort.length > 0);
  const saturated = sum(cohorts, (cohort) => {
    const size = animalsWhere(cohort, () => true);
    return sum(cohort, ({ animals }) => animals * Math.log(animals / size));
  });
  const df = sum(cohorts, ({ length }) => length - 1) - k;
  return df > 0 ? (neg2LogLik + 2 * saturated) / df : null;
}

function refit(problem: Problem): number | null {
  const { value } = minimise(objectiveOf(problem), problem.start);
  return misfit(problem.data, 2 * value, identify(problem).k);
}

function simulate(
  random: Random,
  stratified: StratifiedData,
  estimates: Estimate[],
  c: number,
): HistoryData['histories'] {
  return stratified.strata.flatMap(({ group, histories }) => {
    const name = stratified.groups[group];
    const own = estimates.filter((row) => (row.group ?? name) === name);
    const chances = chancesOf(stratified, own, histories);
    const cohortSize = (f: number): number => animalsWhere(histories, ({ first }) => first === f);
    return range(1, stratified.K)
      .flatMap((f) => drawCohort(random, chances, f, cohortSize(f), c))
      .map((history) => ({ ...history, group, covariates: [] }));
  });
}

/** Losses happen at the observed rates, since they too add to the distinct histories and so to the deviance. */
function chancesOf({ K, gaps }: StratifiedData, estimates: Estimate[], histories: History[]): Chances {
  const fitted = (name: string, i: number): number =>
    estimates.find(({ parameter, occasion = i }) => parameter === name && occasion === i)?.estimate ?? NaN;
  const caught = (i: number): number => animalsWhere(histories, (history) => isCaught(history, i));
  return {
    occasions: K,
    survival: sequence((i) => fitted('phi', i) ** gaps[i - 1]),
    capture: sequence((i) => fitted('p', i)),
    loss: sequence(
      (i) => animalsWhere(histories, ({ last, lost }) => lost && last === i) / Math.max(1, caught(i)),
    ),
  };
}

/** Where the logistic regression of fitting worse on c crosses one half. */
function halfway(trials: readonly Trial[]): { cHat: number | null; cHatSe: number | null } {
  const undetermined = { cHat: null, cHatSe: null };
  if (new Set(trials.map(({ fitsWorse }) => fitsWorse)).size < 2) return undetermined;
  const coefficients = [variable(0), variable(1)];
  const lnL = total(
    trials.map(({ c, fitsWorse }) =>
      Probability.fromLogit(linear(coefficients, [1, c])).lnOutcome(fitsWorse),
    ),
  );
  const objective = objectiveOf({ lnL, start: [0, 0] });
  const { x } = minimise(objective, [0, 0]);
  const [intercept, slope] = x;
  if (slope <= 0) return undetermined;

  const cHat = -intercept / slope;
  const curvatures = spectrum(hessian(objective, x));
  // Where the levels separate the outcomes completely, the curve is a step and its error is unknown.
  const isStep = curvatures.some(({ value }) => value < 1e-4);
  return {
    cHat,
    cHatSe: isStep ? null : Math.sqrt(inverseForm(curvatures, Float64Array.of(1, cHat))) / slope,
  };
}

function warningsOn(
  cHat: number | null,
  trials: readonly Trial[],
  highest: number,
  simulated: number,
): string[] {
  const warnings = overdispersionWarnings(cHat ?? 0);
  if (trials.length < simulated) {
    warnings.push(
      `Left out: ${simulated - trials.length} of ${simulated} simulated data sets, too sparse to have a deviance.`,
    );
  }
  if (cHat === null) {
    const worse = trials.filter(({ fitsWorse }) => fitsWorse).length;
    warnings.push(
      `No c-hat could be found: ${worse} of ${trials.length} simulated data sets fitted worse than the real one, ` +
        'with no rise as overdispersion grew. If nearly all did, there is no sign of overdispersion: take c-hat as 1.',
    );
  } else if (cHat < 1 || cHat > highest) {
    warnings.push(
      `c-hat lies outside the simulated levels, 1 to ${highest.toFixed(1)}, so it is an extrapolation.` +
        (cHat < 1 ? ' A value under 1 counts as 1.' : ''),
    );
  }
  return warnings;
}

const NO_COVARIATES =
  'The median c-hat is not defined for covariates of animals. Test the model without them.';
const TOO_SPARSE =
  'There are too few distinct histories to judge the fit of this model. Give simpler formulas for phi and p.';
