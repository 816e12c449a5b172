import { setTimeout as pause } from 'node:timers/promises';
import { failureText } from '@/lib/errors';
import { isDiskFull } from '../disk-space';
import { logFailure } from '../failure-log';
import { refusalOf } from '../refusal';
import type { Claims, Job } from './claims';

export interface JobHandler {
  /** Must be safe to run twice for the same row. */
  run: (rowId: string) => Promise<void>;
  /** Records why the job has failed for good. */
  giveUp: (rowId: string, cause: string) => Promise<void>;
  atOnce: number;
  /** For work that nobody is watching: a full disk holds it up instead of failing it. */
  waitsForRoom?: boolean;
}

export const RETRIES = 2;
const POLL_MS = 500;
const RECOVERY_MS = 3000;
const FULL_DISK_SECONDS = 10;
/** The longest that a job under suspicion waits for others, or keeps them waiting. */
const QUARANTINE_MS = 60_000;

const CRASHED =
  'Finmark stopped abruptly each time it worked on this. The likeliest cause is too little memory, or a damaged file.';

const atMost = (ms: number, work: Promise<unknown>): Promise<unknown> =>
  Promise.race([work, pause(ms, null, { ref: false })]);

/** Takes jobs from the queue and runs them, as many of each kind at once as its handler allows. */
export class Dispatcher {
  private readonly handlers = new Map<string, JobHandler>();
  private readonly running = new Map<Job, Promise<void>>();
  private wake = new AbortController();
  private recoveredAt = Date.now();
  private isStopped = false;

  constructor(private readonly claims: Claims) {
    void this.loop();
  }

  async add(name: string, handler: JobHandler): Promise<void> {
    await this.claims.recoverOrphans(name);
    await this.claims.bringForward(name);
    this.handlers.set(name, handler);
    this.wake.abort();
  }

  takes(name: string): boolean {
    return this.handlers.has(name);
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    this.wake.abort();
    await this.claims.close();
  }

  private async loop(): Promise<void> {
    while (!this.isStopped) {
      const { signal } = (this.wake = new AbortController());
      // A lost database is reported elsewhere, and the next round tries again.
      await this.round().catch(() => undefined);
      await pause(POLL_MS, null, { signal }).catch(() => undefined);
    }
  }

  private async round(): Promise<void> {
    if (Date.now() - this.recoveredAt > RECOVERY_MS) {
      this.recoveredAt = Date.now();
      for (const name of this.handlers.keys()) await this.claims.recoverOrphans(name);
    }
    for (const [name, handler] of this.handlers) {
      const free = handler.atOnce - [...this.running.keys()].filter((job) => job.name === name).length;
      for (let slot = 0; slot < free && !this.isStopped; slot++) {
        const job = await this.claims.next(name);
        if (!job) break;
        if ((job.data.crashes ?? 0) < RETRIES)
          void this.start(job, () => handler.run(job.data.rowId), handler);
        else await this.quarantine(job, handler);
      }
    }
  }

  /** A crash takes every running job with it. Only running alone tells the culprit from the bystanders. */
  private async quarantine(job: Job, handler: JobHandler): Promise<void> {
    const { rowId, crashes = 0, aloneAfter = Infinity } = job.data;
    if (crashes > aloneAfter) return this.start(job, () => handler.giveUp(rowId, CRASHED), handler);
    await atMost(QUARANTINE_MS, Promise.all(this.running.values()));
    const runAlone = (): Promise<void> => this.claims.markAlone(job).then(() => handler.run(rowId));
    await atMost(QUARANTINE_MS, this.start(job, runAlone, handler));
  }

  private start(job: Job, work: () => Promise<void>, handler: JobHandler): Promise<void> {
    const done = work()
      .then(
        () => this.claims.complete(job),
        (error: unknown) => this.afterFailure(job, handler, error),
      )
      .finally(() => this.claims.release(job))
      // If the outcome cannot be recorded, the job is left without its lock and is recovered as an orphan.
      .catch(() => undefined)
      .finally(() => {
        this.running.delete(job);
        this.wake.abort();
      });
    this.running.set(job, done);
    return done;
  }

  private async afterFailure(job: Job, handler: JobHandler, error: unknown): Promise<void> {
    if (this.isStopped) return;
    if (isDiskFull(error) && handler.waitsForRoom) return this.claims.putBack(job, FULL_DISK_SECONDS);
    const refusal = refusalOf(error)?.message.replaceAll('\0', '');
    const cause = refusal ?? failureText(logFailure(`the job ${job.name} on row ${job.data.rowId}`, error));
    if (!refusal && job.retryCount < RETRIES) return this.claims.fail(job, cause);
    await handler.giveUp(job.data.rowId, cause);
    await this.claims.complete(job);
  }
}
