import PgBoss from 'pg-boss';
import { isInputError, messageOf } from '@/lib/errors';
import { databaseUrl, type Transaction } from '../database/client';

/** A job names the row that it works on, and that row holds its progress and its result. */
const JOBS = ['trace-photo', 'build-demo', 'check-catalogue', 'fit-analysis'] as const;
export type JobName = (typeof JOBS)[number];

/** What someone is waiting for goes ahead of an import or a recomputation. */
export type Urgency = 'awaited' | 'bulk';

export interface JobHandler {
  /** Must be safe to run twice for the same row. */
  run: (rowId: string) => Promise<void>;
  /** Records why the job has failed for good. */
  giveUp: (rowId: string, cause: string) => Promise<void>;
  atOnce: number;
}

const RETRIES = 2;
/** pg-boss would start a long job a second time after 15 minutes. After a crash, `startJobs` resumes them. */
const LONGEST_JOB_SECONDS = 23 * 3600;

let instance: PgBoss | undefined;
let stopping = false;

function boss(): PgBoss {
  instance ??= new PgBoss({ connectionString: databaseUrl(), max: 4, schedule: false }).on('error', (error) =>
    console.error(`Job queue: ${messageOf(error)}`),
  );
  return instance;
}

export async function startQueue(): Promise<void> {
  stopping = false;
  await boss().start();
  for (const name of JOBS) {
    // The policy "short" keeps one waiting job per row.
    if (!(await boss().getQueue(name))) await boss().createQueue(name, { name, policy: 'short' });
  }
}

export async function stopQueue(): Promise<void> {
  stopping = true;
  await instance?.stop({ graceful: false });
  instance = undefined;
}

/** Adds jobs inside `transaction`, so that a change and the work that it calls for commit together. */
export async function enqueue(
  transaction: Transaction,
  name: JobName,
  rowIds: string[],
  urgency: Urgency,
): Promise<void> {
  if (rowIds.length === 0) return;
  const jobs = rowIds.map((rowId) => ({
    name,
    data: { rowId },
    singletonKey: rowId,
    priority: urgency === 'awaited' ? 1 : 0,
    retryLimit: RETRIES,
    retryDelay: 2,
    expireInSeconds: LONGEST_JOB_SECONDS,
  }));
  const executeSql = async (text: string, values: unknown[]): Promise<{ rows: never[] }> => {
    await transaction.$executeRawUnsafe(text, ...values);
    return { rows: [] };
  };
  await boss().insert(jobs, { db: { executeSql } });
}

export async function work(name: JobName, handler: JobHandler): Promise<void> {
  async function take([job]: PgBoss.JobWithMetadata<{ rowId: string }>[]): Promise<void> {
    try {
      await handler.run(job.data.rowId);
    } catch (error) {
      // Being cut short by Ctrl-C is no failure: the next start takes the row up again.
      if (stopping) return;
      if (!isInputError(error) && job.retryCount < RETRIES) throw error;
      await handler.giveUp(job.data.rowId, messageOf(error));
    }
  }
  for (let worker = 0; worker < handler.atOnce; worker++) {
    await boss().work(name, { includeMetadata: true, pollingIntervalSeconds: 0.5 }, take);
  }
}
