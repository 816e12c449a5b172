import { setTimeout as pause } from 'node:timers/promises';
import { failureText } from '@/lib/errors';
import { isDiskFull } from '../disk-space';
import { logFailure } from '../failure-log';
import { refusalOf } from '../refusal';
import type { Claim, Claims } from './claims';
import { runJob, type Job } from './job';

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

/** Takes jobs from the queue and runs them, as many of each kind at once as its definition allows. */
export class Dispatcher {
  private readonly jobs = new Map<string, Job>();
  private readonly running = new Map<Claim, Promise<void>>();
  private wake = new AbortController();
  private recoveredAt = Date.now();
  private isStopped = false;

  constructor(private readonly claims: Claims) {
    void this.loop();
  }

  async add(job: Job): Promise<void> {
    await this.claims.recoverOrphans(job.name);
    await this.claims.bringForward(job.name);
    this.jobs.set(job.name, job);
    this.wake.abort();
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
      for (const name of this.jobs.keys()) await this.claims.recoverOrphans(name);
    }
    for (const [name, job] of this.jobs) {
      const free = job.atOnce - [...this.running.keys()].filter((claim) => claim.name === name).length;
      for (let slot = 0; slot < free && !this.isStopped; slot++) {
        const claim = await this.claims.next(name);
        if (!claim) break;
        if ((claim.data.crashes ?? 0) < RETRIES)
          void this.start(claim, job, () => runJob(job, claim.data.rowId));
        else await this.quarantine(claim, job);
      }
    }
  }

  /** A crash takes every running job with it. Only running alone tells the culprit from the bystanders. */
  private async quarantine(claim: Claim, job: Job): Promise<void> {
    const { rowId, crashes = 0, aloneAfter = Infinity } = claim.data;
    if (crashes > aloneAfter) return this.start(claim, job, () => job.giveUp(rowId, CRASHED));
    await atMost(QUARANTINE_MS, Promise.all(this.running.values()));
    const runAlone = (): Promise<void> => this.claims.markAlone(claim).then(() => runJob(job, rowId));
    await atMost(QUARANTINE_MS, this.start(claim, job, runAlone));
  }

  private start(claim: Claim, job: Job, work: () => Promise<unknown>): Promise<void> {
    const done = work()
      .then(
        () => this.claims.complete(claim),
        (error: unknown) => this.afterFailure(claim, job, error),
      )
      .finally(() => this.claims.release(claim))
      // If the outcome cannot be recorded, the claim is left without its lock and is recovered as an orphan.
      .catch(() => undefined)
      .finally(() => {
        this.running.delete(claim);
        this.wake.abort();
      });
    this.running.set(claim, done);
    return done;
  }

  private async afterFailure(claim: Claim, job: Job, error: unknown): Promise<void> {
    if (this.isStopped) return;
    if (isDiskFull(error) && job.waitsForRoom) return this.claims.putBack(claim, FULL_DISK_SECONDS);
    const { rowId } = claim.data;
    const refusal = refusalOf(error)?.message.replaceAll('\0', '');
    const cause = refusal ?? failureText(logFailure(`the job ${job.name} on row ${rowId}`, error));
    if (!refusal && claim.retryCount < RETRIES) return this.claims.fail(claim, cause);
    await job.giveUp(rowId, cause);
    await this.claims.complete(claim);
  }
}
