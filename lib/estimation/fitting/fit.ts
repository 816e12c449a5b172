/** Fits any open model by maximum likelihood. */
import { InputError } from '@/lib/errors';
import { aicc } from '../aicc';
import { sampleCautions } from '../closed/cautions';
import { summarise } from '../closed/sample';
import type { HistoryData } from '../data';
import type { Estimate, Findings, Fit } from '../result';
import { totalAbundances } from '../unrecognisable';
import { fitCautions, flawCautions } from './cautions';
import { identify } from './identify';
import { objectiveOf, search } from './maximise';
import type { Model, OpenOptions, Structure } from './model';
import { estimateQuantities } from './precision';
import { poseProblem } from './problem';

export function fitModel(
  model: Model,
  data: HistoryData,
  structure: Structure,
  options: OpenOptions,
): Findings & { fit: Fit } {
  const cautions = dataCautions(data);
  const cHat = inflation(options.cHat);
  const problem = poseProblem(model, data, structure, options);
  const objective = objectiveOf(problem);
  const minimum = search(objective, problem.start);
  const identification = identify(problem);
  const estimates = estimateQuantities(problem.quantities, { objective, minimum, identification, cHat });

  const [neg2LogLik, { k }, { sampleSize }] = [2 * minimum.value, identification, problem];
  const fit = {
    neg2LogLik,
    k,
    sampleSize,
    aicc: aicc(neg2LogLik, k, sampleSize),
    converged: minimum.converged,
    ...(cHat > 1 && { cHat, qaicc: aicc(neg2LogLik / cHat, k, sampleSize) }),
  };
  return {
    fit,
    estimates: withDerived(estimates, model, data, options),
    warnings: [
      ...fitCautions(fit),
      ...cautions,
      ...problem.warnings,
      ...flawCautions(estimates),
      ...(model.cautions?.(estimates) ?? []),
    ],
  };
}

export function withDerived(
  estimates: Estimate[],
  model: Model,
  data: HistoryData,
  { theta }: OpenOptions,
): Estimate[] {
  return [
    ...estimates,
    ...(model.derive?.(estimates, data) ?? []),
    ...(theta ? totalAbundances(estimates, theta) : []),
  ];
}

/** Refuses data from which no open model can estimate anything. */
export function dataCautions(data: HistoryData): string[] {
  const sample = summarise(data);
  if (sample.recaptures === 0) {
    throw new InputError(
      'No animal was seen on more than one occasion, and without resightings neither survival nor abundance ' +
        'can be estimated. Survey again, or look for matches that were missed.',
    );
  }
  return sampleCautions(sample);
}

/** Data that vary less than the model expects are no reason to narrow its intervals. */
function inflation(cHat = 1): number {
  if (!(cHat > 0 && Number.isFinite(cHat))) {
    throw new InputError(
      `The overdispersion c-hat must be above 0, not ${cHat}. Take it from a test of fit.`,
    );
  }
  return Math.max(1, cHat);
}
