/** Simulates a study of a known population, fits models to it, and sums up many such trials. */
import { unlessRefused } from '@/lib/errors';
import { Random } from '@/lib/numerics/random';
import { estimate } from '../estimate';
import type { Candidate } from '../models';
import type { AnyResult } from '../result';
import { basisOf, scoreOf } from '../spatial/compare';
import { fitSpatial } from '../spatial/fit';
import { labelOf, type SpatialModel } from '../spatial/model';
import { truthsOf, type SpatialPopulation } from '../spatial/population';
import { simulateSpatial } from '../spatial/simulate';
import type { Design } from '../spatial/survey';
import { performanceOf, type Performance, type Truth } from './performance';
import { simulateHistories, type Population } from './population';

export type Experiment =
  | { design: Design; population: SpatialPopulation; models: SpatialModel[] }
  | { population: Population; candidate: Candidate; truths: Truth[] };

/** For each model, its result; null if it could not be fitted. */
export type Replicate = (AnyResult | null)[];

export interface ModelPerformance {
  label: string;
  failed: number;
  /** The trials in which AICc put it first, or null where it had no rival. */
  chosen: number | null;
  parameters: Performance[];
}

export function runTrial({ experiment, seed }: { experiment: Experiment; seed: number }): Replicate {
  const random = new Random(seed);
  if ('candidate' in experiment) {
    const data = simulateHistories(random, experiment.population);
    return [unlessFailed(() => estimate({ data, candidate: experiment.candidate }))];
  }
  const data = simulateSpatial(random, experiment.design, experiment.population);
  return experiment.models.map((model) => unlessFailed(() => fitSpatial(data, model)));
}

function unlessFailed(fit: () => AnyResult): AnyResult | null {
  const result = unlessRefused(fit, () => null);
  return result?.fit?.converged === false ? null : result;
}

export function judgeTrials(experiment: Experiment, trials: readonly Replicate[]): ModelPerformance[] {
  const judge = (index: number, label: string, truths: Truth[], chosen: number | null): ModelPerformance => {
    const fits = trials.flatMap((trial) => (trial[index] ? [trial[index].estimates] : []));
    return { label, failed: trials.length - fits.length, chosen, parameters: performanceOf(fits, truths) };
  };
  if ('candidate' in experiment) return [judge(0, experiment.candidate.model, experiment.truths, null)];

  const { models, population } = experiment;
  const hasTelemetry = 'tagging' in population && population.tagging.chance > 0;
  const bases = models.map((model) => basisOf(model, hasTelemetry));
  return models.map((model, index) => {
    const rivals = [...bases.keys()].filter((other) => other !== index && bases[other] === bases[index]);
    const wins = trials.filter((trial) => {
      const score = (at: number): number => (trial[at]?.fit ? scoreOf(trial[at].fit) : Infinity);
      return rivals.every((rival) => score(index) < score(rival));
    });
    return judge(index, labelOf(model), truthsOf(population), rivals.length > 0 ? wins.length : null);
  });
}
