import PgBoss from 'pg-boss';
import { databaseUrl, type Transaction } from '../database/client';
import { logFailure } from '../failure-log';
import { Claims } from './claims';
import { Dispatcher, RETRIES, type JobHandler } from './dispatcher';

/** A job names the row that it works on, and that row holds its progress and its result. */
export const JOBS = [
  'trace-photo',
  'build-demo',
  'check-catalogue',
  'fit-analysis',
  'compute',
  'run-import',
] as const;
export type JobName = (typeof JOBS)[number];

/** What someone is waiting for goes ahead of an import or a recomputation. */
export type Urgency = 'awaited' | 'bulk';

export type { JobHandler };

/** As long as pg-boss allows. A dead worker is noticed by its lock, not by this. */
const LONGEST_JOB_SECONDS = 23 * 3600;

let instance: PgBoss | undefined;
let dispatcher: Dispatcher | undefined;

function boss(): PgBoss {
  instance ??= new PgBoss({ connectionString: databaseUrl(), max: 4, schedule: false }).on('error', (error) =>
    logFailure('the job queue', error),
  );
  return instance;
}

export async function startQueue(): Promise<void> {
  await boss().start();
  for (const name of JOBS) {
    // The policy "short" keeps one waiting job per row.
    if (!(await boss().getQueue(name))) await boss().createQueue(name, { name, policy: 'short' });
  }
}

export async function stopQueue(): Promise<void> {
  await dispatcher?.stop();
  dispatcher = undefined;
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

/** Makes this process take the jobs of one kind, until the installation is closed. */
export async function work(name: JobName, handler: JobHandler): Promise<void> {
  dispatcher ??= new Dispatcher(new Claims(boss(), databaseUrl()));
  await dispatcher.add(name, handler);
}

export function kindsTaken(): JobName[] {
  return JOBS.filter((name) => dispatcher?.takes(name));
}
