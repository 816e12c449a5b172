import { InputError } from '@/lib/errors';
import { db } from '@/lib/platform/database/client';
import { requireWanted, type Job } from '@/lib/platform/jobs/job';
import { runAnalysis } from './results/run';
import { load, store } from './stored';

/** Cancelling clears the progress, and deleting removes the row. Either way this no longer matches. */
const running = (id?: string) => ({ id, progress: { not: null } });

export const analysisJob: Job = {
  name: 'fit-analysis',
  urgency: 'awaited',
  // So that a quick analysis need not wait for a long one.
  atOnce: 2,
  unfinished: (id) => db().analysis.findMany({ where: running(id), select: { id: true } }),
  async run({ id }) {
    const row = await db().analysis.findUniqueOrThrow({ where: { id } });
    const onProgress = async (progress: number): Promise<void> =>
      requireWanted(await db().analysis.updateMany({ where: running(id), data: { progress } }));
    const { plan } = load('request', row.request);
    if (!plan) throw new InputError('This analysis has no models yet. Choose some.');
    const result = store(
      'result',
      await runAnalysis(load('input', row.input), plan, row.seed, { lane: 'bulk', onProgress }),
    );
    await db().analysis.updateMany({
      where: running(id),
      data: { progress: null, result, finishedAt: new Date() },
    });
  },
  giveUp: (id, failure) =>
    db().analysis.updateMany({ where: running(id), data: { progress: null, failure } }),
};
