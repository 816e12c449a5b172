/** Spreads simulations over the threads. Their seeds are drawn first, so the answer is the same however many run. */
import { mapLimited } from '@/lib/collections';
import { resamplingOf, summariseBootstrap, type Bootstrap } from '@/lib/estimation/spatial/bootstrap';
import type { Examined, SpatialRequest } from '@/lib/estimation/spatial/examine';
import { judgeTrials, type Experiment, type ModelPerformance } from '@/lib/estimation/validation/experiment';
import { Random } from '@/lib/numerics/random';
import { range } from '@/lib/numerics/sum';
import { runInThread, THREADS } from '@/lib/platform/threads/pool';

/** Told after each piece of work. It cancels the rest by throwing. */
export type OnProgress = (done: number, total: number) => void | Promise<void>;

export interface Replication {
  replicates: number;
  seed: number;
}

export function inThreads<Item, Result>(
  items: readonly Item[],
  work: (item: Item) => Promise<Result>,
  onProgress: OnProgress,
): Promise<Result[]> {
  let done = 0;
  return mapLimited(items, THREADS, async (item) => {
    const result = await work(item);
    await onProgress(++done, items.length);
    return result;
  });
}

function seedsOf({ replicates, seed }: Replication): number[] {
  const random = new Random(seed);
  return range(1, replicates).map(() => random.seed());
}

export async function runBootstrap(
  { data, model }: SpatialRequest,
  fitted: Pick<Examined, 'result' | 'misfit'>,
  replication: Replication,
  onProgress: OnProgress,
): Promise<Bootstrap> {
  const resampling = resamplingOf(data, model, fitted);
  const refit = (seed: number) => runInThread('replicate', { ...resampling, seed });
  return summariseBootstrap(fitted, await inThreads(seedsOf(replication), refit, onProgress));
}

/** Every experiment gets the same seeds. */
export async function runExperiments(
  experiments: readonly Experiment[],
  replication: Replication,
  onProgress: OnProgress,
): Promise<ModelPerformance[][]> {
  const seeds = seedsOf(replication);
  const requests = experiments.flatMap((experiment) => seeds.map((seed) => ({ experiment, seed })));
  const trials = await inThreads(requests, (request) => runInThread('runTrial', request), onProgress);
  return experiments.map((experiment, index) =>
    judgeTrials(experiment, trials.slice(index * seeds.length, (index + 1) * seeds.length)),
  );
}
