import { work } from '@/lib/platform/jobs/queue';
import { demoJob } from '@/lib/demo/build';
import { resumeDemos } from '@/lib/demo/study';
import { importJob, resumeImports } from '@/lib/exchange/importing/job';
import { resumeSelfChecks, selfCheckJob } from '@/lib/catalogue/matching/self-check';
import { resumeTracing, tracingJob } from '@/lib/catalogue/fins/tracing';

/** Makes this process take jobs, beginning with those that the last run left unfinished. */
export async function startJobs(): Promise<void> {
  await resumeTracing();
  await resumeDemos();
  await resumeSelfChecks();
  await resumeImports();
  await work('run-import', importJob);
  await work('trace-photo', tracingJob);
  await work('build-demo', demoJob);
  await work('check-catalogue', selfCheckJob);
}
