import { db } from '@/lib/platform/database/client';
import { requireWanted, type Job } from '@/lib/platform/jobs/job';
import { definitionOf } from './kinds';
import { store } from './stored';
import { findAnalysis } from './views';

/** Cancelling clears the progress, and deleting removes the row. Either way this no longer matches. */
const running = (id?: string) => ({ id, progress: { not: null } });

export const analysisJob: Job<{ id: string; studyId: string }> = {
  name: 'fit-analysis',
  urgency: 'awaited',
  // So that a quick analysis need not wait for long simulations.
  atOnce: 5,
  unfinished: (id) => db().analysis.findMany({ where: running(id), select: { id: true, studyId: true } }),
  async run({ id, studyId }) {
    const analysis = await findAnalysis(studyId, id);
    if (!analysis) return;
    const { kind } = analysis;
    const onProgress = async (done: number, total: number): Promise<void> =>
      requireWanted(await db().analysis.updateMany({ where: running(id), data: { progress: done / total } }));
    const result = store(kind, 'result', await definitionOf(kind).run(analysis, onProgress));
    await db().analysis.updateMany({
      where: running(id),
      data: { progress: null, result, finishedAt: new Date() },
    });
  },
  giveUp: (id, failure) =>
    db().analysis.updateMany({ where: running(id), data: { progress: null, failure } }),
};
