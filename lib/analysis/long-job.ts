// What analyses and computations share: a row that shows its job's progress, and is cancelled by clearing it.
import { db } from '@/lib/platform/database/client';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { enqueue, work, type JobName } from '@/lib/platform/jobs/queue';
import { Cancelled, whileWanted } from '@/lib/platform/threads/cancelling';

/** Cancelling clears the progress, and deleting removes the row. Either way this no longer matches. */
const RUNNING = { progress: { not: null } };

type Where = typeof RUNNING & { id?: string };

interface Update {
  progress: number | null;
  result?: Prisma.InputJsonObject;
  failure?: string;
  finishedAt?: Date;
}

interface Table<Row> {
  findFirst(query: { where: Where }): PromiseLike<Row | null>;
  findMany(query: { where: Where; select: { id: true } }): PromiseLike<{ id: string }[]>;
  updateMany(query: { where: Where; data: Update }): PromiseLike<{ count: number }>;
}

interface Definition<Row> {
  name: JobName;
  table: () => Table<Row>;
  atOnce: number;
  /** `onProgress` takes a share from 0 to 1, and throws once the job is cancelled. */
  resultOf: (row: Row, onProgress: (share: number) => Promise<void>) => Promise<Prisma.InputJsonObject>;
}

export interface LongJob {
  run: (id: string) => Promise<void>;
  /** Makes this process take these jobs, beginning with those that the last run left unfinished. */
  start: () => Promise<void>;
}

export function longJob<Row>({ name, table, atOnce, resultOf }: Definition<Row>): LongJob {
  const update = (id: string, data: Update) => table().updateMany({ where: { id, ...RUNNING }, data });

  async function run(id: string): Promise<void> {
    const row = await table().findFirst({ where: { id, ...RUNNING } });
    if (!row) return;
    const isWanted = async (): Promise<boolean> =>
      (await table().findMany({ where: { id, ...RUNNING }, select: { id: true } })).length > 0;
    async function onProgress(progress: number): Promise<void> {
      if ((await update(id, { progress })).count === 0) throw new Cancelled();
    }
    try {
      const result = await whileWanted(isWanted, () => resultOf(row, onProgress));
      await update(id, { progress: null, result, finishedAt: new Date() });
    } catch (error) {
      if (!(error instanceof Cancelled)) throw error;
    }
  }

  async function giveUp(id: string, failure: string): Promise<void> {
    await update(id, { progress: null, failure });
  }

  async function start(): Promise<void> {
    const unfinished = await table().findMany({ where: RUNNING, select: { id: true } });
    const ids = unfinished.map(({ id }) => id);
    await enqueue(db(), name, ids, 'awaited');
    await work(name, { run, giveUp, atOnce });
  }

  return { run, start };
}
