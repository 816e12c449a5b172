import { db } from '@/lib/platform/database/client';
import { enqueue, work } from '@/lib/platform/jobs/queue';
import { runAnalysis } from './results/run';
import { load, store } from './stored';

class Cancelled extends Error {}

/** Cancelling clears the progress, and deleting removes the row. Either way this no longer matches. */
const running = (id: string) => ({ id, progress: { not: null } });

export async function fitAnalysis(id: string): Promise<void> {
  const analysis = await db().analysis.findFirst({ where: running(id) });
  const plan = analysis && load('request', analysis.request).plan;
  if (!plan) return;
  async function onProgress(progress: number): Promise<void> {
    const { count } = await db().analysis.updateMany({ where: running(id), data: { progress } });
    if (count === 0) throw new Cancelled();
  }
  try {
    const input = load('input', analysis.input);
    const result = await runAnalysis(input, plan, analysis.seed, { lane: 'bulk', onProgress });
    const data = { progress: null, result: store('result', result), finishedAt: new Date() };
    await db().analysis.updateMany({ where: running(id), data });
  } catch (error) {
    if (!(error instanceof Cancelled)) throw error;
  }
}

async function giveUp(id: string, failure: string): Promise<void> {
  await db().analysis.updateMany({ where: running(id), data: { progress: null, failure } });
}

/** Makes this process fit analyses, beginning with those that the last run left unfinished. */
export async function startAnalysisJobs(): Promise<void> {
  const unfinished = await db().analysis.findMany({
    where: { progress: { not: null } },
    select: { id: true },
  });
  await enqueue(
    db(),
    'fit-analysis',
    unfinished.map(({ id }) => id),
    'awaited',
  );
  // Two at once, so that a quick analysis need not wait for a long one.
  await work('fit-analysis', { run: fitAnalysis, giveUp, atOnce: 2 });
}
