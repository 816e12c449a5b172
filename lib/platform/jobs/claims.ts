// pg-boss 10 cannot tell a long job from one whose worker has died. So whoever takes a job also takes an
// advisory lock on its row, which PostgreSQL frees the moment that process is gone.
import pg from 'pg';
import type PgBoss from 'pg-boss';
import { LOCKS } from '../database/connect';

interface ClaimData {
  rowId: string;
  /** How often its worker has died. */
  crashes?: number;
  /** How often that had been when it was run with no other job beside it. A further crash is its own doing. */
  aloneAfter?: number;
}

/** One row's entry in a job's queue, once a worker has taken it. */
export type Claim = Pick<PgBoss.JobWithMetadata<ClaimData>, 'id' | 'name' | 'data' | 'retryCount'>;

const keyOf = (job: string): string => `hashtext(${job}.name || (${job}.data ->> 'rowId')) & 2147483647`;

// Without these, the server would take two hours to notice a worker's machine that has lost power.
const NOTICE_SILENCE =
  'SET tcp_keepalives_idle = 30; SET tcp_keepalives_interval = 10; SET tcp_keepalives_count = 3';

export class Claims {
  /** One connection, which holds all the locks and is replaced if it breaks. */
  private readonly session: pg.Pool;
  /** The key of each job's lock. */
  private readonly held = new Map<Claim, number>();

  constructor(
    private readonly boss: PgBoss,
    connectionString: string,
  ) {
    this.session = new pg.Pool({
      ...{ connectionString, max: 1, idleTimeoutMillis: 0, keepAlive: true },
      onConnect: (client) => client.query(NOTICE_SILENCE),
    }).on('error', () => undefined);
  }

  /** The most urgent job whose row nobody is working on. */
  async next(name: string): Promise<Claim | null> {
    // One statement, so that no job is ever seen taken but unlocked.
    const executeSql = (fetch: string, values: unknown[]): Promise<pg.QueryResult> =>
      this.session.query(
        `WITH job AS (${fetch})
         SELECT *, ${keyOf('job')} AS key, pg_try_advisory_lock(${LOCKS.job}, ${keyOf('job')}) AS locked FROM job`,
        values,
      );
    for (;;) {
      const fetched = await this.boss.fetch<ClaimData>(name, { includeMetadata: true, db: { executeSql } });
      const job = fetched.at(0) as (Claim & { key: number; locked: boolean }) | undefined;
      if (!job) return null;
      // A session is granted its own lock again.
      const isFree = job.locked && ![...this.held.values()].includes(job.key);
      if (job.locked) this.held.set(job, job.key);
      if (isFree) return job;
      await this.putBack(job, 1).finally(() => this.release(job));
    }
  }

  async complete({ name, id }: Claim): Promise<void> {
    await this.boss.complete(name, id);
  }

  /** pg-boss tries it again after a delay. */
  async fail({ name, id }: Claim, cause: string): Promise<void> {
    await this.boss.fail(name, id, { cause });
  }

  /** Without counting as an attempt. */
  async putBack({ name, id }: Claim, seconds: number): Promise<void> {
    await this.session.query(
      `UPDATE pgboss.job
          SET state = 'retry', started_on = NULL, start_after = now() + make_interval(secs => $3), data = data - 'aloneAfter'
        WHERE name = $1 AND id = $2 AND state = 'active'`,
      [name, id, seconds],
    );
  }

  async markAlone({ name, id }: Claim): Promise<void> {
    await this.session.query(
      `UPDATE pgboss.job SET data = data || jsonb_build_object('aloneAfter', data -> 'crashes') WHERE name = $1 AND id = $2`,
      [name, id],
    );
  }

  async release(claim: Claim): Promise<void> {
    const key = this.held.get(claim);
    this.held.delete(claim);
    if (key !== undefined) await this.session.query('SELECT pg_advisory_unlock($1, $2)', [LOCKS.job, key]);
  }

  /** Queues again what dead workers had taken. A start queues unfinished rows too, but those jobs know of no crash. */
  async recoverOrphans(name: string): Promise<void> {
    await this.session.query(
      `WITH orphan AS (
         UPDATE pgboss.job job
            SET state = 'retry', started_on = NULL,
                data = data || jsonb_build_object('crashes', coalesce((data ->> 'crashes')::int, 0) + 1)
          WHERE name = $1 AND state = 'active' AND id <> ALL($2::uuid[])
            AND ${keyOf('job')} NOT IN (
                  SELECT objid::bigint FROM pg_locks
                   WHERE locktype = 'advisory' AND classid = ${LOCKS.job} AND objsubid = 2
                     AND database = (SELECT oid FROM pg_database WHERE datname = current_database()))
         RETURNING singleton_key)
       DELETE FROM pgboss.job
        WHERE name = $1 AND state = 'created' AND singleton_key IN (SELECT singleton_key FROM orphan)`,
      [name, [...this.held.keys()].map(({ id }) => id)],
    );
  }

  /** No job is put off for more than seconds, so one that waits longer was queued by a clock that ran ahead. */
  async bringForward(name: string): Promise<void> {
    await this.session.query(
      `UPDATE pgboss.job SET start_after = now()
        WHERE name = $1 AND state IN ('created', 'retry') AND start_after > now() + interval '1 minute'`,
      [name],
    );
  }

  /** Hands back what is still running, since being stopped is no crash. */
  async close(): Promise<void> {
    await Promise.allSettled([...this.held.keys()].map((job) => this.putBack(job, 0)));
    await this.session.end();
  }
}
