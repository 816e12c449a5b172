import { isDeepStrictEqual } from 'node:util';
import { Cancelled, whileWanted } from '../threads/cancelling';

/** What someone is waiting for goes ahead of bulk work. */
export type Urgency = 'awaited' | 'bulk';

/** A kind of background work. It works on one row at a time, and that row holds its progress and its result. */
export interface Job<Row extends { id: string } = { id: string }> {
  /** The name of its queue in the database. */
  name: string;
  urgency: Urgency;
  atOnce: number;
  /** For work that nobody is watching: a full disk holds it up instead of failing it. */
  waitsForRoom?: boolean;
  /** Runs at each start, before the unfinished rows are queued. */
  prepare?(): Promise<void>;
  /**
   * The rows that still want this job, or the one with `id` if it does. A start queues them all again.
   * A run is cancelled as soon as what this gives for its row changes.
   */
  unfinished(id?: string): Promise<Row[]>;
  /** Must be safe to run twice for the same row. */
  run(row: Row): Promise<void>;
  /** Records why the job has failed for good. */
  giveUp(id: string, cause: string): Promise<unknown>;
}

/** For a job's write to its own row, which finds none once the job is cancelled. */
export function requireWanted({ count }: { count: number }): void {
  if (count === 0) throw new Cancelled();
}

export async function runJob(job: Job, id: string): Promise<void> {
  const [row] = await job.unfinished(id);
  if (!row) return;
  const isWanted = async (): Promise<boolean> => isDeepStrictEqual(await job.unfinished(id), [row]);
  try {
    await whileWanted(isWanted, () => job.run(row));
  } catch (error) {
    // What is deleted or replaced under a run makes it fail in other ways too.
    if (!(error instanceof Cancelled) && (await isWanted())) throw error;
  }
}
