import { startComputationJobs } from '@/lib/analysis/computations/job';
import { startAnalysisJobs } from '@/lib/analysis/job';
import { startJobs } from './catalogue-jobs';

/** The one list for `serve` and `worker`. Each begins by queueing what was left unfinished. */
export async function takeEveryJob(): Promise<void> {
  await startJobs();
  await startAnalysisJobs();
  await startComputationJobs();
}
