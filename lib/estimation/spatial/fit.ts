/** Fits a spatial model by maximum likelihood. Inputs and results are plain data, so they can cross to a thread. */
import type { Minimum } from '@/lib/numerics/minimise';
import { sum } from '@/lib/numerics/sum';
import { aicc } from '../aicc';
import { fitCautions, flawCautions } from '../fitting/cautions';
import type { Quantity } from '../fitting/design';
import { search } from '../fitting/maximise';
import { estimateQuantities } from '../fitting/precision';
import type { Estimate, Fit, ModelResult } from '../result';
import { seenByPrimary } from './animals';
import { spatialCautions } from './cautions';
import type { SpatialData } from './data';
import { Likelihood } from './likelihood';
import { labelOf, type SpatialModel } from './model';
import { poseProblem } from './problem';
import { quantitiesOf } from './quantities';

export interface SpatialResult extends ModelResult {
  fit: Fit;
}

export interface Solved {
  likelihood: Likelihood;
  minimum: Minimum;
}

/** Throws an InputError where the data cannot support the model. */
export function fitSpatial(data: SpatialData, model: SpatialModel): SpatialResult {
  return resultOf(solve(data, model));
}

export function solve(data: SpatialData, model: SpatialModel): Solved {
  const likelihood = new Likelihood(poseProblem(data, model));
  return { likelihood, minimum: search(likelihood.objective, likelihood.problem.parameters.start) };
}

/** A direction that the data cannot see shows as a flat one, so none is ruled out beforehand. */
export function estimatesOf(
  quantities: Quantity[],
  { likelihood: { objective }, minimum }: Solved,
): Estimate[] {
  const identification = { k: minimum.x.length, point: [...minimum.x], unmeasured: [] };
  return estimateQuantities(quantities, { objective, minimum, identification, cHat: 1 });
}

export function resultOf(solved: Solved): SpatialResult {
  const [{ problem }, minimum] = [solved.likelihood, solved.minimum];
  const { model, animals, survey } = problem;
  const isOpen = model.model === 'open-scr';
  // The authors' code has one entry probability more, which its optimum always sets to 1.
  const k = minimum.x.length + (isOpen && model.likelihood === 'published' ? 1 : 0);
  const seen = seenByPrimary(animals, survey.T);
  const sampleSize = isOpen ? animals.length : sum(seen, (n) => n);
  const neg2LogLik = 2 * minimum.value;
  const fit = {
    neg2LogLik,
    k,
    sampleSize,
    aicc: aicc(neg2LogLik, k, sampleSize),
    converged: minimum.converged,
  };

  const estimates = estimatesOf(quantitiesOf(problem), solved).map((row) => {
    if (row.parameter === 'Nsuper') return { ...atLeast(row, animals.length), seen: animals.length };
    // One N for all primaries is their expected value, which a single one may exceed.
    const primary = survey.T === 1 ? 1 : row.occasion;
    return row.parameter === 'N' && primary ? { ...row, seen: seen[primary - 1] } : row;
  });
  return {
    model: model.model,
    label: labelOf(model),
    fit,
    estimates,
    warnings: [...fitCautions(fit), ...spatialCautions(problem, estimates), ...flawCautions(estimates)],
  };
}

export function atLeast(row: Estimate, seen: number): Estimate {
  return row.lower === null ? row : { ...row, lower: Math.min(row.estimate, Math.max(row.lower, seen)) };
}
